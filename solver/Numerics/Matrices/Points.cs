using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>Treats a matrix of three rows as a list of points, one to a column.</summary>
internal static class Points
{
    [MethodImpl(Simd.Inline)]
    public static Vector3D Point(this RealMatrix points, int index) =>
        new(points[0, index], points[1, index], points[2, index]);

    public static void SetPoint(this RealMatrix points, int index, Vector3D point) =>
        (points[0, index], points[1, index], points[2, index]) = (point.X, point.Y, point.Z);

    /// <summary>The points as a matrix, padded with copies of the last so that every lane holds a real point.</summary>
    public static RealMatrix Of(params IReadOnlyList<Vector3D> list)
    {
        var points = new RealMatrix(3, Simd.Padded(list.Count));
        for (int i = 0; i < points.Columns; i++)
            points.SetPoint(i, list[Math.Min(i, list.Count - 1)]);
        return points;
    }

    /// <summary>target = map · source. The two may be the same.</summary>
    public static void Map(Matrix3D map, RealMatrix source, RealMatrix target) =>
        Simd.Run(new Mapping(map, source, target));

    /// <summary>Adds one vector to every point.</summary>
    public static void Shift(RealMatrix points, Vector3D shift)
    {
        for (int axis = 0; axis < 3; axis++)
        {
            double step = shift[axis];
            foreach (ref double coordinate in points[axis])
                coordinate += step;
        }
    }

    private readonly struct Mapping(Matrix3D map, RealMatrix source, RealMatrix target) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            for (int i = 0; i < source.Stride; i += T.Count)
                Triple<T>.Load(source, i).Mapped(map).Store(target, i);
        }
    }
}
