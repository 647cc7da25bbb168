namespace SurfaceModes.Harness;

/// <summary>What another solver's results for one case leave out.</summary>
internal static class Coverage
{
    /// <summary>Null if nothing is left out.</summary>
    /// <param name="missingResonances">How many more could have been given, if any were.</param>
    public static string? Describe(PeerSeries[] results, Particle particle, int missingResonances) =>
        Describe(Gaps(results, particle, missingResonances));

    public static string? Describe(IEnumerable<string> gaps) =>
        string.Join("; ", gaps) is { Length: > 0 } all ? $"Not covered: {all}." : null;

    private static IEnumerable<string> Gaps(PeerSeries[] results, Particle particle, int missingResonances)
    {
        bool hasResonances = results.Any(series => series is { Quantity: PeerQuantity.Resonance, Entries: not [] });
        if (!hasResonances && particle.WhyNoModes is null)
            yield return "the resonances";
        if (missingResonances > 0)
            yield return Invariant($"{missingResonances} of the three resonances");

        PeerSeries[] tensors = [.. results.Where(series => series.Quantity == PeerQuantity.Alpha)];
        foreach (var eps in Quantity.PermittivitiesFor(particle).Except(tensors.Select(series => series.Permittivity)))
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

        if (!tensors.Any(PeerLaws.CanShowReciprocity))
            yield return "reciprocity";
        if (!tensors.Any(series => series.Permittivity.Imaginary != 0 && PeerLaws.CanShowPassivity(series)))
            yield return "passivity with loss";
        if (!results.Any(series => series.Quantity == PeerQuantity.Volume))
            yield return "the volume";
    }
}
