namespace SurfaceModes;

/// <summary>
/// One level of the boundary method, with its error estimated from its lower degrees and the level before.
/// </summary>
/// <param name="Obstacle">What limits the estimate.</param>
internal sealed record GalerkinEstimate(BoundaryResponse Response, ErrorBudget Budget, double Estimate, string Obstacle)
{
    /// <summary>The size of α over the volume, away from any resonance.</summary>
    public const double OrdinaryAlpha = 5;

    // Empirical: the first level's quadrature aims this far beyond the tolerance, in the logarithm, and no lower.
    private const double GainBeyondAim = 4;
    private const double LeastGain = 9;

    // The bright subspace is solved to this share of the tolerance. Twice that joins the estimate, up to a limit.
    private const double SubspaceShare = 0.0003;
    private const double LoosestSubspace = 1e-3;

    // The quadrature gains on the level before too, or a comparison could not show its error.
    private const double GainPerLevel = 2;
    private const double MostGain = BoundaryQuadrature.FullGain + 3 * GainPerLevel;

    // Degree 1 holds an ellipsoid's charge, so only the quadrature has to rise. On a thin one it can then afford to.
    private const int DegreeOfThinEllipsoid = 3;

    // At the cap, only the grids can still rise.
    private const int MostLevelsAtCap = 4;

    /// <summary>Levels by rising degree, up to the first that is good enough or the best within the limits.</summary>
    /// <param name="tolerance">What the grids are sized for.</param>
    /// <param name="aimOf">The estimate that is good enough for a response. Before there is one, it gets null.</param>
    public static IEnumerable<GalerkinEstimate> Levels(
        Shape shape,
        double tolerance,
        Complex[] permittivities,
        int maxDegree,
        Func<ModalResponse?, double> aimOf
    )
    {
        Complex[] scattering = [.. permittivities.Select(Conductor.Checked).Where(permittivity => permittivity != 1)];
        bool isThinEllipsoid = shape.IsThin && shape.Features.Count == 0;

        // ε = 1 − 1/L magnifies the error in a thin shape's least L.
        double ofGrids = isThinEllipsoid ? tolerance / shape.AspectRatio : tolerance;
        double gain = Math.Clamp(GainBeyondAim - Math.Log(ofGrids), LeastGain, BoundaryQuadrature.FullGain);

        int cap = isThinEllipsoid ? DegreeOfThinEllipsoid : maxDegree;
        var plan = new DegreePlan(shape, cap);
        int degree = plan.First(aimOf(null), gain + GainPerLevel);
        var level = Solve(shape, degree, BoundaryQuadrature.For(shape, degree, gain), tolerance, null, scattering);
        yield return level;

        for (int atCap = 0; atCap < MostLevelsAtCap; atCap += degree == cap ? 1 : 0)
        {
            double aim = aimOf(level.Response);
            bool canGain = degree < cap || level.Budget.NeedsOnlyGrids(aim);

            // An aim under the tolerance is for something derived from the response, which may gain beyond the floor.
            bool isAtFloor = level.Budget.IsAtFloor && aim >= tolerance;
            if (level.Estimate <= aim || isAtFloor || !canGain)
                break;

            gain = Math.Min(gain + GainPerLevel, MostGain);
            degree = plan.After(level, aim, gain);
            var quadrature = BoundaryQuadrature.For(shape, degree, gain).FinerThan(level.Response.Quadrature, shape);
            if (ErrorBudget.UnseenFactor * quadrature.Unseen > 2 * level.Estimate)
                break;

            level = Solve(shape, degree, quadrature, Math.Min(tolerance, aim), level.Response, scattering);
            yield return level;
        }
    }

    /// <summary>As <see cref="Change"/>, and at least the gap to a mode that may be brighter than the third.</summary>
    public static double Distance(ModalResponse rough, ModalResponse fine, Complex[] permittivities) =>
        Math.Max(Change(rough, fine, permittivities), Rivalry.ForThird(rough, fine));

    /// <summary>
    /// The largest relative difference in the volume, the three brightest resonances and the polarizabilities.
    /// </summary>
    public static double Change(ModalResponse rough, ModalResponse fine, Complex[] permittivities)
    {
        if (rough.BrightModes.Count < 3 || fine.BrightModes.Count < 3)
            return 1;
        return Observables.Of(fine, permittivities).ChangeFrom(Observables.Of(rough, permittivities));
    }

    /// <summary>Near a pole, an error in its place is magnified in the polarizability by about this factor.</summary>
    public static double Magnification(ModalResponse response, Complex[] permittivities) =>
        permittivities
            .Select(eps => response.Polarizability(eps).Norm / response.Volume / OrdinaryAlpha)
            .Append(1)
            .Max();

    private static GalerkinEstimate Solve(
        Shape shape,
        int degree,
        BoundaryQuadrature quadrature,
        double tolerance,
        BoundaryResponse? last,
        Complex[] permittivities
    )
    {
        double residual = Math.Max(ModalResponse.FullAccuracy, SubspaceShare * tolerance);
        var response = BoundaryResponse.Of(shape, degree, quadrature, residual);
        var budget = ErrorBudget.Of(response, last, permittivities);

        // The last term is what the bright subspace may leave unsolved.
        double estimate = budget.Total + 2 * SubspaceShare * Math.Min(tolerance, LoosestSubspace);
        return new(response, budget, estimate, ObstacleOf(response, budget, permittivities));
    }

    private static string ObstacleOf(BoundaryResponse response, ErrorBudget budget, Complex[] permittivities)
    {
        if (budget.IsAtFloor)
            return "round-off";

        var shape = response.Shape;
        string stretch = FormattableString.Invariant($"the aspect ratio of {shape.AspectRatio:0.#}");
        if (shape.Features.MinBy(feature => feature.Width) is not { } narrowest)
            return shape.AspectRatio > 2 ? stretch : "a permittivity too near a resonance";

        string obstacle = shape.AspectRatio > 2 ? $"{narrowest.Name} at {stretch}" : narrowest.Name;
        if (Magnification(response, permittivities) > 100)
            return obstacle + ", at a permittivity near a resonance";
        return budget.Weak > budget.Total / 2
            ? obstacle + ", at a permittivity among weak resonances, with little loss"
            : obstacle;
    }
}
