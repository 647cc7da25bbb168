using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>−K* for the orders 0 and 1 at once, on lanes. It is for one thread.</summary>
/// <param name="layersOf">If given, the two matrices are −K* and S of this one order.</param>
internal sealed class DipoleQuadrature(NodeGrid grid, int? layersOf = null) : PanelQuadrature(grid)
{
    // By the number of rings: room for their fluxes.
    private readonly Dictionary<int, RealMatrix> room = [];

    // For each order: one target's row, and one panel's integrals with its Lagrange polynomials.
    private readonly RealMatrix entries = new(2, grid.Nodes.Length);
    private readonly RealMatrix sums = new(2, grid.Degree);

    /// <summary>From the body's nodes to themselves: a matrix for each order.</summary>
    public RealMatrix[] OnItself()
    {
        var matrices = MatricesFor(Grid.Nodes.Length);
        MirrorImages.FillRows(Grid, matrices, row => WriteRow(Grid.Nodes[row].AsTarget(), row, matrices));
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

    [MethodImpl(Simd.Hot)]
    protected override void Add(in Target target, Rings rings, SampledRule rule)
    {
        if (!room.TryGetValue(rule.Steps.Length, out var fluxes))
            room[rule.Steps.Length] = fluxes = new(2, rule.Steps.Length);
        Simd.Run(new RingFlux(target, rings, fluxes, layersOf));
        RowProduct.Add(sums, fluxes, rule.Lagrange);
    }

    private RealMatrix[] MatricesFor(int targets) => [new(targets, Grid.Nodes.Length), new(targets, Grid.Nodes.Length)];

    [MethodImpl(Simd.Hot)]
    private void WriteRow(in Target target, int row, RealMatrix[] matrices)
    {
        // Every panel is first taken to be far.
        Simd.Run(new RingFlux(target, Nodes, entries, layersOf));
        for (int panel = 0; panel < Grid.Panels.Length; panel++)
        {
            if (IsFar(target, panel))
                continue;

            sums.Clear();
            AddNearPanel(target, panel);
            WriteSums(panel);
        }

        entries[0].CopyTo(matrices[0][row]);
        entries[1].CopyTo(matrices[1][row]);
    }

    [MethodImpl(Simd.Hot)]
    private void WriteSums(int panel)
    {
        for (int j = 0; j < Grid.Degree; j++)
        {
            int node = panel * Grid.Degree + j;
            entries[0, node] = sums[0, j] * Grid.Nodes[node].ToPolynomial;
            entries[1, node] = sums[1, j] * Grid.Nodes[node].ToPolynomial;
        }
    }
}
