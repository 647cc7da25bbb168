namespace SurfaceModes;

/// <summary>Some charges of one azimuthal order, a row for each.</summary>
internal sealed record RingCharges(int Order, RealMatrix Rows);

/// <summary>
/// The flux and the potential of one body's charges on any rings, per radian. All orders share one pass.
/// </summary>
/// <param name="size">The unit of the body's segments, in that of the arrangement.</param>
internal sealed class RingLayers(NodeGrid sources, Target[] targets, double size)
{
    private const int TargetsOfADipoleTile = 96;
    private const int TargetsOfATile = 12;
    private const int TilesOfAShare = 6;

    /// <param name="uses">Charges on the sources' nodes, each with what it adds to.</param>
    public void Add((RingCharges Charges, Traces Sum)[] uses)
    {
        int highest = uses.Max(use => use.Charges.Order);
        if (highest <= 1 && uses.All(use => use.Charges.Order == highest))
        {
            AddOfDipoles(uses, highest);
            return;
        }

        var tiles = Enumerable.Range(0, targets.Length).Chunk(TargetsOfATile);
        InOrder.Each([.. tiles.Chunk(TilesOfAShare)], share =>
        {
            var quadrature = new OrdersQuadrature(sources, highest, withPotentials: true);
            foreach (int[] tile in share)
                AddOfAllOrders(uses, quadrature, highest + 1, tile);
        });
    }

    private void AddOfDipoles((RingCharges Charges, Traces Sum)[] uses, int order)
    {
        var quadrature = new DipoleQuadrature(sources, layersOf: order);
        for (int first = 0; first < targets.Length; first += TargetsOfADipoleTile)
        {
            var layers = quadrature.Towards(targets[first..Math.Min(targets.Length, first + TargetsOfADipoleTile)]);
            foreach (var (charges, sum) in uses)
                AddTile(sum, first, charges.Rows, layers[0], layers[1]);
        }
    }

    private void AddOfAllOrders(
        (RingCharges Charges, Traces Sum)[] uses,
        OrdersQuadrature quadrature,
        int orders,
        int[] tile
    )
    {
        using var room = RealMatrix.Rent(2 * orders * tile.Length, sources.Nodes.Length);
        RealMatrix[] all = [.. Enumerable.Range(0, 2 * orders).Select(k => room.Slice(k * tile.Length, tile.Length))];
        var (fluxes, potentials) = (all[..orders], all[orders..]);
        foreach (var (row, target) in tile.Index())
            quadrature.WriteRow(targets[target], row, fluxes, potentials);
        foreach (var ((order, charges), sum) in uses)
            AddTile(sum, tile[0], charges, fluxes[order], potentials[order]);
    }

    private void AddTile(Traces sum, int firstTarget, RealMatrix charges, RealMatrix inward, RealMatrix potentials)
    {
        sum.Fluxes.AddAt(firstTarget, charges.TimesTransposed(inward), -1);
        sum.Potentials.AddAt(firstTarget, charges.TimesTransposed(potentials), 1 / size);
    }
}
