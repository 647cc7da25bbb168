namespace SurfaceModes;

/// <summary>
/// A Fourier–Nyström method for a body of revolution. The charge splits into azimuthal orders, each with an equation
/// on the profile alone. The degree N is the number of nodes on each panel, and the error falls geometrically with it.
/// </summary>
[Experimental("SurfaceModesPlumbing")]
public sealed class RevolutionMethod
{
    /// <summary>The lowest degree allowed.</summary>
    public const int LeastDegree = 3;

    /// <summary>The highest degree allowed.</summary>
    public const int MaxDegree = 32;

    // This bounds the memory, at 0.6 GB for two levels, and the time.
    private const int MostNodes = 4500;

    private static readonly int[] Ladder = [4, 6, 9, 12, 16, 20, 25, MaxDegree];

    private readonly Profile profile;
    private readonly PanelLayout layout;

    /// <summary>Lays out the panels.</summary>
    /// <exception cref="ArgumentException">The profile has too many corners, or parts that are too thin.</exception>
    public RevolutionMethod(Profile profile)
    {
        this.profile = profile;
        layout = new(profile);
    }

    private int HighestDegree => Math.Min(MaxDegree, MostNodes / layout.Count);

    /// <summary>Solves it at one degree.</summary>
    /// <exception cref="ArgumentException">The degree is out of range for this profile.</exception>
    public IModalResponse Solve(int degree) =>
        new RevolutionResponse(profile, layout, Require.Between(degree, LeastDegree, HighestDegree, nameof(degree)));

    /// <summary>Raises the degree until a tolerance is met, or as far as the limits allow.</summary>
    /// <param name="permittivities">Where the polarizability must meet the tolerance too.</param>
    /// <param name="maxDegree">A cap, from 4 on.</param>
    /// <returns>
    /// The response, with an estimate for the three brightest resonances and those tensors, and what kept that above
    /// the tolerance, if anything did.
    /// </returns>
    public (IModalResponse Response, double ErrorEstimate, string? Unresolved) SolveTo(
        double tolerance,
        Complex[] permittivities,
        int maxDegree = MaxDegree
    )
    {
        var (response, rung) = Until(Scattering(permittivities), maxDegree, rung => rung.Estimate <= tolerance);
        return (response, rung.Estimate, rung.Estimate <= tolerance ? null : Obstacle(response, rung));
    }

    /// <summary>
    /// The error estimate of any response of this body at a fixed degree: its distance from a much better one, if that
    /// can be had, plus that one's own estimate.
    /// </summary>
    public double EstimateError(IModalResponse response, Complex[] permittivities)
    {
        var scattering = Scattering(permittivities);
        var modes = response is RevolutionResponse own ? own.Brightest : response.BrightModes;
        return Rung.Judge(Readings.Of(response, modes, scattering), isEnough =>
            Until(scattering, MaxDegree, isEnough).Rung
        );
    }

    // A step of one degree would show too little of the error, so a rung just under the cap is left out.
    internal static int[] DegreesUpTo(int cap) =>
        [.. Ladder.Where(degree => degree + 2 <= cap).DefaultIfEmpty(LeastDegree), cap];

    /// <summary>
    /// The degrees that a field is compared with, and none at the lowest. One alone agrees by chance at some points.
    /// </summary>
    internal static int[] DegreesUnder(int degree)
    {
        int lower = degree - Math.Max(2, degree / 5);
        return lower < LeastDegree ? [] : [lower, lower + 1];
    }

    private static Complex[] Scattering(Complex[] permittivities) =>
        [.. permittivities.Select(Conductor.Checked).Where(permittivity => permittivity != 1)];

    private (RevolutionResponse Response, Rung Rung) Until(
        Complex[] scattering,
        int maxDegree,
        Func<Rung, bool> isEnough
    )
    {
        int[] degrees = DegreesUpTo(Math.Min(maxDegree, HighestDegree));
        var responses = degrees.Select(degree => new RevolutionResponse(profile, layout, degree));
        return Rung.Climb(responses, response => response.FindingsAt(scattering), isEnough);
    }

    private string Obstacle(RevolutionResponse response, Rung rung)
    {
        if (rung.IsAtFloor)
            return "round-off";
        if (profile.Continuum is var (from, to))
            return Invariant($"the sharp edges, whose spectrum is continuous from eps = {from:G6} to {to:G6}");
        if (rung.Crowding is { } crowding)
            return crowding;
        if (response.Degree < MaxDegree)
            return Invariant($"the profile's {layout.Count} panels need a higher degree");
        return rung.IsAmongModes
            ? "a permittivity among weak resonances, with little loss"
            : "modes that lie too close to tell apart";
    }
}
