namespace SurfaceModes;

/// <summary>
/// The other surfaces and the images near one body on a common axis, in the units of that body's segments. They decide
/// how long its panels may be. The constants are empirical.
/// </summary>
internal sealed class Surroundings
{
    /// <summary>A panel is usually at most so many local gaps long. The charge in a gap waves on that scale.</summary>
    public const double UsualGaps = 4;

    // It is at most this many times as long as it is far from the centre of another surface's curvature.
    private const double PerFeature = 1.5;
    private const int StepsOfASegment = 48;

    // A surface that is this many of the body's reaches away shortens no panel.
    private const double Remote = 3;

    private readonly List<(Planar From, Planar To)> chords = [];
    private readonly List<(Planar Point, double Radius)> features = [];
    private readonly double leastGap;

    public Surroundings(Arrangement arrangement, CommonAxis axis, Body body)
    {
        leastGap = arrangement.GapAround(body) / CommonAxis.ProfileOf(body).Scale;
        var near = arrangement
            .PairingsFrom(body)
            .Where(pairing => !pairing.IsSelf && arrangement.GapOf(pairing) < Remote * body.Solid.Reach);
        foreach (var pairing in near)
        {
            var map = axis.MapOf(pairing);
            foreach (var segment in CommonAxis.ProfileOf(pairing.Target).Segments)
                Add(segment, map);
        }
    }

    /// <summary>The longest panel at a point.</summary>
    /// <param name="gaps">How many local gaps long it may be.</param>
    public double RoomAt(Planar point, double gaps)
    {
        if (chords.Count == 0)
            return double.PositiveInfinity;

        // The chords cut corners, so they may come nearer than the surface does.
        double gap = Math.Max(leastGap, chords.Min(chord => DistanceOf(point, chord.From, chord.To)));
        double toFeature = features.Min(feature => (feature.Point - point).Length + feature.Radius);
        return Math.Min(gaps * gap, PerFeature * toFeature);
    }

    private static double DistanceOf(Planar point, Planar from, Planar to)
    {
        var along = to - from;
        double share = Math.Clamp((point - from).Dot(along) / along.Dot(along), 0, 1);
        return (point - from - share * along).Length;
    }

    // A joint counts as a feature with no radius.
    private void Add(ProfileSegment segment, ProfileMap map)
    {
        double[] places =
        [
            .. Enumerable.Range(0, StepsOfASegment + 1).Select(step => segment.Length * step / StepsOfASegment),
        ];
        Planar[] points = [.. places.Select(s => map.Of(segment.Point(s)))];
        chords.AddRange(points.Zip(points.Skip(1)));
        features.AddRange(points.Zip(places.Select(s => map.Scaling / segment.Curvature(s))));
        if (segment.Joint != Joint.Smooth)
            features.Add((points[0], 0));
    }
}
