namespace SurfaceModes.Harness;

/// <summary>What another solver's results for one case leave out, of all that it was asked.</summary>
internal static class Coverage
{
    /// <summary>Null if nothing is left out.</summary>
    /// <param name="missingResonances">How many more could have been given, if any were.</param>
    public static string? Describe(PeerSeries[] results, Question question, int missingResonances)
    {
        var gaps = question.IsOfASource
            ? question.Sources.Uncovered(results)
            : Gaps(results, question, missingResonances);
        return string.Join("; ", gaps) is { Length: > 0 } all ? $"Not covered: {all}." : null;
    }

    private static IEnumerable<string> Gaps(PeerSeries[] results, Question question, int missingResonances)
    {
        bool hasResonances = results.Any(series => series is { Quantity: PeerQuantity.Resonance, Entries: not [] });
        if (!hasResonances && question.AsksResonances)
            yield return "the resonances";
        if (missingResonances > 0)
            yield return Invariant($"{missingResonances} of the three resonances");

        PeerSeries[] tensors = [.. results.Where(series => series.Quantity == PeerQuantity.Alpha)];
        foreach (var eps in question.Permittivities.Except(tensors.Select(series => series.Permittivity)))
            yield return $"the polarizability at eps = {Numbers.Exact(eps)}";
        foreach (var series in tensors)
        {
            string absent = string.Join(
                ", ",
                PeerSeries.AllEntries.Except(series.Entries).Select(PeerSeries.EntryName)
            );
            if (absent != "")
                yield return $"{absent} at eps = {Numbers.Exact(series.Permittivity)}";
        }
    }
}
