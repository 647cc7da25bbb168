namespace SurfaceModes;

/// <summary>A point dipole: Φ₀ = p·r/4πr³.</summary>
internal sealed record PointDipole(Vector3D Position, Vector3D Moment) : ISource
{
    /// <summary>A constant that is taken off its potential. That changes no reaction.</summary>
    public double Level { get; init; }

    public Vector3D? Place => Position;

    public double Potential(Vector3D point)
    {
        var chord = point - Position;
        double distance = chord.Length;
        return Moment.Dot(chord) / (4 * Math.PI * distance * distance * distance) - Level;
    }

    public Vector3D Field(Vector3D point)
    {
        double distance = DistanceFrom(point);
        var direction = 1 / distance * (point - Position);
        return 1 / (4 * Math.PI * distance * distance * distance) * (3 * Moment.Dot(direction) * direction - Moment);
    }

    public double DistanceFrom(Vector3D point) => (point - Position).Length;

    /// <summary>Its mirror image, with charges of the same sign.</summary>
    public PointDipole MirroredIn(Substrate substrate) => new(substrate.Mirror(Position), Substrate.Flip * Moment);
}

/// <summary>
/// Emitters as sources. The reaction of one on another is p·E of the field that the bodies and the substrate send back.
/// </summary>
internal static class Emitter
{
    public const string Name = "emitters";

    /// <summary>The furthest that one may be from the bodies' middle, in units of their extent.</summary>
    public const double Furthest = 1e6;

    // From so many extents away, the potential on the bodies is mostly a constant, which would only cost digits.
    private const double Far = 2;

    public static SourceKind Kind { get; } =
        new(
            "emitter",
            "Give the reaction tensor of a point dipole at this place.",
            ["X", "Y", "Z"],
            (numbers, bodies) => SourcesOf(AlongAxes(new(numbers[0], numbers[1], numbers[2])), bodies)
        );

    public static PointDipole[] AlongAxes(Vector3D place) =>
        [new(place, Vector3D.UnitX), new(place, Vector3D.UnitY), new(place, Vector3D.UnitZ)];

    /// <summary>Some dipoles. Over a substrate, each includes its image.</summary>
    /// <exception cref="ArgumentException">One is inside a body or the substrate, or too near.</exception>
    public static SourceSet SourcesOf(PointDipole[] dipoles, Arrangement bodies)
    {
        foreach (var dipole in dipoles.DistinctBy(each => each.Position))
            RequireClear(dipole, bodies);

        ISource Levelled(PointDipole dipole) =>
            dipole.DistanceFrom(bodies.Centre) > Far * bodies.Extent
                ? dipole with
                {
                    Level = dipole.Potential(bodies.Centre),
                }
                : dipole;
        if (bodies.Substrate is not { } substrate)
            return new(Name, [.. dipoles.Select(Levelled)]);

        PointDipole[] images = [.. dipoles.Select(dipole => dipole.MirroredIn(substrate))];
        return new(Name, [.. dipoles.Concat(images).Select(Levelled)])
        {
            Weights = media => WithImages(dipoles.Length, media.Reflection),
            WithoutBodies = media => OfImages(dipoles, images, media.Reflection),
        };
    }

    private static Complex[][] WithImages(int count, Complex reflection)
    {
        Complex[] WeightsOf(int dipole)
        {
            var weights = new Complex[2 * count];
            weights[dipole] = 1;
            weights[count + dipole] = reflection;
            return weights;
        }

        return [.. Enumerable.Range(0, count).Select(WeightsOf)];
    }

    private static Complex[,] OfImages(PointDipole[] dipoles, PointDipole[] images, Complex reflection)
    {
        var reactions = new Complex[dipoles.Length, dipoles.Length];
        foreach (var (a, dipole) in dipoles.Index())
        {
            foreach (var (b, image) in images.Index())
                reactions[a, b] = reflection * dipole.Moment.Dot(image.Field(dipole.Position));
        }

        return reactions;
    }

    private static void RequireClear(PointDipole dipole, Arrangement bodies)
    {
        static RuleException Refusal(string cause) => new("emitter", $"{cause}");

        if (!(dipole.DistanceFrom(bodies.Centre) <= Furthest * bodies.Extent))
            throw Refusal("is over a million times the bodies' size away from them, which is the limit");
        if (bodies.Substrate is var (height, _))
        {
            double least = Clearance.Least * bodies.Scale;
            if (dipole.Position.Z <= height)
                throw Refusal(Invariant($"is inside the substrate, whose surface is at z = {height}"));
            if (dipole.Position.Z < height + least)
                throw Refusal(Invariant($"is within {least:G3} of the substrate, which is the limit"));
        }

        if (bodies.Surfaces.FirstOrDefault(body => body.DistanceOf(dipole.Position) < 0) is { } holder)
            throw Refusal($"is inside {Clearance.NameOf(holder, bodies)}");
        if (Clearance.TooNear(dipole, bodies) is { } near)
            throw Refusal($"is within {Clearance.LimitInWords(near, bodies)}");
    }
}
