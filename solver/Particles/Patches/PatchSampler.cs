namespace SurfaceModes;

/// <summary>
/// Samples charges on finer rules than they were solved with. The rough samples have their polynomials up to the order
/// as the solution's own matrices gave them, so the two differ by the error of those, compression included. Beyond the
/// order no second rule exists. So the rough potentials end there, and all that the rest adds counts as error.
/// </summary>
/// <param name="grid">The finer rules.</param>
internal sealed class PatchSampler(PatchGrid grid)
{
    // In K*σ, over the narrowest gap or thickness.
    private const double RoundOff = 2e-13;

    private readonly NodeSet nodes = grid.Near;
    private readonly Lock turn = new();
    private readonly Dictionary<RealMatrix, Flip> announced = [];
    private readonly Dictionary<RealMatrix, (Traces Direct, Traces? Images)> evaluated = [];
    private PatchCells? cells;

    /// <inheritdoc cref="ISector.Announce"/>
    public void Announce(Flip parity, RealMatrix charges)
    {
        lock (turn)
            announced[charges] = parity;
    }

    public Sampling Sample(PatchSector sector, CoupledSystem system, RealMatrix charges)
    {
        var (direct, images, known) = LayersOf(sector.Parity, charges);
        var surfaces = Blocks.RangesOf(grid.Tree.CountsBySurface.Select(count => count * nodes.Rule.Stride));

        // The drawn rule is made for a residual. On ∮ σΦ₀ dS it would be no better than the solution's Gauss rule, and
        // their difference would not cover it. So that integral is taken from the finer Gauss rule.
        var applied = sector.Applied(nodes);
        var onGauss = grid.OnBasis(grid.Far, sector.Applied(grid.Far).Potentials);
        applied = applied with { Potentials = WithIntegrals(applied.Potentials, onGauss) };
        var fine = new SurfaceSamples(surfaces, grid.ChargesOn(nodes, charges), applied, direct, images);

        var bodies = grid.Tree.Frame.Bodies;
        double roundOff = RoundOff * Math.Max(bodies.AspectRatio, bodies.RoundOffInGaps);
        return new(
            fine,
            AsSolved(fine, system, charges),
            new PatchNodes(known, sector.Parity),
            roundOff,
            grid.Rules.Order
        )
        {
            NodesOfAPatch = nodes.Rule.Stride,
            ErrorPerDifference = grid.Rules.ErrorPerDifference,
        };
    }

    private SurfaceSamples AsSolved(SurfaceSamples fine, CoupledSystem system, RealMatrix charges)
    {
        var flux = system.Operator.Apply(charges).Times(-1);
        flux.AddAt(0, charges, 0.5);
        var rough = fine with
        {
            Images = fine.Images is null ? null : UpToOrder(fine.Images),
            Applied = new(WithTested(fine.Applied.Fluxes, system.Drives), PolynomialsWith(system.Readouts.Times(-1))),
        };

        // With modes the operator has the images in it. Their difference is then counted with the direct flux.
        var bodies = grid.Tree.Frame.Bodies;
        if (fine.Images is { } images && bodies.WhyNoModes is null)
        {
            flux.AddAt(0, grid.Tested(nodes, images.Fluxes), -bodies.RealReflection);
        }
        else if (rough.Images is { } apart)
        {
            rough = rough with
            {
                Images = apart with { Fluxes = WithTested(apart.Fluxes, system.Images.Apply(charges).Times(-1)) },
            };
        }
        return rough with { Direct = UpToOrder(fine.Direct) with { Fluxes = WithTested(fine.Direct.Fluxes, flux) } };
    }

    private RealMatrix WithTested(RealMatrix fluxes, RealMatrix tested)
    {
        var difference = tested.Copy();
        difference.AddAt(0, grid.Tested(nodes, fluxes), -1);
        var changed = grid.ChargesOn(nodes, difference);
        changed.AddAt(0, fluxes);
        return changed;
    }

    private RealMatrix PolynomialsWith(RealMatrix onBasis) =>
        nodes.Synthesise(
            onBasis.ScaledBy(grid.Tree.RootsByUnknown(grid.Rules.Size, -1)),
            nodes.Rule.Basis(grid.Rules.Order)
        );

    private Traces UpToOrder(Traces traces) =>
        traces with
        {
            Potentials = PolynomialsWith(grid.OnBasis(nodes, traces.Potentials)),
        };

    private RealMatrix WithIntegrals(RealMatrix potentials, RealMatrix onBasis)
    {
        var difference = onBasis.Copy();
        difference.AddAt(0, grid.OnBasis(nodes, potentials), -1);
        var changed = PolynomialsWith(difference);
        changed.AddAt(0, potentials);
        return changed;
    }

    private (Traces Direct, Traces? Images, PatchCells Cells) LayersOf(Flip parity, RealMatrix charges)
    {
        lock (turn)
        {
            if (!evaluated.ContainsKey(charges))
                announced[charges] = parity;
            var known = announced.Count > 0 || cells is null ? EvaluateAnnounced() : cells;
            evaluated.Remove(charges, out var layers);
            return (layers.Direct, layers.Images, known);
        }
    }

    // All go through the kernels together, and after them an even charge, whose potential the cells need.
    private PatchCells EvaluateAnnounced()
    {
        int size = grid.Rules.Size;
        var all = new RealMatrix(announced.Keys.Sum(rows => rows.Rows) + 1, grid.Unknowns);
        var places = Blocks.RangesOf(announced.Keys.Select(rows => rows.Rows));
        foreach (var (rows, place) in announced.Keys.Zip(places))
            all.Slice(place.Start.Value, rows.Rows).AddAt(0, rows);
        foreach (var (patch, root) in grid.Tree.Roots.Index())
            all[all.Rows - 1, patch * size] = root;

        Flip[] parities = [.. announced.SelectMany(each => Enumerable.Repeat(each.Value, each.Key.Rows)), default];
        var (direct, images) = new PatchLayers(grid, all, parities).Evaluate();
        foreach (var each in new[] { direct, images }.OfType<Traces>())
        {
            for (int row = 0; row < all.Rows; row++)
                Simd.Multiply(each.Fluxes[row], each.Fluxes[row], nodes.Weights);
        }

        foreach (var (rows, place) in announced.Keys.Zip(places))
        {
            Traces Own(Traces of) =>
                new(of.Fluxes.Slice(place.Start.Value, rows.Rows), of.Potentials.Slice(place.Start.Value, rows.Rows));
            evaluated[rows] = (Own(direct), images is null ? null : Own(images));
        }

        announced.Clear();
        return cells ??= new(grid, direct.Potentials[all.Rows - 1].ToArray());
    }
}
