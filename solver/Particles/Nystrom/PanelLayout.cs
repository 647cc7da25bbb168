namespace SurfaceModes;

/// <summary>How long a panel may be at a point where it has this direction, in the segments' units.</summary>
internal delegate double Room(Planar point, Planar tangent);

/// <summary>
/// Cuts a profile into panels that follow its curvature and its thickness, and shrink towards every joint. Their
/// number does not depend on the degree. The constants are empirical: the bound shows what they leave.
/// </summary>
internal sealed class PanelLayout
{
    // A panel is at most so many local radii long: of the curvature, and of the largest ball that fits there.
    private const double UsualRadii = 1.05;

    // A long thin body would get too many such panels. There they grow, up to a limit, until they are this few.
    private const double MostRadii = 2.5;
    private const int UsualPanels = 90;

    // A rod's transverse resonance lies among weak modes whose wavelength is about 5/Aᵖ radii, for an aspect ratio A.
    // A panel holds 2.5 of those. Beyond the last ratio no number of panels that can be solved would follow them.
    private const double CrowdingPower = 1.4;
    private const double RadiiOfCrowding = 12.5;
    private const double LongestFollowed = 16;

    // The graded part of a segment is this share of the distance to whatever else is near its joint.
    private const double GradedShare = 0.7;

    // A panel is at most this many times as long as it is far from a joint.
    private const double PerDistance = 2;

    private const int SamplesOfASegment = 48;
    private const int MostPanels = 700;

    // The widths in ln s of the geometric panels, for each degree, from the outermost. Where the curvature jumps, the
    // error falls as the square of the innermost panel. At a corner it falls as a power that may be far under 1.
    private static readonly double[] WidthsAtABend = [0.14, 0.36];
    private static readonly double[] WidthsAtACorner = [0.12, 0.25, 0.5, 0.6, 0.7, 0.8, 1.1];

    private readonly (ProfileSegment ProfileSegment, Planar Point)[] samples;
    private readonly (ProfileSegment ProfileSegment, double[] Breaks)[] cuts;
    private readonly Room? room;

    /// <param name="room">What other bodies and sources allow.</param>
    /// <exception cref="ArgumentException">It would need more panels than can be solved.</exception>
    public PanelLayout(Profile profile, Room? room = null)
    {
        samples =
        [
            .. from segment in profile.Segments
            from step in Enumerable.Range(0, SamplesOfASegment + 1)
            select (segment, segment.Point(segment.Length * step / SamplesOfASegment)),
        ];
        double slenderness =
            (samples.Max(sample => sample.Point.Z) - samples.Min(sample => sample.Point.Z))
            / (2 * samples.Max(sample => sample.Point.Rho));
        Radii =
            slenderness > LongestFollowed
                ? UsualRadii
                : Math.Min(UsualRadii, RadiiOfCrowding / Math.Pow(slenderness, CrowdingPower));
        cuts = Cuts(profile);
        int even = cuts.Sum(cut => cut.Breaks.Length - 1);
        if (even > UsualPanels && Radii == UsualRadii)
        {
            Radii = Math.Min(MostRadii, UsualRadii * even / UsualPanels);
            cuts = Cuts(profile);
        }

        if (room is not null)
        {
            this.room = room;
            cuts = Cuts(profile);
        }

        Count = PanelsAt(1).Count();
        Require.That(
            Count <= MostPanels,
            CornerList.Key,
            $"needs over {MostPanels} panels; give it fewer corners, or no part so thin"
        );
    }

    public int Count { get; }

    /// <summary>How many local radii a panel is long, at most.</summary>
    public double Radii { get; }

    /// <summary>Where the panels end, segment by segment.</summary>
    public IEnumerable<double> Breaks => cuts.SelectMany(cut => cut.Breaks);

    public IEnumerable<Panel> PanelsAt(int degree) =>
        cuts.SelectMany(cut =>
            Graded(cut.ProfileSegment, cut.Breaks[0], degree).Concat(Even(cut.ProfileSegment, cut.Breaks))
        );

