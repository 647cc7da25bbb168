namespace SurfaceModes;

/// <summary>Reads the dipoles of several surfaces from their charges, which stand one after the other.</summary>
/// <param name="readouts">For each surface, a row for each component of its dipole.</param>
internal sealed class DipoleReader(RealMatrix[] readouts)
{
    /// <summary>How many components they have together.</summary>
    public int Count { get; } = readouts.Sum(readout => readout.Rows);

    /// <summary>Three components for each surface, as its dipole in the unit of α·E.</summary>
    public static ComplexVector[] InSpace(Complex[] components, double unitVolume) =>
        [.. components.Chunk(3).Select(dipole => unitVolume * new ComplexVector(dipole[0], dipole[1], dipole[2]))];

    /// <summary>The components of the first surface's dipole, then those of the second, and so on.</summary>
    public double[] Of(ReadOnlySpan<double> charges)
    {
        List<double> components = new(Count);
        foreach (var readout in readouts)
        {
            using var own = RealMatrix.Rent(1, readout.Columns);
            charges[..readout.Columns].CopyTo(own[0]);
            charges = charges[readout.Columns..];
            for (int row = 0; row < readout.Rows; row++)
                components.Add(Simd.Dot(readout[row], own[0]));
        }

        return [.. components];
    }
}
