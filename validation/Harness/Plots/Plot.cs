using System.Globalization;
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

    private readonly PlotModel model = new()
    {
        Background = OxyColors.White,
        Culture = CultureInfo.InvariantCulture,
        DefaultFont = "Arial",
        Padding = new(10, 10, 18, 8),
    };
    private readonly bool logY;
    private int curves;
    private int plainLines;

    public Plot(string xLabel, string yLabel, bool logY = false, bool logX = false)
    {
        this.logY = logY;
        model.Axes.Add(NewAxis(AxisPosition.Bottom, xLabel, logX));
        model.Axes.Add(NewAxis(AxisPosition.Left, yLabel, logY));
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

    /// <summary>Colours the cells of a map, and draws its outlines on them.</summary>
    /// <param name="values">Indexed by x, then y.</param>
    public string ToMap(
        string label,
        double[,] values,
        double halfWidth,
        IEnumerable<(double X, double Y)[]> outlines,
        bool signed,
        (double X, double Y) middle = default,
        IEnumerable<BodyCut>? cuts = null
    )
    {
        var sizes = values.Cast<double>().Where(double.IsFinite).Select(Math.Abs);
        double most = sizes.Append(1e-300).Max();
        double toLastCell = halfWidth * (1 - 1.0 / values.GetLength(0));
        var (x, y) = middle;
        foreach (var (axis, centre) in model.Axes.Zip([x, y]))
        {
            axis.Minimum = centre - halfWidth;
            axis.Maximum = centre + halfWidth;
            axis.MajorGridlineStyle = LineStyle.None;
        }

        model.Axes.Add(
            new LinearColorAxis
            {
                Position = AxisPosition.Right,
                Title = label,
                Minimum = signed ? -most : 0,
                Maximum = most,
                Palette = signed ? OxyPalettes.BlueWhiteRed(101) : OxyPalettes.Viridis(100),
                AxisTitleDistance = 10,
            }
        );
        model.Series.Add(
            new HeatMapSeries
            {
                X0 = x - toLastCell,
                X1 = x + toLastCell,
                Y0 = y - toLastCell,
                Y1 = y + toLastCell,
                Data = values,
                Interpolate = true,
            }
        );
        AddOutlines(outlines, cuts ?? [], signed ? OxyColors.Black : OxyColors.White);

        // Fixed margins make the plot area square.
        model.Padding = new(0);
        model.PlotMargins = new(70, 15, 100, 55);
        return Export(540, 440);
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

    private void AddOutlines(IEnumerable<(double X, double Y)[]> outlines, IEnumerable<BodyCut> cuts, OxyColor colour)
    {
        foreach (var outline in outlines)
        {
            model.Series.Add(
                new LineSeries
                {
                    ItemsSource = DataPoints(outline),
                    Color = colour,
                    StrokeThickness = 1,
                }
            );
        }

        foreach (var (across, up, distances) in cuts)
        {
            model.Series.Add(
                new ContourSeries
                {
                    ColumnCoordinates = across,
                    RowCoordinates = up,
                    Data = distances,
                    ContourLevels = [0],
                    Color = colour,
                    StrokeThickness = 1,
                    LabelStep = int.MaxValue,
                    LabelBackground = OxyColors.Undefined,
                    TextColor = OxyColors.Transparent,
                }
            );
        }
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
                ItemsSource = DataPoints(drawable),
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

    private string Export(int width, int height)
    {
        string svg = SvgExporter.ExportToString(model, width, height, isDocument: false);
        return svg.Replace("\"Arial\"", "\"Arial, Helvetica, sans-serif\"", StringComparison.Ordinal);
    }

    // As in 1e-8 and 100.
    private static string OnLogAxis(double value) =>
        value is >= 0.01 and <= 1e5
            ? Numbers.Rounded(value, 6)
            : value.ToString("0.##e0", CultureInfo.InvariantCulture);

    private static List<DataPoint> DataPoints(IEnumerable<(double X, double Y)> points) =>
        [.. points.Select(point => new DataPoint(point.X, point.Y))];

    private static Axis NewAxis(AxisPosition position, string title, bool logarithmic)
    {
        Axis axis = logarithmic
            ? new LogarithmicAxis { LabelFormatter = OnLogAxis, MinorTickSize = 0 }
            : new LinearAxis();
        axis.Position = position;
        axis.Title = title;

        // OxyPlot measures the ticks' labels too short.
        axis.AxisTitleDistance = position == AxisPosition.Left ? 18 : 10;
        axis.MinimumPadding = 0.03;
        axis.MaximumPadding = 0.03;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = OxyColor.FromRgb(232, 232, 232);
        axis.IntervalLength = position == AxisPosition.Left ? 35 : 60;
        return axis;
    }
}
