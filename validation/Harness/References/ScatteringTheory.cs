namespace SurfaceModes.Harness;

/// <summary>
/// Textbook cross-sections, as in Bohren and Huffman, Absorption and Scattering of Light by Small Particles. Each takes
/// the wavenumber in the medium and the relative permittivity, and calls neither a solver nor the code for spectra.
/// </summary>
internal static class ScatteringTheory
{
    public static (double Absorption, double Scattering) Rayleigh(double radius, double k, Complex eps)
    {
        double x = k * radius, area = Math.PI * radius * radius;
        Complex contrast = (eps - 1) / (eps + 2);
        return (4 * x * contrast.Imaginary * area, 8.0 / 3 * Math.Pow(x, 4) * Math.Pow(contrast.Magnitude, 2) * area);
    }

    /// <summary>Gans's theory of a prolate spheroid, averaged over orientations.</summary>
    public static (double Absorption, double Scattering) Gans(double minor, double major, double k, Complex eps)
    {
        double e = Math.Sqrt(1 - minor * minor / (major * major)), along = (1 - e * e) / (e * e) * (Math.Atanh(e) / e - 1), volume = 4 * Math.PI / 3 * minor * minor * major;
        double[] factors = [along, (1 - along) / 2, (1 - along) / 2];
        double Gap(double p) => Math.Pow(eps.Real + (1 - p) / p, 2) + eps.Imaginary * eps.Imaginary;
        return (
            k * volume / 3 * factors.Sum(p => eps.Imaginary / (p * p) / Gap(p)),
            Math.Pow(k, 4) * volume * volume / (18 * Math.PI) * factors.Sum(p => Math.Pow((eps - 1).Magnitude / p, 2) / Gap(p)));
    }

    /// <summary>The Mie series of a sphere. Both kinds of Riccati–Bessel function go by their stable recurrence.</summary>
    public static (double Extinction, double Scattering) Mie(double radius, double k, Complex eps)
    {
        double x = k * radius;
        int terms = (int)(x + 4 * Math.Cbrt(x) + 4);
        Complex m = Complex.Sqrt(eps);
        Complex[] inner = LogDerivatives(m * x, terms), outer = LogDerivatives(x, terms);
        (double psi, double chi, double chiBefore, double extinction, double scattering) = (Math.Sin(x), Math.Cos(x), -Math.Sin(x), 0, 0);
        for (int n = 1; n <= terms; n++)
        {
            double psiBefore = psi;
            (psi, chi, chiBefore) = (psi / (outer[n].Real + n / x), (2 * n - 1) / x * chi - chiBefore, chi);
            Complex Coefficient(Complex slope) => ((slope + n / x) * psi - psiBefore) / ((slope + n / x) * new Complex(psi, -chi) - new Complex(psiBefore, -chiBefore));
            Complex a = Coefficient(inner[n] / m), b = Coefficient(inner[n] * m);
            (extinction, scattering) = (extinction + (2 * n + 1) * (a + b).Real, scattering + (2 * n + 1) * (Math.Pow(a.Magnitude, 2) + Math.Pow(b.Magnitude, 2)));
        }

        return (2 * Math.PI / (k * k) * extinction, 2 * Math.PI / (k * k) * scattering);
    }

    private static Complex[] LogDerivatives(Complex z, int terms)
    {
        var values = new Complex[terms + 30 + (int)z.Magnitude];
        for (int n = values.Length - 1; n > 0; n--)
            values[n - 1] = n / z - 1 / (values[n] + n / z);
        return values;
    }
}
