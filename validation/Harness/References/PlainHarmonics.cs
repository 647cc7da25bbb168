using MathNet.Numerics;

namespace SurfaceModes.Harness;

/// <summary>The paper's complex harmonics, with the Condon–Shortley sign. They share no code with the solver's.</summary>
internal static class PlainHarmonics
{
    /// <summary>Yₗᵐ, and its gradient along the unit vectors of θ and φ.</summary>
    public static (Complex Value, Complex AlongTheta, Complex AlongPhi) At(int l, int m, double theta, double phi)
    {
        Complex turn = Complex.FromPolarCoordinates(1, m * phi), y = Legendre(l, m, theta) * turn;
        return (y, m / Math.Tan(theta) * y + Math.Sqrt((l - m) * (l + m + 1.0)) * Legendre(l, m + 1, theta) * turn, Complex.ImaginaryOne * m / Math.Sin(theta) * y);
    }

    /// <summary>The real harmonic of a <see cref="Ripple"/>.</summary>
    public static double Real(int l, int m, double theta, double phi) =>
        (m % 2 == 0 ? 1 : -1) * Legendre(l, Math.Abs(m), theta) * (m == 0 ? 1 : Constants.Sqrt2 * (m > 0 ? Math.Cos(m * phi) : Math.Sin(-m * phi)));

    private static double Legendre(int l, int m, double theta)
    {
        if (m < 0)
            return (m % 2 == 0 ? 1 : -1) * Legendre(l, -m, theta);
        if (m > l)
            return 0;
        double value = 1, previous = 0;
        for (int k = 1; k <= m; k++)
            value *= -(2 * k - 1) * Math.Sin(theta);
        for (int k = m + 1; k <= l; k++)
            (value, previous) = (((2 * k - 1) * Math.Cos(theta) * value - (k + m - 1) * previous) / (k - m), value);
        return value * Math.Sqrt((2 * l + 1) / (4 * Math.PI) * SpecialFunctions.Factorial(l - m) / SpecialFunctions.Factorial(l + m));
    }
}
