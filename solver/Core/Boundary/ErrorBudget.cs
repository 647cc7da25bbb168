namespace SurfaceModes;

/// <summary>
/// The parts of one level's error estimate, each a relative error. The safety factors are empirical, and
/// <c>scripts/study estimate</c> measures how well they hold.
/// </summary>
/// <param name="Grids">What the quadrature leaves. It is infinite on a first level.</param>
/// <param name="Truncation">What the changes still to come with the degree add up to.</param>
/// <param name="Missed">What no lower degree shows, since all of them miss it.</param>
/// <param name="Weak">What weak resonances near a permittivity may add.</param>
/// <param name="Floor">Round-off.</param>
internal sealed record ErrorBudget(double Grids, double Truncation, double Missed, double Weak, double Floor)
{
    /// <summary>The factor on the weight of features that the grids cannot see.</summary>
    public const double UnseenFactor = 10;

    private const double RoundOff = 3e-13;
    private const double TailFactor = 200;

    // Beside the truncation, which follows the tail too, this share of what lies beyond the degree is enough.
    private const double ShareOfTail = 0.08;

    // The factors on the two measures of the quadrature's error.
    private const double GridsFactor = 3;
    private const double TargetsFactor = 10;

    // Finer grids leave this share of an aim to the other terms.
    private const double ShareLeftByGrids = 0.9;

    // Round-off in a depolarization factor, over the squared aspect ratio, as scripts/study floor finds it. A thin
    // shape's quadrature keeps its distance from the target, and leaves less by the second factor.
    private const double RoundOffInL = 1.5e-14;
    private const double ThinRelief = 15;

    /// <summary>What other modes may still do to the three brightest.</summary>
    public double Rivals { get; init; }

    public double Total => Grids + OfDegree + Rivals + Floor;

    /// <summary>What a higher degree would lower.</summary>
    public double OfDegree => Truncation + Missed + Weak;

    public bool IsAtFloor => Total < 3 * Floor;

    /// <summary>Whether finer grids alone could reach an aim, or the floor.</summary>
    public bool NeedsOnlyGrids(double aim) => OfDegree + Rivals < Math.Max(ShareLeftByGrids * aim, 2 * Floor);

    /// <param name="last">The level before, if there is one. Its grids are coarser.</param>
    /// <param name="permittivities">None of them is 1.</param>
    public static ErrorBudget Of(BoundaryResponse response, BoundaryResponse? last, Complex[] permittivities)
    {
        double magnification = GalerkinEstimate.Magnification(response, permittivities);
        var nearWeakPoles = permittivities.Select(permittivity => WeakResonances.Magnification(response, permittivity));
        double floor = FloorOf(response, nearWeakPoles.Append(magnification).Max());
        var lowerDegrees = new LowerDegrees(response, permittivities);
        var lower = lowerDegrees.OneStepDown;

        double WeakAt(Complex permittivity) => OfWeakModes(response, lowerDegrees, permittivity, magnification);
        double weak = permittivities.Select(WeakAt).Append(0).Max();
        double rivalry = Rivalry.ForThird(lower, response) + Rivalry.OfCrossings(lower, response);
        double missed = magnification * Beyond(response, ShareOfTail * response.DriveTail + response.Overtones);
        double grids = last is null
            ? double.PositiveInfinity
            : OfGrids(response, last, permittivities) + magnification * OfTargets(response);
        return new(grids, lowerDegrees.Remainder(), missed, weak, floor) { Rivals = rivalry };
    }

    /// <summary>
    /// The effect on α of what lies beyond the degree and the grids. Two levels can agree because both miss a feature.
    /// The drive, on its own fine grid, does not miss it.
    /// </summary>
    public static double Beyond(BoundaryResponse response, double tail) =>
        TailFactor * tail / (response.Degree + 1) + UnseenFactor * response.Quadrature.Unseen;

    /// <summary>
    /// What weak resonances, the targets and round-off do to α. A lower degree on the same grids need not show these.
    /// </summary>
    public static double SharedByLowerDegrees(BoundaryResponse response, Complex permittivity)
    {
        double magnification = GalerkinEstimate.Magnification(response, [permittivity]);
        double weak = OfWeakModes(response, new(response, [permittivity]), permittivity, magnification);
        double nearAnyPole = Math.Max(magnification, WeakResonances.Magnification(response, permittivity));
        return weak + magnification * OfTargets(response) + FloorInAlpha(response.Shape, nearAnyPole);
    }

    private static double OfWeakModes(
        BoundaryResponse response,
        LowerDegrees lower,
        Complex permittivity,
        double magnification
    )
    {
        double ofHighModes = magnification * WeakResonances.Gain(response, permittivity);
        double extra = Math.Max(ofHighModes, WeakResonances.Magnification(response, permittivity)) - magnification;

        // A weak mode couples to higher degrees than a dipole does, so the tail is taken from further down.
        return extra * Beyond(response, WeakResonances.Tail(lower.OneStepDown) + response.Overtones)
            + WeakResonances.Unsettled(lower.Rough, response, permittivity);
    }

    private static double FloorOf(BoundaryResponse response, double magnification)
    {
        // ε = 1 − 1/L, so an error in L is this many times larger in ε, as a share of it.
        static double Leverage(Mode mode) => Math.Pow(mode.Permittivity - 1, 2) / Math.Abs(mode.Permittivity);
        double leverage = Mode.ThreeBrightest(response.BrightModes).Select(Leverage).Append(0).Max();
        double inResonances = RoundOffInL / Relief(response.Shape) * leverage * Math.Pow(response.Shape.AspectRatio, 2);
        return Math.Max(inResonances, FloorInAlpha(response.Shape, magnification));
    }

    private static double FloorInAlpha(Shape shape, double magnification) =>
        RoundOff * Math.Max(1, magnification / Relief(shape)) * Math.Pow(shape.AspectRatio, 2);

    private static double Relief(Shape shape) => shape.IsThin ? ThinRelief : 1;

    // The operator's values are as rough as the normal. So what the targets make of the drive's dipoles, which the
    // fine grid has exactly, shows what they do to those of the operator.
    private static double OfTargets(BoundaryResponse response)
    {
        var onTargets = SurfaceMoments.Of(response.Shape, 1, response.Quadrature.TargetRings).Drive;
        var exact = response.System.Drive;
        double Squares(Func<int, Vector3D> column) => Enumerable.Range(0, 3).Select(column).Sum(each => each.Dot(each));

        return TargetsFactor * Math.Sqrt(Squares(j => onTargets.Point(j) - exact.Point(j)) / Squares(exact.Point));
    }

    // At the last level's degree, the two differ only by their grids.
    private static double OfGrids(BoundaryResponse response, BoundaryResponse last, Complex[] permittivities)
    {
        double change = GalerkinEstimate.Change(last, response.UpTo(last.Degree), permittivities);
        double ofGrids = response.Quadrature.FallFrom(last.Quadrature, response.Shape);
        double fall = Math.Max(ofGrids, LowerDegrees.FallOfTail(last, response));
        double ofCrease = LowerDegrees.OfCrease(
            last.Shape,
            last.Quadrature.TargetRings,
            response.Quadrature.TargetRings
        );
        return change * Math.Max(Math.Min(1, GridsFactor * fall), ofCrease);
    }
}
