using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// A rule for a target on or just off a nearly affine patch. The square is cut into a triangle from the apex to each
/// side, on which Duffy's map cancels the singularity. Along the side and along each ray the nodes are even in the
/// arsinh of the distance, which cancels what is nearly singular (Johnston and Elliott, 2005). It is for one thread.
/// </summary>
internal sealed class DuffyRule(PatchRules rules)
{
    private const int MostNodes = 48;

    // An apex lies on a side if it is within so many times the round-off of a place.
    private const double OnASide = 100;

    private static readonly (double U, double V)[] Corners = [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)];

    // Rows: u, v and the weight.
    private readonly double[][] nodes = [new double[256], new double[256], new double[256]];
    private readonly (double Node, double Weight)[] along = new (double, double)[MostNodes];
    private readonly (double Node, double Weight)[] outwards = new (double, double)[MostNodes];
    private int count;

    /// <summary>Three rows, u, v and the weight, padded with nodes that have none.</summary>
    [MethodImpl(Simd.Hot)]
    public RealMatrix.Rented About(Apex apex)
    {
        count = 0;
        for (int side = 0; side < 4; side++)
            AddTriangle(apex, Corners[side], Corners[side + 1]);

        var rule = RealMatrix.RentUnfilled(3, Simd.Padded(count));
        for (int row = 0; row < 3; row++)
        {
            nodes[row].AsSpan(0, count).CopyTo(rule[row]);
            rule[row][count..].Fill(row < 2 ? nodes[row][0] : 0);
        }

        return rule;
    }

    [MethodImpl(Simd.Hot)]
    private void AddTriangle(Apex apex, (double U, double V) from, (double U, double V) to)
    {
        double twiceArea = (from.U - apex.U) * (to.V - apex.V) - (from.V - apex.V) * (to.U - apex.U);
        var (start, end) = (apex.ChordTo(from.U, from.V), apex.ChordTo(to.U, to.V));
        double length = (end - start).Length;
        double foot = -start.Dot(end - start) / (length * length);
        double height = start.Cross(end).Length / length;
        if (twiceArea <= 0 || height <= OnASide * apex.RoundOff)
            return;

        int rays = Fill(along, foot, Math.Sqrt(height * height + apex.Distance * apex.Distance) / length);
        int steps = Fill(outwards, 0, apex.Distance / Math.Max(start.Length, end.Length));
        for (int row = 0; row < 3 && count + rays * steps > nodes[row].Length; row++)
            Array.Resize(ref nodes[row], 2 * (count + rays * steps));

        var (us, vs, weights) = (nodes[0], nodes[1], nodes[2]);
        foreach (var (share, ofRay) in along.AsSpan(0, rays))
        {
            double rayU = from.U + share * (to.U - from.U) - apex.U;
            double rayV = from.V + share * (to.V - from.V) - apex.V;
            foreach (var (radius, ofStep) in outwards.AsSpan(0, steps))
            {
                us[count] = apex.U + radius * rayU;
                vs[count] = apex.V + radius * rayV;
                weights[count++] = twiceArea * radius * ofRay * ofStep;
            }
        }
    }

    /// <summary>A rule on [0, 1] for a singularity at centre ± i·width. With no width it is Gauss's.</summary>
    [MethodImpl(Simd.Hot)]
    private int Fill((double Node, double Weight)[] rule, double centre, double width)
    {
        double first = width == 0 ? 0 : Math.Asinh(-centre / width);
        double range = width == 0 ? 0 : Math.Asinh((1 - centre) / width) - first;
        var gauss = GaussLegendre.Rule(Math.Min(MostNodes, rules.NodesOver(range)));
        for (int k = 0; k < gauss.Length; k++)
        {
            var (share, weight) = ((1 - gauss[k].Node) / 2, gauss[k].Weight / 2);
            double rising = width == 0 ? 1 : Math.Exp(first + range * share);
            double falling = 1 / rising;
            rule[k] =
                width == 0
                    ? (share, weight)
                    : (centre + width * (rising - falling) / 2, weight * range * width * (rising + falling) / 2);
        }

        return gauss.Length;
    }
}
