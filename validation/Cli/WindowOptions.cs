namespace SurfaceModes.Cli;

/// <summary>The options that say where a map lies, how fine it is, and how it is coloured.</summary>
internal sealed class WindowOptions(int defaultPoints, bool isInPlane)
{
    private readonly Option<string> centre = new("--centre", "--center")
    {
        Description = "The middle of the map. The default is that of the particle.",
        HelpName = isInPlane ? "X,Y" : "X,Y,Z",
    };
    private readonly Option<string> width = new("--width")
    {
        Description = "The side of the map. By default it holds the particle.",
        HelpName = "LENGTH",
    };
    private readonly Option<int> points = new("--points")
    {
        Description = "Points along each side.",
        HelpName = "N",
        DefaultValueFactory = _ => defaultPoints,
    };
    private readonly Option<bool> log = new("--log") { Description = "Colour the map on a logarithmic scale." };

    public Option[] All => [centre, width, points, log];

    public void AddTo(Command command) => Array.ForEach(All, command.Add);

    public MapWindow Read(ParseResult parsed, string plane) =>
        new(
            plane,
            parsed.GetValue(centre) is { } at ? MiddleOf(at) : null,
            parsed.GetValue(width) is { } side ? Arguments.Positive(width.Name, side, "a positive length") : null
        );

    public int Points(ParseResult parsed) => FieldJobs.CheckedPoints(parsed.GetValue(points));

    public ColourScale Scale(ParseResult parsed) =>
        parsed.GetValue(log) ? ColourScale.Logarithmic : ColourScale.FromZero;

    private Vector3D MiddleOf(string text)
    {
        if (!isInPlane)
            return Arguments.Point(centre.Name, text);

        var (x, y) = Arguments.PlanePoint(centre.Name, text);
        return new(x, y, 0);
    }
}
