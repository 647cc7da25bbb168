using OxyPlot;

namespace SurfaceModes.Harness;

/// <summary>How a curve is drawn.</summary>
internal enum Stroke
{
    Line,
    Dashes,
    Dots,
    LineAndDots,
}

/// <summary>A curve's look. No two of a plot's first 14 lines differ in colour alone.</summary>
internal sealed record Pen(string Colour, LineStyle Line, MarkerType Marker)
{
    // Okabe and Ito's palette, which colour-blind readers can tell apart, without what a dark page would hide.
    private static readonly string[] Colours =
    [
        "#0072B2",
        "#D55E00",
        "#009E73",
        "#CC79A7",
        "#E69F00",
        "#56B4E9",
        "#888888",
    ];

    private static readonly LineStyle[] Lines =
    [
        LineStyle.Solid,
        LineStyle.DashDot,
        LineStyle.Dot,
        LineStyle.LongDash,
        LineStyle.DashDotDot,
    ];

    // Each with its outline about the origin, for a legend.
    private static readonly (MarkerType Type, string Path)[] Markers =
    [
        (MarkerType.Circle, "M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0"),
        (MarkerType.Square, "M-3-3h6v6h-6z"),
        (MarkerType.Triangle, "M0-3.5l3 5.2h-6z"),
        (MarkerType.Diamond, "M0-3.5l3.5 3.5l-3.5 3.5l-3.5-3.5z"),
        (MarkerType.Cross, "M-3-3l6 6m0-6l-6 6"),
        (MarkerType.Plus, "M-4 0h8m-4-4v8"),
        (MarkerType.Star, "M-4 0h8m-4-4v8M-3-3l6 6m0-6l-6 6"),
    ];

    /// <summary>For a tolerance, and whatever else is no result.</summary>
    public static Pen Guide { get; } = new(Colours[^1], LineStyle.Dash, MarkerType.None);

    /// <summary>The marker as an SVG path, or null if it has none.</summary>
    public string? MarkerPath => Markers.FirstOrDefault(marker => marker.Type == Marker).Path;

    /// <summary>The line's dashes for SVG, or null if it has no line.</summary>
    public string? Dashes =>
        Line == LineStyle.None ? null : string.Join(' ', Line.GetDashArray()?.Select(Numbers.Exact) ?? ["none"]);

    /// <summary>The same pen for a single point, which has no line.</summary>
    public Pen AsMarker() =>
        this with
        {
            Line = LineStyle.None,
            Marker = Marker == MarkerType.None ? Markers[0].Type : Marker,
        };

    /// <param name="index">The curve's place in its plot.</param>
    /// <param name="plainLines">How many curves before it are lines with no markers.</param>
    public static Pen Of(Stroke stroke, int index, int plainLines)
    {
        string colour = Colours[index % Colours.Length];

        // Dots have no line to tell them apart, so a colour that comes round again gets the next marker.
        var marker = Markers[(index + index / Colours.Length) % Markers.Length].Type;
        return stroke switch
        {
            Stroke.Line => new(colour, Lines[plainLines % Lines.Length], MarkerType.None),
            Stroke.Dashes => new(colour, LineStyle.Dash, MarkerType.None),
            Stroke.Dots => new(colour, LineStyle.None, marker),
            _ => new(colour, Lines[index / Markers.Length % Lines.Length], marker),
        };
    }
}
