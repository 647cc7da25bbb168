namespace SurfaceModes;

/// <summary>
/// Finds the mirrors of an arrangement, and keeps the charts on one side of each. A plane is a mirror if each chart on
/// its other side is the image of one that is kept, and is of the same material.
/// </summary>
internal static class Folding
{
    // The search compares every chart with every other.
    private const int MostCharts = 3000;
    private const double RoundOff = 1e-13;

    private static readonly Vector3D[] Corners = [new(0, 0, 0), new(1, 0, 0), new(1, 1, 0), new(0, 1, 0)];

    /// <summary>The layout with the most mirrors, with a patch for each chart.</summary>
    public static PatchLayout Of(Arrangement bodies) =>
        PatchFrame.CandidatesFor(bodies).Select(Folded).MaxBy(layout => layout.Frame.Gain)
        ?? throw new InvalidOperationException("The axes of space are always a candidate.");

    private static PatchLayout Folded(PatchFrame frame)
    {
        var layout = new PatchLayout(frame, [.. frame.WholePatches()]);
        if (layout.Patches.Length > MostCharts || !frame.Bodies.Surfaces.All(body => body.Solid.HasPlainCharts))
            return layout;

        int axes = frame.Bodies.Substrate is null ? 3 : 2;
        return Enumerable.Range(0, axes).Aggregate(layout, (folded, axis) => Across(folded, axis) ?? folded);
    }

    private static PatchLayout? Across(PatchLayout layout, int axis)
    {
        var bodies = layout.Frame.Bodies;
        double slack = RoundOff * (1 + (bodies.Extent + layout.Frame.Origin.Length) / bodies.Scale);
        var parts = layout
            .Patches.SelectMany(
                patch => Parted(patch.Chart, axis, slack),
                (patch, chart) => patch with { Chart = chart }
            )
            .Select(patch => (Patch: patch, Points: patch.Chart.Grid(2)))
            .ToLookup(part => part.Points[4][axis] > 0);
        var (kept, dropped) = (parts[true].ToArray(), parts[false].ToList());

        var flip = Flip.OfAxis(axis);
        (Filling, Filling?) MediaOf(Patch patch) =>
            (bodies.Surfaces[patch.Surface].Filling, bodies.ShellOf(bodies.Surfaces[patch.Surface])?.Filling);
        bool IsAmong(Vector3D point, Vector3D[] others) =>
            Array.Exists(others, other => (flip.Of(other) - point).Length <= slack);
        HashSet<(int, int)> halved = [];
        foreach (var (patch, points) in kept)
        {
            int image = dropped.FindIndex(other =>
                (flip.Of(other.Points[4]) - points[4]).Length <= slack
                && Array.TrueForAll(points, point => IsAmong(point, other.Points))
                && MediaOf(other.Patch) == MediaOf(patch)
            );
            if (image < 0)
                return null;

            if (PatchLayout.ShellOf(dropped[image].Patch) == PatchLayout.ShellOf(patch))
                halved.Add(PatchLayout.ShellOf(patch));
            dropped.RemoveAt(image);
        }

        var frame = layout.Frame with { Mirrors = layout.Frame.Mirrors.With(flip) };
        var cuts = layout.Cuts.Concat(halved.Select(shell => (shell, flip)));
        return dropped.Count > 0 ? null : new(frame, [.. kept.Select(part => part.Patch)]) { Cuts = [.. cuts] };
    }

    // A chart that is its own image is cut along its middle, or along a diagonal.
    private static Chart[] Parted(Chart chart, int axis, double slack)
    {
        double[] heights = [.. chart.At([.. Corners, new(0.5, 0.5, 0)]).Select(point => point[axis])];
        bool AreOpposite(int one, int other) => Math.Abs(heights[one] + heights[other]) <= slack;
        if (Math.Abs(heights[4]) > slack)
            return [chart];
        if (AreOpposite(0, 1) && AreOpposite(2, 3))
            return chart.Halves(acrossU: true);
        if (AreOpposite(0, 3) && AreOpposite(1, 2))
            return chart.Halves(acrossU: false);

        int apex = Math.Abs(heights[0]) <= slack ? 0 : 1;
        return [Triangle(chart, apex, (apex + 1) % 4, apex + 2), Triangle(chart, apex, (apex + 3) % 4, apex + 2)];
    }

    // From one end of a diagonal to a corner beside it, and on to the other end.
    private static Chart Triangle(Chart chart, int apex, int corner, int end)
    {
        Joint Between(int from, int to)
        {
            var (one, other) = (Corners[from], Corners[to]);
            var ends = one.X == other.X ? chart.AlongU : chart.AlongV;
            return (one.X == other.X ? one.X : one.Y) == 0 ? ends.Low : ends.High;
        }

        return chart.Part(new(Corners[apex], Corners[apex], Corners[end], Corners[corner])) with
        {
            AlongU = new(Between(apex, corner), Joint.Smooth),
            AlongV = new(Joint.Smooth, Between(corner, end)),
        };
    }
}
