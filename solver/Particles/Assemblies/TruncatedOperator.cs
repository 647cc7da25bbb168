namespace SurfaceModes;

/// <summary>The operator of coupled bodies without each body's highest harmonics.</summary>
/// <param name="dropped">The rows of those harmonics.</param>
internal sealed class TruncatedOperator(IOperator whole, Range[] dropped) : IOperator
{
    public int Rows => whole.Rows;

    /// <summary>Removes the highest harmonics from a vector.</summary>
    public void Truncate(Span<double> vector)
    {
        foreach (var range in dropped)
            vector[range].Clear();
    }

    /// <param name="vectors">They have none of the highest harmonics.</param>
    public RealMatrix Apply(RealMatrix vectors)
    {
        var images = whole.Apply(vectors);
        for (int k = 0; k < images.Rows; k++)
            Truncate(images[k]);
        return images;
    }

    public RealMatrix ToMatrix()
    {
        var kept = RealMatrix.Of(Rows, Rows, (i, j) => i == j ? 1 : 0);
        for (int k = 0; k < Rows; k++)
            Truncate(kept[k]);
        return Apply(kept).Transpose();
    }

    public IOperator Transposed() => ToMatrix().Transpose();
}
