using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>A box whose sides are parallel to the axes.</summary>
internal readonly record struct Box(Vector3D Low, Vector3D High)
{
    public Vector3D Centre => 0.5 * (Low + High);

    public double Diagonal => (High - Low).Length;

    public static Box Around(IEnumerable<Vector3D> points) => Around(points.Select(point => new Box(point, point)));

    public static Box Around(IEnumerable<Box> boxes) => boxes.Aggregate((whole, box) => whole.With(box));

    public Box With(Box other) =>
        new(
            new(Math.Min(Low.X, other.Low.X), Math.Min(Low.Y, other.Low.Y), Math.Min(Low.Z, other.Low.Z)),
            new(Math.Max(High.X, other.High.X), Math.Max(High.Y, other.High.Y), Math.Max(High.Z, other.High.Z))
        );

    /// <summary>0 if they overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double DistanceTo(Box other)
    {
        var (above, below) = (other.Low - High, Low - other.High);
        static double Gap(double one, double another) => double.MaxNative(0, double.MaxNative(one, another));
        return new Vector3D(Gap(above.X, below.X), Gap(above.Y, below.Y), Gap(above.Z, below.Z)).Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double DistanceTo(Vector3D point) => DistanceTo(new Box(point, point));
}
