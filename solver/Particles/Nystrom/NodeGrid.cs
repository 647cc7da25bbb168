using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>One node: a ring of the surface.</summary>
/// <param name="Area">Its share of the surface, per radian.</param>
/// <param name="ToPolynomial">Turns its charge into the value of its panel's polynomial.</param>
/// <param name="Panel">The number of its panel.</param>
/// <param name="U">Its coordinate there.</param>
internal sealed record Node(Spot Spot, Planar Normal, double Area, double ToPolynomial, int Panel, double U)
{
    /// <summary>Its share of the profile's length.</summary>
    public double Width => Area / Spot.Rho;

    public Target AsTarget() => new(Spot.Point, Normal, Area, this);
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
        : this([.. layout.PanelsAt(degree)], degree) { }

    public NodeGrid(Panel[] panels, int degree)
    {
        Degree = degree;
        Rules = PanelRules.Of(degree);
        Panels = panels;
        Nodes = NodesAt(Rules.Nodes);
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

    /// <summary>The nodes of another rule in u, on each of its panels.</summary>
    public Node[] NodesAt((double Node, double Weight)[] rule) =>
        [.. Panels.SelectMany((_, panel) => rule.Select(point => NodeAt(panel, point.Node, point.Weight)))];

    /// <summary>The same charges, a row for each, as they fall on other nodes of its panels.</summary>
    [MethodImpl(Simd.Hot)]
    public RealMatrix Resampled(RealMatrix charges, Node[] others)
    {
        var resampled = new RealMatrix(charges.Rows, others.Length);
        double[] shares = new double[Degree];
        for (int i = 0; i < others.Length; i++)
        {
            var node = others[i];
            Shares(node.Panel, node.U, node.Spot, shares);
            double area = node.Area / node.Spot.Area;
            for (int row = 0; row < charges.Rows; row++)
            {
                var own = charges[row].Slice(node.Panel * shares.Length, shares.Length);
                double perUnit = 0;
                for (int j = 0; j < shares.Length; j++)
                    perUnit += shares[j] * own[j];
                resampled[row, i] = area * perUnit;
            }
        }

        return resampled;
    }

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

    private Node NodeAt(int panel, double u, double weight)
    {
        var spot = Panels[panel].At(u);
        double toPolynomial = 1 / (weight * Panels[panel].Envelope(spot));
        return new(spot, spot.ProfileSegment.Normal(spot.S), weight * spot.Area, toPolynomial, panel, u);
    }
}
