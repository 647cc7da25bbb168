namespace SurfaceModes.Harness;

/// <summary>Errors against the resolution: a few curves a plot, each with its name and its tolerance.</summary>
internal static class ErrorPlots
{
    public const int MostCurves = 4;

    // An error of exactly zero has no place on a logarithmic axis.
    private const double LeastPlotted = 1e-17;

    // A share of a range that is smaller than this is drawn at this.
    private const double LeastShare = 1e-3;

    private const int MostPlotsOfACase = 6;
    private const int LongestLabel = 120;
    private const string ErrorTitle = "error (dimensionless)";

    /// <summary>A few plots with the checks that have a curve, those of one quantity together.</summary>
    public static IEnumerable<Figure> Of(CaseResult result)
    {
        List<List<PlottedCheck>> plots = [];
        foreach (var quantity in result.Checks.Where(HasCurve).GroupBy(check => check.Quantity))
        {
            foreach (var curves in quantity.Select(check => new PlottedCheck(check.Name, check)).Chunk(MostCurves))
            {
                if (plots.Count == 0 || plots[^1].Count + curves.Length > MostCurves)
                    plots.Add([]);
                plots[^1].AddRange(curves);
            }
        }

        string cut = plots.Count > MostPlotsOfACase ? " Further checks have only their tables." : "";
        var errors = plots
            .Take(MostPlotsOfACase)
            .Select(plot => Draw([.. plot]).ToFigure("The error of each check." + cut));
        return errors.Concat(result.Checks.Select(StatisticPlots.Of).OfType<Figure>());
    }

    /// <summary>A family at a glance: the few checks nearest to their tolerances. Null if none has rows.</summary>
    public static Figure? Of(FamilyRow family)
    {
        string name = Names.Of(family.Family);
        if (Tightest(family, check => check.Independent is not null) is [_, ..] statistics)
        {
            string caption = $"{name}: of each case, the statistic that ends furthest from the independent figure.";
            return StatisticPlots.Distances(statistics).ToFigure(caption);
        }

        if (Tightest(family, HasCurve) is [_, ..] curves)
            return Draw(curves).ToFigure($"{name}: a few checks, those that fail or end nearest to their tolerance.");
        if (Tightest(family, check => check.Finest?.Resolution > 0) is not [_, ..] points)
            return null;
        return DrawShares(points)
            .ToFigure($"{name}: the checks nearest to their tolerance, or to the end of their range.");
    }

    /// <summary>A check that got worse, beside its earlier self. Null if there are no errors to draw.</summary>
    public static Figure? Of(Failing loss)
    {
        if (loss is not { Before: { Rows.Count: > 0 } before, Check: { Rows.Count: > 0, Band: null } after })
            return null;
        return Draw([new("the baseline", before with { ByUnknowns = after.ByUnknowns }), new("this run", after)])
            .ToFigure("The error before and now.");
    }

    private static bool HasCurve(CheckResult check) =>
        check is { Band: null, Rows.Count: > 1 } && check.Rows.Any(row => double.IsFinite(row.Error));

    // A failure comes first and a known limit last. A check that is exact from the start has little to show.
    private static (int Interest, double Margin) Rank(CheckResult check)
    {
        if (!check.IsHeld() || check.IsWithinRounding())
            return (3, check.Margin());
        if (check.Verdict == Verdict.Fail)
            return (0, check.Margin());
        return (check.Band is null && check.Rows[0].Error <= check.Tolerance ? 2 : 1, check.Margin());
    }

    // Of each case and method, one check. After the failures, every method gets a curve before any gets a second.
    private static PlottedCheck[] Tightest(FamilyRow family, Func<CheckResult, bool> canBeDrawn)
    {
        var candidates =
            from result in family.Cases
            from check in result.Checks.Where(canBeDrawn).OrderBy(Rank).DistinctBy(check => check.Method)
            orderby Rank(check)
            select new PlottedCheck($"{result.Name}: {check.Name}", check);
        var chosen =
            from ofAMethod in candidates.GroupBy(curve => curve.Check.Method)
            from entry in ofAMethod.Index()
            orderby entry.Item.Check.Verdict != Verdict.Fail, entry.Index, Rank(entry.Item.Check)
            select entry.Item;
        return [.. chosen.Take(MostCurves).OrderBy(curve => curve.Label, StringComparer.Ordinal)];
    }

    private static Plot NewPlot(PlottedCheck[] curves, string yTitle) =>
        curves.Any(curve => curve.Check.ByUnknowns)
            ? new Plot("number of unknowns", yTitle, logY: true, logX: true)
            : new Plot("degree N", yTitle, logY: true).WithWholeX();

    private static Plot Draw(PlottedCheck[] curves)
    {
        var plot = NewPlot(curves, ErrorTitle);
        double[] tolerances = [.. curves.Select(curve => curve.Check.Tolerance).Distinct()];
        foreach (var (label, check) in curves)
        {
            string own = tolerances.Length == 1 ? "" : $", to {Numbers.Magnitude(check.Tolerance)}";
            var errors = check.Rows.Select(row => ((double)row.Resolution, Math.Max(row.Error, LeastPlotted)));
            plot.Add(Prose.Shortened(label, LongestLabel) + own, errors, Stroke.LineAndDots);
        }

        var (first, last) = PlottedCheck.Span(curves);
        string key = tolerances is [var shared] ? $"tolerance, {Numbers.Magnitude(shared)}" : "those tolerances";
        return plot.AddLevels(key, tolerances, first, last);
    }

    // Checks at a single degree, or against a range, have no curve of their own.
    private static Plot DrawShares(PlottedCheck[] curves)
    {
        var plot = NewPlot(curves, "error / tolerance");
        foreach (var (label, check) in curves)
        {
            double share = Math.Clamp(1 / check.Margin(), LeastShare, 1 / LeastShare);
            plot.Add(Prose.Shortened(label, LongestLabel), [(check.Rows[^1].Resolution, share)], Stroke.Dots);
        }

        var (first, last) = PlottedCheck.Span(curves);
        return plot.AddLevels("tolerance", [1], first, last);
    }
}

/// <summary>A check, with its name in a legend.</summary>
internal sealed record PlottedCheck(string Label, CheckResult Check)
{
    /// <summary>The resolutions that some curves cover. A single one gets some room on both sides.</summary>
    public static (double First, double Last) Span(IEnumerable<PlottedCheck> curves)
    {
        double[] resolutions = [.. curves.SelectMany(curve => curve.Check.Rows).Select(row => (double)row.Resolution)];
        double room = resolutions.Min() == resolutions.Max() ? 0.5 : 0;
        return (resolutions.Min() - room, resolutions.Max() + room);
    }
}
