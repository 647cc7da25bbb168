using static System.FormattableString;

namespace SurfaceModes;

/// <summary>A response, and how wrong it may be.</summary>
/// <param name="Response">The best response reached.</param>
/// <param name="ErrorEstimate">
/// Covers the relative error of the volume, of the three brightest resonances, and of each polarizability asked for
/// (Frobenius norm). The part for a polarizability is a bound, unless ε is real and at most 0, or a conductor's.
/// </param>
/// <param name="Unresolved">What kept the estimate above the tolerance. Null if the tolerance was met.</param>
public sealed record EstimatedResponse(ModalResponse Response, double ErrorEstimate, string? Unresolved);

/// <summary>The boundary method, with its degree and quadrature raised until a tolerance is met.</summary>
public static class AutoMethod
{
    /// <summary>The least that a cap on the degree may be.</summary>
    internal const int LeastCap = 4;

    /// <summary>Solves a particle to a relative tolerance, or as nearly as the limits allow.</summary>
    /// <param name="shape">The particle.</param>
    /// <param name="tolerance">What <see cref="EstimatedResponse.ErrorEstimate"/> should reach.</param>
    /// <param name="permittivities">
    /// Where the polarizability must meet the tolerance too. There the response gives it with its correction.
    /// </param>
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
        var outputs = new CheckedOutputs([.. (permittivities ?? []).Select(Media.OfOneBody)], tolerance);
        ErrorFigures Check(IModalResponse level) =>
            ((BoundaryResponse)level).Check(outputs, withModes: true, corrects: true);

        var best = Refinement.Climb(new StarLadder(shape, outputs.Media, maxDegree), Check, tolerance);
        string? obstacle = best.Worst.Error <= tolerance ? null : ObstacleOf(shape, best, outputs.Media);
        return new((ModalResponse)best.Response, best.Worst.Error, obstacle);
    }

    /// <summary>
    /// The <see cref="EstimatedResponse.ErrorEstimate"/> of a response from either method at a fixed degree. The
    /// projection's is its distance from a solution that is much better, if one can be had, plus that one's own.
    /// </summary>
    public static double EstimateError(ModalResponse response, IEnumerable<Complex>? permittivities = null)
    {
        var outputs = new CheckedOutputs([.. (permittivities ?? []).Select(Media.OfOneBody)], Tolerance: 0);
        if (response is BoundaryResponse own)
            return own.Check(outputs, withModes: true, corrects: false).Worst.Error;

        ErrorFigures Check(IModalResponse level) =>
            ((BoundaryResponse)level).Check(outputs, withModes: true, corrects: true);
        ComplexTensor[] tensors = [.. outputs.Media.Select(media => response.Polarizability(media.Asked))];
        var ladder = new StarLadder(response.Shape, outputs.Media, BoundaryMethod.MaxDegree);
        return Refinement.Judge(response, tensors, ladder, Check).Worst.Error;
    }

    /// <summary>Words what keeps a level's errors up.</summary>
    internal static string ObstacleOf(Shape shape, RefinementLevel level, IReadOnlyList<Media> media)
    {
        string stretch = Invariant($"the aspect ratio of {shape.AspectRatio:0.#}");
        var narrowest = shape.Features.MinBy(feature => feature.Width);
        if (level.IsAtRoundOff)
            return "round-off";

        string? feature =
            shape.AspectRatio > 2 && narrowest is not null ? $"{narrowest.Name} at {stretch}" : narrowest?.Name;
        return (feature ?? stretch) + level.ClauseOnLoss(media);
    }
}
