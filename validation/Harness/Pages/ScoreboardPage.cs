namespace SurfaceModes.Harness;

/// <summary>A scoreboard as one offline page: its table, and each case's errors against unknowns and time.</summary>
internal sealed class ScoreboardPage(Scoreboard board)
{
    private const int MostPlottedCases = 12;
    private const int MostPlottedQuantities = 4;
    private const int LongestLabel = 80;

    // An error of exactly zero has no place on a logarithmic axis.
    private const double LeastPlotted = 1e-16;

    public string ToHtml()
    {
        var withCurves = board.Cases.Where(row => row.Scores.Any(score => score.Curves.Length > 0)).ToArray();
        var page = new
        {
            Overview = TableView.Of("scoreboard", ScoreboardWords.Overview(board)) with
            {
                Note = ScoreboardWords.Key,
            },
            Cases = withCurves.Select(View).ToArray(),
            Opening = new Opening([], [], [.. board.Entrants.Select(ScoreboardWords.SettingOf)]),
        };
        return Template.Render("scoreboard", page);
    }

    private object View(ScoredCase row, int index)
    {
        var table = TableView.Of(Invariant($"case-{index + 1}"), ScoreboardWords.OfCase(row));
        string[] quantities = ScoreboardWords.QuantitiesOf(row);
        string[] plotted = index < MostPlottedCases ? [.. quantities.Take(MostPlottedQuantities)] : [];
        string cut = plotted.Length < quantities.Length ? " What is not plotted is in scoreboard.csv." : "";
        return new
        {
            row.Name,
            Table = table with
            {
                Note = "The error at the finest resolution." + cut,
            },
            Figures = FigureView.Of(plotted.SelectMany(quantity => FiguresOf(row, quantity))),
        };
    }

    private IEnumerable<Figure> FiguresOf(ScoredCase row, string quantity)
    {
        // Times are too noisy to be joined by lines.
        Figure?[] figures =
        [
            FigureOf(row, quantity, "number of unknowns", point => point.Unknowns, Stroke.LineAndDots),
            FigureOf(row, quantity, "time (s)", point => point.Seconds, Stroke.Dots),
        ];
        return figures.OfType<Figure>();
    }

    // Null if no solver has that cost.
    private Figure? FigureOf(
        ScoredCase row,
        string quantity,
        string cost,
        Func<CurvePoint, double?> costOf,
        Stroke stroke
    )
    {
        var plot = new Plot(cost, "relative error", logY: true, logX: true);
        List<double> costs = [];
        List<string> absent = [];
        double uncertainty = 0;

        // A solver with no curve is added too, so that each keeps its look from plot to plot.
        foreach (var entrant in board.Entrants)
        {
            var curve = ScoreboardWords.CurveOf(ScoreboardWords.ScoreOf(row, entrant), quantity);
            var known = (curve?.Points ?? []).Where(point => costOf(point) > 0 && double.IsFinite(point.Error));
            (double Cost, double Error)[] points =
            [
                .. known.Select(point => (costOf(point) ?? 0, Math.Max(point.Error, LeastPlotted))),
            ];
            string label = Prose.Shortened(entrant.Name, LongestLabel);
            plot.Add(label, points, stroke);
            costs.AddRange(points.Select(point => point.Cost));
            uncertainty = Math.Max(uncertainty, curve?.Uncertainty ?? 0);
            if (curve is not null && points.Length == 0)
                absent.Add(label);
        }

        if (costs.Count == 0)
            return null;
        if (uncertainty > 0)
            plot.AddLevels("the reference's uncertainty", [uncertainty], costs.Min(), costs.Max());

        string unknown = absent.Count == 0 ? "" : $" That is not known of {string.Join(", ", absent)}.";
        return plot.ToFigure($"The error in the {quantity}, against the {cost}.{unknown}");
    }
}
