using System.Collections.Concurrent;

namespace SurfaceModes.Benchmarks;

/// <summary>One run to one tolerance.</summary>
/// <param name="Ratio">The estimate over the error. Null unless the truth is ten times better than either.</param>
internal sealed record Outcome(bool Reached, double? Ratio)
{
    /// <param name="uncertainty">Of the truth.</param>
    /// <param name="what">The particle, to be printed if the estimate is too small.</param>
    public static Outcome Of(bool reached, double estimate, double error, double uncertainty, string what)
    {
        if (!(uncertainty < Math.Max(estimate, error) / 10))
            return new(reached, null);
        if (estimate < error)
            Console.Error.WriteLine(Invariant($"{estimate:0.0e0} for {error:0.0e0} at {what}"));
        return new(reached, estimate / error);
    }
}

/// <summary>How often an estimate covers the true error, with a row for each family and tolerance.</summary>
internal sealed class CoverageTable(string subject)
{
    private readonly List<string[]> rows = [];

    /// <summary>The titles of <see cref="Cells"/>.</summary>
    public static string[] Titles { get; } =
    ["no converged truth", "judged", "estimate at or above the error", "least estimate / error", "median"];

    /// <param name="ratios">Estimate over error of those runs that could be judged, in rising order.</param>
    public static string[] Cells(int runs, double[] ratios) =>
        [
            Invariant($"{runs - ratios.Length}"),
            Invariant($"{ratios.Length}"),
            Invariant($"{ratios.Count(ratio => ratio >= 1)}"),
            Numbers.Rounded(ratios.FirstOrDefault(double.NaN), 3),
            Numbers.Rounded(ratios.ElementAtOrDefault(ratios.Length / 2), 3),
        ];

    /// <param name="measure">One particle's outcome at each tolerance, by its index.</param>
    public CoverageTable Add(string family, int count, double[] tolerances, Func<int, Outcome[]> measure)
    {
        var indices = Partitioner.Create(Enumerable.Range(0, count), EnumerablePartitionerOptions.NoBuffering);
        var measured = indices.AsParallel().Select(measure).ToList();
        foreach (var (k, tolerance) in tolerances.Index())
        {
            double[] ratios = [.. measured.Select(outcomes => outcomes[k].Ratio).OfType<double>().Order()];
            rows.Add([
                Invariant($"{count} {family}"),
                Numbers.Magnitude(tolerance),
                Invariant($"{measured.Count(outcomes => outcomes[k].Reached)}"),
                .. Cells(count, ratios),
            ]);
        }

        return this;
    }

    public string ToMarkdown()
    {
        string[] header = [subject, "tolerance", "reached", .. Titles];
        return new Table(header, rows).ToMarkdown();
    }
}
