using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace SurfaceModes.Harness;

/// <summary>How a map's values become colours.</summary>
internal enum ColourScale
{
    FromZero,
    Signed,
    Logarithmic,
}

/// <summary>One side of a map: its title, and where its first cell begins and its last ends.</summary>
internal sealed record MapSide(string Title, double From, double To);

/// <summary>Coloured cells as SVG, through OxyPlot. A cell that is NaN is grey.</summary>
/// <param name="Values">Indexed across, and then up.</param>
internal sealed record ColourMap(MapSide Across, MapSide Up, string Label, double[,] Values, ColourScale Scale)
{
    // A logarithmic scale shows at most so many decades.
    private const int MostDecades = 5;

    public IEnumerable<(double X, double Y)[]> Outlines { get; init; } = [];

    public IEnumerable<BodyCut> Cuts { get; init; } = [];

    /// <summary>Whether colours blend from cell to cell.</summary>
    public bool IsSmooth { get; init; } = true;

    public string ToSvg()
    {
        var model = PlotFrame.NewModel();
        model.Axes.Add(AxisOf(Across, AxisPosition.Bottom));
        model.Axes.Add(AxisOf(Up, AxisPosition.Left));
        var (colours, values) = Coloured();
        model.Axes.Add(colours);
        double halfAcross = (Across.To - Across.From) / (2 * Values.GetLength(0));
        double halfUp = (Up.To - Up.From) / (2 * Values.GetLength(1));
        model.Series.Add(
            new HeatMapSeries
            {
                X0 = Across.From + halfAcross,
                X1 = Across.To - halfAcross,
                Y0 = Up.From + halfUp,
                Y1 = Up.To - halfUp,
                Data = values,
                Interpolate = IsSmooth,
            }
        );
        AddOutlines(model, Scale == ColourScale.Signed ? OxyColors.Black : OxyColors.White);

        // Fixed margins make the plot area square.
        model.Padding = new(0);
        model.PlotMargins = new(70, 15, 100, 55);
        string svg = PlotFrame.Export(model, 540, 440);
        return IsSmooth
            ? svg
            : svg.Replace("<image ", "<image image-rendering=\"pixelated\" ", StringComparison.Ordinal);
    }

    private static Axis AxisOf(MapSide side, AxisPosition position)
    {
        var axis = PlotFrame.NewAxis(position, side.Title, logarithmic: false);
        axis.Minimum = side.From;
        axis.Maximum = side.To;
        axis.MajorGridlineStyle = LineStyle.None;
        return axis;
    }

    private (LinearColorAxis Colours, double[,] Values) Coloured()
    {
        double[] sizes = [.. Values.Cast<double>().Where(double.IsFinite).Select(Math.Abs), 1e-300];
        double most = sizes.Max();
        var colours = new LinearColorAxis
        {
            Position = AxisPosition.Right,
            Title = Label,
            Minimum = Scale == ColourScale.Signed ? -most : 0,
            Maximum = most,
            Palette = Scale == ColourScale.Signed ? OxyPalettes.BlueWhiteRed(101) : OxyPalettes.Viridis(100),

            // OxyPlot measures the ticks' labels too short, and those of small values are long.
            AxisTitleDistance = most < 0.1 ? 24 : 10,
        };
        if (Scale != ColourScale.Logarithmic)
            return (colours, Values);

        // The scale holds a whole decade at least, so that it has a tick.
        double least = Math.Clamp(sizes[..^1].Append(most).Min(), most * Math.Pow(10, -MostDecades), most / 10);
        (colours.Minimum, colours.Maximum) = (Math.Log10(least), Math.Log10(most));
        (colours.MajorStep, colours.MinorTickSize) = (1, 0);
        colours.LabelFormatter = exponent => PlotFrame.OnLogAxis(Math.Pow(10, exponent));
        double[,] exponents = (double[,])Values.Clone();
        for (int cell = 0; cell < exponents.Length; cell++)
        {
            var (across, up) = Math.DivRem(cell, exponents.GetLength(1));
            exponents[across, up] = Math.Log10(Math.Max(least, Values[across, up]));
        }

        return (colours, exponents);
    }

    private void AddOutlines(PlotModel model, OxyColor colour)
    {
        foreach (var outline in Outlines)
        {
            model.Series.Add(
                new LineSeries
                {
                    ItemsSource = PlotFrame.DataPoints(outline),
                    Color = colour,
                    StrokeThickness = 1,
                }
            );
        }

        foreach (var (across, up, distances) in Cuts)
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
}
