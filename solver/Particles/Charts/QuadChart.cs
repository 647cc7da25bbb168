using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>The bilinear map onto four corners, anticlockwise seen from outside. u runs from A to B.</summary>
internal sealed record QuadChart(Vector3D A, Vector3D B, Vector3D C, Vector3D D) : Chart
{
    /// <summary>A plane piece with the same joint on all sides.</summary>
    public static QuadChart Flat(Vector3D[] corners, Joint joint) =>
        new(corners[0], corners[1], corners[2], corners[3])
        {
            AlongU = new(joint, joint),
            AlongV = new(joint, joint),
            IsFlat = true,
        };

    /// <summary>
    /// A convex polygon, cut from its middle to that of each side. Each part has its corner at u = v = 1.
    /// </summary>
    /// <param name="onto">Moves those middles.</param>
    public static IEnumerable<QuadChart> Around(Vector3D[] corners, Joint joint, Func<Vector3D, Vector3D> onto)
    {
        int count = corners.Length;
        var centre = onto(1.0 / count * corners.Aggregate((sum, corner) => sum + corner));
        Vector3D MiddleAfter(int k) => onto(0.5 * (corners[k % count] + corners[(k + 1) % count]));
        Ends ends = new(Joint.Smooth, joint);
        return corners.Select(
            (corner, k) =>
                new QuadChart(centre, MiddleAfter(k + count - 1), corner, MiddleAfter(k))
                {
                    AlongU = ends,
                    AlongV = ends,
                }
        );
    }

    public override void Map(RealMatrix points, RealMatrix? areaNormals) =>
        Simd.Run(new Bilinear(this, points, areaNormals));

    private readonly struct Bilinear(QuadChart quad, RealMatrix points, RealMatrix? areaNormals) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            var (byU, byV) = (quad.B - quad.A, quad.D - quad.A);
            var twist = quad.C - quad.D - byU;
            Triple<T> origin = Triple<T>.Of(quad.A);
            for (int i = 0; i < points.Stride; i += T.Count)
            {
                T u = T.Load(ref points[0, i], 0);
                T v = T.Load(ref points[1, i], 0);
                Triple<T> alongV = Triple<T>.Of(byV) + u * Triple<T>.Of(twist);
                (origin + u * Triple<T>.Of(byU) + v * alongV).Store(points, i);
                if (areaNormals is not null)
                    (Triple<T>.Of(byU) + v * Triple<T>.Of(twist)).Cross(alongV).Store(areaNormals, i);
            }
        }
    }
}
