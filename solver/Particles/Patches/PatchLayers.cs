using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>K*σ and Sσ of some charges, on the near rule of every patch. Fluxes are for each unit of du dv.</summary>
/// <param name="charges">A row of coefficients for each.</param>
/// <param name="parities">One for each row.</param>
internal sealed class PatchLayers(PatchGrid grid, RealMatrix charges, Flip[] parities)
{
    private readonly PatchTree tree = grid.Tree;

    /// <returns>Those of the charges with their mirror images, and those of their images in any substrate.</returns>
    public (Traces Direct, Traces? Images) Evaluate()
    {
        bool[] kinds = tree.Frame.Bodies.Substrate is null ? [false] : [false, true];
        var sums = kinds
            .SelectMany(isImage => new[] { (isImage, grid.Far), (isImage, grid.Near) })
            .ToDictionary(key => key, key => Traces.Zero(charges.Rows, key.Item2.Count));

        var asPoints = grid.ChargesOn(grid.Far, charges);
        var close = InOrder.Map(tree.CloseShares, Close).SelectMany(parts => parts);
        foreach (
            var (isImage, nodes, patch, values) in close.Concat(InOrder.Map(tree.Far, pair => Far(pair, asPoints)))
        )
        {
            sums[(isImage, nodes)].Fluxes.AddAt(nodes.FirstOf(patch), values.Fluxes);
            sums[(isImage, nodes)].Potentials.AddAt(nodes.FirstOf(patch), values.Potentials);
        }

        Traces Joined(bool isImage)
        {
            var (near, far) = (sums[(isImage, grid.Near)], sums[(isImage, grid.Far)]);
            grid.Near.AddInterpolated(near.Fluxes, far.Fluxes, grid.Far.Rule);
            grid.Near.AddInterpolated(near.Potentials, far.Potentials, grid.Far.Rule);
            return near;
        }

        return (Joined(isImage: false), kinds.Length == 2 ? Joined(isImage: true) : null);
    }

    private RealMatrix Reflected(RealMatrix rows, Flip flip)
    {
        for (int row = 0; row < rows.Rows; row++)
        {
            if (flip.SignOf(parities[row]) < 0)
                Simd.Scale(rows[row], -1);
        }

        return rows;
    }

    private Part[] Close(CloseWork work)
    {
        Dictionary<(bool, NodeSet, int), Part> parts = [];
        foreach (int source in work.Sources)
            AddClose(source, work.Pairs, parts);
        return [.. parts.Values];
    }

    [MethodImpl(Simd.Hot)]
    private void AddClose(int source, ClusterPair[] pairs, Dictionary<(bool, NodeSet, int), Part> parts)
    {
        int size = grid.Rules.Size;
        var integrals = grid.IntegralsOf(source);
        foreach (var (targets, _, flip) in pairs)
        {
            var own = Reflected(charges.ColumnsIn((source * size)..((source + 1) * size)), flip);
            bool isImage = tree.Frame.IsImage(flip);
            for (int target = targets.First; target < targets.First + targets.Count; target++)
            {
                var nodes = grid.NodesFor(target, source, flip);
                using var fluxes = RealMatrix.Rent(size, nodes.Rule.Count);
                using var potentials = RealMatrix.Rent(size, nodes.Rule.Count);
                integrals.AddOn(nodes, target, flip, new(fluxes, potentials));

                if (!parts.TryGetValue((isImage, nodes, target), out var part))
                {
                    part = new(isImage, nodes, target, Traces.Zero(own.Rows, nodes.Rule.Count));
                    parts[(isImage, nodes, target)] = part;
                }

                RowProduct.Add(part.Values.Fluxes, own, fluxes);
                RowProduct.Add(part.Values.Potentials, own, potentials);
            }
        }
    }

    private Part Far(ClusterPair pair, RealMatrix asPoints)
    {
        var own = Reflected(asPoints.ColumnsIn(grid.Far.RangeOf(pair.Sources)), pair.Flip);
        var values = FarKernel.Apply(grid.Far, pair, grid.Rules.Compression, own);
        return new(tree.Frame.IsImage(pair.Flip), grid.Far, pair.Targets.First, values);
    }

    /// <summary>What some sources add on a run of patches.</summary>
    private sealed record Part(bool IsImage, NodeSet Nodes, int FirstPatch, Traces Values);
}
