using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>One rule on every patch. Each patch's nodes are padded, and the padding has no weight.</summary>
internal sealed class NodeSet
{
    private readonly int patches;

    [MethodImpl(Simd.Hot)]
    public NodeSet(Patch[] all, SquareRule rule)
    {
        patches = all.Length;
        Rule = rule;
        Points = new(3, patches * rule.Stride);
        AreaNormals = new(3, patches * rule.Stride);
        Weights = new double[patches * rule.Stride];
        var normals = new RealMatrix(3, rule.Count);
        for (int patch = 0; patch < patches; patch++)
        {
            var points = rule.Places();
            all[patch].Map(points, normals);
            rule.Weights.CopyTo(Weights, FirstOf(patch));
            for (int axis = 0; axis < 3; axis++)
            {
                points[axis].CopyTo(Points[axis][FirstOf(patch)..]);
                normals[axis].CopyTo(AreaNormals[axis][FirstOf(patch)..]);
            }
        }
    }

    public SquareRule Rule { get; }

    public int Count => Weights.Length;

    public RealMatrix Points { get; }

    /// <summary>For each unit of du dv.</summary>
    public RealMatrix AreaNormals { get; }

    public double[] Weights { get; }

    public int FirstOf(int patch) => patch * Rule.Stride;

    public Range RangeOf(BoxTree cluster) => FirstOf(cluster.First)..FirstOf(cluster.First + cluster.Count);

    public Probe ProbeAt(int node) => new(Points.Point(node), AreaNormals.Point(node));

    /// <summary>∮ f dS over one patch, for an integrand that is given for each unit of du dv.</summary>
    public double Integral(int patch, Func<Probe, double> density)
    {
        double sum = 0;
        for (int node = FirstOf(patch); node < FirstOf(patch) + Rule.Count; node++)
            sum += Weights[node] * density(ProbeAt(node));
        return sum;
    }

    /// <summary>On each patch of a run, the sums of some values with each row of a table.</summary>
    [MethodImpl(Simd.Hot)]
    public RealMatrix Analyse(RealMatrix values, RealMatrix table)
    {
        int count = values.Stride / Rule.Stride;
        var byPatch = values.CutInto(Rule.Count).TimesTransposed(table);
        var joined = new RealMatrix(values.Rows, count * table.Rows);
        for (int row = 0; row < byPatch.Rows; row++)
            byPatch[row][..table.Rows].CopyTo(joined[row / count][(row % count * table.Rows)..]);
        return joined;
    }

    /// <summary>On each patch, the rows of a table with that patch's coefficients.</summary>
    [MethodImpl(Simd.Hot)]
    public RealMatrix Synthesise(RealMatrix coefficients, RealMatrix table)
    {
        var byPatch = new RealMatrix(coefficients.Rows * patches, table.Rows);
        for (int row = 0; row < byPatch.Rows; row++)
            coefficients[row / patches].Slice(row % patches * table.Rows, table.Rows).CopyTo(byPatch[row]);

        var values = new RealMatrix(coefficients.Rows, Count);
        RowProduct.Add(values.CutInto(Rule.Count), byPatch, table);
        return values;
    }

    /// <summary>
    /// Adds to some values those of a Gauss rule, through the polynomial that they make on each patch.
    /// </summary>
    public void AddInterpolated(RealMatrix values, RealMatrix onGauss, SquareRule gauss)
    {
        int order = gauss.Line.Length;
        var interpolation = gauss.WeightedBasis(order).Transpose().Times(Rule.Basis(order));
        RowProduct.Add(values.CutInto(Rule.Count), onGauss.CutInto(gauss.Count), interpolation);
    }
}
