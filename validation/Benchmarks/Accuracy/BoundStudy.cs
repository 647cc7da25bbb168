using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace SurfaceModes.Benchmarks;

/// <summary>Holds the bounds and the estimates to the true errors of hard particles.</summary>
internal static class BoundStudy
{
    /// <param name="count">The particles of each family.</param>
    /// <param name="only">A pattern in the names of the families to run.</param>
    /// <returns>The tables, and whether every bound held.</returns>
    public static (string Tables, bool Holds) Run(int seed, int count, string only)
    {
        var draws =
            from family in HardFamily.All.Index()
            where Regex.IsMatch(NameOf(family.Item), only)
            from index in Enumerable.Range(0, count)
            select (Family: family.Item, Random: SplitMix64.For(seed, index, family.Index));
        var all = Partitioner
            .Create(draws, EnumerablePartitionerOptions.NoBuffering)
            .AsParallel()
            .SelectMany(
                draw => new HardRuns(draw.Family, draw.Random).Outcomes(),
                (draw, outcome) => (draw.Family, outcome)
            )
            .ToList();

        foreach (var (_, miss) in all.Where(each => each.outcome.IsMiss))
            Console.Error.WriteLine(Invariant($"{miss.Kind}: {miss.Stated:0.00e0} for {miss.Error:0.00e0} {miss.Run}"));

        var bounds = all.Where(each => each.outcome.IsBound).ToList();
        var estimates = all.Where(each => !each.outcome.IsBound).Select(each => each.outcome).ToList();
        string[] tables =
        [
            Outcome.Tabulate("bounds", bounds.GroupBy(each => NameOf(each.Family), each => each.outcome)),
            Outcome.Tabulate("bounds", bounds.GroupBy(each => each.outcome.Kind, each => each.outcome)),
            Outcome.Tabulate("estimates", estimates.GroupBy(each => each.Kind).Concat(estimates.GroupBy(_ => "all"))),
        ];
        return (string.Join('\n', tables), bounds.Count > 0 && !bounds.Exists(each => each.outcome.IsMiss));
    }

    private static string NameOf(HardFamily family) => $"{family.Name}, by {family.Method}";
}
