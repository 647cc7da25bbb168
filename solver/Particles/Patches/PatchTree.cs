namespace SurfaceModes;

/// <summary>A cluster of targets, and one of sources in a reflection.</summary>
internal sealed record ClusterPair(BoxTree Targets, BoxTree Sources, Flip Flip);

/// <summary>Some patches of one leaf, with all the pairs that have it as their sources.</summary>
internal sealed record CloseWork(int[] Sources, ClusterPair[] Pairs);

/// <summary>
/// A layout's patches in clusters, and every pair of patches in one pair of clusters that is either far or close. Its
/// lists run over the patches in its own order, which keeps each surface and each cluster together.
/// </summary>
internal sealed class PatchTree
{
    // Two clusters are far if their distance is this share of the smaller one's diagonal, and all their patches are.
    private const double FarShare = 0.3;

    // The nodes that a leaf has about, and the most that a far cluster has.
    private const int NodesOfALeaf = 256;
    private const int MostNodes = 8192;

    private const int ManyLeaves = 48;

    private readonly int nodesOfAPatch;
    private readonly Dictionary<BoxTree, double> reaches = new(ReferenceEqualityComparer.Instance);
    private readonly List<ClusterPair> close = [];

    public PatchTree(PatchLayout layout, PatchRules rules)
    {
        nodesOfAPatch = rules.Far.Stride;
        Patch[] byShell = [.. layout.Patches.OrderBy(PatchLayout.ShellOf)];
        var outlines = Array.ConvertAll(byShell, patch => new Outline(patch));
        var numbers = byShell
            .Select(PatchLayout.ShellOf)
            .Distinct()
            .Index()
            .ToDictionary(each => each.Item, each => each.Index);
        int[] shells = [.. byShell.Select(patch => numbers[PatchLayout.ShellOf(patch)])];
        var (root, order) = BoxTree.Of(
            [.. outlines.Select(each => each.Box)],
            Math.Max(2, NodesOfALeaf / nodesOfAPatch),
            shells
        );
        Layout = layout with { Patches = [.. order.Select(item => byShell[item])] };
        Outlines = [.. order.Select(item => outlines[item])];
        foreach (var flip in Frame.Flips)
            Sort(new(root, root, flip));
        CloseBySources = [.. close.GroupBy(pair => pair.Sources.First).Select(pairs => pairs.ToArray())];

        var nodes = new NodeSet(Patches, rules.Far);
        Roots = [.. Patches.Select((_, patch) => Math.Sqrt(nodes.Integral(patch, probe => probe.Normal.Length)))];
    }

    public PatchLayout Layout { get; }

    public PatchFrame Frame => Layout.Frame;

    public Patch[] Patches => Layout.Patches;

    public Outline[] Outlines { get; }

    /// <summary>
    /// The root of each one's area. A basis charge is a polynomial times this, and a test function one over this, so
    /// that the two are biorthogonal and of one size on all patches.
    /// </summary>
    public double[] Roots { get; }

    public List<ClusterPair> Far { get; } = [];

    /// <summary>For each leaf, the pairs that have it as their sources.</summary>
    public ClusterPair[][] CloseBySources { get; }

    /// <summary>The same in shares of work for threads. Where leaves are few, each source is one.</summary>
    public IEnumerable<CloseWork> CloseShares =>
        from pairs in CloseBySources
        from sources in pairs[0].Sources.Places.Chunk(CloseBySources.Length < ManyLeaves ? 1 : pairs[0].Sources.Count)
        select new CloseWork(sources, pairs);

    /// <summary>How many patches each of the arrangement's surfaces has.</summary>
    public IEnumerable<int> CountsBySurface =>
        Frame.Bodies.Surfaces.Select((_, surface) => Patches.Count(patch => patch.Surface == surface));

    /// <summary>Whether a source is so near that its flux on a target is not smooth.</summary>
    public bool IsBeside(int target, int source, Flip flip) =>
        Outlines[target].IsWithin(Outlines[target].Reach, Outlines[source], flip);

    /// <summary>A power of each patch's root, once for each of its unknowns.</summary>
    public double[] RootsByUnknown(int size, int power, BoxTree? cluster = null)
    {
        var roots = Roots.AsSpan(cluster?.First ?? 0, cluster?.Count ?? Roots.Length);
        double[] factors = new double[size * roots.Length];
        for (int patch = 0; patch < roots.Length; patch++)
            factors.AsSpan(patch * size, size).Fill(Math.Pow(roots[patch], power));
        return factors;
    }

    private double ReachOf(BoxTree cluster)
    {
        if (!reaches.TryGetValue(cluster, out double reach))
            reaches[cluster] = reach = cluster.Places.Max(patch => Outlines[patch].Reach);
        return reach;
    }

    private void Sort(ClusterPair pair)
    {
        var (targets, sources, flip) = pair;
        double distance = targets.Box.DistanceTo(flip.Of(sources.Box));
        bool isFar =
            distance >= Math.Max(ReachOf(targets), ReachOf(sources))
            && distance >= FarShare * Math.Min(targets.Box.Diagonal, sources.Box.Diagonal);
        if (isFar && Math.Max(targets.Count, sources.Count) * nodesOfAPatch <= MostNodes)
        {
            Far.Add(pair);
            return;
        }

        if (targets.IsLeaf && sources.IsLeaf)
        {
            close.Add(pair);
            return;
        }

        bool isOfTargetsLarger = isFar ? targets.Count >= sources.Count : targets.Box.Diagonal >= sources.Box.Diagonal;
        bool halvesTargets = sources.IsLeaf || (!targets.IsLeaf && isOfTargetsLarger);
        foreach (var half in halvesTargets ? targets.Halves : sources.Halves)
            Sort(halvesTargets ? pair with { Targets = half } : pair with { Sources = half });
    }
}
