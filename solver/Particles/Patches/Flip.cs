using System.Numerics;
using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// A set of the coordinate planes, as a bit for each axis. It stands for the reflection in all of them, or for the
/// parity of a charge that is odd in just those.
/// </summary>
internal readonly record struct Flip(int Bits)
{
    /// <summary>Every set within it, the empty one first.</summary>
    public Flip[] Subsets
    {
        get
        {
            int all = Bits;
            return [.. Enumerable.Range(0, 8).Where(bits => (bits & ~all) == 0).Select(bits => new Flip(bits))];
        }
    }

    public Matrix3D Matrix => Matrix3D.Diagonal(Of(new Vector3D(1, 1, 1)));

    public static Flip OfAxis(int axis) => new(1 << axis);

    public bool Has(int axis) => (Bits & (1 << axis)) != 0;

    public Flip With(Flip other) => new(Bits | other.Bits);

    public Flip Within(Flip other) => new(Bits & other.Bits);

    public Flip Times(Flip other) => new(Bits ^ other.Bits);

    /// <summary>The factor by which a charge of some parity changes in this reflection.</summary>
    public int SignOf(Flip parity) => BitOperations.PopCount((uint)(Bits & parity.Bits)) % 2 == 0 ? 1 : -1;

    [MethodImpl(Simd.Inline)]
    public Vector3D Of(Vector3D point) =>
        new(Has(0) ? -point.X : point.X, Has(1) ? -point.Y : point.Y, Has(2) ? -point.Z : point.Z);

    [MethodImpl(Simd.Hot)]
    public Box Of(Box box) => new Box(Of(box.Low), Of(box.Low)).With(new(Of(box.High), Of(box.High)));
}
