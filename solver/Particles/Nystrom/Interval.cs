namespace SurfaceModes;

/// <summary>A stretch of a panel's coordinate u that comes of halving.</summary>
internal readonly record struct Interval(double From, double Width)
{
    // It is integrated once the point is this many of its half-lengths from its middle, or once it is this short.
    private const double Clear = 1.5;
    private const double LeastWidth = 2.0 / (1L << 44);

    public static Interval Whole => new(-1, 2);

    public Interval[] Halves() => [new(From, Width / 2), new(From + Width / 2, Width / 2)];

    public (Spot Middle, double Reach) ExtentOn(Panel panel)
    {
        var middle = panel.At(From + Width / 2);
        return (middle, Math.Max(panel.At(From).From(middle).Length, panel.At(From + Width).From(middle).Length));
    }

    public bool IsClear(double distance, double reach) => !(distance < Clear * reach) || Width <= LeastWidth;
}
