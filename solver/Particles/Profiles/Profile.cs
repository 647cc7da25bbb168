namespace SurfaceModes;

/// <summary>A point of a profile, for a picture or a mesh.</summary>
/// <param name="Radius">Of its curvature: 0 at a sharp corner, and infinite on a line.</param>
internal sealed record ProfilePoint(Planar Place, double Radius);

/// <summary>The curve that gives a body when it is turned about an axis. Immutable.</summary>
internal sealed class Profile
{
    private const int StepsOfASegment = 32;

    /// <param name="segments">Anticlockwise about the body, in units of the scale, with z = 0 at the centre.</param>
    public Profile(ProfileSegment[] segments, double scale, Vector3D axis, double centre = 0)
    {
        Segments = segments;
        Scale = scale;
        Axis = axis;
        Centre = centre;
        Volume = Math.Pow(scale, 3) * segments.Sum(VolumeUnder);

        Planar[] points = [.. Outline(StepsOfASegment).Select(point => point.Place)];
        double height = points.Max(point => point.Z) - points.Min(point => point.Z);
        double width = 2 * points.Max(point => point.Rho);
        AspectRatio = Math.Max(height / width, width / height);
        Reach = points.Max(point => point.Length);
    }

    /// <summary>The unit vector along its axis, which passes through the origin.</summary>
    public Vector3D Axis { get; }

    public double Volume { get; }

    /// <summary>The longer of its height and its width, over the shorter.</summary>
    public double AspectRatio { get; }

    /// <summary>The greatest distance of its surface from the origin.</summary>
    public double Reach { get; }

    /// <summary>
    /// The permittivities at which its sharp edges and tips have no separate modes. Null if it has none.
    /// </summary>
    public ContinuousSpectrum? Continuum { get; internal init; }

    public ProfileSegment[] Segments { get; }

    /// <summary>The length that the method divides by, so that the unit of length plays no part.</summary>
    public double Scale { get; }

    /// <summary>The place on the axis that the segments' z is measured from.</summary>
    public double Centre { get; }

    /// <summary>A ring with a round cross-section, about z.</summary>
    /// <exception cref="ArgumentException">It has no hole, or is too thin.</exception>
    public static Profile Torus(double majorRadius, double minorRadius)
    {
        const double leastHole = 1e-3;
        Lengths.Check(majorRadius, nameof(majorRadius));
        Lengths.Check(minorRadius, nameof(minorRadius));
        double major = majorRadius / minorRadius;
        Require.That(
            major > 1,
            nameof(minorRadius),
            $"is {minorRadius}, so the torus has no hole; it must be under {majorRadius}"
        );
        Require.That(
            major - 1 >= leastHole,
            nameof(minorRadius),
            $"leaves a hole under {leastHole} of itself; make it smaller"
        );
        Lengths.CheckAspect(major + 1, nameof(minorRadius));

        // Two half circles run from the inside, where the hole may be narrow, to the outside.
        var inside = new Planar(major - 1, 0);
        ProfileSegment below = new ArcSegment(inside, new(0, -1), curvature: 1, Math.PI, sense: 1, Joint.Smooth);
        ProfileSegment above = new ArcSegment(inside, new(0, 1), curvature: -1, Math.PI, sense: -1, Joint.Smooth);
        return new([below, above], minorRadius, Vector3D.UnitZ);
    }

    /// <summary>Its points anticlockwise, in the particle's unit. A ring's last point is its first.</summary>
    /// <param name="steps">For each of its smooth stretches.</param>
    public IEnumerable<ProfilePoint> Outline(int steps)
    {
        ProfilePoint At(ProfileSegment segment, int step)
        {
            double s = segment.Length * (segment.Sense > 0 ? step : steps - step) / steps;
            double radius = s == 0 && segment.Joint == Joint.Corner ? 0 : Scale / segment.Curvature(s);
            return new(Scale * segment.Point(s) + new Planar(0, Centre), radius);
        }

        return Segments
            .SelectMany(segment => Enumerable.Range(0, steps).Select(step => At(segment, step)))
            .Append(At(Segments[^1], steps));
    }

    /// <summary>
    /// The point that lies this share of the way through <see cref="Outline"/>, exactly on the curve.
    /// </summary>
    public Planar PointAt(double share)
    {
        int index = Math.Min((int)(share * Segments.Length), Segments.Length - 1);
        var segment = Segments[index];
        double along = share * Segments.Length - index;
        return Scale * segment.Point(segment.Length * (segment.Sense > 0 ? along : 1 - along)) + new Planar(0, Centre);
    }

    // π∫ρ² dz. Both kinds of segment are smooth enough for this rule to reach round-off.
    private static double VolumeUnder(ProfileSegment segment)
    {
        const int nodes = 32;
        double Slice(double s) => Math.PI * Math.Pow(segment.Point(s).Rho, 2) * segment.Velocity(s).Z;
        return segment.Sense
            * GaussLegendre.On(0, segment.Length, nodes).Sum(point => point.Weight * Slice(point.Node));
    }
}
