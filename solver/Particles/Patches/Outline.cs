using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>About where a patch lies and how large it is, from its corners and the middles between them.</summary>
internal sealed class Outline
{
    /// <summary>
    /// A point is far once it is this many times the longer side away. A Gauss rule then gains
    /// <see cref="GainOfANode"/>, in the logarithm, with each node along a side.
    /// </summary>
    public const double FarShare = 0.75;

    public const double GainOfANode = 2.39;

    private static readonly RealMatrix Places = Points.Of([
        .. Enumerable.Range(0, 9).Select(k => new Vector3D(k / 3 / 2.0, k % 3 / 2.0, 0)),
    ]);

    // The box that is turned with it: its axes as rows, and its corners along those.
    private readonly Matrix3D axes;
    private readonly Box turned;

    [MethodImpl(Simd.Hot)]
    public Outline(Patch patch)
    {
        var mapped = Places.Copy();
        patch.Map(mapped, null);
        var at = Nodes = new Vector3D[9];
        for (int k = 0; k < at.Length; k++)
            at[k] = mapped.Point(k);

        double Through(int from, int step) =>
            (at[from + step] - at[from]).Length + (at[from + 2 * step] - at[from + step]).Length;
        LengthU = Math.Max(Through(1, 3), Math.Max(Through(0, 3), Through(2, 3)));
        LengthV = Math.Max(Through(3, 1), Math.Max(Through(0, 1), Through(6, 1)));
        Taper = Math.Min(
            Math.Min(Through(0, 3), Through(2, 3)) / LengthU,
            Math.Min(Through(0, 1), Through(6, 1)) / LengthV
        );
        (ChordU, ChordV) = (at[7] - at[1], at[5] - at[3]);

        var along = (LengthU >= LengthV ? ChordU : ChordV).Normalized();
        var area = ChordU.Cross(ChordV);
        var normal = area.Length > 0 ? area.Normalized() : along.Tangents().First;
        axes = new(along, normal.Cross(along), normal);
        (Box, turned) = (new(at[0], at[0]), new(axes * at[0], axes * at[0]));
        foreach (var point in at)
            (Box, turned) = (Box.With(new(point, point)), turned.With(new(axes * point, axes * point)));
    }

    /// <summary>Three rows of three, in which v changes faster.</summary>
    public Vector3D[] Nodes { get; }

    public Box Box { get; }

    public double LengthU { get; }

    public double LengthV { get; }

    public double Side => Math.Max(LengthU, LengthV);

    /// <summary>From where on a point is far.</summary>
    public double Reach => FarShare * Side;

    /// <summary>The least ratio of two opposite sides. It is 0 for a triangle.</summary>
    public double Taper { get; }

    /// <summary>Across its middle.</summary>
    public Vector3D ChordU { get; }

    public Vector3D ChordV { get; }

    public double LengthOf(bool alongU) => alongU ? LengthU : LengthV;

    [MethodImpl(Simd.Hot)]
    public double DistanceTo(Vector3D point) => turned.DistanceTo(axes * point);

    /// <summary>Whether a mirror image of another comes nearer to it than some distance.</summary>
    [MethodImpl(Simd.Hot)]
    public bool IsWithin(double distance, Outline other, Flip flip)
    {
        if (Box.DistanceTo(flip.Of(other.Box)) >= distance)
            return false;

        for (int k = 0; k < Nodes.Length; k++)
        {
            if (DistanceTo(flip.Of(other.Nodes[k])) < distance || other.DistanceTo(flip.Of(Nodes[k])) < distance)
                return true;
        }

        return false;
    }
}
