namespace SurfaceModes;

/// <summary>Bodies that neither touch nor overlap, over a substrate or not. One inside another is its core.</summary>
internal sealed class Arrangement
{
    public const int MaxBodies = 200;

    /// <summary>Surfaces nearer than this share of the smaller body's size touch.</summary>
    public const double LeastGap = 1e-6;

    // Beyond these ratios, of a distance or a size to the smallest size, round-off takes the digits of a gap.
    private const double FarthestPlace = 1e6;
    private const double LargestSizeRatio = 1e4;

    private readonly double[,] gaps;
    private readonly double[] heights;
    private readonly Body?[] shells;
    private readonly Dictionary<int, int> surfaceOf;

    /// <param name="bodies">In the order of their numbers.</param>
    /// <exception cref="ContactException">Two bodies touch or overlap, or one meets the substrate.</exception>
    /// <exception cref="ArgumentException">There are too many, or they differ too much in size or place.</exception>
    public Arrangement(IReadOnlyList<Body> bodies, Substrate? substrate = null)
    {
        RequireWithinLimits(bodies, substrate);
        Bodies = bodies;
        Substrate = substrate;
        Scale = bodies.Max(body => body.Solid.Size);
        gaps = new double[bodies.Count, bodies.Count];
        shells = new Body?[bodies.Count];
        FindContacts();
        heights = [.. bodies.Select(HeightOverSubstrate)];
        Surfaces = [.. bodies.Where(body => body.Filling != ShellOf(body)?.Filling)];
        surfaceOf = Surfaces.Index().ToDictionary(entry => entry.Item.Number, entry => entry.Index);
    }

    /// <summary>All of them, by number.</summary>
    public IReadOnlyList<Body> Bodies { get; }

    /// <summary>Null if there is none.</summary>
    public Substrate? Substrate { get; }

    /// <summary>Whether it is the one body of a <c>[shape]</c>, at the origin and with no substrate.</summary>
    public bool IsLone { get; private init; }

    /// <summary>Its one solid, if it is lone.</summary>
    public Solid? LoneSolid => IsLone ? Bodies[0].Solid : null;

    /// <summary>The largest of any body.</summary>
    public double AspectRatio => Bodies.Max(body => body.Solid.AspectRatio);

    /// <summary>The middle of the box around the bodies' centres.</summary>
    public Vector3D Centre
    {
        get
        {
            Vector3D[] centres = [.. Bodies.Select(body => body.Centre)];
            return Vector3D.Of(axis => (centres.Min(centre => centre[axis]) + centres.Max(centre => centre[axis])) / 2);
        }
    }

    /// <summary>About the greatest distance of any surface from that.</summary>
    public double Extent
    {
        get
        {
            var middle = Centre;
            return Bodies.Max(body => (body.Centre - middle).Length + body.Solid.Extent);
        }
    }

    /// <summary>Why it has no modes, as a clause. Null if it has them.</summary>
    public string? WhyNoModes
    {
        get
        {
            if (Surfaces.DistinctBy(body => body.Filling).Count() > 1)
                return "the bodies are of unequal materials";
            if (Substrate?.Filling.Material is not null)
                return "the substrate's permittivity changes with the wavelength";
            return Substrate?.Filling.Permittivity?.Imaginary is not (null or 0) ? "the substrate is lossy" : null;
        }
    }

    /// <summary>If it has modes: the charge of an image, over its original's.</summary>
    public double RealReflection => Media.ReflectionOf(Conductor.Checked(Substrate?.Filling.Permittivity ?? 1)).Real;

    /// <summary>What the continuous spectra of all sharp edges cover. Null if there are none.</summary>
    public ContinuousSpectrum? Continuum =>
        ContinuousSpectrum.Union([.. Surfaces.Select(body => body.Solid.Continuum).OfType<ContinuousSpectrum>()]);

    /// <summary>The bodies that can carry charge: all but the cores that are of their shell's own material.</summary>
    public Body[] Surfaces { get; }

    /// <summary>The size of the largest body. The methods divide lengths by it.</summary>
    public double Scale { get; }

    /// <summary>A gap is a difference of places, so it has this many times the round-off of a length.</summary>
    public double RoundOffInGaps => Surfaces.Max(body => (body.Position.Length + body.Solid.Reach) / GapAround(body));

    /// <summary>Each surface with itself, with each other, and with each image.</summary>
    public IEnumerable<Pairing> Pairings => Surfaces.SelectMany(PairingsFrom);

    /// <summary>The pairings, in groups that differ only by a shift.</summary>
    public IEnumerable<IEnumerable<Pairing>> Alike => Pairings.GroupBy(pairing => pairing.Likeness);

    public static Arrangement OfOne(Solid solid) => new([new(0, solid, default, new())]) { IsLone = true };

    /// <summary>The body just outside a core. Null for one that lies in the medium.</summary>
    public Body? ShellOf(Body body) => shells[body.Number];

    /// <summary>The body itself, or for a core its shell that lies in the medium.</summary>
    public Body OutermostAround(Body body) => ShellOf(body) is { } shell ? OutermostAround(shell) : body;

    /// <summary>About the least distance between the surfaces of two bodies.</summary>
    public double GapBetween(Body first, Body second) => gaps[first.Number, second.Number];

