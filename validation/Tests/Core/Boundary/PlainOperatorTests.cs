namespace SurfaceModes.Tests;

/// <summary>The operator's transforms and rotations, against the plain sum over each target's sources.</summary>
[Trait("Layer", "Core")]
public class PlainOperatorTests
{
    [Theory]
    [InlineData(1, 3, 4)]
    [InlineData(4, 8, 10)]
    [InlineData(9, 19, 6)]
    public void Each_target_gets_the_plain_sum(int degree, int polarNodes, int azimuths)
    {
        const int ring = 1;
        var shape = Particles.FourBumps;
        var fast = new NeumannPoincareOperator(shape, degree, new(5, polarNodes, azimuths, 8), Interaction.Flux);
        var onRing = fast.OnRing(ring)[0];
        for (int k = 0; k < fast.Targets.Azimuths; k++)
        {
            var target = fast.Targets.Directions(ring).Point(k);
            double[] plain = Plain(shape, degree, target, polarNodes, azimuths);
            Assert.All(plain.Index(), entry => Near.Absolute(entry.Item, onRing[entry.Index, k], 1e-12));
        }
    }

    private static double[] Plain(Shape shape, int degree, Vector3D target, int polarNodes, int azimuths)
    {
        var frame =
            Matrix3D.Rotation(Vector3D.UnitZ, Math.Atan2(target.Y, target.X))
            * Matrix3D.Rotation(Vector3D.UnitY, Math.Acos(target.Z));
        var (place, normal) = shape.At(target);
        double[] sums = new double[Harmonics.Count(degree)];
        var harmonics = new RealMatrix(sums.Length, Simd.Widest);
        foreach (var (theta, weight) in GaussLegendre.On(0, Math.PI, polarNodes))
        {
            for (int k = 0; k < azimuths; k++)
            {
                var source = frame * Vector3D.FromAngles(theta, (2 * k + 1) * Math.PI / azimuths);
                var chord = place - shape.At(source).Position;
                double solidAngle = weight * Math.Sin(theta) * 2 * Math.PI / azimuths;
                double flux = normal.Dot(chord) / (4 * Math.PI * Math.Pow(chord.Length, 3));
                Harmonics.Tabulate(degree, Points.Of(source), harmonics);
                for (int j = 0; j < sums.Length; j++)
                    sums[j] += solidAngle * flux * harmonics[j, 0];
            }
        }

        return sums;
    }
}
