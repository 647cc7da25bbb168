namespace SurfaceModes;

/// <summary>One degree's response, with its error estimate.</summary>
/// <param name="Obstacle">Words what keeps that estimate up.</param>
internal sealed record RefinementLevel(IModalResponse Response, double Estimate, Func<string> Obstacle);

/// <summary>How far a method is to refine.</summary>
/// <param name="tolerance">What its quadrature is sized for.</param>
/// <param name="maxDegree">A cap under the method's own, if there is one.</param>
internal sealed class RefinementGoal(double tolerance, int? maxDegree = null)
{
    public double Tolerance { get; } = tolerance;

    public int? MaxDegree => maxDegree;

    /// <summary>The estimate that is good enough. The refiner may lower it between two levels.</summary>
    public double Aim { get; set; } = tolerance;
}
