namespace SurfaceModes;

/// <summary>
/// The double integral of <see cref="RetardationForm"/> on potentials of one parity, from the layers that there are.
/// With the charges c = φ·n, its inner integral is n·Sc + Σⱼ xⱼ K*cⱼ − K*(y·c).
/// </summary>
/// <param name="order">That of the potentials. Their polynomials beyond the grid's own order are left out.</param>
internal sealed class PatchRetardation(PatchGrid grid, Flip parity, int order) : IOperator
{
    // The components of c, and y·c.
    private const int Charges = 4;

    public int Rows => grid.Tree.Patches.Length * order * order;

    public RealMatrix Apply(RealMatrix vectors)
    {
        var kept = Legendre.AtOrder(vectors, order, grid.Rules.Order);
        return Legendre.AtOrder(ApplyOnGrid(kept), grid.Rules.Order, order);
    }

    public RealMatrix ToMatrix() => Apply(RealMatrix.Of(Rows, Rows, (i, j) => i == j ? 1 : 0));

    public IOperator Transposed() => this;

    private RealMatrix ApplyOnGrid(RealMatrix vectors)
    {
        // Most potentials are real, and their imaginary parts need no work.
        int[] used = [.. Enumerable.Range(0, vectors.Rows).Where(row => Simd.Dot(vectors[row], vectors[row]) > 0)];
        var charges = new RealMatrix(Charges * used.Length, grid.Unknowns);
        foreach (var (k, row) in used.Index())
            charges.Slice(Charges * k, Charges).AddAt(0, ChargesOf(vectors.Slice(row, 1)));

        Flip ParityOf(int row) => parity.Times(Flip.OfAxis(row % Charges).Within(grid.Tree.Frame.Mirrors));
        var layers = new PatchLayers(grid, charges, [.. Enumerable.Range(0, charges.Rows).Select(ParityOf)])
            .Evaluate()
            .Direct;
        var images = new RealMatrix(vectors.Rows, grid.Unknowns);
        foreach (var (k, row) in used.Index())
            images.Slice(row, 1).AddAt(0, grid.Tested(grid.Near, InnerIntegral(layers, Charges * k)));
        return images;
    }

    private RealMatrix ChargesOf(RealMatrix potential)
    {
        var nodes = grid.Far;
        var perRoot = potential.ScaledBy(grid.Tree.RootsByUnknown(grid.Rules.Size, -1));
        var values = nodes.Synthesise(perRoot, nodes.Rule.WeightedBasis(grid.Rules.Order));
        double FactorOf(int row, Probe probe) => row < 3 ? probe.Normal[row] : probe.Normal.Dot(probe.Point);
        return grid.Tested(
            nodes,
            RealMatrix.Of(Charges, nodes.Count, (row, node) => values[0, node] * FactorOf(row, nodes.ProbeAt(node)))
        );
    }

    private RealMatrix InnerIntegral(Traces layers, int firstRow)
    {
        var nodes = grid.Near;
        var (fluxes, potentials) = (layers.Fluxes.Slice(firstRow, Charges), layers.Potentials.Slice(firstRow, Charges));
        double At(int node) =>
            nodes.AreaNormals.Point(node).Dot(potentials.Point(node))
            + nodes.Points.Point(node).Dot(fluxes.Point(node))
            - fluxes[3, node];
        return RealMatrix.Of(1, nodes.Count, (_, node) => nodes.Weights[node] * At(node));
    }
}
