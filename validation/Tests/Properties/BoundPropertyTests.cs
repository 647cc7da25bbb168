using FsCheck;
using FsCheck.Fluent;

namespace SurfaceModes.Tests;

/// <summary>The theorem holds for any charge at all. The truth is the ellipsoid's closed form.</summary>
public class BoundPropertyTests
{
    private const int Trials = 150;

    [Theory]
    [InlineData(Method.Boundary)]
    [InlineData(Method.Revolution)]
    [InlineData(Method.Patches)]
    public void The_bound_covers_the_error_of_any_charge(Method method)
    {
        static Gen<double> Across(double least, double most) =>
            Gen.Choose(0, 1000).Select(step => least * Math.Pow(most / least, step / 1000.0));

        var traits = method.InCatalogue().Traits;
        var positive = Across(0.01, 100).Select(real => (Complex)real);
        var lossy = from real in Across(0.1, 30) from loss in Across(1e-3, 3) select new Complex(-real, loss);
        var specimens =
            from width in method == Method.Revolution ? Gen.Constant(1.0) : Across(0.4, 2.5)
            from height in Across(0.2, 5)
            from degree in Gen.Choose(traits.LeastDegree, method == Method.Patches ? 3 : 8)
            from permittivity in Gen.OneOf(positive, lossy)
            from factor in Gen.Elements<Complex>(1, 1, 0, -1, new(1.01, 0.02))
            from noise in Gen.Elements(0, 1e-6, 1e-3, 0.1, 10)
            from seed in Gen.Choose(1, 1000)
            select new Spoiled(new(1, width, height), new(method, degree), permittivity, factor, noise, seed);

        FsCheck.Check.One(
            Config
                .QuickThrowOnFailure.WithMaxTest(method == Method.Patches ? Trials / 10 : Trials)
                .WithReplay(Law.Seed, 1)
                .WithQuietOnSuccess(true),
            Prop.ForAll(specimens.ToArbitrary(), IsCovered)
        );
    }

    private static bool IsCovered(Spoiled specimen)
    {
        var random = SplitMix64.For(specimen.Seed, 0, 0);
        Complex[] Spoil(Complex[] charge)
        {
            double size = specimen.Noise * charge.Max(entry => entry.Magnitude);
            return
            [
                .. charge.Select(entry =>
                    specimen.Factor * entry + size * new Complex(random.Normal(), random.Normal())
                ),
            ];
        }

        var response = Particle.Of(new ParametricShape(specimen.SemiAxes)).SolveAt(specimen.How);
        var tensor = SpoiledSector.TensorOf(response, Media.OfOneBody(specimen.Permittivity), Spoil);
        var exact = new Ellipsoid(specimen.SemiAxes).Polarizability(specimen.Permittivity);
        bool CoversEntry(int entry)
        {
            var (i, j) = Math.DivRem(entry, 3);
            return (tensor.Values[i, j] - exact[i, j]).Magnitude <= tensor.Errors[i, j];
        }

        return tensor.IsBound && Enumerable.Range(0, 9).All(CoversEntry);
    }

    private sealed record Spoiled(
        Vector3D SemiAxes,
        MethodAtDegree How,
        Complex Permittivity,
        Complex Factor,
        double Noise,
        int Seed
    );
}
