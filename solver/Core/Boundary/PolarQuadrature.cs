using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// Integrates kernels over a shape, times every harmonic, in polar coordinates about the place where they are singular.
/// The harmonics are those of that frame. It is for one thread.
/// </summary>
internal sealed class PolarQuadrature
{
    private readonly Shape shape;
    private readonly PolarTransform[] transforms;
    private readonly SourcePoints[] sources;
    private readonly double[] values;

    public PolarQuadrature(
        Shape shape,
        int degree,
        (double Node, double Weight)[] polarAngles,
        int azimuths,
        Interaction[] interactions
    )
    {
        this.shape = shape;
        transforms = [.. interactions.Select(_ => new PolarTransform(polarAngles, azimuths, degree))];
        values = new double[transforms[0].BandSize];
        var points = new RealMatrix(3, values.Length);
        var normals = interactions.Contains(Interaction.Retardation) ? new RealMatrix(3, values.Length) : null;
        sources = [.. interactions.Select(interaction => new SourcePoints(points, normals, interaction))];
    }

    /// <summary>The frame whose pole is tilted about y, and then turned about z. Its rows are its axes.</summary>
    /// <param name="outward">The unit vector in the plane z = 0 that x is turned to.</param>
    public static Matrix3D Frame(double sin, double cos, Vector3D outward) =>
        new(cos * outward - sin * Vector3D.UnitZ, Vector3D.UnitZ.Cross(outward), sin * outward + cos * Vector3D.UnitZ);

    /// <summary>Writes one column of a matrix for each interaction: its integrals over 4π, from degree 0.</summary>
    [MethodImpl(Simd.Hot)]
    public void Integrate(in Matrix3D frame, Vector3D target, Vector3D normal, RealMatrix[] integrals, int column)
    {
        for (int band = 0; band < transforms[0].Bands; band++)
        {
            transforms[0].Place(band, frame, sources[0].Points);
            shape.MapToSurface(sources[0].Points, sources[0].Normals);
            for (int k = 0; k < transforms.Length; k++)
            {
                Simd.Run(new Kernel(target, normal, sources[k], values));
                transforms[k].Take(band, values);
            }
        }

        for (int k = 0; k < transforms.Length; k++)
            transforms[k].Integrate(integrals[k], column);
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
