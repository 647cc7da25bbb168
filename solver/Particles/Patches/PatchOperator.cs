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
    private const int RowsOfAStrip = 64;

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

    private static void Add(RealMatrix matrix, PlacedBlock block, double factor) =>
        matrix.Slice(block.Row, block.Right.Rows).AddAt(block.Column, block.Right, factor);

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
        int count = grid.Unknowns;
        bool hasImages = tree.Frame.Flips.Any(IsApart);
        var direct = Array.ConvertAll(parities, _ => new RealMatrix(count, count));
        var images = Array.ConvertAll(parities, _ => new RealMatrix(hasImages ? count : 0, count));
        foreach (var (flip, block) in AllBlocks(each => each with { Left = null, Right = each.Entries() }))
        {
            foreach (var (k, parity) in parities.Index())
                Add((IsApart(flip) ? images : direct)[k], block, FactorOf(flip, parity));
        }

        for (int i = 0; i < count; i++)
            Array.ForEach(direct, matrix => matrix[i, i] += 0.5);
        return
        [
            .. direct.Zip(images, (own, mirrored) =>
                (Stored(own), hasImages ? Stored(mirrored) : new HierarchicalMatrix(count, 0, []))
            ),
        ];
    }

    private IOperator Stored(RealMatrix dense)
    {
        if (grid.Rules.Gain > GainOfSinglePrecision)
            return dense;

        var strips = Enumerable.Range(0, dense.Rows).Chunk(RowsOfAStrip);
        PackedBlock Strip(int[] rows) => new(new(rows[0], 0, null, dense.Slice(rows[0], rows.Length)));
        return new HierarchicalMatrix(dense.Rows, 0, [.. strips.Select(rows => (Strip(rows), 1.0))]);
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
        foreach (int source in sources.Places)
        {
            var integrals = grid.IntegralsOf(source);
            foreach (var (pair, block) in pairs.Zip(blocks))
            {
                var (targets, values) = grid.Between(pair, source, integrals, withPotentials: false);
                foreach (var target in targets)
                {
                    var tested = target
                        .Nodes.Rule.WeightedBasis(order)
                        .TimesTransposed(values.Fluxes.ColumnsIn(target.Columns));
                    var rows = block.Slice((target.Patch - pair.Targets.First) * size, size);
                    rows.AddAt((source - sources.First) * size, tested, -1 / tree.Roots[target.Patch]);
                }
            }
        }

        return
        [
            .. pairs.Zip(blocks, (pair, block) =>
                new PlacedBlock(pair.Targets.First * size, sources.First * size, null, block)
            ),
        ];
    }

    private PlacedBlock Far(ClusterPair pair)
    {
        var (atTargets, ofSources) = FarKernel.Crosses(grid.Far, pair, grid.Rules.Compression);
        var basis = grid.Far.Rule.WeightedBasis(order);
        var left = grid.Far.Analyse(atTargets.Fluxes, basis).ScaledBy(tree.RootsByUnknown(size, -1, pair.Targets));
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
