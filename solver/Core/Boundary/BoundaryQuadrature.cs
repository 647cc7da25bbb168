namespace SurfaceModes;

/// <summary>
/// The grids of the boundary method. They grow with the degree, so that their error stays near the
/// truncation's, and have floors set by the shape, so that no feature is stepped over. The constants
/// are empirical; the bound measures what they leave.
/// </summary>
/// <param name="TargetRings">Rings of the points at which the operator is evaluated.</param>
/// <param name="PolarRings">Nodes in the polar angle around each target.</param>
/// <param name="Azimuths">Nodes in the azimuth around each target. Even.</param>
/// <param name="FineRings">Rings for the volume, the drive and the dipole moment.</param>
internal sealed record BoundaryQuadrature(int TargetRings, int PolarRings, int Azimuths, int FineRings)
{
    /// <summary>The logarithm of the accuracy that reaches round-off.</summary>
    public const double FullGain = 34;

    // This many pairs of a target and a source bound the time.
    private const double MaxPairs = 1.2e8;

    // Up to this degree a pair costs little, and there may be this many.
    private const int CheapDegree = 3;
    private const double CheapPairs = 4e8;

    // A feature that weighs less than this share of the accuracy aimed at is ignored.
    private const double NegligibleShare = 1e-3;

    // Polar nodes for each harmonic that the surface holds, and for each that the stretch holds.
    private const double PolarNodesOfSurface = 0.8;
    private const double PolarNodesOfStretch = 0.45;

    // The sources spare this share of the surface's bandwidth at the first gain, and none at the second. The
    // lowest few harmonics are never spared.
    private const double MostSpared = 0.75;
    private const double AllSpared = 14;
    private const double NothingSpared = 32;
    private const double NeverSpared = 5;

    /// <param name="gain">The logarithm of the accuracy aimed at: the grids leave about exp(−gain).</param>
    public static BoundaryQuadrature For(Shape shape, int degree, double gain)
    {
        double ofFeatures =
            WavesToSee(gain) * Finest(shape.Features.Where(feature => IsWorthSeeing(feature, degree, gain)));
        int targetRings = TargetRingsFor(degree, gain, ofFeatures);

        // The sources around each target follow the features and the stretch.
        double ofSurface = Math.Max(degree + 4, ofFeatures);
        double spared = shape.Crease is null ? SparedAt(gain) * (ofSurface - NeverSpared) : 0;
        ofSurface -= spared;
        double ofStretch = gain / shape.StretchWidth;
        double azimuths = degree + Math.Max(ofSurface, ofStretch);
        double ofShape = Math.Max(PolarNodesOfSurface * ofSurface, PolarNodesOfStretch * ofStretch);
        double polarRings = PolarNodesOfSurface * degree + ofShape + gain / 5;

        // Both are thinned by one factor if time does not allow so many.
        double targets = 2.0 * targetRings * targetRings * (shape.Crease is null ? 1 : RingGrid.OctantCost);
        double affordable = (degree <= CheapDegree ? CheapPairs : MaxPairs) / targets;
        double thinning = Math.Min(1, Math.Sqrt(affordable / (azimuths * polarRings)));

        return new(
            targetRings,
            (int)Math.Ceiling(thinning * polarRings),
            2 * (int)Math.Ceiling(thinning * azimuths / 2),
            FineRingsFor(shape, degree, gain)
        );
    }

    /// <summary>
    /// A feature is seen once the bandwidth is this many times its inverse width: 5 at full accuracy.
    /// </summary>
    private static double WavesToSee(double gain) => Math.Min(5, 1.5 + gain / 9.5);

    // The sources move with their target, so most of their error cancels over the targets, whose own error is then
    // the larger. So short of full accuracy they can be fewer.
    private static double SparedAt(double gain) =>
        MostSpared * Math.Clamp((NothingSpared - gain) / (NothingSpared - AllSpared), 0, 1);

    private static double Finest(IEnumerable<Feature> features) =>
        features.Select(feature => 1 / feature.Width).DefaultIfEmpty().Max();

    // The charge cannot follow a feature that needs 3 to 10 times the degree, so that one is left to the residual.
    private static bool IsWorthSeeing(Feature feature, int degree, double gain)
    {
        double mostBandwidth = Math.Clamp(0.5 * gain - 7, 3, 10) * (degree + 2);
        return feature.Weight > NegligibleShare * Math.Exp(-gain) && WavesToSee(gain) / feature.Width < mostBandwidth;
    }

    // The targets follow the features, up to twice the degree.
    private static int TargetRingsFor(int degree, double gain, double ofFeatures)
    {
        double mostRings = Math.Min(2, 1 + gain / FullGain) * degree + 2;
        return (int)Math.Ceiling(Math.Max(degree + 2, Math.Min(0.5 * (degree + ofFeatures), mostRings)));
    }

    // This grid has no pairs to pay for, so it resolves every feature.
    private static int FineRingsFor(Shape shape, int degree, double gain)
    {
        double ofShape =
            shape.Features.Count == 0 ? 0 : gain * Math.Max(Finest(shape.Features), 1 / shape.StretchWidth);
        return Math.Max(degree + 4, SphereRule.RingsFor(degree + ofShape));
    }
}
