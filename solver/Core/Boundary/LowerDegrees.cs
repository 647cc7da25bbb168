namespace SurfaceModes;

/// <summary>
/// The error that the degree leaves. The operators of lower degrees are leading blocks of this one, so the last
/// changes cost no quadrature. They are extended at the rate at which they fall, or at which the drive's tail does,
/// whichever is slower. The factors are empirical.
/// </summary>
internal sealed class LowerDegrees
{
    // The error is typically 1.3 times what the rates predict, and seldom over 4 times.
    private const double Caution = 6;

    // The slowest ratios that are believed. Changes jump about by chance, and a tail does not.
    private const double SlowestChanges = 0.6;
    private const double SlowestRatio = 0.9;

    // Among weak modes that still arrive, the changes to come add up to so many times the last ones.
    private const double RemainderAmongModes = 4;

    // A weak pole decides α where a shift of the poles counts so many times more than the size of α shows.
    private const double WeakOverBright = 3;

    // Within this distance of L = ½, as across a long particle, faint modes of every degree pass a bright one.
    private const double Crowded = 0.06;

    // A change under this is round-off, and has no rate.
    private const double RoundOff = 1e-13;

    private readonly BoundaryResponse response;

    private readonly Complex[] permittivities;

    /// <param name="permittivities">None of them is 1.</param>
    public LowerDegrees(BoundaryResponse response, Complex[] permittivities)
    {
        this.response = response;
        this.permittivities = permittivities;

        // Steps span the shape's period: a symmetric shape does not change at the degrees between.
        int step = Math.Max(response.Shape.Period, response.Degree / 8);
        OneStepDown = response.UpTo(Math.Max(1, response.Degree - step));
        Rough = response.UpTo(Math.Max(1, response.Degree - 2 * step));
    }

    /// <summary>The response one step down.</summary>
    public BoundaryResponse OneStepDown { get; }

    /// <summary>The response two steps down.</summary>
    public BoundaryResponse Rough { get; }

    /// <summary>What the changes still to come add up to.</summary>
    public double Remainder()
    {
        double last = GalerkinEstimate.Change(OneStepDown, response, permittivities);
        double before = GalerkinEstimate.Change(Rough, OneStepDown, permittivities);
        double both = GalerkinEstimate.Change(Rough, response, permittivities);

        double byChanges = last * Series(Math.Min(SlowestChanges, last / Math.Max(before, RoundOff)));
        double byTail = Math.Max(
            last * Series(FallOfTail(OneStepDown, response)),
            both * Series(FallOfTail(Rough, response))
        );
        double byCrease = both * OfCrease(response.Shape, Rough.Degree, response.Degree);
        double remainder = Math.Max(Caution * Math.Max(byChanges, byTail), byCrease);

        // While new modes still arrive near a permittivity or a resonance, changes that shrink promise nothing.
        bool isAmongModes = permittivities.Any(permittivity => WeakResonances.Gain(Rough, permittivity) > 1);
        if (isAmongModes || HasCrowdedResonance())
        {
            return Math.Max(remainder, RemainderAmongModes * both);
        }

        return permittivities.Any(IsAtAWeakPole) ? Math.Max(remainder, both) : remainder;
    }

    /// <summary>
    /// On a crease |x|ᵖ the error falls only as a power of the degree. That is about 2p − 1, and 2(p − 1) allows for
    /// the sharp edge that p = 1 would be.
    /// </summary>
    /// <returns>The changes to come over that between two degrees, or grids. It is 0 on a smooth shape.</returns>
    public static double OfCrease(Shape shape, int rough, int fine)
    {
        if (shape.Crease is not { } power)
        {
            return 0;
        }

        return 1 / (Math.Pow((double)fine / rough, 2 * (power - 1)) - 1);
    }

    private bool HasCrowdedResonance() =>
        response.Shape.Features.Count > 0
        && Mode.ThreeBrightest(response.BrightModes).Any(mode => Math.Abs(1 / (1 - mode.Permittivity) - 0.5) < Crowded);

    // The drive's tail says little of how such a pole still moves.
    private bool IsAtAWeakPole(Complex permittivity) =>
        WeakResonances.Magnification(response, permittivity)
        > WeakOverBright * GalerkinEstimate.Magnification(response, [permittivity]);

    // If the error shrinks by a ratio q, what remains is q/(1 − q) of the last change.
    private static double Series(double ratio)
    {
        double bounded = Math.Min(ratio, SlowestRatio);
        return bounded / (1 - bounded);
    }

    public static double FallOfTail(BoundaryResponse lower, BoundaryResponse response) =>
        TailOf(response) > Tails.RoundOff
            ? TailOf(response) / TailOf(lower) * (lower.Degree + 1) / (response.Degree + 1)
            : 0;

    private static double TailOf(BoundaryResponse response) => response.DriveTail + response.Overtones;
}
