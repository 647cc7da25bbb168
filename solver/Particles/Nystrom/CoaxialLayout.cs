namespace SurfaceModes;

/// <summary>The panels of bodies on one axis, and the pairs of them that can share their blocks.</summary>
internal sealed class CoaxialLayout
{
    public const int MaxDegree = 32;

    // A long narrow gap would add too many panels. There they grow until it adds about this few. Empirical.
    private const int UsualExtraPanels = 24;

    // These bound the memory, at about 1 GB for two degrees, and the time.
    private const double MostEntries = 3e7;
    private const int MostNodes = 30_000;
    private const int MostNodesOfLoneBody = 4500;
    private const int LeastUsefulDegree = 6;

    // A panel is at most this many times as long as it is far from a source. An emitter's field is the steeper.
    private const double PerSourceDistance = 1.5;
    private const double PerEmitterDistance = 0.7;
    private const double LeastAcrossAPath = 0.2;

    private readonly Dictionary<Body, PanelLayout> layouts = [];
    private readonly ISource[] sources;

    /// <param name="sources">Those that the panels must follow.</param>
    /// <exception cref="ArgumentException">There would be more panels than can be solved.</exception>
    public CoaxialLayout(Arrangement arrangement, CommonAxis axis, params ISource[] sources)
    {
        this.sources = sources;
        Arrangement = arrangement;
        Axis = axis;
        Dictionary<(Solid, string), PanelLayout> distinct = [];
        foreach (var body in arrangement.Surfaces)
        {
            var layout = LayOut(body);
            var key = (body.Solid, string.Join(' ', layout.Breaks.Select(s => Invariant($"{s:G9}"))));
            distinct.TryAdd(key, layout);
            layouts[body] = distinct[key];
        }

        var alike = arrangement.Pairings.GroupBy(pairing => (pairing.Likeness, Of(pairing.Target), Of(pairing.Source)));
        Alike = [.. alike.Select(group => group.ToArray())];
        Panels = layouts.Values.Sum(layout => layout.Count);
        double blocks = Alike.Sum(group => (double)Of(group[0].Target).Count * Of(group[0].Source).Count);
        int mostNodes = arrangement.IsLone ? MostNodesOfLoneBody : MostNodes;
        HighestDegree = (int)Math.Min(MaxDegree, Math.Min(Math.Sqrt(MostEntries / blocks), mostNodes / Panels));
        Require.That(
            HighestDegree >= LeastUsefulDegree,
            "bodies",
            $"need {Panels} panels, which are too many; use fewer bodies, or wider gaps"
        );
    }

    public Arrangement Arrangement { get; }

    public CommonAxis Axis { get; }

    public Pairing[][] Alike { get; }

    public int Panels { get; }

    public int HighestDegree { get; }

    public PanelLayout Of(Body body) => layouts[body];

    /// <summary>
    /// Two unit vectors across the axis, of which the first points to a place, if that is off the axis.
    /// </summary>
    public (Vector3D First, Vector3D Second) AcrossTowards(Vector3D? place)
    {
        var sideways = Axis.Direction.Cross((place ?? default) - Arrangement.Surfaces[0].Position);
        if (place is null || sideways.Length <= 1e-12 * Arrangement.Scale)
            return Axis.Across();

        var second = sideways.Normalized();
        return (second.Cross(Axis.Direction), second);
    }

    private double RoomBySources(Body body, Planar point, Planar tangent)
    {
        var profile = CommonAxis.ProfileOf(body);
        var centre = body.Position + Axis.SenseOf(body) * (profile.Scale * point.Z + profile.Centre) * Axis.Direction;
        double room = double.PositiveInfinity;
        foreach (var source in sources)
        {
            double distance = DistanceOfRing(source, centre, profile.Scale * point.Rho);

            // An electron's field hardly changes along its path.
            bool isAlongAxis = source is ElectronWave && Axis.Direction == Vector3D.UnitZ;
            double across = isAlongAxis ? Math.Max(LeastAcrossAPath, Math.Abs(tangent.Rho)) : 1;
            double lengths = source is PointDipole ? PerEmitterDistance : PerSourceDistance;
            room = Math.Min(room, lengths * distance / (across * profile.Scale));
        }

        return room;
    }

    // It searches ever more finely about the nearest of some azimuths.
    private double DistanceOfRing(ISource source, Vector3D centre, double radius)
    {
        const int azimuths = 12;
        const double finestStep = 1e-3;
        var (first, second) = AcrossTowards(source.Place);
        double At(double azimuth) =>
            source.DistanceFrom(centre + radius * (Math.Cos(azimuth) * first + Math.Sin(azimuth) * second));

        double step = 2 * Math.PI / azimuths;
        double nearest = Enumerable.Range(0, azimuths).Select(k => k * step).MinBy(At);
        for (step /= 2; step > finestStep; step /= 2)
            nearest = new[] { nearest, nearest - step, nearest + step }.MinBy(At);
        return At(nearest);
    }

    private PanelLayout LayOut(Body body)
    {
        var profile = CommonAxis.ProfileOf(body);
        if (Arrangement.IsLone)
            return new(profile, sources.Length == 0 ? null : (point, tangent) => RoomBySources(body, point, tangent));

        var surroundings = new Surroundings(Arrangement, Axis, body);
        PanelLayout With(double localGaps) =>
            new(profile, (point, tangent) =>
                Math.Min(surroundings.RoomAt(point, localGaps), RoomBySources(body, point, tangent))
            );

        // Long panels come first, since the usual ones could be beyond counting.
        var layout = With(double.PositiveInfinity);
        int most = layout.Count + UsualExtraPanels;
        double chosen = Math.Max(
            Surroundings.UsualGaps,
            body.Solid.Reach / Arrangement.GapAround(body) / UsualExtraPanels
        );
        layout = With(chosen);
        while (chosen > Surroundings.UsualGaps && layout.Count < most)
        {
            chosen = Math.Max(Surroundings.UsualGaps, chosen / Math.Sqrt(2));
            layout = With(chosen);
        }

        return layout;
    }
}
