using System.Collections.Concurrent;

namespace SurfaceModes;

/// <summary>The nodes of a panel at one degree, and the rules that integrate over it beside a singularity.</summary>
internal sealed class PanelRules
{
    // Beside the target, u goes as this power of the rule's own variable, which flattens the logarithm.
    private const int Flattening = 6;
    private const int FlattenedNodes = 22;

    // From there on, each piece ends this many times further from the target than it begins.
    private const double Widening = 4;

    // The rules of pieces this wide are kept, and of those at a panel's ends.
    private const double CommonWidth = 1.0 / 16;

    private static readonly ConcurrentDictionary<int, PanelRules> ByDegree = new();

    private readonly (double Node, double Weight)[] pieceRule;
    private readonly (double Node, double Weight)[] flattenedRule;
    private readonly double[] barycentric;

    private readonly ConcurrentDictionary<Interval, SampledRule> pieces = new();
    private readonly ConcurrentDictionary<double, SampledRule> aboutTargets = new();

    private PanelRules(int degree)
    {
        Nodes = [.. GaussLegendre.On(-1, 1, degree)];
        pieceRule = [.. GaussLegendre.On(0, 1, degree / 2 + 11)];
        flattenedRule =
        [
            .. GaussLegendre
                .On(0, 1, FlattenedNodes)
                .Select(point =>
                    (Math.Pow(point.Node, Flattening), Flattening * Math.Pow(point.Node, Flattening - 1) * point.Weight)
                ),
        ];
        barycentric =
        [
            .. Nodes.Select(
                (point, j) => (j % 2 == 0 ? 1 : -1) * Math.Sqrt((1 - point.Node * point.Node) * point.Weight)
            ),
        ];
    }

    /// <summary>The Gauss–Legendre nodes in u, at which the equation is held.</summary>
    public (double Node, double Weight)[] Nodes { get; }

    // Over this step a polynomial of the panel's degree hardly turns.
    private double Gentle => 2.0 / (Nodes.Length * Nodes.Length);

    public static PanelRules Of(int degree) => ByDegree.GetOrAdd(degree, count => new(count));

    /// <summary>Writes each node's Lagrange polynomial at u, by the barycentric formula.</summary>
    public void Lagrange(double u, Span<double> values)
    {
        double sum = 0;
        for (int j = 0; j < values.Length; j++)
        {
            double gap = u - Nodes[j].Node;
            values[j] = barycentric[j] / (gap == 0 ? 1e-200 : gap);
            sum += values[j];
        }

        for (int j = 0; j < values.Length; j++)
            values[j] /= sum;
    }

    /// <summary>A rule in u for a point beside the panel: pieces are halved until the point is clear of each.</summary>
    /// <param name="distanceTo">From that point to a place on the panel.</param>
    public IEnumerable<(double U, double Weight)> Beside(Panel panel, Func<Spot, double> distanceTo)
    {
        var waiting = new Stack<Interval>([Interval.Whole]);
        while (waiting.TryPop(out var piece))
        {
            var (middle, reach) = piece.ExtentOn(panel);
            if (!piece.IsClear(distanceTo(middle), reach))
            {
                Array.ForEach(piece.Halves(), waiting.Push);
                continue;
            }

            foreach (var place in PlacesOn(piece))
                yield return place;
        }
    }

    /// <summary>The rule of one piece of <see cref="Beside"/>.</summary>
    public SampledRule On(Interval piece)
    {
        bool isCommon = piece.Width >= CommonWidth || piece.From == -1 || piece.From + piece.Width == 1;
        return isCommon ? pieces.GetOrAdd(piece, Sample) : Sample(piece);
    }

    /// <summary><see cref="About"/> a node of some rule, which many panels share.</summary>
    public SampledRule SampledAbout(double u, double toAxis)
    {
        SampledRule Build(double at) => new([.. About(at, toAxis)], at, this);
        return toAxis / 2 < Gentle ? Build(u) : aboutTargets.GetOrAdd(u, Build);
    }

    /// <summary>A rule for a target on the panel itself, as steps in u from the target.</summary>
    /// <param name="toAxis">The target's distance from the axis, in u. Its mirror image is a singularity too.</param>
    public IEnumerable<(double Step, double Weight)> About(double u, double toAxis)
    {
        foreach (int side in (int[])[-1, 1])
        {
            double end = 1 - side * u;
            double from = Math.Min(end, Math.Min(Gentle, toAxis / 2));
            foreach (var (node, weight) in flattenedRule)
                yield return (side * from * node, from * weight);

            for (; from < end; from *= Widening)
            {
                double width = Math.Min(end, Widening * from) - from;
                foreach (var (node, weight) in pieceRule)
                    yield return (side * (from + width * node), width * weight);
            }
        }
    }

    private IEnumerable<(double U, double Weight)> PlacesOn(Interval piece) =>
        pieceRule.Select(point => (piece.From + piece.Width * point.Node, piece.Width * point.Weight));

    private SampledRule Sample(Interval piece) => new([.. PlacesOn(piece)], origin: 0, this);
}
