namespace SurfaceModes.Studies;

/// <summary>How much a chain's transmissions change between two degrees, relative.</summary>
/// <param name="fine">The dipoles, in the order of <see cref="ChainOutcome.Values"/>.</param>
/// <param name="coarse">The same at the lower degree. Empty if there is none.</param>
internal sealed class ChainChange(Chain chain, ComplexVector[] fine, ComplexVector[] coarse)
{
    private readonly double[] coarseValues = Squares(coarse);

    /// <summary>Those of the finer degree.</summary>
    public double[] Values { get; } = Squares(fine);

    private int Points => ChainOutcome.PointsOf(Values, chain);

    /// <summary>In the order of <see cref="ChainOutcome.ErrorEstimates"/>.</summary>
    public IEnumerable<double> OfEachTransmission()
    {
        if (coarse.Length == 0)
            return Enumerable.Repeat(ChainOutcome.UnknownError, ChainOutcome.Fields * (Points + 1) * (chain.Count - 1));

        return from field in Enumerable.Range(0, ChainOutcome.Fields)
            from row in Enumerable.Range(0, Points).Select(point => AtPoint(field, point)).Append(OverRange(field))
            from change in row
            select change;
    }

    private static double[] Squares(ComplexVector[] dipoles) =>
        [.. dipoles.Select(dipole => Math.Pow(dipole.Length, 2))];

    // The size of a dipole stands still wherever its change is in quadrature, so the complex change counts.
    private IEnumerable<double> AtPoint(int field, int point)
    {
        double GrowthOf(int body)
        {
            int index = (field * Points + point) * chain.Count + body;
            double change = (fine[index] - coarse[index]).Length;
            return change == 0 ? 1 : 1 + change / fine[index].Length;
        }

        return Enumerable.Range(1, chain.Count - 1).Select(body => Math.Pow(GrowthOf(0) * GrowthOf(body), 2) - 1);
    }

    private IEnumerable<double> OverRange(int field)
    {
        double[] RowOf(double[] values) => ChainOutcome.RowOf(values, chain, field, point: null);
        return RowOf(Values).Zip(RowOf(coarseValues), ChainOutcome.Apart);
    }
}
