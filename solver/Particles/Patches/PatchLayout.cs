namespace SurfaceModes;

/// <summary>The patches of an arrangement. It does not know their order.</summary>
/// <param name="Patches">By surface.</param>
internal sealed record PatchLayout(PatchFrame Frame, Patch[] Patches)
{
    /// <summary>Each closed surface that a mirror cuts in two, with that mirror.</summary>
    public ((int Surface, int Shell) Shell, Flip Mirror)[] Cuts { get; init; } = [];

    public static (int Surface, int Shell) ShellOf(Patch patch) => (patch.Surface, patch.Chart.Shell);

    /// <summary>With a patch for each chart, and no use of a mirror.</summary>
    public static PatchLayout Plain(Arrangement bodies)
    {
        var frame = PatchFrame.CandidatesFor(bodies).First();
        return new(frame, [.. frame.WholePatches()]);
    }

    /// <summary>The mirrors that take a closed surface to itself.</summary>
    public Flip MirrorsOf((int, int) shell) =>
        Cuts.Where(cut => cut.Shell == shell).Aggregate(default(Flip), (all, cut) => all.With(cut.Mirror));

    /// <summary>With each patch cut again and again, for as long as a rule says how.</summary>
    public PatchLayout Refined(Func<Patch, Patch[]?> cut)
    {
        IEnumerable<Patch> Parts(Patch patch) => cut(patch)?.SelectMany(Parts) ?? [patch];
        return this with { Patches = [.. Patches.SelectMany(Parts)] };
    }

    /// <summary>The same patches with all their mirror images, each on its own body.</summary>
    public PatchLayout Unfolded()
    {
        var surfaces = Frame.Bodies.Surfaces;
        int SurfaceAt(Vector3D point) =>
            Enumerable
                .Range(0, surfaces.Length)
                .MinBy(surface => Math.Abs(surfaces[surface].DistanceOf(Frame.InSpace(point))));
        IEnumerable<Patch> ImagesOf(IGrouping<(int Surface, int Shell), Patch> shell, Flip flip)
        {
            int surface = SurfaceAt(flip.Of(new Outline(shell.First()).Nodes[4]));

            // An image that is another closed surface gets a number that no other has.
            int moved = flip.Times(flip.Within(MirrorsOf(shell.Key))).Bits;
            int number = (shell.Key.Shell * surfaces.Length + shell.Key.Surface) * 8 + moved;
            Chart ImageOf(Chart chart) => MovedChart.Of(chart, flip.Matrix, default) with { Shell = number };
            return shell.Select(patch => patch with { Chart = ImageOf(patch.Chart), Surface = surface });
        }

        var all = Patches
            .GroupBy(ShellOf)
            .SelectMany(shell => Frame.Mirrors.Subsets.SelectMany(flip => ImagesOf(shell, flip)));
        return new(Frame with { Mirrors = default }, [.. all.OrderBy(patch => patch.Surface)]);
    }
}
