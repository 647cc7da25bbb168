namespace SurfaceModes.Benchmarks;

/// <summary>How often the error estimate covers the true error, on particles that its constants were not chosen on.</summary>
internal static class EstimateStudy
{
    private const int Particles = 200, Seed = 1;

    private static readonly Complex[] Permittivities = [Quantity.StandardPermittivity];

    private static readonly (string Name, Func<Shape, EstimatedResponse> Solve)[] Runs =
    [
        ("auto, 1e-3", shape => AutoMethod.Solve(shape, 1e-3, Permittivities)),
        ("auto, 1e-6", shape => AutoMethod.Solve(shape, 1e-6, Permittivities)),
        ("auto, 1e-8", shape => AutoMethod.Solve(shape, 1e-8, Permittivities)),
        ("projection, N = 7", shape => Fixed(ProjectionMethod.Solve(shape, 7))),
        ("boundary, N = 11", shape => Fixed(BoundaryMethod.Solve(shape, 11))),
    ];

    public static string Run()
    {
        var particles = Enumerable.Range(0, Particles).AsParallel().Select(Measure).ToList();
        return new Table(
            ["run", "no converged truth", "judged", "estimate at or above the error", "least estimate / error", "median"],
            [
                .. Runs.Select((run, k) =>
                {
                    double[] ratios = [.. particles.Select(particle => particle[k]).OfType<double>().Order()];
                    return new[] { run.Name, $"{Particles - ratios.Length}", $"{ratios.Length}", $"{ratios.Count(ratio => ratio >= 1)}", $"{ratios[0]:0.00}", $"{ratios[ratios.Length / 2]:0.0}" };
                }),
            ]).ToMarkdown();
    }

    private static EstimatedResponse Fixed(ModalResponse response) => new(response, AutoMethod.EstimateError(response, Permittivities), null);

    /// <summary>Estimate over error for each run; null where the truth is not finer than the run, and ten times better than its estimate.</summary>
    private static double?[] Measure(int index)
    {
        var shape = Roughness.OfThePaper.Draw(new(), Seed, index);
        EstimatedResponse[] results = [.. Runs.Select(run => run.Solve(shape))];
        var truth = BoundaryMethod.Solve(shape, Math.Min(BoundaryMethod.MaxDegree, results.Max(result => result.Response.Degree) + 12));
        double uncertainty = TrueError.Of(BoundaryMethod.Solve(shape, truth.Degree - 6), truth, Permittivities[0]);
        return
        [
            .. results.Select(result => result.Response.Degree < truth.Degree && uncertainty < result.ErrorEstimate / 10
                ? result.ErrorEstimate / TrueError.Of(result.Response, truth, Permittivities[0])
                : (double?)null),
        ];
    }
}
