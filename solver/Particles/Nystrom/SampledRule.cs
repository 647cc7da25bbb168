namespace SurfaceModes;

/// <summary>
/// A rule on a panel, with each node's Lagrange polynomial at its places. All panels of a degree share it.
/// </summary>
internal sealed class SampledRule
{
    /// <param name="origin">The u that the places are measured from.</param>
    public SampledRule((double U, double Weight)[] places, double origin, PanelRules rules)
    {
        Places = places;
        var byPlace = new RealMatrix(Simd.Padded(places.Length), rules.Nodes.Length);
        Steps = new double[byPlace.Rows];
        Weights = new double[byPlace.Rows];
        Array.Fill(Steps, places[^1].U);
        foreach (var (i, (u, weight)) in places.Index())
        {
            rules.Lagrange(origin + u, byPlace[i][..byPlace.Columns]);
            Steps[i] = u;
            Weights[i] = weight;
        }

        Lagrange = byPlace;
    }

    public (double U, double Weight)[] Places { get; }

    /// <summary>The places, padded with copies of the last.</summary>
    public double[] Steps { get; }

    /// <summary>Their weights, padded with zeros.</summary>
    public double[] Weights { get; }

    /// <summary>A row for each place, and a column for each node.</summary>
    public RealMatrix Lagrange { get; }

    /// <summary>The same with a row for each node, and without the padding.</summary>
    public RealMatrix LagrangeByNode => field ??= Lagrange.Slice(0, Places.Length).Transpose();
}
