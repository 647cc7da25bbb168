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

    private readonly Dictionary<Body, PanelLayout> layouts = [];

    /// <exception cref="ArgumentException">There would be more panels than can be solved.</exception>
    public CoaxialLayout(Arrangement arrangement, CommonAxis axis)
    {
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

    private PanelLayout LayOut(Body body)
    {
        var profile = CommonAxis.ProfileOf(body);
        if (Arrangement.IsLone)
            return new(profile);

        var surroundings = new Surroundings(Arrangement, Axis, body);
        PanelLayout With(double localGaps) => new(profile, point => surroundings.RoomAt(point, localGaps));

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
