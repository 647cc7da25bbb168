using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>Patches with the nodes of one set of rules. Safe to share between threads.</summary>
internal sealed class PatchGrid(PatchTree tree, PatchRules rules)
{
    // Two flat patches whose planes differ by less send no flux through each other.
    private const double SamePlane = 1e-14;

    public PatchTree Tree => tree;

    public PatchRules Rules => rules;

    public NodeSet Far { get; } = new(tree.Patches, rules.Far);

    public NodeSet Near { get; } = new(tree.Patches, rules.Near);

    public int Unknowns => tree.Patches.Length * rules.Size;

    public PatchIntegrals IntegralsOf(int source) => new(tree.Patches[source], tree.Roots[source], rules);

    /// <summary>Charges as points on some nodes.</summary>
    public RealMatrix ChargesOn(NodeSet nodes, RealMatrix coefficients) =>
        nodes.Synthesise(
            coefficients.ScaledBy(tree.RootsByUnknown(rules.Size, 1)),
            nodes.Rule.WeightedBasis(rules.Order)
        );

    /// <summary>The integrals of some fluxes, which have the nodes' weights in them, with each test function.</summary>
    public RealMatrix Tested(NodeSet nodes, RealMatrix fluxes) =>
        nodes.Analyse(fluxes, nodes.Rule.Basis(rules.Order)).ScaledBy(tree.RootsByUnknown(rules.Size, -1));

    /// <summary>The integrals of some potentials with each basis charge.</summary>
    public RealMatrix OnBasis(NodeSet nodes, RealMatrix potentials) =>
        nodes.Analyse(potentials, nodes.Rule.WeightedBasis(rules.Order)).ScaledBy(tree.RootsByUnknown(rules.Size, 1));

    /// <summary>The rule on a close patch that is enough for what a source gives there.</summary>
    public NodeSet NodesFor(int target, int source, Flip flip) => tree.IsBeside(target, source, flip) ? Near : Far;

    /// <summary>Whether a source sends no flux through a target.</summary>
    [MethodImpl(Simd.Hot)]
    public bool AreInOnePlane(int target, int source, Flip flip)
    {
        if (!tree.Patches[target].Chart.IsFlat || !tree.Patches[source].Chart.IsFlat)
            return false;

        var (point, normal) = Far.ProbeAt(Far.FirstOf(target)).Reflected(flip);
        foreach (var node in tree.Outlines[source].Nodes)
        {
            if (Math.Abs(normal.Dot(node - point)) > SamePlane * normal.Length)
                return false;
        }

        return true;
    }
}
