namespace SurfaceModes.Harness;

/// <summary>
/// Gathers the rows of one case, quantity and permittivity into a series. What is empty at every resolution was not
/// computed. What is empty at only some is an answer that is missing.
/// </summary>
internal static class ResultSeries
{
    private const int MaxLevels = 200;
    private const int Resonances = 3;

    /// <summary>Null if every row is empty.</summary>
    public static PeerSeries? Gather(IEnumerable<ResultEntry> entries)
    {
        ResultEntry[][] given =
        [
            .. entries.GroupBy(entry => entry.Unknowns).OrderBy(rows => rows.Key).Select(rows => rows.ToArray()),
        ];
        if (given.Length > MaxLevels)
            throw given[^1][0].Row.Error(Invariant($"this quantity has over {MaxLevels} resolutions. Keep fewer."));

        ResultEntry[][] filled = [.. given.Select(FilledOnce)];
        var first = given[0][0];
        int[] indices =
            first.Quantity == PeerQuantity.Resonance
                ? new int[filled.Max(rows => rows.Length)]
                : [.. filled.SelectMany(rows => rows).Select(entry => entry.Index).Distinct().Order()];
        if (indices.Length == 0)
            return null;

        ResultEntry[][] complete = [.. given.Zip(filled, (all, values) => Completed(all, values, indices))];
        var gap = complete.SelectMany(rows => rows).Where(HasNoAnswer).MinBy(entry => entry.Row.Line);
        return new(first.Case, first.Quantity, first.Permittivity, indices, [.. complete.Select(LevelOf)])
        {
            Gap = gap is null
                ? null
                : Invariant($"line {gap.Row.Line}, at {gap.Unknowns} unknowns, is empty or not a finite number"),
        };
    }

    private static bool HasNoAnswer(ResultEntry entry) => entry.Value is not { } value || !Complex.IsFinite(value);

    private static Level LevelOf(ResultEntry[] rows) =>
        new(rows[0].Unknowns, [.. rows.Select(entry => entry.Value ?? double.NaN)]);

    // One row for each index: the filled one, or else an empty one.
    private static ResultEntry[] Completed(ResultEntry[] all, ResultEntry[] filled, int[] indices)
    {
        List<ResultEntry> unused = [.. filled, .. all.Where(entry => entry.Value is null)];
        var rows = new List<ResultEntry>();
        foreach (int index in indices)
        {
            var row = unused.Find(entry => entry.Index == index) ?? throw Incomplete(all[0]);
            unused.Remove(row);
            rows.Add(row);
        }

        return [.. rows];
    }

    private static InputException Incomplete(ResultEntry entry)
    {
        string what = entry.Quantity == PeerQuantity.Resonance ? "number of resonances" : "entries of this tensor";
        string lack = Invariant($"{entry.Unknowns} unknowns do not have the same {what} as the other resolutions");
        return entry.Row.Error($"{lack}. Add the missing rows, or remove that resolution.");
    }

    private static ResultEntry[] FilledOnce(ResultEntry[] level)
    {
        ResultEntry[] filled = [.. level.Where(entry => entry.Value is not null)];
        if (level[0].Quantity == PeerQuantity.Resonance)
            return ResonancesOnce(filled);
        return [.. filled.GroupBy(entry => entry.Index).Select(TheOneValue)];
    }

    private static ResultEntry TheOneValue(IEnumerable<ResultEntry> copies)
    {
        var first = copies.First();
        if (copies.FirstOrDefault(copy => !copy.Value.Equals(first.Value)) is not { } other)
            return first;

        string conflict = Invariant($"this row conflicts with line {first.Row.Line}");
        throw other.Row.Error($"{conflict}: the same result has another value. Remove one.");
    }

    // Equal resonances may be a degenerate level, so they count as repeats only once there are more than three.
    private static ResultEntry[] ResonancesOnce(ResultEntry[] level)
    {
        if (level.Length <= Resonances)
            return level;

        var copies = level.GroupBy(entry => entry.Value).ToList();
        if (copies.Count == Resonances)
            return [.. copies.Select(rows => rows.First())];

        int times = level.Length / Resonances;
        if (level.Length % Resonances == 0 && copies.All(rows => rows.Count() % times == 0))
            return [.. copies.SelectMany(rows => rows.Take(rows.Count() / times))];

        string conflict = Invariant($"this resolution has {level.Length} resonances, which conflict");
        throw level[^1].Row.Error($"{conflict}. Give the three brightest, once each.");
    }
}
