using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// The Neumann–Poincaré operator
/// K*q(x) = ∮ n(x)·(x − y)/(4π|x − y|³) q(y), for each harmonic q of charge per solid angle, times the
/// area per solid angle at x. Each target is integrated in polar coordinates about itself, where the
/// singularity cancels, and against the harmonics of that frame. A rotation then gives those of the fixed one.
/// Another <see cref="Interaction"/> can take the place of the flux. It is for one thread.
/// </summary>
internal sealed class NeumannPoincareOperator(Shape shape, int degree, BoundaryQuadrature quadrature)
{
    private readonly int count = Harmonics.Count(degree) - 1;
    private readonly PolarTransform polar = new(
        [.. PolarAngles(shape, quadrature.PolarRings)],
        quadrature.Azimuths,
        degree
    );

    public RingGrid Targets { get; } = shape.Grid(quadrature.TargetRings, degree);

    public Interaction Interaction { get; init; } = Interaction.Flux;

    /// <summary>The operator, tested with each harmonic from degree 1.</summary>
    public RealMatrix Assemble()
    {
        var matrix = new RealMatrix(count, count);
        using var onRing = RealMatrix.Rent(count + 1, Targets.Azimuths);
        for (int ring = 0; ring < Targets.Rings; ring++)
        {
            Integrate(ring, onRing);
            Targets.Analyse(ring, onRing.Slice(1, count), matrix);
        }

        return matrix;
    }

    /// <summary>The operator on one ring: a row for each harmonic from degree 1, a column for each target.</summary>
    public RealMatrix OnRing(int ring)
    {
        var onRing = new RealMatrix(count + 1, Targets.Azimuths);
        Integrate(ring, onRing);
        return onRing.Slice(1, count);
    }

    // A Gauss rule crowds its nodes towards the target, where n·(x − y) has lost its digits. A thin shape has so
    // many nodes that this would cost it seven. Summed over opposite azimuths the integrand is even in the polar
    // angle, so half of a rule on [−π, π] does as well, and keeps its distance.
    private static IEnumerable<(double Node, double Weight)> PolarAngles(Shape shape, int count) =>
        shape.IsThin ? GaussLegendre.On(-Math.PI, Math.PI, 2 * count).Skip(count) : GaussLegendre.On(0, Math.PI, count);

    [MethodImpl(Simd.Hot)]
    private void Integrate(int ring, RealMatrix result)
    {
        RealMatrix targets = Targets.Directions(ring);
        RealMatrix normals = new(3, targets.Columns);
        shape.MapToSurface(targets, normals);

        using var space = RealMatrix.RentUnfilled(6, polar.BandSize);
        var sources = new SourcePoints(
            space.Slice(0, 3),
            Interaction == Interaction.Retardation ? space.Slice(3, 3) : null
        );
        double[] values = new double[polar.BandSize];
        var (sin, _, cos) = Targets.OnMeridian(ring);
        for (int k = 0; k < Targets.Azimuths; k++)
        {
            // The pole is tilted about y onto the ring, and then turned about z onto the target.
            var outward = new Vector3D(Targets.Waves[degree + 1, k], Targets.Waves[degree - 1, k], 0);
            var axes = new Matrix3D(
                cos * outward - sin * Vector3D.UnitZ,
                Vector3D.UnitZ.Cross(outward),
                sin * outward + cos * Vector3D.UnitZ
            );
            for (int band = 0; band < polar.Bands; band++)
            {
                polar.Place(band, axes, sources.Points);
                shape.MapToSurface(sources.Points, sources.Normals);
                Simd.Run(new Kernel(targets.Point(k), normals.Point(k), sources, values));
                polar.Take(band, values);
            }

            polar.Integrate(result, k);
        }

        HarmonicRotation.AboutY(Math.Atan2(sin, cos), result);
        HarmonicRotation.AboutZ(Targets.Waves, result);
    }

    /// <summary>The kernel at one target.</summary>
    private readonly struct Kernel(Vector3D target, Vector3D normal, SourcePoints sources, double[] values) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            Triple<T> x = Triple<T>.Of(target);
            Triple<T> n = Triple<T>.Of(normal);
            for (int i = 0; i < values.Length; i += T.Count)
                sources.Towards(x, n, i).Store(ref values[i], 0);
        }
    }
}
