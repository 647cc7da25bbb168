namespace SurfaceModes.Studies;

/// <summary>A smooth star-shaped surface fitted to a mesh, about its centroid and in its axes.</summary>
/// <param name="Rivals">Other surfaces that the mesh could as well stand for.</param>
/// <param name="Misfit">The root mean square of what the harmonics leave out, relative to the radius.</param>
/// <param name="IsSharp">Whether the mesh has sharp edges, which the fit rounds.</param>
internal sealed record MeshFit(Shape Shape, Shape[] Rivals, int Triangles, int Degree, double Misfit, bool IsSharp)
{
    /// <summary>
    /// A sharp edge has a continuous spectrum: its resonances move without end as the rounding shrinks.
    /// </summary>
    public const double SharpError = 0.25;

    // Empirical.
    private const double RivalFactor = 1.5;
    private const double MisfitFactor = 5;
    private const double LeftoverFactor = 5;
    private const double NotableMisfit = 1e-3;

    // The size of α over the volume, away from any resonance. Near one, an error is magnified as α is.
    private const double OrdinaryAlpha = 5;
    private const int LeastDegree = 7;
    private const int MostDegree = 16;

    public Leftover Leftover { get; init; } = Leftover.None;

    /// <summary>What is wrong with the mesh, if its fit's error is too large.</summary>
    public string Obstacle
    {
        get
        {
            if (IsSharp)
                return "too coarse or too sharp";
            return Misfit > NotableMisfit ? "too coarse, or too rich in detail," : "too coarse";
        }
    }

    /// <summary>
    /// How far the volume, the three brightest resonances and these polarizabilities may be from those of the particle
    /// itself.
    /// </summary>
    public double EstimateError(Complex[] permittivities)
    {
        var own = BoundaryMethod.Solve(Shape, Math.Clamp(Degree, LeastDegree, MostDegree));
        double DistanceTo(Shape rival) =>
            ResponseDistance.Between(BoundaryMethod.Solve(rival, own.Degree), own, permittivities);
        double ofRivals = RivalFactor * Rivals.Sum(DistanceTo);
        double largest = permittivities
            .Select(eps => own.Polarizability(eps).Norm / own.Volume)
            .Append(OrdinaryAlpha)
            .Max();
        double ofMisfit = MisfitFactor * largest / OrdinaryAlpha * Misfit;
        double ofLeftover = LeftoverFactor * permittivities.Select(eps => Leftover.Effect(own, eps)).Append(0).Max();
        double estimate = ofRivals + ofMisfit + ofLeftover;
        return IsSharp ? Math.Max(estimate, SharpError) : estimate;
    }

    /// <summary>The mesh and its fit, as part of a sentence.</summary>
    public string Describe()
    {
        string fit = Invariant($"{Triangles} triangles, fitted with harmonics up to degree {Degree}");
        string edges = IsSharp ? "; it has sharp edges, which the fit rounds" : "";
        return $"{fit}, which leave {Numbers.Magnitude(Misfit)} of the radius{edges}";
    }
}
