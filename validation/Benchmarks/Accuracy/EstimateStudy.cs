using System.Collections.Concurrent;

namespace SurfaceModes.Benchmarks;

/// <summary>
/// How often the error estimate covers the true error, on particles that its constants were not chosen on.
/// </summary>
internal static class EstimateStudy
{
    // The truth is this many degrees finer than any run, and is compared with a run half as far under itself.
    private const int TruthLead = 12;

    /// <param name="only">The name of one family, or null for all.</param>
    public static string Run(string? only, int seed)
    {
        var families = EstimateFamily.All.Where(family => only is null || family.Name == only);
        string[] header = ["particles", "run", .. CoverageTable.Titles];
        return new Table(header, [.. families.SelectMany(family => Rows(family, seed))]).ToMarkdown();
    }

    private static IEnumerable<string[]> Rows(EstimateFamily family, int seed)
    {
        var problems = Partitioner.Create(Enumerable.Range(0, family.Count), EnumerablePartitionerOptions.NoBuffering);
        var measured = problems.AsParallel().Select(index => Measure(family, seed, index)).ToList();
        foreach (var (k, run) in family.Runs.Index())
        {
            double[] ratios = [.. measured.Select(particle => particle[k]).OfType<double>().Order()];
            yield return [family.Name, run.Name, .. CoverageTable.Cells(family.Count, ratios)];
        }
    }

    // Estimate over error for each run. Null unless the truth is finer than the run, and ten times better than its
    // estimate or its error.
    private static double?[] Measure(EstimateFamily family, int seed, int index)
    {
        var (shape, permittivity) = family.Draw(seed, index);
        EstimatedResponse[] results = [.. family.Runs.Select(run => run.Solve(shape, permittivity))];
        int finest = results.Max(result => result.Response.Degree);
        int degree = Math.Clamp(finest + TruthLead, family.LeastTruth, BoundaryMethod.MaxDegree);
        var truth = BoundaryMethod.Solve(shape, degree);
        double uncertainty = TrueError.Of(BoundaryMethod.Solve(shape, degree - TruthLead / 2), truth, permittivity);
        double? Ratio(EstimatedResponse result)
        {
            double error = TrueError.Of(result.Response, truth, permittivity);
            if (result.Response.Degree >= degree || uncertainty >= Math.Max(result.ErrorEstimate, error) / 10)
                return null;
            if (result.ErrorEstimate < error)
                Console.Error.WriteLine($"Not covered at {Numbers.Exact(permittivity)}:\n{ShapeFile.Write(shape)}");
            return result.ErrorEstimate / error;
        }

        return [.. results.Select(Ratio)];
    }
}
