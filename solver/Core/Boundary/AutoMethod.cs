namespace SurfaceModes;

/// <summary>A response, and how wrong it may be.</summary>
/// <param name="Response">The best response reached.</param>
/// <param name="ErrorEstimate">
/// Covers the relative error of the volume, of the three brightest resonances, and of each polarizability asked for
/// (Frobenius norm).
/// </param>
/// <param name="Unresolved">What kept the estimate above the tolerance. Null if the tolerance was met.</param>
public sealed record EstimatedResponse(ModalResponse Response, double ErrorEstimate, string? Unresolved);

/// <summary>The boundary method, with its degree and quadrature raised until a tolerance is met.</summary>
public static class AutoMethod
{
    /// <summary>The least that a cap on the degree may be: an estimate needs two levels under it.</summary>
    internal const int LeastCap = 4;

    // Empirical: a solution can judge another once its error is this share of their distance, or as small as this.
    private const double JudgeShare = 0.2;
    private const double BestJudge = 1e-11;

    // What a judge aims at before that distance is known.
    private const double FirstJudge = 1e-2;

    /// <summary>Solves a particle to a relative tolerance, or as nearly as the limits allow.</summary>
    /// <param name="shape">The particle.</param>
    /// <param name="tolerance">What <see cref="EstimatedResponse.ErrorEstimate"/> should reach.</param>
    /// <param name="permittivities">Where the polarizability must meet the tolerance too.</param>
    /// <param name="maxDegree">A cap on the degree, from 4 to <see cref="BoundaryMethod.MaxDegree"/>.</param>
    /// <exception cref="ResonanceException">One of the permittivities lies on a resonance.</exception>
    public static EstimatedResponse Solve(
        Shape shape,
        double tolerance = 1e-8,
        IEnumerable<Complex>? permittivities = null,
        int maxDegree = BoundaryMethod.MaxDegree
    )
    {
        Require.That(tolerance is > 0 and < 1, nameof(tolerance), $"is {tolerance}; it must lie between 0 and 1");
        Require.Between(maxDegree, LeastCap, BoundaryMethod.MaxDegree, nameof(maxDegree));
        var best = GalerkinEstimate
            .Levels(shape, tolerance, [.. permittivities ?? []], maxDegree, _ => tolerance)
            .Last();
        return new(best.Response, best.Estimate, best.Estimate <= tolerance ? null : best.Obstacle);
    }

    /// <summary>
    /// The <see cref="EstimatedResponse.ErrorEstimate"/> of a response from either method at a fixed
    /// degree: its distance from a solution that is much better, if one can be had, plus that one's own estimate.
    /// </summary>
    public static double EstimateError(ModalResponse response, IEnumerable<Complex>? permittivities = null)
    {
        Complex[] list = [.. permittivities ?? []];
        double Distance(ModalResponse finer) => GalerkinEstimate.Distance(response, finer, list);
        double AimOf(ModalResponse? finer) =>
            finer is null ? FirstJudge : Math.Max(BestJudge, JudgeShare * Distance(finer));

        var judge = GalerkinEstimate.Levels(response.Shape, BestJudge, list, BoundaryMethod.MaxDegree, AimOf).Last();
        return Distance(judge.Response) + judge.Estimate;
    }
}
