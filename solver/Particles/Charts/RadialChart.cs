using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>Another chart, moved along the rays from the origin onto a star-shaped surface.</summary>
/// <param name="Shape">Its parameters are the rays' directions. Null stands for the unit sphere.</param>
internal sealed record RadialChart(Chart Base, Shape? Shape) : Chart
{
    public override void Map(RealMatrix points, RealMatrix? areaNormals)
    {
        Base.Map(points, areaNormals);
        Simd.Run(new OntoSphere(points, areaNormals));
        if (Shape is null)
            return;

        if (areaNormals is null)
        {
            Shape.MapToSurface(points, null);
            return;
        }

        double[] solidAngles = [.. Enumerable.Range(0, points.Stride).Select(k => areaNormals.Point(k).Length)];
        Shape.MapToSurface(points, areaNormals);
        foreach (var (k, solidAngle) in solidAngles.Index())
            areaNormals.SetPoint(k, solidAngle * areaNormals.Point(k));
    }

    private readonly struct OntoSphere(RealMatrix points, RealMatrix? areaNormals) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            for (int i = 0; i < points.Stride; i += T.Count)
            {
                Triple<T> point = Triple<T>.Load(points, i);
                T inverse = T.InverseSqrt(point.Dot(point));
                Triple<T> direction = inverse * point;
                direction.Store(points, i);
                if (areaNormals is not null)
                {
                    (inverse * inverse * direction.Dot(Triple<T>.Load(areaNormals, i)) * direction).Store(
                        areaNormals,
                        i
                    );
                }
            }
        }
    }
}