    private static IEnumerable<Panel> Even(ProfileSegment segment, double[] breaks) =>
        breaks.Zip(breaks.Skip(1), (from, to) => new Panel(segment, from, to, IsGeometric: false));

    private static IEnumerable<Panel> Graded(ProfileSegment segment, double to, int degree)
    {
        if (segment.Joint == Joint.Smooth)
            yield break;
        foreach (double width in segment.Joint == Joint.Bend ? WidthsAtABend : WidthsAtACorner)
        {
            double from = to * Math.Exp(-width * degree);
            yield return new(segment, from, to, IsGeometric: true);
            to = from;
        }

        yield return new(segment, 0, to, IsGeometric: false);
    }

    private (ProfileSegment, double[])[] Cuts(Profile profile) =>
        [.. profile.Segments.Select(segment => (segment, BreaksOf(segment).Take(MostPanels + 2).ToArray()))];

    // The first break ends the graded part.
    private IEnumerable<double> BreaksOf(ProfileSegment segment)
    {
        double s = WithinRoom(segment, 0, GradedLength(segment));
        yield return s;
        while (s < segment.Length)
        {
            double step = Math.Min(
                Longest(segment, s),
                segment.Joint == Joint.Smooth ? segment.Length : PerDistance * s
            );
            step = Math.Min(step, Longest(segment, Math.Min(segment.Length, s + step / 2)));
            step = Math.Min(step, Longest(segment, Math.Min(segment.Length, s + step)));

            step = WithinRoom(segment, s, step);

            // The last two panels share what is left, so that no sliver remains.
            double left = segment.Length - s;
            s = left <= step * (1 + 1e-6) ? segment.Length : s + Math.Min(step, left / 2);
            yield return s;
        }
    }

    // A gap may be narrowest anywhere along a panel, so each length is tried at several places.
    private double WithinRoom(ProfileSegment segment, double s, double step)
    {
        const int places = 8;
        const double shrinking = 0.8;
        if (room is null)
            return step;

        double RoomAt(double place) =>
            room(segment.Point(place), segment.Velocity(place).Unit()) / segment.Velocity(place).Length;
        bool Fits(double length) =>
            Enumerable
                .Range(0, places + 1)
                .All(k => length <= RoomAt(Math.Min(segment.Length, s + length * k / places)));

        while (!Fits(step))
            step *= shrinking;
        return step;
    }

    private double GradedLength(ProfileSegment segment)
    {
        if (segment.Joint == Joint.Smooth)
            return 0;
        if (segment.Joint == Joint.Bend)
        {
            double graded = Math.Min(Longest(segment, 0), Clearance(segment, 0));
            return graded > GradedShare * segment.Length ? segment.Length : graded;
        }

        // The two faces of a corner leave no room for a ball, so here the distance to all else counts.
        var others = samples.Where(sample => sample.ProfileSegment.Anchor != segment.Anchor);
        double toOthers = others.Min(sample => (sample.Point - segment.Anchor).Length);
        double toAxis = segment.Anchor.Rho > 0 ? segment.Anchor.Rho : toOthers;
        return GradedShare * Math.Min(Math.Min(toOthers, toAxis), segment.Length);
    }

    // In the segment's own parameter.
    private double Longest(ProfileSegment segment, double s) =>
        Math.Min(Math.Min(Radii, UsualRadii) / segment.Curvature(s), Radii * Clearance(segment, s))
        / segment.Velocity(s).Length;

    // The radius of the largest ball that touches the surface here, on either side, and holds none of it.
    private double Clearance(ProfileSegment segment, double s)
    {
        const double samePoint = 1e-9;
        var point = segment.Point(s);
        var normal = segment.Normal(s);
        double BallThrough(Planar other)
        {
            var chord = other - point;
            return chord.Length < samePoint
                ? double.PositiveInfinity
                : chord.Dot(chord) / Math.Abs(2 * normal.Dot(chord));
        }

        double radius = BallThrough(point.Mirrored());
        foreach (var (owner, other) in samples)
        {
            radius = Math.Min(radius, BallThrough(other.Mirrored()));
            if (owner != segment)
                radius = Math.Min(radius, BallThrough(other));
        }

        return radius;
    }
}
