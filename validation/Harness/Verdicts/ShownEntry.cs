namespace SurfaceModes.Harness;

/// <summary>The one number that stands for a row in a table, beside its reference.</summary>
/// <param name="Name">Which it is, if the row has several.</param>
/// <param name="Error">Its own relative error, where the row's error is the norm of several.</param>
internal sealed record ShownEntry(string Value, string Reference, string? Name = null, double? Error = null)
{
    // A difference under this share of the norm is round-off.
    private const double RoundOff = 1e-11;

    /// <summary>Of a vector or a tensor, the entry that is furthest off. If none is off, the largest.</summary>
    public static ShownEntry FurthestOff(Complex[] values, Complex[] expected, Func<int, string> nameOf, int digits)
    {
        double roundOff = RoundOff * ComplexList.Norm(expected);
        double Distance(int entry) => (values[entry] - expected[entry]).Magnitude;

        var entries = Enumerable.Range(0, expected.Length);
        int shown = entries.MaxBy(entry => (Math.Max(Distance(entry), roundOff), expected[entry].Magnitude));
        bool vanishes = expected[shown].Magnitude <= roundOff;
        return new(
            Numbers.Rounded(values[shown], digits),
            vanishes ? "0" : Numbers.Rounded(expected[shown], digits),
            nameOf(shown),
            vanishes ? null : Distance(shown) / expected[shown].Magnitude
        );
    }
}
