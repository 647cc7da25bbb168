namespace SurfaceModes.Harness;

/// <summary>Turns a shape into the text of a finished case: its reference, and degrees and tolerances that hold for it.</summary>
internal sealed class CaseProposal
{
    /// <summary>A reference whose error estimate is above this has not converged.</summary>
    public const double WorstReference = 1e-6;

    private const double Aim = 1e-10, LoosestTolerance = 1e-2;

    private static readonly Complex[] Permittivities = PeerSeries.Standard;
    private static readonly int[] BoundaryDegrees = [1, 4, 7, 10, 13, 17, 22, 28, 36], ProjectionDegrees = [1, 3, 5, 7, 9, 11, 13];

    private readonly Shape shape;
    private readonly CaseRunner runner;

    // Null for an ellipsoid, whose reference is exact.
    private readonly EstimatedResponse? numerical;

    /// <exception cref="ArithmeticException">The reference does not converge.</exception>
    public CaseProposal(Shape shape)
    {
        (this.shape, runner) = (shape, new(new("", "", "", shape, []), Answer.Solve));
        numerical = Ellipsoid.Of(shape) is null ? AutoMethod.Solve(shape, Aim, Permittivities) : null;
        if (numerical is { ErrorEstimate: not <= WorstReference })
        {
            throw new ArithmeticException(
                $"No case was written: the reference has not converged. Its error estimate is {Numbers.Magnitude(numerical.ErrorEstimate)}, and a case needs {Numbers.Magnitude(WorstReference)}. Not resolved: {numerical.Unresolved}.");
        }
    }

    public string Source => numerical is null
        ? "Closed form: the ellipsoid's depolarization factors, through Carlson's integral R_D."
        : Invariant($"Numerical: the boundary method of surfmodes {Provenance.OfThisRun().Version} at N = {numerical.Response.Degree}, with an estimated relative error of {Numbers.Magnitude(numerical.ErrorEstimate)}.");

    /// <param name="title">The case's sentence, if the user has one.</param>
    /// <param name="remark">More about the source.</param>
    public string ToToml(string? title, string remark)
    {
        (Quantity Quantity, string Keys)[] quantities =
        [
            (BrightestQuantity.Resonances, "quantity = \"resonances\"\n"),
            (new PolarizabilityQuantity(Permittivities, null), $"quantity = \"polarizability\"\neps = [{string.Join(", ", Permittivities.Select(eps => TomlDocument.Quote(Numbers.Exact(eps))))}]\n"),
        ];
        string[] Checks(Method method) => [.. quantities.Select(each => Propose(each.Quantity, each.Keys, method)).OfType<string>()];
        string[] boundary = Checks(Method.Boundary);
        if (boundary.Length == 0)
            throw new ArithmeticException("No case was written: the boundary method does not approach the reference steadily on this shape.");
        title ??= numerical is null ? "This ellipsoid has the exact resonances and polarizability." : "The resonances and the polarizability of this shape converge to a numerical reference.";
        return Invariant($"format = {TomlDocument.Format}\ntitle = {TomlDocument.Quote(title)}\nsource = {TomlDocument.Quote((Source + " " + remark).Trim())}\n\n{ShapeFile.Write(shape)}")
            + "\n# Each tolerance is a proposal: the error at the last degree, with room to spare.\n"
            + string.Concat(boundary.Concat(Checks(Method.Projection)).Select(check => "\n[[checks]]\n" + check));
    }

    private static string Written(Quantity quantity, double[] values)
    {
        static string Rows(double[] entries) => TomlDocument.List(Matrix3D.Of((i, j) => entries[3 * i + j]));
        return quantity is PolarizabilityQuantity
            ? $"[\n{string.Concat(values.Chunk(18).Select(tensor => $"  {{ re = {Rows(tensor[..9])}, im = {Rows(tensor[9..])} }},\n"))}]"
            : TomlDocument.List(values);
    }

    private string? Propose(Quantity quantity, string keys, Method method)
    {
        var reference = numerical is null
            ? new Reference(quantity.ClosedForm("ellipsoid", shape), Origin.Exact, 0)
            : new(quantity.Measure(Trial.Of(numerical.Response), []), Origin.Numerical, Math.Max(Aim, numerical.ErrorEstimate));
        CheckResult Try(int[] degrees, double tolerance) => runner.Run(new(quantity, reference, method, TestFunctions.Inner, degrees, new(tolerance)));
        string Write(int[] degrees, double tolerance) => keys
            + (numerical is null ? "reference = \"ellipsoid\"\n" : $"reference = {Written(quantity, reference.Values)}\norigin = \"numerical\"\nuncertainty = {Numbers.Exact(reference.Uncertainty)}\n")
            + $"method = \"{Names.Of(method)}\"\ndegrees = {TomlDocument.List(degrees.Select(degree => (double)degree))}\ntolerance = {Numbers.Magnitude(tolerance)}\n";

        // A check at the reference's own degree could not fail, so the ladder stops below it.
        int[] ladder = method == Method.Projection ? ProjectionDegrees : [.. BoundaryDegrees.Where(degree => degree < (numerical?.Response.Degree ?? 8))];
        if (ladder.Length < 3)
            ladder = [1, 3, 5];
        string? best = null;
        for (int count = 3; count <= ladder.Length; count++)
        {
            var result = Try(ladder[..count], LoosestTolerance);
            double tolerance = Math.Pow(10, Math.Ceiling(Math.Log10(3 * Math.Max(Math.Max(result.Floor, Aim), result.Rows[^1].Error))));
            if (result.Verdict == Verdict.Pass && tolerance <= LoosestTolerance)
                best = Write(ladder[..count], tolerance);
            if (best is not null && tolerance <= 1e-8)
                break;
        }

        return best is null && method == Method.Projection
            && Try(ladder, WorstReference).Convergence is (Convergence.TooSlow or Convergence.Stalled or Convergence.Diverging or Convergence.AnotherValue) and var shortfall
            ? Write(ladder, WorstReference) + $"expect = \"{Names.Of(shortfall)}\"\nlimit = \"The projection scheme does not reach the reference on this shape.\"\n"
            : best;
    }
}
