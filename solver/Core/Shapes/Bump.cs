namespace SurfaceModes;

/// <summary>
/// A Gaussian bump on the radius: height·exp(−½|u − centre|²/width²), with the chord between unit vectors.
/// </summary>
public sealed record Bump
{
    /// <summary>Makes a bump, or a dent if the height is negative.</summary>
    /// <exception cref="ArgumentException">A number is not finite, or the width is not positive.</exception>
    public Bump(double theta, double phi, double height, double width)
    {
        Theta = Require.Finite(theta, nameof(theta));
        Phi = Require.Finite(phi, nameof(phi));
        Height = Require.Finite(height, nameof(height));
        Width = Require.Positive(width, nameof(width));
        Require.That(width is >= 1e-12 and <= 1e12, nameof(width), $"is {width}; it must be from 1e-12 to 1e12");
    }

    /// <summary>The centre's angle from +z, in radians.</summary>
    public double Theta { get; }

    /// <summary>The centre's azimuth from +x, in radians.</summary>
    public double Phi { get; }

    /// <summary>The height, a length.</summary>
    public double Height { get; }

    /// <summary>The width, a pure number.</summary>
    public double Width { get; }

    /// <summary>The unit vector towards its centre.</summary>
    internal Vector3D Centre() => Vector3D.FromAngles(Theta, Phi);
}
