namespace SurfaceModes.Harness;

/// <summary>The best reference for what another solver reports: exact if the shape allows, else the case's converged values, else the boundary method's.</summary>
internal sealed class PeerReferences(BenchmarkCase benchmark, Complex[] permittivities, double tolerance)
{
    private readonly Ellipsoid? exact = Ellipsoid.Of(benchmark.Shape);
    private readonly Lazy<EstimatedResponse> computed = new(() => AutoMethod.Solve(benchmark.Shape, Math.Clamp(tolerance / 1000, 1e-11, 1e-6), permittivities));

    public Reference Of(Quantity quantity)
    {
        if (permittivities.Where(eps => exact?.Axes.Any(axis => (1 + axis.Depolarization * (eps - 1)).Magnitude < 1e-12) == true).ToList() is [var resonant, ..])
            throw new ResonanceException(resonant.Real);
        if (exact is not null)
            return new(quantity.ClosedForm("ellipsoid", benchmark.Shape), Origin.Exact, 0);

        // A case may also hold the values of a scheme at one degree, which are no reference for anything else.
        return benchmark.Checks.FirstOrDefault(check => check is { Method: Method.Boundary, Requirement.Expected: Convergence.Converged } && check.Quantity.Label == quantity.Label)?.Reference
            ?? new(quantity.Measure(Trial.Of(computed.Value.Response), []), Origin.Numerical, computed.Value.ErrorEstimate);
    }
}
