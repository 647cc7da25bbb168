namespace SurfaceModes;

/// <summary>Few real vectors whose complex combinations give many complex ones.</summary>
/// <param name="length">How many entries each has.</param>
internal sealed class RealSpan(int length)
{
    private readonly KrylovBasis basis = new(length);

    /// <summary>Orthonormal rows. An empty span has one row of zeros.</summary>
    public RealMatrix Rows() => basis.Rows(0, Math.Max(1, basis.Count));

    /// <summary>Widens the span until it holds a vector, which is two rows: its real and its imaginary part.</summary>
    /// <param name="leastShare">What may be left out of it, as a share of its length.</param>
    /// <param name="leastLength">What may be left out in any case.</param>
    /// <returns>Its coordinates. Those on later rows are 0.</returns>
    public Complex[] Add(RealMatrix parts, double leastShare, double leastLength = 0)
    {
        double whole = Math.Sqrt(Simd.Dot(parts[0], parts[0]) + Simd.Dot(parts[1], parts[1]));
        double least = Math.Max(leastLength, leastShare * whole);
        double[] real = basis.Extend(parts[0], leastShare: 0, least);
        double[] imaginary = basis.Extend(parts[1], leastShare: 0, least);
        var coordinates = new Complex[basis.Count];
        for (int k = 0; k < coordinates.Length; k++)
            coordinates[k] = new(k < real.Length ? real[k] : 0, imaginary[k]);
        return coordinates;
    }
}
