namespace SurfaceModes.Cli;

/// <summary>A solved particle, with what a command has to say about its accuracy.</summary>
/// <param name="SolverError">The estimate for the shape as it was solved.</param>
internal sealed record Solved(Method Method, ModalResponse Response, double SolverError)
{
    /// <summary>The mesh's fit and its error, if the shape was measured.</summary>
    public (MeshFit Fit, double Error)? Mesh { get; init; }

    /// <summary>What to say about the accuracy, and whether that asked for was missed.</summary>
    public (string Text, bool IsFailure)? Shortfall { get; init; }

    public double ErrorEstimate => SolverError + (Mesh?.Error ?? 0);

    /// <summary>Says any shortfall, and returns the exit code.</summary>
    public int Conclude(Terminal terminal)
    {
        if (Shortfall is { } shortfall)
            terminal.Messages.WriteLine("surfmodes: " + shortfall.Text);
        return Shortfall?.IsFailure == true ? Program.Failed : Program.Success;
    }
}

/// <summary>The options that choose the method and the accuracy, shared by every command that solves one particle.</summary>
internal sealed class SolverOptions(double defaultTolerance)
{
    // Past this share of a fit's error, a better solution of the fitted surface gains nothing.
    private const double ShareOfFit = 0.1;

    private readonly Option<string> method = new Option<string>("--method") { Description = "The default is auto, or boundary if a degree is given." }.AcceptOnlyFromAmong("auto", "projection", "boundary");
    private readonly Option<int?> degree = new("--degree") { Description = "The degree N. With --method auto, the highest degree to try.", HelpName = "N" };
    private readonly Option<string> tolerance = Arguments.Tolerance($"The relative error to reach. The default for auto is {Numbers.Magnitude(defaultTolerance)}.");

    public Command AddTo(Command command)
    {
        command.Add(method);
        command.Add(degree);
        command.Add(tolerance);
        return command;
    }

    /// <param name="permittivities">Where the polarizability is wanted.</param>
    public Solved Solve(ParseResult parsed, (Shape Shape, MeshFit? Fit) particle, Complex[] permittivities)
    {
        int? given = parsed.GetValue(degree);
        double? asked = Arguments.ReadTolerance(parsed.GetValue(tolerance));
        var chosen = parsed.GetValue(method) is { } name ? Enum.Parse<Method>(name, ignoreCase: true) : given is null ? Method.Auto : Method.Boundary;
        if (given is { } value)
            Require.Between(value, chosen == Method.Auto ? AutoMethod.LeastCap : 1, Discretisation.MaxDegree(chosen), "--degree");

        double fitError = particle.Fit?.EstimateError(permittivities) ?? 0, aim = asked ?? defaultTolerance;
        var (response, error, unresolved) = chosen == Method.Auto
            ? AutoMethod.Solve(particle.Shape, Math.Clamp(ShareOfFit * fitError, Math.Max(aim - fitError, aim / 100), Math.Max(aim, 0.5)), permittivities, given ?? BoundaryMethod.MaxDegree)
            : AtFixedDegree(new(chosen, given ?? Discretisation.DefaultDegree(chosen)), particle.Shape, permittivities);
        string missed = $"The error estimate is {Numbers.Magnitude(error + fitError)}, above the tolerance of {Numbers.Magnitude(aim)}.";
        return new(chosen == Method.Auto ? Method.Boundary : chosen, response, error)
        {
            Mesh = particle.Fit is { } fit ? (fit, fitError) : null,
            Shortfall = error + fitError <= aim || (chosen != Method.Auto && asked is null) ? null
                : error <= fitError ? ($"{missed} The mesh is too coarse{(particle.Fit?.IsSharp == true ? " or too sharp" : "")} for more: the fit accounts for {Numbers.Magnitude(fitError)}.", asked is not null)
                : unresolved is not null ? (Invariant($"{missed} Not resolved at degree {response.Degree}: {unresolved}."), true)
                : ($"{missed} Use a higher degree, or --method auto.", true),
        };
    }

    private static EstimatedResponse AtFixedDegree(Discretisation discretisation, Shape shape, Complex[] permittivities)
    {
        var response = discretisation.Solve(shape);
        return new(response, AutoMethod.EstimateError(response, permittivities), null);
    }
}
