using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;

namespace SurfaceModes.Harness;

/// <summary>What plots and maps share: their look, their axes and their way to SVG.</summary>
internal static class PlotFrame
{
    public static PlotModel NewModel() =>
        new()
        {
            Background = OxyColors.White,
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Arial",
            Padding = new(10, 10, 18, 8),
        };

    /// <param name="title">The project's own words: OxyPlot reads markup in it.</param>
    public static Axis NewAxis(AxisPosition position, string title, bool logarithmic)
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

    /// <summary>As in 1e-8 and 100.</summary>
    public static string OnLogAxis(double value) =>
        value is >= 0.01 and <= 1e5
            ? Numbers.Rounded(value, 6)
            : value.ToString("0.##e0", CultureInfo.InvariantCulture);

    public static List<DataPoint> DataPoints(IEnumerable<(double X, double Y)> points) =>
        [.. points.Select(point => new DataPoint(point.X, point.Y))];

    public static string Export(PlotModel model, int width, int height)
    {
        string svg = SvgExporter.ExportToString(model, width, height, isDocument: false);
        return svg.Replace("\"Arial\"", "\"Arial, Helvetica, sans-serif\"", StringComparison.Ordinal);
    }
}