    /// <summary>About the least distance of a body from any other surface or image. Infinite if it is alone.</summary>
    public double GapAround(Body body) =>
        Surfaces
            .Where(other => other != body)
            .Select(other => GapBetween(body, other))
            .Append(2 * heights[body.Number])
            .Min();

    /// <summary>The pair that is closest for its size, in words. Null if there is one body and no substrate.</summary>
    public string? NarrowestGap()
    {
        var narrowest = Pairings
            .Where(pairing => !pairing.IsSelf)
            .MinBy(pairing => GapOf(pairing) / pairing.Source.Solid.Reach);
        if (narrowest is not var (target, source, mirror))
            return null;
        return mirror is null
            ? Invariant($"the gap of {GapOf(narrowest):G3} between {Named(target, source)}")
            : Invariant($"the gap of {heights[source.Number]:G3} between body {source.Number} and the substrate");
    }

    /// <summary>The place of a pairing's entries in a matrix over all the surfaces.</summary>
    public Block BlockOf(Pairing pairing, RealMatrix entries, double factor = 1) =>
        new(surfaceOf[pairing.Target.Number], surfaceOf[pairing.Source.Number], entries, factor);

    public IEnumerable<Pairing> PairingsFrom(Body source) =>
        from mirror in Substrate is null ? [null] : (Substrate?[])[null, Substrate]
        from target in Surfaces
        select new Pairing(target, source, mirror);

    /// <summary>A lower bound, if it is with an image.</summary>
    public double GapOf(Pairing pairing)
    {
        var (target, source, mirror) = pairing;
        if (mirror is null)
            return GapBetween(target, source);
        double clear = pairing.Offset.Length - target.Solid.Reach - source.Solid.Reach;
        return Math.Max(clear, heights[target.Number] + heights[source.Number]);
    }

    /// <summary>Whether a body is the one with this number, or lies inside it.</summary>
    public bool IsWithin(Body body, int number) =>
        body.Number == number || (ShellOf(body) is { } shell && IsWithin(shell, number));

    private static string Named(Body one, Body other) =>
        Invariant($"bodies {Math.Min(one.Number, other.Number)} and {Math.Max(one.Number, other.Number)}");

    private static void RequireWithinLimits(IReadOnlyList<Body> bodies, Substrate? substrate)
    {
        Require.That(
            bodies.Count is >= 1 and <= MaxBodies,
            nameof(bodies),
            $"has {bodies.Count} entries; give from 1 to {MaxBodies}"
        );
        double smallest = bodies.Min(body => body.Solid.Size);
        Require.That(
            bodies.All(body => body.Solid.Size <= LargestSizeRatio * smallest),
            nameof(bodies),
            $"differ in size by more than a factor 10,000; check their unit"
        );
        Require.That(
            bodies.Select(body => body.Position.Length).Append(substrate?.Height ?? 0).Max(Math.Abs)
                <= FarthestPlace * smallest,
            nameof(bodies),
            $"and the substrate must lie within a million times the smallest body's size of the origin; check the unit"
        );
    }

    private void FindContacts()
    {
        Dictionary<object, Contact> known = [];
        foreach (var (first, second) in Bodies.SelectMany(first => Bodies.Skip(first.Number + 1), (a, b) => (a, b)))
        {
            object likeness = new Pairing(first, second).Likeness;
            if (!known.TryGetValue(likeness, out var contact))
                known[likeness] = contact = Contact.Of(first, second);

            double touching = LeastGap * Math.Min(first.Solid.Size, second.Solid.Size);
            if (!(contact.Gap > touching))
            {
                throw new ContactException(
                    $"{Named(first, second)} {(contact.Gap < -touching ? "overlap" : "touch")}",
                    second.Number
                );
            }

            gaps[first.Number, second.Number] = contact.Gap;
            gaps[second.Number, first.Number] = contact.Gap;
            if (contact.FirstIsInside)
                Enclose(first, second);
            if (contact.SecondIsInside)
                Enclose(second, first);
        }
    }

    // Of all the bodies around a core, its shell is the one inside the others.
    private void Enclose(Body core, Body around)
    {
        if (shells[core.Number] is not { } shell || shell.DistanceOf(around.InSpace(around.Solid.AnyPoint)) < 0)
            shells[core.Number] = around;
    }

    private double HeightOverSubstrate(Body body)
    {
        if (Substrate is null)
            return double.PositiveInfinity;

        double height = body.Position.Z - Substrate.Height + body.Solid.Least(point => (body.Orientation * point).Z);
        double touching = LeastGap * body.Solid.Size;
        if (height > touching)
            return height;

        string how = height < -touching ? Invariant($"reaches {-height:G3} into") : "touches";
        throw new ContactException(Invariant($"body {body.Number} {how} the substrate"), body.Number);
    }
}

/// <summary>Two surfaces meet, so that the arrangement cannot be solved.</summary>
/// <param name="clause">Which they are, and how they meet.</param>
internal sealed class ContactException(string clause, int body) : ArgumentException(clause)
{
    /// <summary>The number of the later of the bodies.</summary>
    public int Body { get; } = body;
}
