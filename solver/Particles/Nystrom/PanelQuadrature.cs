using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// The rules of <see cref="RingQuadrature"/> for a panel that is near a target, as rings on lanes. It is for one
/// thread.
/// </summary>
internal abstract class PanelQuadrature(NodeGrid grid)
{
    private readonly PanelPiece[] panels =
    [
        .. grid.Panels.Select(panel => new PanelPiece(panel, grid.Rules, Interval.Whole)),
    ];

    // By their number: room for the rings about a target.
    private readonly Dictionary<int, Rings> room = [];

    protected NodeGrid Grid => grid;

    /// <summary>The grid's own nodes, each of unit weight.</summary>
    protected Rings Nodes { get; } = Rings.Of([.. grid.Nodes.Select(node => (node.Spot, 1.0))]);

    /// <summary>Whether a panel's own nodes are its rule.</summary>
    protected bool IsFar(in Target target, int panel) => panel != target.Own?.Panel && grid.IsFar(panel, target);

    [MethodImpl(Simd.Hot)]
    protected void AddNearPanel(in Target target, int panel)
    {
        if (target.Own is { } own && panel == own.Panel)
            AddOwnPanel(target, own);
        else
            AddPiece(target, panels[panel]);
    }

    /// <summary>Adds the integrals of the kernels with a panel's Lagrange polynomials, on one rule.</summary>
    protected abstract void Add(in Target target, Rings rings, SampledRule rule);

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
        if (!room.TryGetValue(rule.Steps.Length, out var rings))
            room[rule.Steps.Length] = rings = new(rule.Steps.Length);
        grid.Panels[node.Panel].RingsAbout(node.Spot, rule, rings);
        Add(target with { Own = null }, rings, rule);
    }
}
