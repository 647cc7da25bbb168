using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// −K* for the orders 0 and 1 at once, on lanes. Its rules are those of <see cref="RingQuadrature"/>, the plain
/// form for any order and kernel. It is for one thread.
/// </summary>
/// <param name="layersOf">If given, the two matrices are −K* and S of this one order.</param>
internal sealed class DipoleQuadrature(NodeGrid grid, int? layersOf = null)
{
    private readonly Rings nodes = Rings.Of([.. grid.Nodes.Select(node => (node.Spot, 1.0))]);
    private readonly PanelPiece[] panels =
    [
        .. grid.Panels.Select(panel => new PanelPiece(panel, grid.Rules, Interval.Whole)),
    ];

    // By the number of rings: room for them, and for their fluxes.
    private readonly Dictionary<int, (Rings Rings, RealMatrix Fluxes)> room = [];

    // For each order: one target's row, and one panel's integrals with its Lagrange polynomials.
    private readonly RealMatrix entries = new(2, grid.Nodes.Length);
    private readonly RealMatrix sums = new(2, grid.Degree);

    /// <summary>From the body's nodes to themselves: a matrix for each order.</summary>
    public RealMatrix[] OnItself()
    {
        var matrices = MatricesFor(grid.Nodes.Length);
        MirrorImages.FillRows(grid, matrices, row => WriteRow(grid.Nodes[row].AsTarget(), row, matrices));
        return matrices;
    }

    /// <summary>From the body's nodes to any rings.</summary>
    public RealMatrix[] Towards(IReadOnlyList<Target> targets)
    {
        var matrices = MatricesFor(targets.Count);
        foreach (var (row, target) in targets.Index())
            WriteRow(target, row, matrices);
        return matrices;
    }

    private RealMatrix[] MatricesFor(int targets) => [new(targets, grid.Nodes.Length), new(targets, grid.Nodes.Length)];

    [MethodImpl(Simd.Hot)]
    private void WriteRow(in Target target, int row, RealMatrix[] matrices)
    {
        int ownPanel = target.Own?.Panel ?? -1;

        // Every panel is first taken to be far.
        Simd.Run(new RingFlux(target, nodes, entries, layersOf));
        for (int panel = 0; panel < panels.Length; panel++)
        {
            if (panel != ownPanel && grid.IsFar(panel, target))
                continue;

            sums.Clear();
            if (target.Own is { } own && panel == ownPanel)
                AddOwnPanel(target, own);
            else
                AddPiece(target, panels[panel]);
            WriteSums(panel);
        }

        entries[0].CopyTo(matrices[0][row]);
        entries[1].CopyTo(matrices[1][row]);
    }

    [MethodImpl(Simd.Hot)]
    private void AddPiece(in Target target, PanelPiece piece)
    {
        if (piece.IsClearOf(target))
        {
            Add(target, piece.Rings, piece.Rule);
            return;
        }

        foreach (var half in piece.Halves)
            AddPiece(target, half);
    }

    // n·(x − y) is of second order in the step, so the rings are anchored at the target itself.
    private void AddOwnPanel(in Target target, Node node)
    {
        double speed = node.Spot.Area / node.Spot.Rho;
        var rule = grid.Rules.SampledAbout(node.U, node.Spot.Rho / speed);
        var rings = RoomFor(rule).Rings;
        grid.Panels[node.Panel].RingsAbout(node.Spot, rule, rings);
        Add(target with { Own = null }, rings, rule);
    }

    [MethodImpl(Simd.Hot)]
    private void Add(in Target target, Rings rings, SampledRule rule)
    {
        var fluxes = RoomFor(rule).Fluxes;
        Simd.Run(new RingFlux(target, rings, fluxes, layersOf));
        RowProduct.Add(sums, fluxes, rule.Lagrange);
    }

    [MethodImpl(Simd.Hot)]
    private void WriteSums(int panel)
    {
        for (int j = 0; j < grid.Degree; j++)
        {
            int node = panel * grid.Degree + j;
            entries[0, node] = sums[0, j] * grid.Nodes[node].ToPolynomial;
            entries[1, node] = sums[1, j] * grid.Nodes[node].ToPolynomial;
        }
    }

    private (Rings Rings, RealMatrix Fluxes) RoomFor(SampledRule rule)
    {
        int count = rule.Steps.Length;
        if (!room.TryGetValue(count, out var found))
            room[count] = found = (new(count), new(2, count));
        return found;
    }
}
