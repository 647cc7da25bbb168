using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// The nodes of the patches, as places for residuals of one parity. Patches beside each other act by their wires. From
/// further away only a patch's polynomials up to the order are seen, which a solution's residual hardly has. By Schur's
/// test their energy is at most that in the potential of an even charge, and that is added.
/// </summary>
internal sealed class PatchNodes(PatchCells cells, Flip parity) : IAdaptiveNodes
{
    // The residual's spread is read from so many polynomials beyond the order.
    private const int Beyond = 3;

    // A residual's field reaches so many sides from its patch. Within so many cells, the density is the field.
    private const double SidesOfField = 3;
    private const double CellsOfDensity = 2;

    private readonly PatchTree tree = cells.Grid.Tree;
    private readonly NodeSet nodes = cells.Grid.Near;
    private readonly int order = cells.Grid.Rules.Order;

    public double[] Scales => cells.Scales;

    public RealMatrix PotentialsOf(RealMatrix charges)
    {
        var basis = nodes.Rule.Basis(order);
        double[] bySchur = tree.RootsByUnknown(basis.Rows, -2);
        for (int k = 0; k < bySchur.Length; k++)
            bySchur[k] *= cells.GreatestEven[k / basis.Rows];

        var potentials = nodes.Synthesise(nodes.Analyse(charges, basis).ScaledBy(bySchur), basis);
        var byWires = InOrder.Map(tree.CloseShares, work => ByWires(work, charges));
        foreach (var (patch, values) in byWires.SelectMany(parts => parts))
            potentials.AddAt(nodes.FirstOf(patch), values, 1 / (4 * Math.PI));
        return potentials;
    }

    /// <summary>Two shares for each patch: those that a cut across u and across v would lower.</summary>
    [MethodImpl(Simd.Hot)]
    public double[] SpreadOf(Complex[] charges)
    {
        int count = order + Beyond;
        var moments = nodes.Analyse(RealMatrix.PartsOf(charges), nodes.Rule.Basis(count));
        double[] shares = new double[2 * tree.Patches.Length];
        for (int k = 0; k < moments.Columns; k++)
        {
            // A wave of charge has an energy of its mean square over its wavenumber.
            var (patch, a, b) = (k / (count * count), k / count % count, k % count);
            var outline = tree.Outlines[patch];
            var (inU, inV) = ((a + 0.5) / outline.LengthU, (b + 0.5) / outline.LengthV);
            double square =
                (moments[0, k] * moments[0, k] + moments[1, k] * moments[1, k])
                / (tree.Roots[patch] * tree.Roots[patch]);
            if (Math.Max(a, b) >= order)
            {
                shares[2 * patch + (a > b || (a == b && inU < inV) ? 0 : 1)] +=
                    square / Math.Sqrt(inU * inU + inV * inV);
            }
        }

        double sum = shares.Sum();
        return Array.ConvertAll(shares, share => sum > 0 ? share / sum : 0);
    }

    [MethodImpl(Simd.Hot)]
    public double FieldAt(Vector3D point, Complex[] charges)
    {
        var (real, imaginary) = (default(Vector3D), default(Vector3D));
        double nearDensity = 0;
        foreach (var flip in tree.Frame.Mirrors.Subsets)
        {
            var place = flip.Of(tree.Frame.Into(point));
            for (int patch = 0; patch < tree.Patches.Length; patch++)
            {
                if (tree.Outlines[patch].DistanceTo(place) > SidesOfField * tree.Outlines[patch].Side)
                    continue;

                for (int node = nodes.FirstOf(patch); node < nodes.FirstOf(patch) + nodes.Rule.Count; node++)
                {
                    var chord = place - nodes.Points.Point(node);
                    if (chord.Length < CellsOfDensity * cells.LengthOf(node))
                    {
                        nearDensity = Math.Max(
                            nearDensity,
                            charges[node].Magnitude / (nodes.Weights[node] * nodes.AreaNormals.Point(node).Length)
                        );
                    }

                    double capped = Math.Max(chord.Length, cells.LengthOf(node));
                    var field = flip.SignOf(parity) / (4 * Math.PI * capped * capped * capped) * flip.Of(chord);
                    real += charges[node].Real * field;
                    imaginary += charges[node].Imaginary * field;
                }
            }
        }

        return (nearDensity + double.Hypot(real.Length, imaginary.Length)) / tree.Frame.Gain;
    }

    // The rest of a residual has no field beyond the smaller patch's reach.
    [MethodImpl(Simd.Hot)]
    private Dictionary<int, RealMatrix> ByWires(CloseWork work, RealMatrix charges)
    {
        Dictionary<int, RealMatrix> potentials = [];
        int count = nodes.Rule.Count;
        using var kernel = RealMatrix.RentUnfilled(count, count);
        foreach (int source in work.Sources)
        {
            var own = charges.ColumnsIn(nodes.FirstOf(source)..(nodes.FirstOf(source) + count));
            var opposite = own.Times(-1);
            foreach (var (targets, _, flip) in work.Pairs.Where(pair => !tree.Frame.IsImage(pair.Flip)))
            {
                foreach (int target in targets.Places)
                {
                    var (near, other) = (tree.Outlines[target], tree.Outlines[source]);
                    if (!near.IsWithin(Math.Min(near.Side, other.Side) / 4, other, flip))
                        continue;

                    for (int k = 0; k < count; k++)
                        cells.PotentialsAt(flip.Of(nodes.Points.Point(nodes.FirstOf(target) + k)), source, kernel[k]);
                    if (!potentials.TryGetValue(target, out var sum))
                        potentials[target] = sum = new(charges.Rows, count);
                    MatrixProduct.Add(sum, flip.SignOf(parity) > 0 ? own : opposite, kernel);
                }
            }
        }

        return potentials;
    }
}
