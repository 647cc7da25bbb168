using System.Collections.Concurrent;

namespace SurfaceModes;

/// <summary>A product rule on the unit square, in which v changes faster. Its padding has no weight.</summary>
internal sealed class SquareRule
{
    private static readonly ConcurrentDictionary<(int, bool), SquareRule> Known = new();

    private readonly RealMatrix places;
    private readonly RealMatrix side;
    private readonly ConcurrentDictionary<(int, bool), RealMatrix> tables = new();

    private SquareRule((double Node, double Weight)[] line)
    {
        Line = line;
        Count = line.Length * line.Length;
        side = RealMatrix.Of(3, line.Length, (row, k) => row < 2 ? line[k].Node : line[k].Weight);
        places = new(3, Count);
        Weights = new double[Stride];
        for (int k = 0; k < Stride; k++)
        {
            var (i, j) = Math.DivRem(Math.Min(k, Count - 1), line.Length);
            (places[0, k], places[1, k]) = (line[i].Node, line[j].Node);
            Weights[k] = k < Count ? line[i].Weight * line[j].Weight : 0;
        }
    }

    /// <summary>The rule along one side.</summary>
    public (double Node, double Weight)[] Line { get; }

    public int Count { get; }

    public int Stride => places.Stride;

    public double[] Weights { get; }

    public static SquareRule Gauss(int nodes) =>
        Known.GetOrAdd((nodes, false), _ => new([.. GaussLegendre.On(0, 1, nodes)]));

    /// <summary>
    /// Gauss nodes that are drawn to the sides, where a patch's flux has a logarithm, by t → t²(3 − 2t).
    /// </summary>
    public static SquareRule Drawn(int nodes)
    {
        static (double, double) Draw((double Node, double Weight) each) =>
            (each.Node * each.Node * (3 - 2 * each.Node), 6 * each.Node * (1 - each.Node) * each.Weight);
        return Known.GetOrAdd((nodes, true), _ => new([.. GaussLegendre.On(0, 1, nodes).Select(Draw)]));
    }

    /// <summary>A fresh copy of its u and v, for a chart to map.</summary>
    public RealMatrix Places() => places.Copy();

    /// <summary>A fresh copy of the rule along one side, as three rows: u, v and the weight.</summary>
    public RealMatrix Side() => side.Copy();

    /// <summary>The <see cref="Legendre.Products"/> of an order at its nodes.</summary>
    public RealMatrix Basis(int order) =>
        tables.GetOrAdd((order, false), _ =>
            Legendre.Products(order, places, [.. Weights.Select(w => w > 0 ? 1.0 : 0)])
        );

    /// <summary>The same times the weights.</summary>
    public RealMatrix WeightedBasis(int order) =>
        tables.GetOrAdd((order, true), _ => Legendre.Products(order, places, Weights));
}
