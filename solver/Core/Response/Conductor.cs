namespace SurfaceModes;

/// <summary>A neutral conductor, which is the limit of an infinite permittivity.</summary>
public static class Conductor
{
    // It differs from the limit by far less than round-off.
    private const double StandIn = 1e50;
    private const double LargestFinite = 1e100;

    /// <summary>Give this wherever a permittivity is asked for.</summary>
    public static Complex Permittivity => double.PositiveInfinity;

    /// <summary>The permittivity as a number to compute with.</summary>
    /// <exception cref="ArgumentException">It is neither a conductor's nor a moderate number.</exception>
    internal static Complex Checked(Complex permittivity)
    {
        if (permittivity == Permittivity)
            return StandIn;
        Require.That(
            permittivity.Magnitude <= LargestFinite,
            nameof(permittivity),
            $"must be a finite number, at most 1e100 in size, or a conductor's"
        );
        return permittivity;
    }
}
