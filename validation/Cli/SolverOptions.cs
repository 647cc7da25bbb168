namespace SurfaceModes.Cli;

/// <summary>A solved particle, with what a command has to say about its accuracy.</summary>
/// <param name="Shortfall">Why the accuracy asked for was not reached. Null if it was.</param>
internal sealed record Solved(Method Method, ModalResponse Response, double ErrorEstimate, string? Shortfall)
{
    /// <summary>Says any shortfall, and returns the exit code.</summary>
    public int Conclude(Terminal terminal)
    {
        if (Shortfall is null)
            return Program.Success;
        terminal.Messages.WriteLine("surfmodes: " + Shortfall);
        return Program.Failed;
    }
}

/// <summary>The options that choose the method and the accuracy, shared by every command that solves one particle.</summary>
internal sealed class SolverOptions(double defaultTolerance)
{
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
    public Solved Solve(ParseResult parsed, Shape shape, Complex[] permittivities)
    {
        int? given = parsed.GetValue(degree);
        double? asked = Arguments.ReadTolerance(parsed.GetValue(tolerance));
        var chosen = parsed.GetValue(method) is { } name ? Enum.Parse<Method>(name, ignoreCase: true) : given is null ? Method.Auto : Method.Boundary;
        if (given is { } value)
            Require.Between(value, chosen == Method.Auto ? AutoMethod.LeastCap : 1, Discretisation.MaxDegree(chosen), "--degree");

        string Missed(double estimate, double aim) => $"The error estimate is {Numbers.Magnitude(estimate)}, above the tolerance of {Numbers.Magnitude(aim)}.";
        if (chosen == Method.Auto)
        {
            double aim = asked ?? defaultTolerance;
            var (best, reached, unresolved) = AutoMethod.Solve(shape, aim, permittivities, given ?? BoundaryMethod.MaxDegree);
            return new(Method.Boundary, best, reached, unresolved is null ? null : Invariant($"{Missed(reached, aim)} Not resolved at degree {best.Degree}: {unresolved}."));
        }

        var response = new Discretisation(chosen, given ?? Discretisation.DefaultDegree(chosen)).Solve(shape);
        double error = AutoMethod.EstimateError(response, permittivities);
        return new(chosen, response, error, asked is { } limit && !(error <= limit) ? $"{Missed(error, limit)} Use a higher degree, or --method auto." : null);
    }
}
