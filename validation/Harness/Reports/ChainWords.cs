namespace SurfaceModes.Harness;

/// <summary>A study of chains as sentences and tables, which the terminal and the page share.</summary>
internal static class ChainWords
{
    public const string Key =
        "Bodies count from the driven one, which is 0. The ideal chain is that of the base shape. \"two thirds\" holds "
        + "the middle two thirds of the chains, and the spread is the deviation of the transmission's decimal "
        + "logarithm. A figure after ± is a standard error over chains. A row with * is not resolved.";

    public const string KeyOfSteps =
        "The scale multiplies the roughness. The share is the median transmission to the last body, over the ideal "
        + "chain's. A doubtful chain missed the tolerance, or was left out for another cause than an overlap.";

    public static Opening Opening(Study study, Summary summary, ChainSummary chains)
    {
        string?[] warnings =
        [
            summary.MeshFitError is { } error ? Study.FitWarning(error) : null,
            study.EdgeWarning(),
            NothingSolved(summary),
            .. chains.Warnings,
        ];
        return new([.. warnings.OfType<string>()], [.. Counts(study, summary, chains)], [.. StudySetting.Of(study)]);
    }

    /// <summary>Why there are no statistics, or null if there are some.</summary>
    public static string? NothingSolved(Summary summary)
    {
        if (summary.Accepted > 0)
            return null;
        string cause = summary.LeftOut is [var first, ..]
            ? $"The first: {Table.Plain(first.Reason)}"
            : "This shard has none.";
        return $"No chain was solved, so there are no statistics. {cause}";
    }

    public static Table Transmissions(ChainField field)
    {
        static string[] Row(Transmission to, int k) =>
            [
                Invariant($"{k + 1}{(to.Resolved == true ? "" : " *")}"),
                Shown(to.Ideal),
                Shown(to.Median),
                $"{Shown(to.Low)} to {Shown(to.High)}",
                Shown(to.Spread),
            ];

        return new(
            ["body", "ideal", "median", "two thirds", "spread in decades"],
            [.. field.WholeRange.Bodies.Select(Row)]
        );
    }

    public static string Heading(ChainField field) =>
        $"Field {field.Name} the chain, {Numbers.Rounded(Vector3D.Of(axis => field.Direction[axis]))}";

    public static string Decay(ChainField field, string unit)
    {
        var (bodies, ideal, rough) = field.WholeRange;
        if (bodies.Length < 2)
            return "A decay length needs three particles or more.";

        const string none = "none, since the transmission does not fall";
        string doubt =
            rough.StandardError > rough.Value / 2 ? ", which is too slow a decay for these chains to show" : "";
        return $"Decay length: {(rough.Value is null ? none : $"{Shown(rough)} {unit}")}{doubt}. "
            + $"In the ideal chain: {(ideal is null ? none : $"{Shown(ideal)} {unit}")}.";
    }

    public static Table Steps(ChainSweep sweep)
    {
        static string[] Row(ChainStep step) =>
            [
                Numbers.Exact(step.Scale),
                Shown(step.Kept),
                Invariant($"{step.Overlapping}"),
                Invariant($"{step.Doubtful}"),
            ];

        return new(["scale", "share of the ideal", "overlapping", "doubtful"], [.. sweep.Steps.Select(Row)]);
    }

    public static string Conclusion(ChainSweep sweep)
    {
        string question = Invariant(
            $"The median chain falls to {100 * sweep.Share:0.##}% of the ideal transmission to its last body"
        );
        if (sweep.Scale.Value is not { } scale)
        {
            var known = sweep.Steps.TakeWhile(step => step.Kept.Value is not null).LastOrDefault();
            return known is null
                ? "No chain was solved at the first scale."
                : $"{question} at no scale up to {Numbers.Exact(known.Scale)}.";
        }

        return scale < sweep.Steps[0].Scale
            ? $"{question} below the smallest scale tried, roughly at {Numbers.Plain(scale, 1)}. Add smaller ones."
            : $"{question} at a scale of {Shown(sweep.Scale)}, between two of those tried.";
    }

    private static IEnumerable<string> Counts(Study study, Summary summary, ChainSummary chains)
    {
        string spacing = $"{Numbers.Exact(study.Chain?.Spacing ?? double.NaN)} {StudySetting.UnitOf(study)}";
        yield return Invariant($"{summary.Particles} chains of {study.Chain?.Count} particles, {spacing} apart ")
            + Invariant($"from centre to centre, from seed {summary.Seed}, by {summary.Method}.");
        if (summary.Shard != Shard.Whole.ToString())
            yield return $"This is shard {summary.Shard} alone. 'surfmodes merge' joins the shards.";
        yield return Invariant($"Solved: {chains.Solved}, of which {summary.Flagged} missed the tolerance. ")
            + Invariant($"Overlapping, and so in no statistic: {chains.Overlapping}. ")
            + Invariant($"Left out for another cause: {summary.LeftOut.Count - chains.Overlapping}.");
        yield return "The first particle is driven. A transmission is a later one's squared dipole over the first's, "
            + $"here with both summed over {Range(study, chains)}.";
    }

    private static string Range(Study study, ChainSummary chains)
    {
        string ends = $"{Numbers.Rounded(chains.Points[0])} to {Numbers.Rounded(chains.Points[^1])}";
        return study.Chain?.Scan is { } scan
            ? $"Re eps from {ends} at Im eps = {Numbers.Exact(scan.Loss)}"
            : $"{ends} nm";
    }

    private static string Shown(double? value) => value is { } number ? Numbers.Plain(number, 3) : "-";

    private static string Shown(ChainStatistic measured) =>
        Shown(measured.Value) + (measured.StandardError is { } error ? $" ± {Numbers.Plain(error, 2)}" : "");
}
