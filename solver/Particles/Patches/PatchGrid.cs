using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>A close patch that a source acts on.</summary>
/// <param name="Nodes">The rule on it that is enough for this source.</param>
/// <param name="FirstColumn">Where its nodes stand among all that the source acts on.</param>
internal sealed record CloseTarget(int Patch, NodeSet Nodes, int FirstColumn)
{
    public Range Columns => FirstColumn..(FirstColumn + Nodes.Rule.Count);
}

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

    /// <summary>What one patch's basis charges give on a close cluster. Fluxes are for each unit of du dv.</summary>
    [MethodImpl(Simd.Hot)]
    public (List<CloseTarget> Targets, Traces Values) Between(
        ClusterPair pair,
        int source,
        PatchIntegrals integrals,
        bool withPotentials
    )
    {
        List<CloseTarget> targets = [];
        int count = 0;
        for (int target = pair.Targets.First; target < pair.Targets.First + pair.Targets.Count; target++)
        {
            if (!withPotentials && AreInOnePlane(target, source, pair.Flip))
                continue;

            targets.Add(new(target, tree.IsBeside(target, source, pair.Flip) ? Near : Far, count));
            count += targets[^1].Nodes.Rule.Count;
        }

        var probes = new Probe[count];
        foreach (var (patch, nodes, firstColumn) in targets)
        {
            for (int k = 0; k < nodes.Rule.Count; k++)
                probes[firstColumn + k] = nodes.ProbeAt(nodes.FirstOf(patch) + k).Reflected(pair.Flip);
        }

        return (targets, integrals.At(probes, withPotentials));
    }

    [MethodImpl(Simd.Hot)]
    private bool AreInOnePlane(int target, int source, Flip flip)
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
