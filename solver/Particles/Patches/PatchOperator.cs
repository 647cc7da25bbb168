using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// The Galerkin matrix of ½ − K* on patches, for charges of each parity. A small one is dense. A large one keeps its
/// far blocks as crosses, and all parities share its blocks. Safe to share between threads.
/// </summary>
internal sealed class PatchOperator(PatchGrid grid)
{
    // Beyond this many unknowns no dense matrix is formed. Up to the second, those of all parities are at once.
    private const int MostDense = 3000;
    private const int MostOfEveryParity = 500;

    // If the rules aim at no more than this, in the logarithm, single precision does no harm.
    private const double GainOfSinglePrecision = 17;

    private readonly PatchTree tree = grid.Tree;
    private readonly int size = grid.Rules.Size;
    private readonly int order = grid.Rules.Order;
    private readonly bool hasModes = grid.Tree.Frame.Bodies.WhyNoModes is null;

    private (Flip Flip, PackedBlock Block)[] Packed => field ??= [.. AllBlocks(block => new PackedBlock(block))];

    private Dictionary<Flip, (IOperator, IOperator)> OfEveryParity =>
        field ??= tree.Frame.Mirrors.Subsets.Zip(Dense(tree.Frame.Mirrors.Subsets)).ToDictionary();

    /// <summary>The matrices that a <see cref="CoupledSystem"/> takes.</summary>
    public (IOperator Direct, IOperator Images)[] Of(Flip[] parities)
    {
        if (grid.Unknowns <= MostOfEveryParity)
            return Array.ConvertAll(parities, parity => OfEveryParity[parity]);
        return grid.Unknowns <= MostDense && parities.Length > 0
            ? Dense(parities)
            : Array.ConvertAll(parities, Compressed);
    }

    // With modes the substrate is one real number, so the images join the operator.
    private bool IsApart(Flip flip) => tree.Frame.IsImage(flip) && !hasModes;

    private double FactorOf(Flip flip, Flip parity) =>
        flip.SignOf(parity) * (tree.Frame.IsImage(flip) && hasModes ? tree.Frame.Bodies.RealReflection : 1);

    private (IOperator, IOperator) Compressed(Flip parity)
    {
        var blocks = Packed.ToLookup(each => IsApart(each.Flip), each => (each.Block, FactorOf(each.Flip, parity)));
        return (
            new HierarchicalMatrix(grid.Unknowns, 0.5, [.. blocks[false]]),
            new HierarchicalMatrix(grid.Unknowns, 0, [.. blocks[true]])
        );
    }

    private (IOperator, IOperator)[] Dense(Flip[] parities)
    {
        var blocks = AllBlocks(block => block).ToLookup(each => IsApart(each.Flip));
        IOperator[] Summed(bool isApart, double diagonal)
        {
            var terms = blocks[isApart]
                .Select(each => (each.Block, Array.ConvertAll(parities, parity => FactorOf(each.Flip, parity))));
            var sums = new BlockSums(grid.Unknowns, size, diagonal, [.. terms]);
            return grid.Rules.Gain > GainOfSinglePrecision ? sums.InDoublePrecision() : sums.InSinglePrecision();
        }

        var none = Array.ConvertAll(parities, IOperator (_) => new HierarchicalMatrix(grid.Unknowns, 0, []));
        var images = blocks.Contains(true) ? Summed(isApart: true, diagonal: 0) : none;
        return [.. Summed(isApart: false, diagonal: 0.5).Zip(images)];
    }

    /// <summary>The blocks of −K*, each with the reflection of its sources.</summary>
    private IEnumerable<(Flip Flip, T Block)> AllBlocks<T>(Func<PlacedBlock, T> store)
    {
        var close = InOrder.Map(tree.CloseBySources, pairs =>
            pairs.Zip(Close(pairs), (pair, block) => (pair.Flip, store(block))).ToArray()
        );
        var far = InOrder.Map(tree.Far, pair => (pair.Flip, store(Far(pair))));
        return close
            .SelectMany(blocks => blocks)
            .Concat(far)
            .Concat(OfNetCharges().Select(each => (each.Flip, store(each.Block))));
    }

    private PlacedBlock[] Close(ClusterPair[] pairs)
    {
        var sources = pairs[0].Sources;
        var blocks = Array.ConvertAll(pairs, pair => new RealMatrix(pair.Targets.Count * size, sources.Count * size));
        InOrder.Each([.. sources.Places], source => FillColumnsOf(source, pairs, blocks));
        return
        [
            .. pairs.Zip(blocks, (pair, block) =>
                new PlacedBlock(pair.Targets.First * size, sources.First * size, null, block)
            ),
        ];
    }

    [MethodImpl(Simd.Hot)]
    private void FillColumnsOf(int source, ClusterPair[] pairs, RealMatrix[] blocks)
    {
        var integrals = grid.IntegralsOf(source);
        var noPotentials = new RealMatrix(0, 0);
        var tested = new RealMatrix(size, size);
        for (int k = 0; k < pairs.Length; k++)
        {
            var (targets, sources, flip) = pairs[k];
            for (int target = targets.First; target < targets.First + targets.Count; target++)
            {
                if (grid.AreInOnePlane(target, source, flip))
                    continue;

                var nodes = grid.NodesFor(target, source, flip);
                using var fluxes = RealMatrix.Rent(size, nodes.Rule.Count);
                integrals.AddOn(nodes, target, flip, new(fluxes, noPotentials));
                tested.Clear();
                MatrixProduct.Add(tested, nodes.Rule.WeightedBasis(order), fluxes);
                var rows = blocks[k].Slice((target - targets.First) * size, size);
                rows.AddAt((source - sources.First) * size, tested, -1 / tree.Roots[target]);
            }
        }
    }

    private PlacedBlock Far(ClusterPair pair)
    {
        var (atTargets, ofSources) = FarKernel.Crosses(grid.Far, pair, grid.Rules.Compression);
        var basis = grid.Far.Rule.WeightedBasis(order);
        var left = grid.Far.Analyse(atTargets, basis).ScaledBy(tree.RootsByUnknown(size, -1, pair.Targets));
        var right = grid.Far.Analyse(ofSources, basis).ScaledBy(tree.RootsByUnknown(size, 1, pair.Sources));
        left.Negate();

        // Crosses between few polynomials take more room than their entries.
        var block = new PlacedBlock(pair.Targets.First * size, pair.Sources.First * size, left, right);
        bool isSmaller = (long)left.Rows * (left.Columns + right.Columns) < (long)left.Columns * right.Columns;
        return isSmaller ? block : block with { Left = null, Right = block.Entries() };
    }

    // Every body is neutral. A net charge has the eigenvalue 0, where a conductor would resonate, so it is moved to ½.
    private IEnumerable<(Flip Flip, PlacedBlock Block)> OfNetCharges()
    {
        foreach (
            var shell in Enumerable
                .Range(0, tree.Patches.Length)
                .GroupBy(patch => PatchLayout.ShellOf(tree.Patches[patch]))
        )
        {
            int first = shell.First();
            var even = RealMatrix.Of(1, shell.Count() * size, (_, k) =>
                k % size == 0 ? tree.Roots[first + k / size] : 0
            );
            var flips = tree.Layout.MirrorsOf(shell.Key).Subsets;
            var net = even.Times(0.5 / (flips.Length * Simd.Dot(even[0], even[0])));
            foreach (var flip in flips)
                yield return (flip, new(first * size, first * size, even, net));
        }
    }
}
