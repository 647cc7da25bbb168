namespace SurfaceModes;

/// <summary>
/// Cuts charts into patches that are small enough for a rule on each to see all that acts on it. The constants are
/// empirical: the bound decides whether the patches are enough.
/// </summary>
internal sealed class FirstPatches(PatchLayout charts, IReadOnlyList<SourceSet> sources)
{
    // The normal may turn by this angle across a patch, and have so much in its last two polynomials.
    private const double MostTurn = 0.95;
    private const double MostTail = 8e-4;
    private const int Nodes = 8;

    // Beside a crease the tail never falls.
    private const double LeastBand = 1e-3;

    // A patch may be this many times as long as the length over which a neighbour's or a source's flux changes.
    private const double OverNeighbour = 2;
    private const double OverSource = 1.5;

    // Parallel faces need no small patches across a narrow gap. So below this share of a body, the bound decides.
    private const double LeastInGap = 0.12;

    private readonly PatchFrame frame = charts.Frame;

    private readonly Box[] shells =
    [
        .. charts
            .Patches.GroupBy(PatchLayout.ShellOf, patch => new Outline(patch).Box)
            .Select(boxes => Box.Around(boxes))
            .SelectMany(box => charts.Frame.Flips.Select(flip => flip.Of(box))),
    ];

    private readonly ISource[] nearSources = [.. sources.SelectMany(set => set.Singular)];

    public PatchLayout Layout() => new ThinPlaces(charts.Refined(ForCurvature).Refined(ForSurroundings)).Layout();

    private static Patch[]? ForCurvature(Patch patch)
    {
        if (patch.Chart.IsFlat)
            return null;

        var rule = SquareRule.Gauss(Nodes);
        var normals = new RealMatrix(3, rule.Count);
        patch.Map(rule.Places(), normals);
        for (int k = 0; k < rule.Count; k++)
            normals.SetPoint(k, normals.Point(k).Normalized());

        var polynomials = normals.TimesTransposed(rule.WeightedBasis(Nodes));
        double ExcessAlong(bool u)
        {
            int At(int along, int across) => u ? along * Nodes + across : across * Nodes + along;
            double StepAt(int along, int across) =>
                (normals.Point(At(along + 1, across)) - normals.Point(At(along, across))).Length;
            double turn = Enumerable
                .Range(0, Nodes)
                .Max(across => Enumerable.Range(0, Nodes - 1).Sum(along => StepAt(along, across)));
            double tail = Enumerable
                .Range(0, Nodes)
                .Max(across =>
                    polynomials.Point(At(Nodes - 2, across)).Length + polynomials.Point(At(Nodes - 1, across)).Length
                );
            return patch.BandOf(u).Width < LeastBand ? 0 : Math.Max(turn / MostTurn, tail / MostTail);
        }

        var (inU, inV) = (ExcessAlong(u: true), ExcessAlong(u: false));
        return Math.Max(inU, inV) > 1 ? patch.Cut(acrossU: inU >= inV) : null;
    }

    private Patch[]? ForSurroundings(Patch patch)
    {
        var outline = new Outline(patch);
        double OfShell(Box box) => Math.Max(box.DistanceTo(outline.Box), box.Diagonal / 2);
        bool isTooLong =
            outline.Side > OverNeighbour * shells.Min(OfShell)
            || outline.Side > OverSource * ToSources(outline)
            || IsTooLongForGap(frame.Bodies.Surfaces[patch.Surface], outline);
        return isTooLong ? patch.Cut(acrossU: outline.LengthU >= outline.LengthV) : null;
    }

    private double ToSources(Outline outline)
    {
        var distances =
            from source in nearSources
            from flip in frame.Mirrors.Subsets
            from node in outline.Nodes
            select source.DistanceFrom(frame.InSpace(flip.Of(node)));
        return distances.DefaultIfEmpty(double.PositiveInfinity).Min() / frame.Bodies.Scale;
    }

    // Across a gap g between bodies of size R, the charge changes over √(gR).
    private bool IsTooLongForGap(Body own, Outline outline)
    {
        var bodies = frame.Bodies;
        double side = outline.Side * bodies.Scale;
        bool IsTooLong(double size, double leastGap, Func<Vector3D, double> gapAt) =>
            side > Math.Max(LeastInGap * own.Solid.Size, OverNeighbour * Math.Sqrt(leastGap * size))
            && outline.Nodes.Any(node => side > OverNeighbour * Math.Sqrt(Math.Abs(gapAt(frame.InSpace(node))) * size));
        bool IsNear(Body other) =>
            other != own
            && IsTooLong(Math.Min(own.Solid.Size, other.Solid.Size), bodies.GapBetween(own, other), other.DistanceOf);

        return bodies.Surfaces.Any(IsNear)
            || (bodies.Substrate is var (height, _) && IsTooLong(own.Solid.Size, 0, point => 2 * (point.Z - height)));
    }
}
