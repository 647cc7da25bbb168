using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace SurfaceModes.Harness;

/// <summary>
/// A plot as SVG, through OxyPlot. The axes' titles must be the project's own words: OxyPlot reads markup in them.
/// </summary>
internal sealed class Plot
{
    // Narrow enough to be read on a phone.
    private const int FigureWidth = 420;
    private const int FigureHeight = 290;

    private readonly List<LegendEntry> legend = [];

    private readonly PlotModel model = PlotFrame.NewModel();
    private readonly bool logY;
    private int curves;
    private int plainLines;

    public Plot(string xLabel, string yLabel, bool logY = false, bool logX = false)
    {
        this.logY = logY;
        model.Axes.Add(PlotFrame.NewAxis(AxisPosition.Bottom, xLabel, logX));
        model.Axes.Add(PlotFrame.NewAxis(AxisPosition.Left, yLabel, logY));
    }

    /// <summary>Keeps the ticks of the x axis on whole numbers.</summary>
    public Plot WithWholeX()
    {
        model.Axes[0].MinimumMajorStep = model.Axes[0].MinimumMinorStep = 1;
        return this;
    }

    /// <summary>Adds a curve with a look of its own.</summary>
    public Plot Add(string label, IEnumerable<(double X, double Y)> points, Stroke stroke = Stroke.Line)
    {
        var pen = Pen.Of(stroke, curves++, plainLines);
        if (stroke == Stroke.Line)
            plainLines++;
        return Draw(label, points, pen);
    }

    /// <summary>Adds dashes in the colour of the curve before, with one entry in the legend for them all.</summary>
    public Plot AddBeside(string label, params IEnumerable<(double X, double Y)>[] lines) =>
        DrawAll(label, lines, Pen.Of(Stroke.Dashes, curves - 1, 0));

    /// <summary>Adds level lines, such as tolerances, with one entry in the legend for them all.</summary>
    public Plot AddLevels(string label, IEnumerable<double> levels, double from, double to) =>
        DrawAll(label, levels.Select(level => new[] { (from, level), (to, level) }), Pen.Guide);

    /// <summary>A histogram's outline, which starts and ends on the axis.</summary>
    public Plot AddSteps(string label, double from, double width, IEnumerable<double> heights)
    {
        (double X, double Y)[] tops =
        [
            .. heights.SelectMany(
                (height, i) => new[] { (from + i * width, height), (from + (i + 1) * width, height) }
            ),
        ];
        return Add(label, tops.Length == 0 ? [] : [(from, 0), .. tops, (tops[^1].X, 0)]);
    }

    /// <summary>The plot for a page, with its legend apart. Only here may a curve's label be a user's text.</summary>
    public Figure ToFigure(string caption) =>
        new(caption, Export(FigureWidth, FigureHeight))
        {
            Legend = [.. legend.OrderBy(entry => entry.Pen == Pen.Guide)],
        };

    /// <summary>The plot as a file of its own, with its legend drawn.</summary>
    public string ToSvg(int width = 560, int height = 360)
    {
        model.Legends.Clear();
        model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.TopLeft,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendMargin = 2,
                LegendPadding = 2,
                LegendItemSpacing = 14,
            }
        );
        return Export(width, height);
    }

    private Plot DrawAll(string label, IEnumerable<IEnumerable<(double X, double Y)>> lines, Pen pen)
    {
        foreach (var line in lines)
            Draw(legend.Contains(new(label, pen)) ? null : label, line, pen);
        return this;
    }

    // A key stands only for what can be seen, and a line of one point cannot.
    private Plot Draw(string? label, IEnumerable<(double X, double Y)> points, Pen pen)
    {
        var drawable = points.Where(point => double.IsFinite(point.Y) && (!logY || point.Y > 0)).ToList();
        if (drawable.Count == 0)
            return this;
        if (drawable.Count == 1)
            pen = pen.AsMarker();
        if (label is not null)
            legend.Add(new(label, pen));

        var colour = OxyColor.Parse(pen.Colour);
        model.Series.Add(
            new LineSeries
            {
                // OxyPlot measures text too short, and would cut off the end without the spaces.
                Title = label is null ? null : label + new string(' ', 4 + label.Length / 2),
                ItemsSource = PlotFrame.DataPoints(drawable),
                Color = colour,
                StrokeThickness = 1.5,
                MinimumSegmentLength = 0,
                LineStyle = pen.Line,
                MarkerType = pen.Marker,
                MarkerFill = colour,
                MarkerStroke = colour,
                MarkerSize = 3,
            }
        );
        return this;
    }

    private string Export(int width, int height) => PlotFrame.Export(model, width, height);
}
