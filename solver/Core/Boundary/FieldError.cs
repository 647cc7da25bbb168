namespace SurfaceModes;

/// <summary>
/// The error of a field that a comparison with the same charge at a lower degree cannot show. It is relative to the
/// applied field, and its factors are empirical.
/// </summary>
internal sealed class FieldError
{
    private const double AimFactor = 30;
    private const double ChargeFactor = 0.7;
    private const double StrayFactor = 12;
    private const double RoundOff = 1e-12;
    private const double DistanceRoundOff = 1e-14;

    // A feature's charge reaches to so many times the inverse of its width in the degree.
    private const double ReachOfFeature = 5;
    private const int MostDegreesBeyond = 1000;

    private readonly BoundaryResponse response;
    private readonly double ofOperator;
    private readonly double magnification;
    private readonly double inAlpha;
    private readonly double beyondDegree;
    private readonly double[] stray = [];

    public FieldError(BoundaryResponse response, Complex permittivity)
        : this(response, permittivity, GalerkinEstimate.Magnification(response, [permittivity]))
    {
        inAlpha += permittivity == 1 ? 0 : ErrorBudget.SharedByLowerDegrees(response, permittivity);
    }

    /// <summary>For a body of an assembly, whose levels differ in their grids and so show that error.</summary>
    public FieldError(BoundaryResponse response, Complex permittivity, double magnification)
    {
        this.response = response;
        this.magnification = magnification;
        if (permittivity == 1)
            return;

        double unseen = ErrorBudget.UnseenFactor * response.Quadrature.Unseen;
        ofOperator = unseen + AimFactor * response.Quadrature.Aim * magnification;

        double tail = WeakResonances.Tail(response) + response.Overtones;
        inAlpha = magnification * ErrorBudget.Beyond(response, tail) * WeakResonances.Gain(response, permittivity);

        // A mode's charge is its drive over L − t.
        beyondDegree = ChargeFactor * Math.Sqrt(tail) / WeakResonances.Gap(response, permittivity);
        stray = StrayCharge.PeaksOf(response, permittivity);
    }

    /// <summary>
    /// The field that a normal field beyond the degree would induce, over its peak, by the distance from the surface.
    /// </summary>
    public static Func<double, double> OfDriveBeyondDegree(BoundaryResponse response, Complex permittivity)
    {
        double onSurface = permittivity == 1 ? 0 : ChargeFactor / WeakResonances.Gap(response, permittivity);
        return distance => onSurface * Math.Pow(FallAt(response.Shape, distance), response.Degree);
    }

    /// <param name="distance">From the surface, in units of the shape's size.</param>
    /// <param name="truncation">What the comparison with the lower degree shows.</param>
    /// <param name="enhancement">The field there over the applied one, if it is known.</param>
    public double At(double distance, bool isInside, double truncation, double enhancement = 1)
    {
        if (distance < ChargeField.Touching)
            return double.PositiveInfinity;

        double fall = FallAt(response.Shape, distance);
        double ofDipole = isInside ? 1 : Math.Pow(fall, 3);

        // Near a pole the dipole's field is magnified, and drives all of these. That counts in full where the whole
        // field is still weak.
        double gain = Math.Max(1, magnification / Math.Max(1, enhancement));
        double ofStray = StrayFactor * stray.Select((peak, lessOne) => peak * Math.Pow(fall, lessOne)).Sum();
        double leftOut = ofDipole * gain * (inAlpha + ofStray + beyondDegree * PeakBeyondDegree(fall));
        return Math.Max(truncation, leftOut) + ofOperator + RoundOff + DistanceRoundOff / distance;
    }

    // The field of degree l falls as this to the power l − 1 inside, and l + 2 outside.
    private static double FallAt(Shape shape, double distance) => 1 / (1 + distance / shape.AspectRatio);

    // A harmonic of degree l peaks at √(2l + 1) times its mean size. Over a narrow feature, many degrees peak together.
    private double PeakBeyondDegree(double fall)
    {
        double narrowest = response.Shape.Features.Select(feature => feature.Width).Append(double.MaxValue).Min();
        int count = (int)Math.Clamp(ReachOfFeature / narrowest - response.Degree, 1, MostDegreesBeyond);
        var degrees = Enumerable.Range(response.Degree + 1, count);
        return Math.Sqrt(degrees.Sum(l => (2 * l + 1) * Math.Pow(fall, 2 * (l - 1))));
    }
}
