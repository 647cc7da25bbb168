using static SurfaceModes.Studies.Html;

namespace SurfaceModes.Studies;

/// <summary>A study's summary for people: as text, and as a page with the paper's histograms.</summary>
internal static class EnsembleReport
{
    private const int MostListed = 100;

    public static string ToText(Summary summary) =>
        string.Concat(Sentences(summary).Select(line => line + "\n")) + "\n" + Statistics(summary).ToText() + (summary.Sweep is { } sweep ? $"\n{Steps(sweep).ToText()}{Conclusion(sweep)}\n" : "")
        + (summary.Spectrum is { } spectrum ? $"\n{string.Join("\n", Sentences(spectrum))}\n" : "");

    public static string ToHtml(Study study, Summary summary)
    {
        List<string> parts = [Tag("h1", "Ensemble of particles"), .. Sentences(summary).Select(line => Tag("p", line)), Of(Statistics(summary))];
        parts.Add(Tag("p", "A resonance is a peak of |αE| over Re ε at Im ε = 0.01. Polarizabilities are relative to the sphere of equal volume, angles are in radians, and standard errors are over particles."));
        if (summary.Accepted > 0)
            parts.AddRange([Tag("h2", "Histograms"), string.Concat(Figures(("", summary)).Select(Of))]);
        if (summary.Sweep is { } sweep)
        {
            var plot = new Plot("scale", "share within the bounds").Add("cases", sweep.Steps.Select(step => (step.Scale, step.Share)), Stroke.LineAndDots).Add("asked for", sweep.Steps.Select(step => (step.Scale, sweep.Bounds.Share)), Stroke.Dashes);
            parts.AddRange([Tag("h2", "Fabrication tolerance"), Tag("p", Conclusion(sweep)), Of(Steps(sweep)), Of(new Figure("The same particles at each scale.", plot.ToSvg()))]);
        }

        if (summary.Spectrum is { PeakWavelengths: var bins } spectrum)
        {
            var places = new Plot("wavelength of the tallest peak (nm)", "particles").AddSteps("", bins.From, bins.Width, bins.Counts.Select(count => (double)count));
            parts.AddRange([Tag("h2", "Spectrum"), .. Sentences(spectrum).Select(line => Tag("p", line))]);
            parts.Add(Of(new Figure("The mean over particles and orientations.", spectrum.Mean.ToSvg())) + Of(new Figure("Where single particles peak.", places.ToSvg())));
        }

        if (summary.LeftOut.Count > 0)
            parts.AddRange([Tag("h2", "Left out"), Of(new Table(["particle", "reason"], [.. summary.LeftOut.Take(MostListed).Select(entry => new[] { Invariant($"{entry.Particle}"), entry.Reason })]))]);
        parts.AddRange([Tag("h2", "The base shape"), Of(ShapePicture.Of(study.Basis())), Preformatted(string.Join("\n", study.Shape.Split('\n').Take(MostListed)))]);
        return Page("Ensemble of particles", parts);
    }

    /// <summary>The four histograms, with a curve for each labelled summary. Heights are per accepted case and per unit of the axis.</summary>
    public static Figure[] Figures(params (string Label, Summary Summary)[] runs)
    {
        Plot Draw(string axis, Func<Histograms, Histogram> pick) => runs.Aggregate(new Plot(axis, "density for each accepted case"), (plot, run) =>
            pick(run.Summary.Histograms) is var bins ? plot.AddSteps(run.Label, bins.From, bins.Width, bins.Counts.Select(count => count / bins.Width / run.Summary.Accepted)) : plot);

        // Dipoles nearly across the field are too weak to count, so the line is matched to the first 60°, which hold half of its area.
        long[] angles = runs[0].Summary.Histograms.AngleOfAll.Counts;
        double perCase = 2.0 * angles[..(2 * angles.Length / 3)].Sum() / runs[0].Summary.Accepted;
        var sine = Enumerable.Range(0, 51).Select(i => (i * Math.PI / 100, perCase * double.SinPi(i / 100.0)));
        return
        [
            new("The positions of all resonances.", Draw("Re eps", all => all.EpsOfAll).ToSvg()),
            new("The polarizability of each case's largest resonance.", Draw("polarizability / that of the equal sphere", all => all.PolarizabilityOfLargest).ToSvg()),
            new("The angle between dipole and field, for all resonances. Wholly random dipoles would follow sin θ.", Draw("angle (rad)", all => all.AngleOfAll).Add("sin", sine, Stroke.Dashes).ToSvg()),
            new("The same angle, for each case's largest resonance.", Draw("angle (rad)", all => all.AngleOfLargest).ToSvg()),
        ];
    }

