namespace SurfaceModes.Tests;

/// <summary>A small seeded study of chains, at rising degrees.</summary>
internal static class ChainsAcrossDegrees
{
    public const string Name = "chains-across-degrees";

    // As for single particles: such a bias adds only 3% to a standard error.
    private const double StandardErrorsAllowed = 0.25;
    private static readonly int[] Degrees = [2, 5, 9, 13, 17];

    public static async Task<CaseResult> Compare()
    {
        const string chains =
            "particles = 12\nchain = { count = 4, spacing = 3.2, loss = 0.05 }\nmethod = \"boundary\"\n";
        ChainStatistic[] StatisticsAt(int degree)
        {
            var fields = Summary.Of(ChainTests.StudyOf(Invariant($"{chains}degree = {degree}"))).Chain!.Fields;
            return
            [
                .. fields
                    .Select(field => field.WholeRange)
                    .SelectMany(whole =>
                        (ChainStatistic[])[whole.Bodies[^1].Median, whole.Bodies[^1].Spread, whole.DecayLength]
                    ),
            ];
        }

        ChainStatistic[][] rows = [.. Degrees.Select(StatisticsAt)];
        const string title =
            "On 12 rough chains of four, the median, spread and decay length converge across N as they did before.";
        var stored = new
        {
            Format = 1,
            Rows = Degrees.Zip(rows, (degree, row) => new { Degree = degree, Statistics = row }),
        };
        var result = await Golden.Compare(Golden.Folder, Name, title, stored, _ => new(0, 1e-6));
        return result with { Checks = [.. result.Checks, SelfConvergence(rows)] };
    }

    private static CheckResult SelfConvergence(ChainStatistic[][] rows)
    {
        static double[] Values(ChainStatistic[] row) => [.. row.Select(each => each.Value ?? double.NaN)];
        double Distance(double[] values, double[] reference) =>
            Quantity.Largest(
                rows[^1].Select((finest, i) => Math.Abs(values[i] - reference[i]) / finest.StandardError ?? double.NaN)
            );

        const string label = "median, spread and decay length for both fields; the error is in standard errors";
        var series = new Series(label, "boundary", Values(rows[^1]), Distance, BrightestQuantity.Resonances.Show);
        foreach (var (degree, row) in Degrees.Zip(rows[..^1]))
            series.Add(degree, Values(row));
        return series.Judge(new(StandardErrorsAllowed), new(Origin.Numerical, 1e-9), Evidence.SelfConvergence);
    }
}
