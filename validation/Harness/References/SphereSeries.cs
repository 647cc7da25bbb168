using MathNet.Numerics;

namespace SurfaceModes.Harness;

/// <summary>
/// The reactions of a lone sphere, as sums over its multipoles α_l = a^(2l+1)·l(ε − 1)/(lε + l + 1).
/// </summary>
internal sealed class SphereSeries
{
    // The terms fall as (a/r)^2l, times a power of l. So many e-folds leave round-off.
    private const double Folds = 50;

    private readonly Vector3D centre;
    private readonly double radius;

    /// <exception cref="ArgumentException">The particle is not one sphere in the bare medium.</exception>
    public SphereSeries(Particle particle)
    {
        bool isSphere =
            particle.Arrangement is { Substrate: null, Bodies: [{ Solid.IsSphere: true }] }
            && particle.TakesPermittivity;
        Require.That(isSphere, "reference", $"holds only for one sphere with no substrate, and this shape is none");
        var body = particle.Arrangement.Bodies[0];
        centre = body.Position;
        radius = body.Solid.AnyPoint.Length;
    }

    /// <summary>J = (1/4π) Σ w_l α_l/r^(2l+4), with w_l = (l + 1)² radially and l(l + 1)/2 tangentially.</summary>
    public ComplexTensor OfEmitter(Vector3D place, Complex permittivity)
    {
        double distance = (place - centre).Length;
        Complex radial = 0;
        Complex tangential = 0;
        for (int l = TermsFor(distance); l >= 1; l--)
        {
            Complex term =
                ResponseOf(l, permittivity)
                * Math.Pow(radius / distance, 2 * l + 1)
                / (4 * Math.PI * Math.Pow(distance, 3));
            radial += (l + 1.0) * (l + 1) * term;
            tangential += l * (l + 1.0) / 2 * term;
        }

        var outward = (place - centre).Normalized();
        return ComplexTensor.Of((i, j) => (radial - tangential) * outward[i] * outward[j] + (i == j ? tangential : 0));
    }

    /// <summary>
    /// J = 4π Σ_l Σ_m q^2l K_m(qb)² α_l/((l + m)!(l − m)!). Its factors overflow, so it adds logarithms.
    /// </summary>
    public Complex OfElectron(double x, double y, double wavenumber, Complex permittivity)
    {
        double distance = double.Hypot(x - centre.X, y - centre.Y);
        int terms = TermsFor(distance) + (int)(2 * wavenumber * radius);
        double[] ofBessel = LogarithmsOfK(wavenumber * distance, terms);
        double[] ofFactorial = [.. Enumerable.Range(0, 2 * terms + 1).Select(SpecialFunctions.FactorialLn)];
        Complex sum = 0;
        for (int l = terms; l >= 1; l--)
        {
            double ofPower = 2 * l * Math.Log(wavenumber * radius);
            double orders = 0;
            for (int m = -l; m <= l; m++)
                orders += Math.Exp(ofPower + 2 * ofBessel[Math.Abs(m)] - ofFactorial[l + m] - ofFactorial[l - m]);
            sum += orders * ResponseOf(l, permittivity);
        }

        return 4 * Math.PI * radius * sum;
    }

    private static Complex ResponseOf(int l, Complex permittivity) =>
        permittivity == Conductor.Permittivity ? 1 : l * (permittivity - 1) / (l * permittivity + l + 1);

    // By the recurrence K_(m+1) = K_(m−1) + (2m/x)·K_m, which is stable upwards.
    private static double[] LogarithmsOfK(double x, int highest)
    {
        double[] logarithms = new double[highest + 1];
        logarithms[0] = Math.Log(SpecialFunctions.BesselK0(x));
        double ratio = SpecialFunctions.BesselK1(x) / SpecialFunctions.BesselK0(x);
        for (int m = 1; m <= highest; m++)
        {
            logarithms[m] = logarithms[m - 1] + Math.Log(ratio);
            ratio = 1 / ratio + 2 * m / x;
        }

        return logarithms;
    }

    private int TermsFor(double distance) => (int)(Folds / (2 * Math.Log(distance / radius))) + 10;
}
