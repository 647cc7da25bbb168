namespace SurfaceModes;

/// <summary>One node: a ring of the surface.</summary>
/// <param name="Area">Its share of the surface, per radian.</param>
/// <param name="ToPolynomial">Turns its charge into the value of its panel's polynomial.</param>
internal sealed record Node(Spot Spot, Planar Normal, double Area, double ToPolynomial)
{
    public Target AsTarget() => new(Spot.Point, Normal, Area, Spot);
}

/// <summary>
/// A profile's panels at one degree, with that many nodes on each. The unknowns are the nodes' charges per radian,
/// which stay bounded at a sharp edge where the density does not.
/// </summary>
internal sealed class NodeGrid
{
    // A panel's own nodes integrate it for a point this many of its half-lengths from its middle.
    private const double Far = 2.2;

    private readonly (Spot Middle, double Reach)[] extents;

    public NodeGrid(PanelLayout layout, int degree)
    {
        Degree = degree;
        Rules = PanelRules.Of(degree);
        Panels = [.. layout.PanelsAt(degree)];
        Nodes = [.. Panels.SelectMany(NodesOf)];
        extents = [.. Panels.Select(ExtentOf)];
    }

    public int Degree { get; }

    public PanelRules Rules { get; }

    public Panel[] Panels { get; }

    /// <summary>Panel by panel.</summary>
    public Node[] Nodes { get; }

    /// <summary>n·E on each node's share of the surface, for a unit field along the axis or across it.</summary>
    public double[] Drive(int order) =>
        [.. Nodes.Select(node => node.Area * (order == 0 ? node.Normal.Z : node.Normal.Rho))];

    /// <summary>
    /// The dipole of a unit charge on each node: ∮ zσ dS or ∮ xσ dS, where the azimuth gives 2π or π.
    /// </summary>
    public double[] Readout(int order) =>
        [.. Nodes.Select(node => order == 0 ? 2 * Math.PI * node.Spot.Point.Z : Math.PI * node.Spot.Rho)];

    public bool IsFar(int panel, Func<Spot, double> distanceTo) =>
        distanceTo(extents[panel].Middle) > Far * extents[panel].Reach;

    public bool IsFar(int panel, in Target target) =>
        target.Beside(extents[panel].Middle).Length > Far * extents[panel].Reach;

    /// <summary>
    /// Writes how much charge per unit of u a unit charge on each of a panel's nodes puts at one place.
    /// </summary>
    public void Shares(int panel, double u, Spot spot, Span<double> shares)
    {
        Rules.Lagrange(u, shares);
        double envelope = Panels[panel].Envelope(spot);
        for (int j = 0; j < Degree; j++)
            shares[j] *= envelope * Nodes[panel * Degree + j].ToPolynomial;
    }

    // The middle in s, and not in u: a geometric panel has nearly all of its length in the outer half of u.
    private static (Spot, double) ExtentOf(Panel panel)
    {
        var even = panel.IsGeometric
            ? new Panel(panel.ProfileSegment, panel.From, panel.To, IsGeometric: false)
            : panel;
        var middle = even.At(0);
        return (middle, Math.Max(even.At(-1).From(middle).Length, even.At(1).From(middle).Length));
    }

    private IEnumerable<Node> NodesOf(Panel panel)
    {
        foreach (var (u, weight) in Rules.Nodes)
        {
            var spot = panel.At(u);
            yield return new(
                spot,
                panel.ProfileSegment.Normal(spot.S),
                weight * spot.Area,
                1 / (weight * panel.Envelope(spot))
            );
        }
    }
}
