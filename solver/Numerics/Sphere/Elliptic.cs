namespace SurfaceModes;

/// <summary>Complete elliptic integrals. MathNet has none.</summary>
internal static class Elliptic
{
    // The means agree to twice as many digits after one more step.
    private const double Agreement = 1e-8;

    /// <summary>K and E by the arithmetic-geometric mean (Abramowitz and Stegun, section 17.6).</summary>
    /// <param name="complement">k′ = √(1 − k²), above 0. Giving this keeps every digit as k nears 1.</param>
    public static (double First, double Second) Complete(double complement)
    {
        double arithmetic = 1;
        double geometric = complement;
        double weight = 0.5;
        double sum = weight * (1 - complement) * (1 + complement);
        double halfGap;
        do
        {
            halfGap = (arithmetic - geometric) / 2;
            (arithmetic, geometric) = ((arithmetic + geometric) / 2, Math.Sqrt(arithmetic * geometric));
            weight *= 2;
            sum += weight * halfGap * halfGap;
        } while (halfGap > Agreement * arithmetic);

        double first = Math.PI / (2 * arithmetic);
        return (first, first * (1 - sum));
    }
}
