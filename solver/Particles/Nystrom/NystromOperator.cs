namespace SurfaceModes;

/// <summary>
/// The Nyström matrix of ½ − K* for one azimuthal order, whose eigenvalues are the depolarization factors L. The
/// Neumann–Poincaré operator is K*σ(x) = ∮ n·(x − y)/(4π|x − y|³) σ(y) dS.
/// </summary>
internal sealed class NystromOperator(NodeGrid grid, int order)
{
    /// <summary>It takes the nodes' charges to charges.</summary>
    public RealMatrix Assemble() => Completed(new RingQuadrature(grid, InwardFlux).OnItself());

    /// <summary>Those of the orders 0 and 1, far quicker.</summary>
    public static RealMatrix[] OfDipoles(NodeGrid grid) =>
        [
            .. new DipoleQuadrature(grid)
                .OnItself()
                .Select((flux, order) => new NystromOperator(grid, order).Completed(flux)),
        ];

    /// <summary>−K* alone, from this body's charges to the rings of another surface.</summary>
    public RealMatrix Towards(IReadOnlyList<Target> targets) => new RingQuadrature(grid, InwardFlux).Towards(targets);

    /// <summary>Each order's, from 0 on, from one body's charges to its own nodes or to other rings.</summary>
    public static RealMatrix[] OfAllOrders(NodeGrid grid, Target[] targets, int highestOrder)
    {
        const int targetsOfAShare = 32;
        RealMatrix[] fluxes =
        [
            .. Enumerable.Range(0, highestOrder + 1).Select(_ => new RealMatrix(targets.Length, grid.Nodes.Length)),
        ];
        InOrder.Each([.. targets.Index().Chunk(targetsOfAShare)], share =>
        {
            var quadrature = new OrdersQuadrature(grid, highestOrder, withPotentials: false);
            foreach (var (row, target) in share)
                quadrature.WriteRow(target, row, fluxes, potentials: []);
        });
        bool isSelf = targets[0].Own is not null;
        return isSelf ? [.. fluxes.Select((flux, order) => new NystromOperator(grid, order).Completed(flux))] : fluxes;
    }

    private RealMatrix Completed(RealMatrix flux)
    {
        for (int i = 0; i < flux.Rows; i++)
            flux[i, i] += 0.5;
        if (order == 0)
            MoveNetCharge(flux);
        return flux;
    }

    private double InwardFlux(Target target, Spot source, Planar chord)
    {
        var ring = RingIntegrals.Of(order, target.Point.Rho * source.Rho, chord.Dot(chord));
        return -ring.FieldAlong(target.Normal, chord, source.Rho);
    }

    // A net charge has L = 0, which would make a conductor singular. No field drives it, so its eigenvalue can be moved
    // to ½ without changing any other: each column gains the same charge of ½, spread evenly.
    private void MoveNetCharge(RealMatrix matrix)
    {
        double area = grid.Nodes.Sum(node => node.Area);
        var ones = RealMatrix.Of(1, matrix.Columns, (_, _) => 1);
        for (int i = 0; i < matrix.Rows; i++)
        {
            Simd.AddScaled(matrix[i], 0.5 * grid.Nodes[i].Area / area, ones[0]);
        }
    }
}
