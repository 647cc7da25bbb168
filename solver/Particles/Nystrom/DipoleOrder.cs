namespace SurfaceModes;

/// <summary>One of the two azimuthal orders that a uniform field drives: 0 along the axis, and 1 across it.</summary>
internal sealed class DipoleOrder
{
    /// <param name="half">Of a lone body with a mirror plane: the half of its charges that the field drives.</param>
    public DipoleOrder(Arrangement arrangement, CoupledSystem whole, MirrorHalf? half)
    {
        Whole = whole;
        Half = half;
        Driven = half is null ? whole : Folded(arrangement, whole, half);
    }

    /// <summary>On all the nodes.</summary>
    public CoupledSystem Whole { get; }

    /// <summary>Null if all the nodes are solved.</summary>
    public MirrorHalf? Half { get; }

    /// <summary>The system that is solved.</summary>
    public CoupledSystem Driven { get; }

    /// <summary>One order has one field and one dipole. Among three rows for x, y and z, they stand in for z.</summary>
    public static RealMatrix AlongZ(ReadOnlySpan<double> row)
    {
        var rows = new RealMatrix(3, row.Length);
        row.CopyTo(rows[2]);
        return rows;
    }

    /// <summary>The charges of each surface's nodes in a unit field.</summary>
    public Complex[][] Charges(Media media)
    {
        var charges = Driven.Charges(media, 0);
        return Half is null ? charges : [Half.Unfold(charges[0])];
    }

    private static CoupledSystem Folded(Arrangement lone, CoupledSystem whole, MirrorHalf half)
    {
        RealMatrix FoldedRow(RealMatrix row)
        {
            double[] folded = half.Fold(row[0].ToArray());
            return RealMatrix.Of(1, folded.Length, (_, j) => folded[j]);
        }

        var block = (lone.Pairings.Single(), half.Fold(whole.Operator.ToMatrix()));
        return new(lone, [block], [FoldedRow(whole.Drives)], [FoldedRow(whole.Readouts)]);
    }
}
