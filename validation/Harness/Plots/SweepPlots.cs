namespace SurfaceModes.Harness;

/// <summary>The branches of a sweep against its first variation, and the map of its spectra.</summary>
internal static class SweepPlots
{
    // More could not be told apart.
    private const int MostBranches = 14;

    public static IEnumerable<Figure> Of(SweepTable sweep)
    {
        if (sweep.Spectra.Length == 0)
        {
            yield return Branches(sweep, column: 0, "resonant permittivity")
                .ToFigure("The resonances. Each line follows one mode.");
            yield return Branches(sweep, column: 1, "strength")
                .ToFigure("Their strengths. Those of all modes sum to 3.");
            yield break;
        }

        yield return Branches(sweep, column: 0, "wavelength in vacuum (nm)").ToFigure("The peaks of the extinction.");
        yield return Branches(sweep, column: 1, "extinction (nm²)").ToFigure("Their heights.");
        double[] wavelengths = sweep.Spectra.OfType<Spectrum>().First().Wavelengths;
        if (sweep.Shapes.Count > 1 && wavelengths.Length > 1)
            yield return new("The spectra. A grey column has no valid shape.", MapOf(sweep, wavelengths).ToSvg());
    }

    // OxyPlot reads markup in a title, so only a key's letters, digits and dots are kept.
    private static string TitleOf(SweepTable sweep) =>
        string.Concat(
            sweep
                .Shapes.Variations[0]
                .Key.Select(letter => char.IsLetterOrDigit(letter) || letter == '.' ? letter : ' ')
        );

    private static Plot Branches(SweepTable sweep, int column, string label)
    {
        double[] values = sweep.Shapes.Variations[0].Values;
        var plot = new Plot(TitleOf(sweep), label);

        // The copies of a degenerate mode are one curve.
        string CourseOf(IEnumerable<SweepRow> branch) =>
            string.Join(' ', branch.Select(row => Invariant($"{row.Index}:{row.Values[0]:G7}")));
        var curves = sweep.Rows.GroupBy(row => row.Branch).GroupBy(CourseOf);
        var strongest = curves.OrderByDescending(copies => copies.First().Max(row => row.Values[1])).Take(MostBranches);
        foreach (var copies in strongest.OrderBy(copies => copies.First().Key))
        {
            var points = copies.First().Select(row => (values[row.Index], row.Values[column] ?? double.NaN));
            string numbers = string.Join(", ", copies.Select(branch => Invariant($"{branch.Key}")));
            plot.Add($"{sweep.Columns[0]} {numbers}", points, Stroke.LineAndDots);
        }

        return plot;
    }

    private static ColourMap MapOf(SweepTable sweep, double[] wavelengths)
    {
        static MapSide SideOf(string title, double[] steps)
        {
            double half = Math.Abs(steps[1] - steps[0]) / 2;
            return new(title, steps.Min() - half, steps.Max() + half);
        }

        double[] values = sweep.Shapes.Variations[0].Values;
        double[,] extinctions = new double[values.Length, wavelengths.Length];
        foreach (var (column, (_, spectrum)) in values.Zip(sweep.Spectra).OrderBy(each => each.First).Index())
        {
            double[]? own = spectrum?.Extinction();
            for (int row = 0; row < wavelengths.Length; row++)
                extinctions[column, row] = own?[row] ?? double.NaN;
        }

        return new(
            SideOf(TitleOf(sweep), values),
            SideOf("wavelength in vacuum (nm)", wavelengths),
            "extinction (nm²)",
            extinctions,
            ColourScale.Logarithmic
        )
        {
            IsSmooth = false,
        };
    }
}
