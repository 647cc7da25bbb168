using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// The flux and the potential of one patch's polynomials at any targets. The patch is halved along its longer side
/// until each piece is far from a target, or else is fit for <see cref="DuffyRule"/>. It is for one thread.
/// </summary>
/// <param name="scale">A factor on each polynomial, which is a charge for each unit of du dv.</param>
internal sealed class PatchIntegrals(Patch patch, double scale, PatchRules rules)
{
    // Within this share of a piece's side, Duffy's rule costs less than more halving.
    private const double DuffyShare = 0.04;

    // Duffy's rule follows the tangents at its apex, so they may not change much across the piece.
    private const double LeastTaperIfFlat = 0.5;
    private const double MostAspectIfFlat = 12;
    private const double LeastTaper = 0.75;
    private const double MostAspect = 3;
    private const int DeepestHalving = 90;

    private readonly Piece whole = new(patch);
    private readonly SquareRule gauss = rules.Far;
    private readonly DuffyRule duffy = new(rules);

    /// <summary><see cref="AddAt"/> the nodes of a patch's mirror image. Fluxes are for each unit of du dv.</summary>
    [MethodImpl(Simd.Hot)]
    public void AddOn(NodeSet nodes, int target, Flip flip, Traces sums)
    {
        Span<Probe> probes = stackalloc Probe[nodes.Rule.Count];
        for (int k = 0; k < probes.Length; k++)
            probes[k] = nodes.ProbeAt(nodes.FirstOf(target) + k).Reflected(flip);
        AddAt(probes, sums);
    }

    /// <param name="sums">A row for each polynomial, and a column for each target. Potentials may have no rows.</param>
    [MethodImpl(Simd.Hot)]
    public void AddAt(ReadOnlySpan<Probe> targets, Traces sums)
    {
        Span<int> all = stackalloc int[targets.Length];
        for (int target = 0; target < all.Length; target++)
            all[target] = target;
        Add(whole, targets, all, sums, depth: 0);
    }

    [MethodImpl(Simd.Hot)]
    private void Add(Piece piece, ReadOnlySpan<Probe> targets, ReadOnlySpan<int> waiting, Traces sums, int depth)
    {
        var outline = piece.Outline;
        double aspect = outline.Side / Math.Min(outline.LengthU, outline.LengthV);
        bool takesDuffy = patch.Chart.IsFlat
            ? outline.Taper >= LeastTaperIfFlat && aspect <= MostAspectIfFlat
            : outline.Taper >= LeastTaper && aspect <= MostAspect;

        // Those that are far fill it from the front, and those that must wait from the back.
        Span<int> sorted = stackalloc int[waiting.Length];
        int far = 0;
        int near = 0;
        foreach (int target in waiting)
        {
            double distance = outline.DistanceTo(targets[target].Point);
            if (distance >= outline.Reach)
                sorted[far++] = target;
            else if (depth == DeepestHalving || (takesDuffy && distance < DuffyShare * outline.Side))
                AddByDuffy(piece, targets[target], target, sums);
            else
                sorted[^++near] = target;
        }

        if (far > 0)
            (piece.Gauss ??= GaussOn(piece.Patch)).AddAt(targets, sorted[..far], sums);
        foreach (var half in near == 0 ? [] : piece.Halves)
            Add(half, targets, sorted[^near..], sums, depth + 1);
    }

    [MethodImpl(Simd.Hot)]
    private void AddByDuffy(Piece piece, Probe target, int column, Traces sums)
    {
        int order = rules.Order;
        using var rule = duffy.About(Apex.Of(piece.Patch, piece.Outline, target.Point));

        // A piece that is narrower than the round-off of a place has no nodes, and no charge to speak of.
        if (rule.Columns == 0)
            return;

        using var points = RealMatrix.RentUnfilled(3, rule.Columns);
        rule[0].CopyTo(points[0]);
        rule[1].CopyTo(points[1]);
        piece.Patch.Map(points, null);
        using var kernels = RealMatrix.RentUnfilled(2, rule.Columns);
        target.From(points, 0, kernels[0], kernels[1]);

        // Its rows: the polynomials in u times the weights, those in v times the flux, and those times the potential.
        using var table = RealMatrix.RentUnfilled(3 * order, rule.Columns);
        double factor = IntoWhole(piece.Patch, rule);
        Legendre.Tabulate(rule[0], table.Slice(0, order));
        Legendre.Tabulate(rule[1], table.Slice(order, order));
        int kinds = sums.Potentials.Rows > 0 ? 2 : 1;
        for (int k = 0; k < order; k++)
        {
            Simd.Multiply(table[k], table[k], rule[2]);
            for (int kind = kinds - 1; kind >= 0; kind--)
                Simd.Multiply(table[(1 + kind) * order + k], table[order + k], kernels[kind]);
        }

        using var products = RealMatrix.Rent(order, kinds * order);
        MatrixProduct.Add(products, table.Slice(0, order), table.Slice(order, kinds * order));
        for (int row = 0; row < rules.Size; row++)
        {
            sums.Fluxes[row, column] += factor * products[row / order, row % order];
            if (kinds == 2)
                sums.Potentials[row, column] += factor * products[row / order, order + row % order];
        }
    }

    [MethodImpl(Simd.Hot)]
    private GaussPiece GaussOn(Patch part)
    {
        var points = gauss.Places();
        part.Map(points, null);

        // Its rows are u, v and the weight, along one side.
        var line = gauss.Side();
        double factor = IntoWhole(part, line);
        RealMatrix TableAlong(int row)
        {
            var table = new RealMatrix(rules.Order, line.Columns);
            Legendre.Tabulate(line[row], table);
            for (int degree = 0; degree < table.Rows; degree++)
                Simd.Multiply(table[degree], table[degree], line[2]);
            return table;
        }

        var inV = TableAlong(1);
        Simd.Scale(line[2], factor);
        return new(points, TableAlong(0), inV);
    }

    /// <summary>Turns a piece's u and v into the whole patch's.</summary>
    /// <returns>The factor on the piece's weights.</returns>
    [MethodImpl(Simd.Hot)]
    private double IntoWhole(Patch part, RealMatrix places)
    {
        static double Move(Span<double> row, Band from, Band to)
        {
            double start = (from.From - to.From) / to.Width;
            double share = from.Width / to.Width;
            for (int k = 0; share != 1 && k < row.Length; k++)
                row[k] = start + share * row[k];
            return share;
        }

        return scale / (4 * Math.PI) * Move(places[0], part.U, patch.U) * Move(places[1], part.V, patch.V);
    }

    private sealed class Piece(Patch patch)
    {
        public Patch Patch => patch;

        public Outline Outline { get; } = new(patch);

        public Piece[] Halves =>
            field ??= Array.ConvertAll(patch.Cut(acrossU: Outline.LengthU >= Outline.LengthV), half => new Piece(half));

        public GaussPiece? Gauss { get; set; }
    }
}
