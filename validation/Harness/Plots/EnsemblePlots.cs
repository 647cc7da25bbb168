namespace SurfaceModes.Harness;

/// <summary>The pictures of a study.</summary>
internal static class EnsemblePlots
{
    /// <summary>
    /// The four histograms, with a curve for each labelled summary. Heights are per accepted case and per unit of the
    /// axis.
    /// </summary>
    public static Figure[] Histograms(params (string Label, Summary Summary)[] runs)
    {
        Figure Draw(string axis, Func<Histograms, Histogram> pick, string caption, bool withSine = false)
        {
            var plot = new Plot(axis, "density for each accepted case");
            long outside = 0;
            foreach (var (label, summary) in runs)
            {
                var bins = pick(summary.Histograms).ForAPlot();
                var densities = bins.Counts.Select(count => count / bins.Width / summary.Accepted);
                plot.AddSteps(label, bins.From, bins.Width, densities);
                outside += bins.Below + bins.Above;
            }

            if (withSine)
                plot.Add("sin θ, for random dipoles", Sine(runs[0].Summary), Stroke.Dashes);
            return plot.ToFigure(caption + FarOutside(outside));
        }

        // Beside angles that are all small, the sine would be no comparison, and would squeeze them.
        var angles = runs[0].Summary.Histograms.AngleOfAll.ForAPlot();
        bool areWide = angles.From + angles.Counts.Length * angles.Width > Math.PI / 3;
        return
        [
            Draw("permittivity, Re ε", all => all.EpsOfAll, "The positions of all resonances."),
            Draw(
                "|αE| / that of the equal sphere",
                all => all.PolarizabilityOfLargest,
                "The polarizability of each case's largest resonance."
            ),
            Draw(
                "angle (rad)",
                all => all.AngleOfAll,
                "The angle between dipole and field, for all resonances.",
                areWide
            ),
            Draw("angle (rad)", all => all.AngleOfLargest, "The same angle, for each case's largest resonance."),
        ];
    }

    public static Figure Of(SweepSummary sweep)
    {
        var plot = new Plot("scale of the roughness", "share within the bounds")
            .Add("cases", sweep.Steps.Select(step => (step.Scale, step.Share)), Stroke.LineAndDots)
            .Add("asked for", sweep.Steps.Select(step => (step.Scale, sweep.Bounds.Share)), Stroke.Dashes);
        return plot.ToFigure("The same particles at each scale.");
    }

    /// <param name="name">The project's own words for the size.</param>
    public static Figure Of(string name, SizeDistribution size) =>
        OfParticles(name, size.Histogram, $"The sample's {name}.");

    public static Figure[] Of(SpectrumSummary spectrum, MeasuredCurve? measured)
    {
        Figure[] own =
        [
            spectrum.Mean.ToPlot().ToFigure("The mean over particles and orientations."),
            OfParticles(
                "wavelength of the tallest peak (nm)",
                spectrum.PeakWavelengths,
                "Where single particles peak."
            ),
        ];
        return measured is null || spectrum.Measured is null
            ? own
            : [Overlay(spectrum.Mean, measured, spectrum.Measured.Scale), .. own];
    }

    private static string FarOutside(long count) => count == 0 ? "" : Invariant($" Far outside: {count}.");

    private static Figure OfParticles(string axis, Histogram histogram, string caption)
    {
        var bins = histogram.ForAPlot();
        var plot = new Plot(axis, "particles");
        plot.AddSteps("particles", bins.From, bins.Width, bins.Counts.Select(count => (double)count));
        return plot.ToFigure(caption + FarOutside(bins.Below + bins.Above));
    }

    private static Figure Overlay(Spectrum mean, MeasuredCurve measured, double scale)
    {
        var points = measured.Between(mean.Wavelengths[0], mean.Wavelengths[^1]);
        return new Plot("wavelength in vacuum (nm)", "extinction (nm²)")
            .Add("computed", mean.Wavelengths.Zip(mean.Extinction()))
            .Add("measured, scaled", points.Select(point => (point.Wavelength, scale * point.Value)))
            .ToFigure("The measured spectrum, scaled to the computed peak. Nothing else is fitted.");
    }

    // Dipoles nearly across the field are too weak to count, so the line is matched to the first 60°, which hold half
    // of its area.
    private static IEnumerable<(double, double)> Sine(Summary summary)
    {
        long[] angles = summary.Histograms.AngleOfAll.Counts;
        double perCase = 2.0 * angles[..(2 * angles.Length / 3)].Sum() / summary.Accepted;
        return Enumerable.Range(0, 51).Select(i => (i * Math.PI / 100, perCase * double.SinPi(i / 100.0)));
    }
}
