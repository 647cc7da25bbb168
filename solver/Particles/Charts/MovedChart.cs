using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>Another chart after a linear map and a shift. The map may mirror.</summary>
internal sealed record MovedChart(Chart Original, Matrix3D Linear, Vector3D Shift) : Chart
{
    private readonly Matrix3D onAreas = Math.Abs(Linear.Determinant()) * Linear.Inverse().Transpose();

    /// <summary>Two moves in a row become one.</summary>
    public static Chart Of(Chart chart, Matrix3D linear, Vector3D shift)
    {
        var moved = chart is MovedChart earlier
            ? new MovedChart(earlier.Original, linear * earlier.Linear, linear * earlier.Shift + shift)
            : new MovedChart(chart, linear, shift);
        double scaling = Math.Cbrt(Math.Abs(linear.Determinant()));
        return chart.Describing(moved) with { Detail = scaling * chart.Detail };
    }

    public override void Map(RealMatrix points, RealMatrix? areaNormals)
    {
        Original.Map(points, areaNormals);
        Simd.Run(new Moving(Linear, Shift, points));
        if (areaNormals is not null)
            Points.Map(onAreas, areaNormals, areaNormals);
    }

    private readonly struct Moving(Matrix3D linear, Vector3D shift, RealMatrix points) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            for (int i = 0; i < points.Stride; i += T.Count)
                (Triple<T>.Load(points, i).Mapped(linear) + Triple<T>.Of(shift)).Store(points, i);
        }
    }
}
