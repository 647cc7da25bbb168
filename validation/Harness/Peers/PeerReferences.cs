namespace SurfaceModes.Harness;

/// <summary>
/// The best reference for what another solver reports: exact if the shape allows, else the case's converged values,
/// else our own solver's.
/// </summary>
internal sealed class PeerReferences(BenchmarkCase benchmark, Complex[] permittivities, double tolerance)
{
    // Nearer than this to a pole, the closed form has no digits.
    private const double OnResonance = 1e-12;

    private readonly Ellipsoid? exact = Ellipsoid.Of(benchmark.Particle);
    private readonly Lazy<Refined> computed = new(() =>
        Solve(new(benchmark.Particle.Arrangement, permittivities), tolerance)
    );

    public Reference Of(Quantity quantity)
    {
        if (exact is not null)
        {
            RefuseResonances(exact);
            return new(quantity.ClosedForm("ellipsoid", benchmark.Particle), Origin.Exact, 0);
        }

        var converged = benchmark.Checks.Where(check => check.HasConvergedReference);
        var stored = converged.Select(check => PartOf(check, quantity)).OfType<Reference>();
        if (stored.MinBy(reference => reference.Doubt) is { } best)
            return best with { Uncertainty = best.Doubt };

        var (_, response, errorEstimate, _) = computed.Value;
        return new(quantity.Measure(Trial.Of(response), []), Origin.Numerical, errorEstimate);
    }

    // Its error counts as the reference's uncertainty. A method with a tolerance of its own pays dearly for each digit.
    private static Refined Solve(Problem problem, double tolerance)
    {
        double fine = Math.Clamp(tolerance / 1000, 1e-11, 1e-6);
        double AimOf(SolverMethod method) =>
            method.OwnTolerance(problem.Bodies) is { } own ? Math.Min(own, tolerance / 10) : fine;
        return new Refiner(problem).To(AimOf, MethodCatalogue.AttemptsOn(problem, null));
    }

    // A check may hold the tensors of several permittivities.
    private static Reference? PartOf(Check check, Quantity wanted)
    {
        if (check.Quantity.Label == wanted.Label)
            return check.Reference;
        if (wanted is not PolarizabilityQuantity { Permittivities: [var permittivity], Count: { } count })
            return null;
        if (check.Quantity is not PolarizabilityQuantity { IsTensor: true } tensors)
            return null;

        int place = Array.IndexOf(tensors.Permittivities, permittivity);
        return place < 0
            ? null
            : check.Reference with
            {
                Values = check.Reference.Values.Chunk(count).ElementAt(place),
            };
    }

    private void RefuseResonances(Ellipsoid ellipsoid)
    {
        foreach (var eps in permittivities)
        {
            if (ellipsoid.Axes.Any(axis => (1 + axis.Depolarization * (eps - 1)).Magnitude < OnResonance))
                throw new ResonanceException(eps.Real);
        }
    }
}
