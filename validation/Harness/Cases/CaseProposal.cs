namespace SurfaceModes.Harness;

/// <summary>Turns a shape into the text of a finished case: its reference, and checks that hold for it.</summary>
internal sealed class CaseProposal
{
    /// <summary>A reference whose error estimate is above this has not converged.</summary>
    public const double WorstReference = 1e-6;

    /// <summary>The error that a numerical reference is aimed at.</summary>
    public const double Aim = 1e-10;

    // The boundary method is exact on an ellipsoid at any degree, so a short ladder shows all there is.
    private const int EllipsoidDegree = 8;

    private static readonly Complex[] Permittivities = PeerSeries.Standard;
    private static readonly int[] BoundaryDegrees = [1, 4, 7, 10, 13, 17, 22, 28, 36];
    private static readonly int[] ProjectionDegrees = [1, 3, 5, 7, 9, 11, 13];

    private readonly Shape shape;
    private readonly CaseRunner runner;

    // Null for an ellipsoid, whose reference is exact.
    private readonly EstimatedResponse? numerical;

    /// <exception cref="ArithmeticException">The reference does not converge.</exception>
    public CaseProposal(Shape shape, Solver? solver = null)
    {
        this.shape = shape;
        runner = new(new("", "", "", shape, []), solver ?? Answer.Solve);
        numerical = Ellipsoid.Of(shape) is null ? AutoMethod.Solve(shape, Aim, Permittivities) : null;
        if (numerical is { ErrorEstimate: not <= WorstReference })
        {
            throw new ArithmeticException(
                "No case was written: the reference has not converged. Its error estimate is "
                    + $"{Numbers.Magnitude(numerical.ErrorEstimate)}, and a case needs "
                    + $"{Numbers.Magnitude(WorstReference)}. Not resolved: {numerical.Unresolved}."
            );
        }
    }

    public string Source =>
        numerical is null
            ? "Closed form: the ellipsoid's depolarization factors, through Carlson's integral R_D."
            : Invariant($"Numerical: the boundary method of surfmodes {Provenance.OfThisRun().Version} at N = ")
                + Invariant($"{numerical.Response.Degree}, with an estimated relative error of ")
                + Invariant($"{Numbers.Magnitude(numerical.ErrorEstimate)}.");

    /// <param name="title">The case's sentence, if the user has one.</param>
    /// <param name="remark">More about the source.</param>
    /// <returns>The case, and how many of its checks are declared as limits.</returns>
    public (string Text, int Limits) ToToml(string? title, string remark)
    {
        Quantity[] quantities = [BrightestQuantity.Resonances, new PolarizabilityQuantity(Permittivities, null)];
        Method[] methods = [Method.Boundary, Method.Projection];
        Check[] checks = [.. methods.SelectMany(method => quantities.Select(quantity => Propose(quantity, method)))];
        int limits = checks.Count(check => check.Requirement.Limit is not null);
        if (limits == checks.Length)
        {
            throw new ArithmeticException(
                "No case was written: no method approaches the reference steadily on this shape."
            );
        }

        title ??= numerical is null
            ? "This ellipsoid has the exact resonances and polarizability."
            : "The resonances and the polarizability of this shape converge to a numerical reference.";
        string source = $"{Source} {remark}".Trim();
        string text =
            Invariant($"format = {TomlDocument.Format}\n")
            + $"title = {TomlDocument.Quote(title)}\nsource = {TomlDocument.Quote(source)}\n\n"
            + ShapeFile.Write(shape)
            + "\n# Each tolerance is a proposal: the error at the last degree, with room to spare.\n"
            + string.Concat(checks.Select(check => "\n" + CheckText.Of(check)));
        return (text, limits);
    }

    private Check Propose(Quantity quantity, Method method)
    {
        var reference = numerical is null
            ? new Reference(quantity.ClosedForm("ellipsoid", shape), Origin.Exact, 0)
            : new(
                quantity.Measure(Trial.Of(numerical.Response), []),
                Origin.Numerical,
                Math.Max(Aim, numerical.ErrorEstimate)
            );
        var whole = new Check(quantity, reference, method, TestFunctions.Inner, Ladder(method), new(WorstReference));
        return new CheckProposal(runner, whole).Best();
    }

    // A check at the reference's own degree could not fail, so the ladder stops below it.
    private int[] Ladder(Method method)
    {
        if (method == Method.Projection)
            return ProjectionDegrees;

        int[] ladder = [.. BoundaryDegrees.Where(degree => degree < (numerical?.Response.Degree ?? EllipsoidDegree))];
        return ladder.Length < 3 ? [1, 3, 5] : ladder;
    }
}