    private static IEnumerable<string> Sentences(Summary summary)
    {
        yield return Invariant($"{summary.Particles} particles from seed {summary.Seed}, by {summary.Method}.");
        if (summary.Shard != Shard.Whole.ToString())
            yield return $"This is shard {summary.Shard} alone. 'surfmodes merge' joins the shards.";
        yield return Invariant($"Accepted: {summary.Accepted} of {summary.Cases} cases. Particles that missed the tolerance: {summary.Flagged}. Particles left out: {summary.LeftOut.Count}.");
        if (summary.MeshFitError is { } fitError)
            yield return Study.FitWarning(fitError);
        if (summary.Accepted < summary.Cases / Math.Max(1, summary.Particles) * (summary.Particles - summary.LeftOut.Count))
            yield return "The filter discards the rougher particles, which biases these statistics. method = \"auto\" keeps them all.";
    }

    private static IEnumerable<string> Sentences(SpectrumSummary spectrum) =>
    [
        Invariant($"The mean spectrum of {spectrum.Particles} particles:"),
        .. spectrum.Mean.PeaksInWords(),
        $"A single particle's tallest peak lies at {Shown(spectrum.PeakWavelength.Mean, 5)} nm on average (standard error {Shown(spectrum.PeakWavelength.StandardError, 2)}), "
            + Invariant($"with a deviation of {Shown(spectrum.PeakWavelength.Deviation, 3)} nm{(spectrum.PeakWidth.Mean is null ? "" : $" and a mean width of {Shown(spectrum.PeakWidth.Mean, 3)} nm")}. Particles with no peak in the range: {spectrum.WithoutPeak}."),
        .. spectrum.Warning is { } warning ? ["Warning: " + warning] : Array.Empty<string>(),
    ];

    private static Table Statistics(Summary summary)
    {
        static string[] Row(string set, string name, Statistic statistic) =>
            [set, name, Shown(statistic.Mean, 6), Shown(statistic.StandardError, 2), Shown(statistic.Deviation, 3), statistic.TwoThirds is [var low, var high] ? $"{Shown(low, 4)} to {Shown(high, 4)}" : "-"];
        static string[][] Rows(string set, ResonanceStatistics statistics) => [Row(set, "eps", statistics.Eps), Row(set, "polarizability", statistics.Polarizability), Row(set, "angle", statistics.Angle)];
        return new(
            ["resonances", "quantity", "mean", "standard error", "deviation", "two thirds"],
            [.. Rows("largest", summary.Largest), .. summary.Flagged > 0 ? Rows("largest, unflagged", summary.LargestUnflagged) : [], .. Rows("all", summary.All)]);
    }

    private static Table Steps(SweepSummary sweep) =>
        new(["scale", "share within", "standard error", "doubtful cases"], [.. sweep.Steps.Select(step => new[] { Numbers.Exact(step.Scale), Shown(step.Share, 3), Shown(step.StandardError, 2), Invariant($"{step.Doubtful}") })]);

    private static string Conclusion(SweepSummary sweep) =>
        Invariant($"The largest scale at which {100 * sweep.Bounds.Share:0.##}% of cases keep eps within {sweep.Bounds.Shift} and the angle within {sweep.Bounds.Angle} of the base shape's: ")
        + (sweep.LargestScale is not { } scale ? "none of those tried." : Numbers.Exact(scale) + (scale == sweep.Steps[^1].Scale ? ", the largest tried." : "."));

    private static string Shown(double? value, int digits) => value is { } number ? Numbers.Rounded(number, digits) : "-";
}
