namespace SurfaceModes;

/// <summary>
/// Solves an arrangement: by the method for bodies of revolution if they share an axis, or else by coupling the bodies
/// of the boundary method.
/// </summary>
[Experimental("SurfaceModesPlumbing")]
public sealed class AssemblyMethod
{
    // These bound the boundary method's memory, at about 1 GB for two degrees, and its time.
    private const double MostEntries = 6e7;
    private const double MostUnknowns = 30_000;

    // On a rod or a disc, higher degrees cost minutes for less than a digit.
    private const int CapOnCylinders = 22;

    // The grids aim this far beyond the tolerance, and gain on the degree before, or a change could not show their
    // error. Empirical.
    private const double FirstAim = 1e-2;
    private const double LoosestAim = 5e-5;
    private const double AimPerDegree = 0.15;
    private const double FullAccuracy = 2e-15;

    private readonly Arrangement arrangement;
    private readonly CommonAxis? axis;
    private readonly Lazy<CoaxialLayout>? coaxial;
    private readonly Lazy<int> highestHarmonic;

    /// <exception cref="ArgumentException">Neither method can take it.</exception>
    public AssemblyMethod(Arrangement arrangement)
    {
        this.arrangement = arrangement;
        axis = CommonAxis.Of(arrangement);
        if (axis is not null)
            coaxial = new(() => new(arrangement, axis));
        highestHarmonic = new(FindHighestHarmonic);

        var stray = arrangement.Surfaces.FirstOrDefault(body => body.Solid.Shape is null);
        IsStarShaped = stray is null;
        string upright = arrangement.Substrate is null ? "" : " that stands upright on the substrate";
        Require.That(
            IsCoaxial || IsStarShaped,
            "bodies",
            $"must all lie on one axis{upright}, since body {stray?.Number} is a ring, a profile or has sharp edges"
        );
    }

    /// <summary>Whether the method for bodies of revolution can take it.</summary>
    public bool IsCoaxial => coaxial is not null;

    /// <summary>Whether the boundary method can take it.</summary>
    public bool IsStarShaped { get; }

    private Body? Cylinder => arrangement.Surfaces.FirstOrDefault(body => body.Solid.ErrorOfHarmonics is not null);

    /// <summary>The direction in space of the z of a body's profile. Null unless the bodies share an axis.</summary>
    public Vector3D? AxisOf(Body body) =>
        axis is null || !arrangement.Surfaces.Contains(body) ? null : axis.SenseOf(body) * axis.Direction;

    /// <summary>Solves it at one degree of the method for bodies of revolution.</summary>
    /// <exception cref="ArgumentException">The degree is out of range for this arrangement.</exception>
    public AssemblyResponse SolveCoaxial(int degree)
    {
        var layout = coaxial?.Value ?? throw new InvalidOperationException("It has no common axis.");
        Require.Between(degree, RevolutionMethod.LeastDegree, layout.HighestDegree, nameof(degree));
        return new(arrangement, new CoaxialBodies(layout, degree));
    }

    /// <summary>The rising degrees of that method. None if the bodies have no common axis.</summary>
    public int[] CoaxialDegrees() => coaxial is null ? [] : RevolutionMethod.DegreesUpTo(coaxial.Value.HighestDegree);

    /// <summary>Solves it at one degree of the boundary method.</summary>
    /// <exception cref="ArgumentException">The degree is out of range for this arrangement.</exception>
    public AssemblyResponse SolveByHarmonics(int degree) =>
        ByHarmonics(Require.Between(degree, 1, highestHarmonic.Value, nameof(degree)), FullAccuracy);

    /// <summary>
    /// Raises the degree of the better method until a tolerance is met, or as far as the limits allow.
    /// </summary>
    /// <returns>The response, its estimate, and what kept that above the tolerance, if anything did.</returns>
    public (AssemblyResponse Response, double ErrorEstimate, string? Unresolved) SolveTo(
        double tolerance,
        Demand demand,
        int? maxDegree = null
    )
    {
        var (response, rung) = Until(tolerance, demand, maxDegree, rung => rung.Estimate <= tolerance);
        return (response, rung.Estimate, rung.Estimate <= tolerance ? null : Obstacle(response, rung));
    }

    /// <inheritdoc cref="RevolutionMethod.EstimateError"/>
    public double EstimateError(AssemblyResponse response, Demand demand) =>
        Rung.Judge(response.FindingsFor(demand).Readings, isEnough => Until(1e-11, demand, null, isEnough).Rung);

    private (AssemblyResponse Response, Rung Rung) Until(
        double tolerance,
        Demand demand,
        int? maxDegree,
        Func<Rung, bool> isEnough
    )
    {
        var responses = coaxial is null
            ? HarmonicLadder(tolerance, maxDegree)
            : RevolutionMethod
                .DegreesUpTo(Math.Min(maxDegree ?? int.MaxValue, coaxial.Value.HighestDegree))
                .Select(SolveCoaxial);
        return Rung.Climb(responses, response => response.FindingsFor(demand, tolerance), isEnough);
    }

    private IEnumerable<AssemblyResponse> HarmonicLadder(double tolerance, int? maxDegree)
    {
        int cap = Math.Min(highestHarmonic.Value, maxDegree ?? (Cylinder is null ? int.MaxValue : CapOnCylinders));
        double aim = Math.Min(LoosestAim, FirstAim * tolerance);
        var shapes = arrangement.Surfaces.Select(body => HarmonicBodies.ShapeOf(body.Solid));
        foreach (int degree in BoundaryBody.DegreesFor(shapes, cap))
        {
            yield return ByHarmonics(degree, Math.Max(aim, FullAccuracy));
            aim *= AimPerDegree;
        }
    }

    private AssemblyResponse ByHarmonics(int degree, double accuracy) =>
        new(arrangement, HarmonicBodies.Of(arrangement, degree, accuracy));

    private int FindHighestHarmonic()
    {
        int blocks = arrangement.Pairings.DistinctBy(pairing => pairing.Likeness).Count();
        double harmonics = Math.Min(Math.Sqrt(MostEntries / blocks), MostUnknowns / arrangement.Surfaces.Length);
        return Math.Clamp((int)Math.Sqrt(harmonics + 1) - 1, AutoMethod.LeastCap, BoundaryMethod.MaxDegree);
    }

    private string Obstacle(AssemblyResponse response, Rung rung)
    {
        if (rung.IsAtFloor)
            return "round-off";
        if (arrangement.Continuum is var (from, to))
            return Invariant($"the sharp edges, whose spectrum is continuous for contrasts from {from:G6} to {to:G6}");
        if (!IsCoaxial && Cylinder is { } rod)
        {
            return Invariant(
                $"body {rod.Number} is a rod or a disc, on which the boundary method gets two digits at most"
            );
        }

        if (rung.Crowding is { } crowding)
            return crowding;

        int highest = coaxial?.Value.HighestDegree ?? highestHarmonic.Value;
        bool isCapped =
            response.Degree == highest && highest < (IsCoaxial ? RevolutionMethod.MaxDegree : BoundaryMethod.MaxDegree);
        string cause = arrangement.NarrowestGap() is { } gap
            ? $"{gap}, or a body's own features"
            : "the body's own features";
        string loss = rung.IsAmongModes ? ", at a permittivity among weak resonances with little loss" : "";
        return cause + loss + (isCapped ? "; memory allows no higher degree" : "");
    }
}
