using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// The rays through a quarter of a cube's top face, from +z to the corner (1, 1, 1). u and v are even in the angles
/// towards x and y, which lets polynomials follow a sphere far better than lengths on the face do.
/// </summary>
internal sealed record CubeFaceChart : Chart
{
    private const double Angle = Math.PI / 4;

    public override void Map(RealMatrix points, RealMatrix? areaNormals) => Simd.Run(new Rays(points, areaNormals));

    private readonly struct Rays(RealMatrix points, RealMatrix? areaNormals) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            for (int i = 0; i < points.Stride; i += T.Count)
            {
                var (sinU, cosU) = T.SinCos(Angle * T.Load(ref points[0, i], 0));
                var (sinV, cosV) = T.SinCos(Angle * T.Load(ref points[1, i], 0));
                new Triple<T>(sinU / cosU, sinV / cosV, 1).Store(points, i);
                if (areaNormals is not null)
                    new Triple<T>(0, 0, Angle * Angle / (cosU * cosU * cosV * cosV)).Store(areaNormals, i);
            }
        }
    }
}
