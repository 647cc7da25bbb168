namespace SurfaceModes;

/// <summary>
/// Across a thin wall or a narrow gap, the flux of the patch opposite changes within that distance of a joint. Every
/// rule would step over so narrow a strip, and no difference between rules would show it. So the patches there are
/// graded down to it, at any order.
/// </summary>
internal sealed class ThinPlaces
{
    // A patch beside a joint may be this many times as wide as the place is thin. The first nodes then see the strip.
    private const double OverThickness = 8;
    private const int LeafSize = 4;

    // Normals that are further apart than this face each other, or away from each other.
    private const double Opposed = -0.5;

    private readonly PatchLayout layout;
    private readonly Outline[] outlines;
    private readonly Vector3D[] normals;
    private readonly BoxTree tree;
    private readonly int[] order;

    public ThinPlaces(PatchLayout layout)
    {
        this.layout = layout;
        outlines = Array.ConvertAll(layout.Patches, patch => new Outline(patch));
        var middles = new NodeSet(layout.Patches, SquareRule.Gauss(1));
        normals = [.. outlines.Select((_, patch) => middles.ProbeAt(middles.FirstOf(patch)).Normal.Normalized())];
        (tree, order) = BoxTree.Of(Array.ConvertAll(outlines, outline => outline.Box), LeafSize);
    }

    public PatchLayout Layout() =>
        layout with
        {
            Patches = [.. layout.Patches.SelectMany((patch, k) => Graded(patch, OverThickness * ThicknessAt(k)))],
        };

    private static IEnumerable<Patch> Graded(Patch patch, double widest)
    {
        bool IsTooWide(bool u) =>
            patch.EndsOf(u) != default
            && patch.BandOf(u).Width > Grading.LeastBand
            && new Outline(patch).LengthOf(u) > widest;
        if (double.IsInfinity(widest) || !(IsTooWide(u: true) || IsTooWide(u: false)))
            return [patch];
        return Grading.Cut(patch, acrossU: IsTooWide(u: true)).SelectMany(part => Graded(part, widest));
    }

    // From its middle to the nearest patch that is opposite, or on another surface. Infinite if none is near enough.
    private double ThicknessAt(int patch)
    {
        double least = double.PositiveInfinity;
        double reach = outlines[patch].Side / OverThickness;
        foreach (var flip in layout.Frame.Flips)
        {
            var (middle, normal) = new Probe(outlines[patch].Nodes[4], normals[patch]).Reflected(flip);
            void Try(int place)
            {
                int other = order[place];
                bool isApart = PatchLayout.ShellOf(layout.Patches[other]) != PatchLayout.ShellOf(layout.Patches[patch]);
                if (outlines[other].DistanceTo(middle) >= reach || !(isApart || normal.Dot(normals[other]) < Opposed))
                    return;

                double distance = Apex.Of(layout.Patches[other], outlines[other], middle).Distance;
                least = distance < least ? distance : least;
            }

            tree.Visit(box => box.DistanceTo(middle) < reach, Try);
        }

        return least;
    }
}
