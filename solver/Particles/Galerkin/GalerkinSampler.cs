namespace SurfaceModes;

/// <summary>Evaluates the charges of star-shaped bodies on each other. Lengths are in the arrangement's unit.</summary>
/// <param name="blocks">Of ½ − K*, as they were solved.</param>
/// <param name="accuracy">What the grids between the bodies aimed at.</param>
internal sealed class GalerkinSampler(
    Arrangement arrangement,
    BoundaryBody[] parts,
    (Pairing Pairing, RealMatrix Entries)[] blocks,
    double accuracy
)
{
    // The layers between bodies aim at this share of that accuracy.
    private const double Finer = 0.1;

    private readonly Body[] surfaces = arrangement.Surfaces;

    /// <summary>The rings on which any other source than a uniform field is tested.</summary>
    public static int RingsOfSources(int degree) => 2 * degree + 20;

    /// <summary>n·E₀ per solid angle, and Φ₀.</summary>
    public static Traces SourcesOn(SampledBody nodes, Body body, Arrangement arrangement, SourceSet set)
    {
        var (points, normals) = nodes.Whole;
        double size = GalerkinDiscretisation.ShapeOf(body.Solid).Size;
        double unit = arrangement.Scale;

        // A constant in the potential of a body and its cores changes nothing, and far from the origin it costs digits.
        var origin = set == UniformField.AlongAxes ? arrangement.OutermostAround(body).Position : default;
        Vector3D PlaceOf(int k) => body.Position - origin + body.Orientation * (size * points.Point(k));
        Vector3D AreaOf(int k) => size / unit * (size / unit) * (body.Orientation * normals.Point(k));
        return new(
            RealMatrix.Of(set.Sources.Count, nodes.Count, (source, k) =>
                set.Sources[source].Field(PlaceOf(k)).Dot(AreaOf(k))
            ),
            RealMatrix.Of(set.Sources.Count, nodes.Count, (source, k) =>
                set.Sources[source].Potential(PlaceOf(k)) / unit
            )
        );
    }

    /// <inheritdoc cref="ISector.Sample"/>
    public Sampling Sample(SourceSet sources, CoupledSystem system, RealMatrix charges, double negligible)
    {
        var stars = StarsWith(sources, system, charges, negligible);
        foreach (
            var equal in arrangement.Alike.SelectMany(alike =>
                alike.GroupBy(each => (stars[each.Target].Grid.Quadrature, stars[each.Source].Grid.Quadrature))
            )
        )
        {
            if (equal.First().IsSelf)
                SampledStar.AddOwnLayers([.. equal.Select(pairing => stars[pairing.Source])]);
            else
                new NeighbourLayers([.. equal], stars, -Math.Log(Finer * accuracy)).Add();
        }

        RealMatrix Applied(bool ofImages)
        {
            var chosen = blocks.Where(block => block.Pairing.Mirror is not null == ofImages);
            var placed = chosen.Select(block => arrangement.BlockOf(block.Pairing, block.Entries));
            return new BlockMatrix([.. parts.Select(part => part.Operator.Rows)], placed).Apply(charges);
        }

        var ofImages = arrangement.Substrate is null ? null : Applied(ofImages: true);
        var solved = new SolvedMoments(system.Drives, system.Readouts, Applied(ofImages: false), ofImages);
        Traces[] applied = [.. surfaces.Select(body => SourcesOn(stars[body].Nodes, body, arrangement, sources))];
        RealMatrix[] places = [.. surfaces.Select(body => InSpace(body, stars[body]))];
        var sampling = new HarmonicSampling([.. surfaces.Select(body => stars[body])], charges, solved).With(
            applied,
            places,
            arrangement.Scale
        );
        return sampling with { RoundOff = sampling.RoundOff * Math.Max(1, arrangement.RoundOffInGaps) };
    }

    private Dictionary<Body, SampledStar> StarsWith(
        SourceSet sources,
        CoupledSystem system,
        RealMatrix charges,
        double negligible
    )
    {
        var spots = arrangement.Pairings.Where(pairing => !pairing.IsSelf).ToLookup(pairing => pairing.Target, SpotOf);
        SampledStar StarOf(Body body, int surface)
        {
            var response = parts[surface].Response;
            Feature[] ofSources = [.. SpotsOf(sources, body)];
            int ofCoupling = HarmonicCoupling.RingsFor(
                response.Degree,
                body,
                arrangement.GapAround(body),
                -Math.Log(accuracy)
            );
            int tested = ofSources.Length > 0 ? Math.Max(ofCoupling, RingsOfSources(response.Degree)) : ofCoupling;
            var grid = ResidualGrid.Of(response, [.. spots[body], .. ofSources], tested, negligible);
            var own = charges.ColumnsIn(system.RangeOf(surface));
            var star = new SampledStar(response, grid, own, response.Shape.Size / arrangement.Scale);
            star.Images = arrangement.Substrate is null ? null : Traces.Zero(star.Charges.Rows, star.Nodes.Count);
            return star;
        }

        return surfaces.Zip(surfaces.Select(StarOf)).ToDictionary();
    }

    // A neighbour's flux changes over the gap, and over the shortest wave of its charge or its surface.
    private Feature SpotOf(Pairing pairing)
    {
        var source = parts[Array.IndexOf(surfaces, pairing.Source)];
        double finest = source.Shape.Features.Select(feature => feature.Width).Append(2.0 / (source.Degree + 1)).Min();
        double length = arrangement.GapOf(pairing) + finest * source.Shape.Size;
        double volumes = Math.Pow(source.Shape.Size / pairing.Target.Solid.Size, 3);
        var towards = pairing.Target.Own(pairing.Mirror?.Mirror(pairing.Source.Position) ?? pairing.Source.Position);
        var target = GalerkinDiscretisation.ShapeOf(pairing.Target.Solid);
        return Feature.OfSpot(length / pairing.Target.Solid.Reach, weight: Math.Min(1, volumes)) with
        {
            Centre = towards.Length > 0 && volumes < 1 ? target.ParameterOf(towards) : null,
        };
    }

    // A source's flux changes over its distance.
    private static IEnumerable<Feature> SpotsOf(SourceSet set, Body body) =>
        set.Singular.Select(source => Feature.OfSpot(Clearance.Between(source, body) / body.Solid.Reach));

    private RealMatrix InSpace(Body body, SampledStar star)
    {
        var places = new RealMatrix(3, star.Nodes.Whole.Points.Columns);
        Points.Map(star.Size * body.Orientation, star.Nodes.Whole.Points, places);
        Points.Shift(places, 1 / arrangement.Scale * body.Position);
        return places;
    }
}
