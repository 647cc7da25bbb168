namespace SurfaceModes;

/// <summary>
/// One level of the boundary method, with its error estimated from the levels before it. The safety
/// factors are empirical, and <c>scripts/study estimate</c> measures how well they hold.
/// </summary>
/// <param name="Change">The distance from the level before.</param>
/// <param name="Obstacle">What limits the estimate.</param>
internal sealed record Refinement(BoundaryResponse Response, double Change, double Estimate, string Obstacle)
{
    private const double RoundOff = 3e-13,
        TailFactor = 200;

    /// <summary>The first level that is good enough, or else the best that the limits allow.</summary>
    public static Refinement Until(
        Shape shape,
        double tolerance,
        Complex[] permittivities,
        int maxDegree,
        Func<Refinement, bool> goodEnough
    )
    {
        Refinement? last = null;
        double gain = Math.Clamp(5 - Math.Log(tolerance), 10, BoundaryQuadrature.FullGain);
        foreach (int degree in Degrees(shape.Period, maxDegree))
        {
            // The quadrature gains on the level before too, or a comparison could not show its error.
            var quadrature = BoundaryQuadrature.For(shape, degree, gain);
            gain = Math.Min(gain + 2, BoundaryQuadrature.FullGain + 6);
            if (last is not null && 10 * quadrature.Unseen > 2 * last.Estimate)
                return last;

            var response = BoundaryResponse.Of(shape, degree, quadrature, Math.Max(1e-13, 0.01 * tolerance));
            var (level, isFinal) = Estimated(response, last, permittivities, tolerance);
            if (goodEnough(last = level) || isFinal)
                break;
        }

        return last ?? throw new InvalidOperationException("There is always a first level.");
    }

    /// <summary>
    /// The largest relative difference in the volume, the three brightest resonances and the polarizabilities.
    /// </summary>
    public static double Distance(ModalResponse rough, ModalResponse fine, Complex[] permittivities)
    {
        static Mode[] Brightest(ModalResponse response) =>
            [.. response.BrightModes.Take(3).OrderBy(mode => mode.Permittivity)];
        var (before, after) = (Brightest(rough), Brightest(fine));
        if (before.Length < 3 || after.Length < 3)
            return 1;
        double distance = Math.Abs(rough.Volume / fine.Volume - 1);
        foreach (var (a, b) in before.Zip(after))
            distance = Math.Max(distance, Math.Abs(a.Permittivity / b.Permittivity - 1));

        // If the fourth mode may really be the brighter, the third resonance is uncertain by their gap.
        double strengthChange =
            2
            * rough
                .BrightModes.Zip(fine.BrightModes)
                .Take(4)
                .Max(pair => Math.Abs(pair.First.Strength - pair.Second.Strength));
        if (fine.BrightModes is [_, _, var third, var fourth, ..] && third.Strength - fourth.Strength < strengthChange)
            distance = Math.Max(distance, Math.Abs(third.Permittivity / fourth.Permittivity - 1));
        foreach (var permittivity in permittivities.Where(permittivity => permittivity != 1))
        {
            var alpha = 1 / fine.Volume * fine.Polarizability(permittivity);
            distance = Math.Max(
                distance,
                (1 / fine.Volume * rough.Polarizability(permittivity) - alpha).Norm / alpha.Norm
            );
        }

        return distance;
    }

    /// <summary>
    /// How the round-off in a resonance grows with the aspect ratio, as <c>scripts/study floor</c> finds.
    /// </summary>
    public static double ResonanceRounding(Shape shape) =>
        Math.Pow(shape.AspectRatio * Math.Max(1, shape.AspectRatio / 10), 2);

    /// <summary>Near a pole, an error in its place is magnified in the polarizability by about this factor.</summary>
    public static double Magnification(ModalResponse response, Complex[] permittivities) =>
        permittivities.Select(eps => response.Polarizability(eps).Norm / response.Volume / 5).Append(1).Max();

    // Steps span the shape's period: a symmetric shape does not change at the degrees between.
    public static IEnumerable<int> Degrees(int period, int maxDegree)
    {
        int degree = Math.Clamp(maxDegree - period, 1, 4);
        while (true)
        {
            yield return degree;
            if (degree == maxDegree)
                yield break;
            int step = Math.Max(period, Math.Max(3, degree / 4 + 1));
            degree = degree + step + Math.Max(period, step / 2 + 1) > maxDegree ? maxDegree : degree + step;
        }
    }

    private static (Refinement Level, bool IsFinal) Estimated(
        BoundaryResponse response,
        Refinement? last,
        Complex[] permittivities,
        double tolerance
    )
    {
        double magnification = Magnification(response, permittivities);
        double change = last is null ? double.PositiveInfinity : Distance(last.Response, response, permittivities);

        // If the changes shrink by a ratio q, what remains is q/(1 − q) of the last one. For a small q, √q is the
        // cautious guess.
        double ratio =
            last is null || double.IsInfinity(last.Change)
                ? 0.5
                : Math.Min(0.8, change / Math.Max(last.Change, RoundOff));
        double truncation = change * Math.Max(Math.Min(1, 5 * Math.Sqrt(ratio)), 2 * ratio / (1 - ratio));

        // Two levels can agree because both miss a feature. The drive, on its own fine grid, does not miss it.
        double missed =
            magnification * (TailFactor * response.DriveTail / (response.Degree + 1) + 10 * response.Quadrature.Unseen);
        double floor = magnification * RoundOff * Math.Pow(response.Shape.AspectRatio, 2);
        double estimate = truncation + missed + floor + 0.02 * Math.Min(tolerance, 1e-3);
        bool atFloor = truncation + missed < 2 * floor;
        return (
            new(response, change, estimate, atFloor ? "round-off" : ObstacleOf(response.Shape, magnification)),
            atFloor
        );
    }

    private static string ObstacleOf(Shape shape, double magnification)
    {
        var narrowest = shape.Features.MinBy(feature => feature.Width);
        string stretch = FormattableString.Invariant($"the aspect ratio of {shape.AspectRatio:0.#}");
        return narrowest is null
            ? shape.AspectRatio > 2
                ? stretch
                : "a permittivity too near a resonance"
            : narrowest.Name
                + (shape.AspectRatio > 2 ? $" at {stretch}" : "")
                + (magnification > 100 ? ", at a permittivity near a resonance" : "");
    }
}
