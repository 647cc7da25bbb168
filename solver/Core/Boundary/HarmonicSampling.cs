namespace SurfaceModes;

/// <summary>
/// The harmonics that the solution's own grids give to what is sampled: a row for each, over all bodies.
/// </summary>
/// <param name="Drives">Those of n·E₀. Null if there are none to compare with.</param>
/// <param name="Readouts">Those of −Φ₀, or null.</param>
/// <param name="Direct">Those of (½ − K*)σ.</param>
/// <param name="Images">Those of −K*σ from the images. Null without a substrate.</param>
internal sealed record SolvedMoments(RealMatrix? Drives, RealMatrix? Readouts, RealMatrix Direct, RealMatrix? Images);

/// <summary>
/// Joins star-shaped bodies into one <see cref="Sampling"/>. Its rough samples have the harmonics up to the degree as
/// the solution's own grids gave them, so that the two differ by the error of the rougher quadrature.
/// </summary>
/// <param name="charges">A row for each, over all bodies.</param>
internal sealed class HarmonicSampling(SampledStar[] bodies, RealMatrix charges, SolvedMoments solved)
{
    private readonly double[][] weights = [.. bodies.Select(body => body.Nodes.SolidAngles())];
    private readonly Range[] unknowns = Blocks.RangesOf(bodies.Select(body => body.Coefficients.Columns - 1));

    /// <param name="applied">On each body, with fluxes per solid angle.</param>
    /// <param name="places">Each body's nodes in space, in the unit of the samples.</param>
    /// <param name="unit">That unit.</param>
    public Sampling With(Traces[] applied, RealMatrix[] places, double unit)
    {
        Traces[] direct = [.. bodies.Select(body => Asked(body.Direct))];
        Traces[] images = [.. bodies.Select(body => body.Images).OfType<Traces>().Select(Asked)];
        var fine = new SurfaceSamples(
            Blocks.RangesOf(weights.Select(each => each.Length)),
            Blocks.SideBySide(bodies.Select((body, k) => body.Charges.Slice(0, charges.Rows).ScaledBy(weights[k]))),
            Joined(applied),
            Joined(direct),
            solved.Images is null ? null : Joined(images)
        );

        var flux = solved.Direct.Times(-1);
        flux.AddAt(0, charges, 0.5);
        var rough = fine with
        {
            Applied = Joined(AsSolved(applied, solved.Drives, solved.Readouts?.Times(-1))),
            Direct = Joined(AsSolved(direct, flux, null)),
            Images = solved.Images is null ? null : Joined(AsSolved(images, solved.Images.Times(-1), null)),
        };
        double roundOff = bodies.Max(body =>
            NeumannPoincareOperator.RoundOffOn(body.Response.Shape, body.Grid.Quadrature)
        );
        return new(fine, rough, NodesAt(places, unit), roundOff, bodies.Min(body => body.Response.Degree))
        {
            Unseen = bodies.Max(body => body.Grid.Unseen.Sum(feature => feature.Weight)),
            UnseenAt = point => bodies.Zip(places, (body, nodes) => body.UnseenAt(1 / unit * point, nodes)).Sum(),
        };
    }

    private Traces Asked(Traces all) => new(all.Fluxes.Slice(0, charges.Rows), all.Potentials.Slice(0, charges.Rows));

    private Traces Joined(Traces[] parts) =>
        Traces.Joined([.. parts.Select((part, k) => part with { Fluxes = WithNoNetFlux(part.Fluxes, weights[k]) })]);

    // Every body is neutral, so by Gauss's law a net flux is only the quadrature's error.
    private static RealMatrix WithNoNetFlux(RealMatrix perSolidAngle, double[] weights)
    {
        var fluxes = perSolidAngle.ScaledBy(weights);
        var even = RealMatrix.Of(1, weights.Length, (_, node) => weights[node]);
        var ones = RealMatrix.Of(1, weights.Length, (_, _) => 1);
        for (int row = 0; row < fluxes.Rows; row++)
            Simd.AddScaled(fluxes[row], -Simd.Dot(fluxes[row], ones[0]) / Simd.Dot(even[0], ones[0]), even[0]);
        return fluxes;
    }

    private Traces[] AsSolved(Traces[] parts, RealMatrix? ofFluxes, RealMatrix? ofPotentials) =>
        [
            .. parts.Select(
                (part, k) =>
                    new Traces(WithMoments(k, part.Fluxes, ofFluxes), WithMoments(k, part.Potentials, ofPotentials))
            ),
        ];

    private RealMatrix WithMoments(int body, RealMatrix functions, RealMatrix? moments)
    {
        if (moments is null)
            return functions;

        var nodes = bodies[body].Nodes;
        var difference = moments.ColumnsIn(unknowns[body]).Transpose();
        difference.AddAt(0, nodes.Analyse(functions), -1);
        var changed = nodes.Synthesise(difference);
        changed.AddAt(0, functions);
        return changed;
    }

    private PointNodes NodesAt(RealMatrix[] places, double unit)
    {
        double[] OfAll(Func<SampledStar, IEnumerable<double>> values) => [.. bodies.SelectMany(values)];

        double[] even = OfAll(body => body.Nodes.SolidAngles().Select(weight => body.Size * body.Size * weight));
        double[] potentials = OfAll(body => body.Direct.Potentials[charges.Rows][..body.Nodes.Count].ToArray());
        double[] areas = OfAll(body => body.Nodes.Areas().Select(area => body.Size * body.Size * area));
        double[] widths = OfAll(body => body.Nodes.Widths().Select(width => body.Size * width));
        var points = Blocks.SideBySide(places.Select((each, k) => each.ColumnsIn(..bodies[k].Nodes.Count)));
        return new(points, widths, areas, (even, potentials), unit);
    }
}
