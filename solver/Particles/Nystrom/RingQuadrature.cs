namespace SurfaceModes;

/// <summary>A ring that is acted on, in the units of the body that acts on it.</summary>
/// <param name="Area">Its share of its surface, per radian.</param>
/// <param name="Own">Its node, if it lies on that body itself.</param>
internal readonly record struct Target(Planar Point, Planar Normal, double Area, Node? Own = null)
{
    /// <summary>Its point is this plus <see cref="Offset"/>.</summary>
    public Planar Anchor => Own?.Spot.ProfileSegment.Anchor ?? Point;

    public Planar Offset => Own?.Spot.Offset ?? default;

    public Planar From(Spot source) => Own?.Spot.From(source) ?? Point - source.ProfileSegment.Anchor - source.Offset;

    /// <summary>As <see cref="From"/>, but quicker, and with fewer digits on a short chord.</summary>
    public Planar Beside(Spot source) => Anchor - source.ProfileSegment.Anchor + (Offset - source.Offset);
}

/// <summary>A kernel at a target, integrated over the azimuth of a source's ring.</summary>
/// <param name="chord">From the ring's nearest point to the target.</param>
internal delegate double RingKernel(Target target, Spot source, Planar chord);

/// <summary>
/// Nyström's method for a kernel that is singular as a logarithm. An entry is what a unit charge on one node gives,
/// over a target's share of the surface and over 4π.
/// </summary>
internal sealed class RingQuadrature(NodeGrid grid, RingKernel kernel)
{
    /// <summary>From the body's nodes to themselves.</summary>
    public RealMatrix OnItself() => Towards([.. grid.Nodes.Select(node => node.AsTarget())]);

    /// <summary>The same, in half the time if the body has a mirror plane.</summary>
    public RealMatrix OnItselfByMirror()
    {
        int count = grid.Nodes.Length;
        var matrix = new RealMatrix(count, count);
        MirrorImages.FillRows(grid, [matrix], row => WriteRow(grid.Nodes[row].AsTarget(), matrix[row]));
        return matrix;
    }

    /// <summary>From the body's nodes to any rings.</summary>
    public RealMatrix Towards(IReadOnlyList<Target> targets)
    {
        var matrix = new RealMatrix(targets.Count, grid.Nodes.Length);
        foreach (var (row, target) in targets.Index())
            WriteRow(target, matrix[row]);
        return matrix;
    }

    private void WriteRow(Target target, Span<double> row)
    {
        for (int panel = 0; panel < grid.Panels.Length; panel++)
        {
            var entries = row.Slice(panel * grid.Degree, grid.Degree);
            if (target.Own is { } own && own.Panel == panel)
                AddOwnPanel(target, own.Spot, panel, own.U, entries);
            else
                AddOtherPanel(target, panel, entries);
        }
    }

    private void AddOtherPanel(Target target, int panel, Span<double> entries)
    {
        double DistanceTo(Spot source) => target.From(source).Length;
        if (grid.IsFar(panel, DistanceTo))
            AddFarPanel(target, panel, entries);
        else
            AddNearPanel(target, panel, grid.Rules.Beside(grid.Panels[panel], DistanceTo), entries);
    }

    private void AddFarPanel(Target target, int panel, Span<double> entries)
    {
        for (int j = 0; j < entries.Length; j++)
        {
            var source = grid.Nodes[panel * grid.Degree + j].Spot;
            entries[j] += Weighted(target, source, target.From(source));
        }
    }

    private void AddNearPanel(
        Target target,
        int panel,
        IEnumerable<(double U, double Weight)> rule,
        Span<double> entries
    )
    {
        foreach (var (u, weight) in rule)
        {
            var source = grid.Panels[panel].At(u);
            Spread(weight * Weighted(target, source, target.From(source)), panel, u, source, entries);
        }
    }

    // n·(x − y) is of second order in the step, so the chord comes from the step itself, and not from two places.
    private void AddOwnPanel(Target target, Spot spot, int panel, double u, Span<double> entries)
    {
        var own = grid.Panels[panel];

        double speed = spot.Area / spot.Rho;
        foreach (var (step, weight) in grid.Rules.About(u, spot.Rho / speed))
        {
            var source = own.At(u + step);
            var chord = -1 * own.ProfileSegment.Chord(spot.S, own.StepFrom(spot, step));
            Spread(weight * Weighted(target, source, chord), panel, u + step, source, entries);
        }
    }

    private void Spread(double value, int panel, double u, Spot source, Span<double> entries)
    {
        Span<double> shares = stackalloc double[entries.Length];
        grid.Shares(panel, u, source, shares);
        for (int j = 0; j < entries.Length; j++)
            entries[j] += value * shares[j];
    }

    private double Weighted(Target target, Spot source, Planar chord) =>
        target.Area / (4 * Math.PI) * kernel(target, source, chord);
}
