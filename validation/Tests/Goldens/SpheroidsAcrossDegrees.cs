namespace SurfaceModes.Tests;

/// <summary>The means of one small ensemble, with both methods at rising degrees.</summary>
internal static class SpheroidsAcrossDegrees
{
    public const string Name = "spheroids-across-degrees";

    private const int Spheroids = 60;
    private const double NoFilter = 1e9;

    // A bias of a quarter of a standard error adds only 3% to it.
    private const double StandardErrorsAllowed = 0.25;

    private static readonly int[] ProjectionDegrees = [3, 5, 7, 9];
    private static readonly int[] BoundaryDegrees = [3, 5, 7, 10, 13, 16];

    public static async Task<CaseResult> Compare()
    {
        StudyMethod[] methods =
        [
            .. ProjectionDegrees.Select(degree => new StudyMethod(Method.Projection, degree, MaxResidual: NoFilter)),
            .. BoundaryDegrees.Select(degree => new StudyMethod(Method.Boundary, degree)),
        ];
        Summary[] runs = [.. methods.Select(method => Summary.Of(PaperEnsembles.Spheroids(Spheroids, method)))];
        Means[] rows = [.. methods.Zip(runs, Means.Of)];
        const string title =
            "On the same 60 spheroids, with no filter, the means converge across N as they did before.";
        var result = await Golden.Compare(Golden.Folder, Name, title, new { Format = 1, Rows = rows }, _ =>
            new(1e-7, 0)
        );

        const string remark =
            "The tolerance of a quarter of a standard error is ours, chosen after the data were seen.\n";
        var table = new Table(
            ["method", "N", "mean eps", "deviation", "mean polarizability", "mean angle"],
            [.. rows.Select(row => row.Cells())]
        );
        return result with
        {
            Checks = [.. result.Checks, SelfConvergence(rows, runs[^1])],
            Details = table.ToText() + remark + result.Details,
        };
    }

    private static CheckResult SelfConvergence(Means[] rows, Summary finest)
    {
        var largest = finest.Largest;
        double?[] errors =
        [
            largest.Eps.StandardError,
            largest.Polarizability.StandardError,
            largest.Angle.StandardError,
        ];
        double Distance(double[] means, double[] reference) =>
            Quantity.Largest(errors.Select((error, i) => Math.Abs(means[i] - reference[i]) / error ?? double.NaN));

        const string label = "means of eps, polarizability and angle; the error is in standard errors";
        var series = new Series(label, "boundary", rows[^1].Values(), Distance, BrightestQuantity.Resonances.Show);
        foreach (var row in rows[..^1].Where(row => row.Method == Method.Boundary))
            series.Add(row.Degree, row.Values());
        return series.Judge(new(StandardErrorsAllowed), new(Origin.Numerical, 1e-9), Evidence.SelfConvergence);
    }

    private sealed record Means(
        Method Method,
        int Degree,
        double? Eps,
        double? Deviation,
        double? Polarizability,
        double? Angle
    )
    {
        public static Means Of(StudyMethod method, Summary run)
        {
            var largest = run.Largest;
            return new(
                method.Method,
                method.Degree,
                largest.Eps.Mean,
                largest.Eps.Deviation,
                largest.Polarizability.Mean,
                largest.Angle.Mean
            );
        }

        public double[] Values() => [Eps ?? double.NaN, Polarizability ?? double.NaN, Angle ?? double.NaN];

        public string[] Cells()
        {
            double?[] numbers = [Eps, Deviation, Polarizability, Angle];
            return
            [
                Names.Of(Method),
                Invariant($"{Degree}"),
                .. numbers.Select(number => Invariant($"{number:0.00000}")),
            ];
        }
    }
}
