namespace SurfaceModes.Harness;

/// <summary>A study's summary as sentences and tables, which the terminal and the page share.</summary>
internal static class EnsembleWords
{
    public const string KeyOfSteps =
        "The scale multiplies the roughness. A doubtful case was discarded or flagged, or is no valid shape.";

    public static Opening Opening(Study study, Summary summary) =>
        new([.. Warnings(study, summary).OfType<string>()], [.. Counts(study, summary)], [.. StudySetting.Of(study)]);

    /// <summary>The words of the table of statistics.</summary>
    public static string Key(Summary summary)
    {
        const string unflagged = "\"unflagged\" leaves out the flagged particles, which missed the tolerance; ";
        return "A resonance is a peak of |αE| over Re ε, at Im ε = 0.01. \"largest\" takes the tallest one of each "
            + $"accepted case; {(summary.Flagged > 0 ? unflagged : "")}\"all\" takes every one. Its polarizability is "
            + "over that of the sphere of equal volume. Its angle, in radians, is between the dipole and the field. "
            + "\"two thirds\" is the interval about the mean that holds two thirds of the values. Standard errors are "
            + "over particles.";
    }

    /// <summary>Why a study has no statistics, or null if it has some.</summary>
    public static string? NothingAccepted(Study study, Summary summary)
    {
        if (summary.Accepted > 0)
            return null;

        string missing = study.Light is null ? "no statistics" : "no statistics, and no spectrum.csv of their mean";
        return $"No case was accepted, so there are {missing}. {CauseOfNothing(summary)}";
    }

    public static IEnumerable<string> Of(Study study, SpectrumSummary spectrum)
    {
        string model = spectrum.IsRetarded ? ", corrected for retardation" : "";
        yield return Invariant($"The mean spectrum of {spectrum.Particles} particles{model}:");
        foreach (string peak in spectrum.Mean.PeaksInWords())
            yield return peak;

        var place = spectrum.PeakWavelength;
        string width = spectrum.PeakWidth.Mean is { } mean ? $" and a mean width of {Shown(mean, 3)} nm" : "";
        yield return $"A single particle's tallest peak lies at {Shown(place.Mean, 5)} nm on average "
            + $"(standard error {Shown(place.StandardError, 2)}), "
            + $"with a deviation of {Shown(place.Deviation, 3)} nm{width}. "
            + Invariant($"Particles with no peak in the range: {spectrum.WithoutPeak}.");
        if (study.Sizes is not null)
            yield return SampleWords.Broadening(study, spectrum);
        if (spectrum.Measured is { } measured)
            yield return SampleWords.Source(measured);
        if (spectrum.ModelAccuracy is { } expectation)
            yield return expectation;
    }

    public static Table Statistics(Summary summary) =>
        new Table(
            ["resonances", "quantity", "mean", "standard error", "deviation", "two thirds"],
            [
                .. Rows("largest", summary.Largest),
                .. summary.Flagged > 0 ? Rows("largest, unflagged", summary.LargestUnflagged) : [],
                .. Rows("all", summary.All),
            ]
        ).WithoutEmptyColumns();

    public static Table Steps(SweepSummary sweep)
    {
        static string[] Row(SweepStep step) =>
            [
                Numbers.Exact(step.Scale),
                Shown(step.Share, 3),
                Shown(step.StandardError, 2),
                Invariant($"{step.Doubtful}"),
            ];
        string[] header = ["scale", "share within", "standard error", "doubtful cases"];
        return new Table(header, [.. sweep.Steps.Select(Row)]).WithoutEmptyColumns();
    }

    public static string Conclusion(SweepSummary sweep)
    {
        var (_, share, shift, angle) = sweep.Bounds;
        string question =
            Invariant($"The largest scale at which {100 * share:0.##}% of cases keep eps within {shift} ")
            + Invariant($"and the angle within {angle} rad of the base shape's");
        if (sweep.LargestScale is not { } scale)
            return $"{question}: none of those tried.";
        return $"{question}: {Numbers.Exact(scale)}{(scale == sweep.Steps[^1].Scale ? ", the largest tried" : "")}.";
    }

    private static IEnumerable<string> Counts(Study study, Summary summary)
    {
        yield return summary.Sizes is { } sizes
            ? SampleWords.Opening(study, sizes, summary)
            : Invariant($"{summary.Particles} particles from seed {summary.Seed}, by {summary.Method}.");
        foreach (string row in SampleWords.LeftOut(summary.Sizes))
            yield return row;
        if (summary.Shard != Shard.Whole.ToString())
            yield return $"This is shard {summary.Shard} alone. 'surfmodes merge' joins the shards.";
        yield return Invariant($"Accepted: {summary.Accepted} of {summary.Cases} cases. ")
            + Invariant($"Particles that missed the tolerance: {summary.Flagged}. ")
            + Invariant($"Particles left out: {summary.LeftOut.Count}.");
        yield return "A case is one particle in one field. A particle that missed the tolerance is flagged, and kept.";
    }

    private static IEnumerable<string?> Warnings(Study study, Summary summary)
    {
        yield return summary.MeshFitError is { } fitError ? Study.FitWarning(fitError) : null;
        yield return study.EdgeWarning();
        yield return study.Sizes?.Warning;
        yield return NothingAccepted(study, summary);

        long solved = (long)study.Fields * (summary.Particles - summary.LeftOut.Count);
        if (summary.Accepted > 0 && summary.Accepted < solved)
        {
            yield return "The filter discards the rougher particles, which biases these statistics. "
                + "method = \"auto\" keeps them all.";
        }

        yield return summary.Spectrum?.Warning;
    }

    private static string CauseOfNothing(Summary summary)
    {
        if (summary.Particles == 0)
            return "This shard has no particles.";
        if (summary.LeftOut.Count == summary.Particles)
            return $"Every particle was left out. The first: {Table.Plain(summary.LeftOut[0].Reason)}";
        return "The filter discarded them, since their residuals exceed max_residual. method = \"auto\" keeps them.";
    }

    private static string[][] Rows(string set, ResonanceStatistics statistics) =>
        [
            Row(set, "eps", statistics.Eps),
            Row(set, "polarizability", statistics.Polarizability),
            Row(set, "angle", statistics.Angle),
        ];

    private static string[] Row(string set, string name, Statistic statistic)
    {
        string interval = statistic.TwoThirds is [var low, var high] ? $"{Shown(low, 4)} to {Shown(high, 4)}" : "-";
        return
        [
            set,
            name,
            Shown(statistic.Mean, 6),
            Shown(statistic.StandardError, 2),
            Shown(statistic.Deviation, 3),
            interval,
        ];
    }

    private static string Shown(double? value, int digits) =>
        value is { } number ? Numbers.Rounded(number, digits) : "-";
}
