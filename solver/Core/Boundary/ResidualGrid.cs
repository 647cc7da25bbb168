namespace SurfaceModes;

/// <summary>
/// The grids on which a body's residual is sampled. The residual vanishes where the equation is tested, and lies in the
/// degrees just beyond, as far as the features spread it. So they hold those degrees too, and are finer than the
/// solution's grids in every direction.
/// </summary>
/// <param name="Unseen">The weight of the features that they do not resolve.</param>
internal sealed record ResidualGrid(BoundaryQuadrature Quadrature, double Unseen)
{
    // The most degrees beyond the solution's that time allows.
    private const int MostReach = 80;

    // An estimate needs only the residual's size, which this share of its degrees gives.
    private const double ShareForEstimates = 0.5;

    private const double Finer = 1.1;

    /// <param name="neighbours">The spots that other bodies act on.</param>
    /// <param name="couplingRings">The rings on which their flux was tested.</param>
    /// <param name="negligible">As in <see cref="ISector.Sample"/>.</param>
    public static ResidualGrid Of(BoundaryResponse response, Feature[] neighbours, int couplingRings, double negligible)
    {
        var (shape, degree, solved) = (response.Shape, response.Degree, response.Quadrature);
        double share = negligible > 0 ? ShareForEstimates : 1;
        bool IsSeen(Feature feature) => feature.Weight > negligible && share * feature.Reach <= MostReach;
        double ReachOf(IEnumerable<Feature> features) =>
            features.Where(IsSeen).Select(feature => share * feature.Reach).Append(0).Max();

        // An ellipsoid keeps each degree apart, so its stretch spreads only what a feature adds.
        double ofStretch = Math.Min(MostReach, share * new Feature("the stretch", shape.StretchWidth).Reach);
        double own = shape.Features.Count == 0 ? 0 : Math.Max(ofStretch, ReachOf(shape.Features));
        int ofSpots = (int)Math.Ceiling(ReachOf(neighbours));
        int rings = Math.Max(solved.TargetRings, degree + 2 + Math.Max(ofSpots, (int)Math.Ceiling(own)));

        // Two grids that see a spot about equally well could agree by chance.
        if (Math.Abs(rings - couplingRings) < ofSpots)
            rings = couplingRings + ofSpots;

        var quadrature = solved with
        {
            TargetRings = rings,
            PolarRings = Simd.Padded((int)Math.Max(Finer * solved.PolarRings + 1, 0.8 * degree + 1.2 * own)),
            Azimuths = 2 * (int)(Math.Max(Finer * solved.Azimuths, degree + 1.5 * own) / 2 + 1),
        };
        return new(quadrature, shape.Features.Concat(neighbours).Where(each => !IsSeen(each)).Sum(each => each.Weight));
    }
}
