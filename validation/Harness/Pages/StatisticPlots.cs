namespace SurfaceModes.Harness;

/// <summary>An ensemble's statistics against the degree, beside the independent figures.</summary>
internal static class StatisticPlots
{
    /// <summary>One statistic with its standard error. Null for any other check, or if it has no scatter.</summary>
    public static Figure? Of(CheckResult check)
    {
        if (check is not { Independent: { } independent, Band.Width: > 0 })
            return null;

        IEnumerable<(double, double)> Shifted(int errors) =>
            check.Rows.Select(row => ((double)row.Resolution, row.Values[0] + errors * (row.StandardError ?? 0)));

        return new Plot("degree N", check.Quantity)
            .WithWholeX()
            .Add(check.Method, Shifted(0), Stroke.LineAndDots)
            .AddBeside("one standard error", Shifted(-1), Shifted(1))
            .AddLevels(
                "the independent figure, for the last degree",
                [independent.Value],
                check.Rows[0].Resolution,
                check.Rows[^1].Resolution
            )
            .ToFigure($"Across N: {check.Quantity}.");
    }

    /// <summary>How far each is from its independent figure, over what the last row is allowed.</summary>
    public static Plot Distances(PlottedCheck[] statistics)
    {
        var plot = new Plot("degree N", "distance / tolerance", logY: true).WithWholeX();
        foreach (var (label, check) in statistics)
        {
            double DistanceOf(Row row) =>
                check.Band is { } band ? Math.Abs(row.Values[0] - band.Middle) / (band.Width / 2) : double.NaN;
            plot.Add(label, check.Rows.Select(row => ((double)row.Resolution, DistanceOf(row))), Stroke.LineAndDots);
        }

        var (first, last) = PlottedCheck.Span(statistics);
        return plot.AddLevels("tolerance, for the last degree", [1], first, last);
    }
}
