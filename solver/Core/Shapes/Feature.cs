using static System.FormattableString;

namespace SurfaceModes;

/// <summary>Something on a surface that a grid has to resolve. The constants are empirical.</summary>
/// <param name="Name">What to call it in a message.</param>
/// <param name="Width">
/// The complex angle at which it makes the area element singular. Harmonic content falls as
/// exp(−degree·Width), so k/Width degrees gain a factor eᵏ.
/// </param>
/// <param name="Weight">Roughly the share of the particle's response that it can change, if a grid misses it.</param>
/// <param name="Period">It can couple harmonics this many degrees apart and leave those between alone.</param>
internal sealed record Feature(string Name, double Width, double Weight = 1, int Period = 2)
{
    /// <summary>How many degrees beyond its own it spreads a charge's flux, down to a tenth.</summary>
    public double Reach { get; init; } = 2.5 / Width;

    /// <summary>The parameter of its centre, if it is a spot.</summary>
    public Vector3D? Centre { get; init; }

    /// <summary>Whether it is an edge, which turns the normal through a large angle.</summary>
    public bool IsEdge { get; init; }

    /// <summary>
    /// The power p, if the surface goes as |x|ᵖ across the coordinate planes and so is creased there.
    /// </summary>
    public double? Crease { get; init; }

    /// <summary>
    /// Where a neighbour or a source acts. Its flux peaks at the degree 1/width, and falls only then.
    /// </summary>
    /// <param name="distance">That of its singularities, over the body's reach.</param>
    public static Feature OfSpot(double distance, double weight = 1)
    {
        double width = Math.Log(1 + distance);
        return new("a spot", width, weight) { Reach = 3.5 / width };
    }

    /// <param name="height">Relative to the radius under the bump.</param>
    /// <param name="squeeze">How much narrower the stretch makes it.</param>
    public static Feature OfBump(int number, Bump bump, double height, double squeeze)
    {
        // r² + |∇r|² vanishes y widths off the real axis. A dent's floor is nearer the origin.
        double size = Math.Abs(height);
        double floor = Math.Clamp(1 + height, 0.05, 1);
        double reach = Root(y => size / bump.Width * y * Math.Exp(y * y / 2) - floor, 6);
        var feature = new Feature(
            Invariant($"bump {number} (height {bump.Height:G3}, width {bump.Width:G3})"),
            squeeze * bump.Width * reach,
            Math.Min(1, size * Math.Pow(size + bump.Width, 2))
        );

        // However low it is, a Gaussian has the harmonics of its own width.
        return feature with
        {
            Reach = Math.Max(feature.Reach, 3 / (squeeze * bump.Width)),
        };
    }

    /// <param name="radius">What the series' values are relative to.</param>
    public static Feature OfSeries(HarmonicSeries series, double radius, double squeeze)
    {
        double[] slopes = [.. Enumerable.Range(0, series.Degree + 1).Select(l => 2 * l * series.Rms(l) / radius)];
        double width = Root(
            angle => Math.Sqrt(slopes.Select((slope, l) => Math.Pow(slope * Math.Sinh(l * angle), 2)).Sum()) - 1,
            5.0 / series.Degree
        );
        int steepest = Array.IndexOf(slopes, slopes.Max());
        var feature = new Feature(
            Invariant($"the harmonics (up to l = {series.Degree})"),
            squeeze * width,
            Period: Math.Max(2, steepest)
        );
        return feature with { Reach = Math.Max(feature.Reach, series.Degree / squeeze) };
    }

    public static Feature OfExponent(double exponent)
    {
        // Other than even exponents have only a few derivatives on the coordinate planes, and no width is enough.
        double width = 0.7 / Math.Max(exponent - 1, 1);
        if (exponent % 2 == 0)
            return new(Invariant($"the edges of exponent {exponent}"), width) { IsEdge = true };

        string name = Invariant($"exponent {exponent}, which is not smooth on the coordinate planes");
        return new(name, Math.Min(width, 0.15)) { Crease = exponent, IsEdge = true };
    }

    // By bisection, to five digits of the range.
    private static double Root(Func<double, double> rising, double most)
    {
        double low = 0;
        double high = most;
        for (int step = 0; step < 16; step++)
        {
            double middle = (low + high) / 2;
            if (rising(middle) < 0)
                low = middle;
            else
                high = middle;
        }

        return high;
    }
}
