using FsCheck;
using FsCheck.Fluent;

namespace SurfaceModes.Harness;

/// <summary>A sphere in a uniform field, and the degree at which it is solved.</summary>
/// <param name="Field">A unit vector.</param>
internal sealed record SphereSample(double Radius, Complex Permittivity, Vector3D Field, int Degree)
{
    public Particle Particle => new ParametricShape(Radius * new Vector3D(1, 1, 1));

    /// <summary>Radii from 1e-9 to 1e6, dielectrics and metals, any field, and any degree in a range.</summary>
    public static Arbitrary<SphereSample> Between(int leastDegree, int highestDegree)
    {
        var samples =
            from power in Thousandths(-9, 6)
            from real in Thousandths(-5, 5)
            from loss in Thousandths(0.2, 2)
            from theta in Thousandths(0, 3.14)
            from phi in Thousandths(0, 6.28)
            from degree in Gen.Choose(leastDegree, highestDegree)
            select new SphereSample(Math.Pow(10, power), new(real, loss), Vector3D.FromAngles(theta, phi), degree);
        return Arb.From(samples, sample => sample.Simpler(leastDegree));
    }

    public override string ToString() =>
        $"radius {Numbers.Exact(Radius)}, eps = {Numbers.Exact(Permittivity)}, field {Numbers.Rounded(Field)}, "
        + Invariant($"N = {Degree}");

    private static Gen<double> Thousandths(double least, double most) =>
        Gen.Choose((int)Math.Round(1000 * least), (int)Math.Round(1000 * most)).Select(value => value / 1000.0);

    // Each step makes one number plain, so shrinking ends.
    private IEnumerable<SphereSample> Simpler(int leastDegree)
    {
        SphereSample[] simpler =
        [
            this with
            {
                Radius = 1,
            },
            this with
            {
                Permittivity = Quantity.StandardPermittivity,
            },
            this with
            {
                Field = Vector3D.UnitZ,
            },
            this with
            {
                Degree = Math.Max(leastDegree, Degree - 1),
            },
        ];
        return simpler.Where(sample => sample != this);
    }
}
