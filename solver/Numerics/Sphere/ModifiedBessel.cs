using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace SurfaceModes;

/// <summary>
/// K₀ and K₁ together. For small arguments their series share all the work, which MathNet does twice.
/// </summary>
internal static class ModifiedBessel
{
    // Beyond this the series cancel.
    private const double LargestForSeries = 2;

    // For each k: 1/k², 1/(k + 1), and the harmonic numbers Hₖ and Hₖ + Hₖ₊₁. So many terms reach round-off.
    private static readonly (double PerSquare, double PerNext, double Harmonic, double Both)[] Terms =
    [
        .. from k in Enumerable.Range(1, 13)
        let harmonic = Enumerable.Range(1, k).Sum(j => 1.0 / j)
        select (1.0 / (k * k), 1.0 / (k + 1), harmonic, 2 * harmonic + 1.0 / (k + 1)),
    ];

    /// <summary>Abramowitz and Stegun, 9.6.11 and 9.6.13.</summary>
    [MethodImpl(Simd.Hot)]
    public static (double K0, double K1) SecondKind(double x)
    {
        if (!(x <= LargestForSeries))
            return (SpecialFunctions.BesselK0(x), SpecialFunctions.BesselK1(x));

        double logarithm = Math.Log(x / 2) + Constants.EulerMascheroni;
        double quarterSquare = x * x / 4;
        double term = 1;
        double ofZero = -logarithm;
        double ofOne = 2 * logarithm - 1;
        foreach (var (perSquare, perNext, harmonic, both) in Terms)
        {
            term *= quarterSquare * perSquare;
            ofZero += term * (harmonic - logarithm);
            ofOne += term * perNext * (2 * logarithm - both);
            if (term < 1e-18)
                break;
        }

        return (ofZero, 1 / x + x / 4 * ofOne);
    }
}
