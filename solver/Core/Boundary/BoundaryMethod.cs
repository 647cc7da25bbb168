namespace SurfaceModes;

/// <summary>
/// A spectral Galerkin boundary-integral method. The surface charge obeys (λ − K*)σ = n·E with
/// λ = (ε + 1)/(2(ε − 1)); the charge per solid angle is a sum of harmonics of degree 1 to N, and the
/// equation is tested with the same. It converges on every smooth shape.
/// </summary>
public static class BoundaryMethod
{
    /// <summary>The highest degree allowed.</summary>
    public const int MaxDegree = 48;

    /// <summary>
    /// Solves a particle at one degree N. <see cref="AutoMethod"/> chooses the degree and estimates the error.
    /// </summary>
    /// <exception cref="ArgumentException">The degree is outside 1 to <see cref="MaxDegree"/>.</exception>
    public static ModalResponse Solve(Shape shape, int degree)
    {
        Require.Between(degree, 1, MaxDegree, nameof(degree));
        var quadrature = BoundaryQuadrature.For(shape, degree, BoundaryQuadrature.FullGain);
        return BoundaryResponse.Of(shape, degree, quadrature, ModalResponse.FullAccuracy);
    }

    /// <summary>Solves at one degree, on grids that aim at only this relative accuracy.</summary>
    internal static ModalResponse SolveRoughly(Shape shape, int degree, double accuracy) =>
        BoundaryResponse.Of(shape, degree, BoundaryQuadrature.For(shape, degree, -Math.Log(accuracy)), accuracy);
}
