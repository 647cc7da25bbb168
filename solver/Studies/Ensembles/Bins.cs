namespace SurfaceModes.Studies;

/// <summary>Counts values into bins of one width.</summary>
internal sealed class Bins
{
    public const double LeastWidth = 1e-6;

    private static readonly double[] RoundDigits = [1, 2, 5, 10, 20];

    private readonly double from;
    private readonly double width;

    // The first and the last count are for the values outside.
    private readonly long[] counts;

    // The end of a given range belongs to its last bin.
    private readonly double? end;

    private Bins(double from, double width, int count, double? end = null)
    {
        this.from = from;
        this.width = width;
        this.end = end;
        counts = new long[count + 2];
    }

    /// <summary>So many bins from one value to the other.</summary>
    public static Bins Between(double from, double to, int count) =>
        new(from, Math.Max((to - from) / count, LeastWidth), count, end: to);

    /// <summary>At most about so many bins of a round width, which cover both values.</summary>
    public static Bins Covering(double low, double high, int most)
    {
        double wanted = Math.Max((high - low) / most, LeastWidth);
        double decade = Math.Pow(10, Math.Floor(Math.Log10(wanted)));
        double width = RoundDigits.Select(digit => digit * decade).First(round => round >= wanted);
        double from = Math.Floor(low / width) * width;
        return new(from, width, (int)((high - from) / width) + 1);
    }

    public void Count(double value)
    {
        int bin = (int)Math.Clamp(Math.Floor((value - from) / width) + 1, 0, counts.Length - 1);
        counts[value == end ? Math.Min(bin, counts.Length - 2) : bin]++;
    }

    public Histogram ToHistogram() => new(from, width, Below: counts[0], Above: counts[^1], counts[1..^1]);
}
