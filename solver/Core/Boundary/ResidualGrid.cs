namespace SurfaceModes;

/// <summary>
/// The grids on which a body's residual is sampled. The residual vanishes where the equation is tested, and lies in the
/// degrees just beyond, as far as the features spread it. So they hold those degrees too, and are finer than the
/// solution's grids in every direction.
/// </summary>
/// <param name="Unseen">The features that they do not resolve.</param>
internal sealed record ResidualGrid(BoundaryQuadrature Quadrature, Feature[] Unseen)
{
    // The most degrees that a feature may spread the residual over, as time allows.
    private const int MostReach = 80;
    private const int MostReachOfEstimates = 60;

    private const double Finer = 1.1;

    /// <param name="neighbours">The spots that other bodies and sources act on.</param>
    /// <param name="testedRings">The rings on which their flux was tested.</param>
    /// <param name="negligible">As in <see cref="ISector.Sample"/>.</param>
    public static ResidualGrid Of(BoundaryResponse response, Feature[] neighbours, int testedRings, double negligible)
    {
        var (shape, degree, solved) = (response.Shape, response.Degree, response.Quadrature);
        int mostReach = negligible > 0 ? MostReachOfEstimates : MostReach;
        bool IsSeen(Feature feature) => feature.Weight > negligible && feature.Reach <= mostReach;
        int ReachOf(IEnumerable<Feature> features) =>
            (int)Math.Ceiling(features.Where(IsSeen).Select(feature => feature.Reach).Append(0).Max());

        // An ellipsoid keeps each degree apart, so its stretch spreads only what a feature adds.
        int own = shape.Features.Count == 0 ? 0 : ReachOf([.. shape.Features, new("the stretch", shape.StretchWidth)]);
        int ofSpots = ReachOf(neighbours);
        var grids =
            negligible > 0
                ? ForEstimate(solved, degree, Math.Max(own, ofSpots))
                : ForBound(solved, degree, own, ofSpots);

        // Two grids that see a spot about equally well could agree by chance.
        if (Math.Abs(grids.TargetRings - testedRings) < ofSpots)
            grids = grids with { TargetRings = testedRings + ofSpots };
        return new(grids, [.. shape.Features.Concat(neighbours).Where(feature => !IsSeen(feature))]);
    }

    /// <summary>The fewest targets that show the size of a shape's residual.</summary>
    public static int RingsForEstimate(Shape shape, int degree)
    {
        var reaches = shape.Features.Select(feature => feature.Reach).Where(reach => reach <= MostReachOfEstimates);
        return RingsForEstimate(degree, (int)Math.Ceiling(reaches.Append(0).Max()));
    }

    private static int RingsForEstimate(int degree, int reach) => Math.Max(degree + 4, reach / 2);

    private static BoundaryQuadrature ForBound(BoundaryQuadrature solved, int degree, int own, int ofSpots) =>
        solved with
        {
            TargetRings = Math.Max(solved.TargetRings, degree + 2 + Math.Max(own, ofSpots)),
            PolarRings = Simd.Padded((int)Math.Max(Finer * solved.PolarRings + 1, 0.8 * degree + 1.2 * own)),
            Azimuths = 2 * (int)(Math.Max(Finer * solved.Azimuths, degree + 1.5 * own) / 2 + 1),
        };

    // An estimate needs only the residual's size. A node or two on each feature give that, with other nodes than the
    // solution's.
    private static BoundaryQuadrature ForEstimate(BoundaryQuadrature solved, int degree, int reach) =>
        solved with
        {
            TargetRings = Math.Max(solved.TargetRings + 1, RingsForEstimate(degree, reach)),
            PolarRings = Simd.Padded(solved.PolarRings),
            Azimuths = solved.Azimuths + 2,
        };
}
