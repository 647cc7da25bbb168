namespace SurfaceModes;

/// <summary>Draws charges on a square grid over each patch and each of its mirror images.</summary>
internal sealed class PatchPicture
{
    private const int MostSteps = 10;

    // The density is taken this far inside a patch's sides, since one of those may be a point.
    private const double Inset = 0.03;

    private readonly PatchTree tree;
    private readonly int steps;

    // The polynomials at the points, and for each patch what turns their sum there into a density.
    private readonly RealMatrix basis;
    private readonly double[][] factors;

    public PatchPicture(PatchGrid grid)
    {
        tree = grid.Tree;
        int pieces = tree.Patches.Length * tree.Frame.Mirrors.Subsets.Length;
        steps = Math.Clamp(
            (int)Math.Sqrt((double)ChargePicture.UsualPoints / pieces) - 1,
            pieces > 2000 ? 1 : 3,
            MostSteps
        );
        var places = PlacesWithin(Inset);
        basis = Legendre.Products(grid.Rules.Order, places, [.. Enumerable.Repeat(1.0, places.Stride)]);
        double[] FactorsOf(Patch patch, double root)
        {
            var normals = new RealMatrix(3, places.Columns);
            patch.Map(places.Copy(), normals);
            return [.. Enumerable.Range(0, places.Columns).Select(k => root / normals.Point(k).Length)];
        }

        factors = [.. tree.Patches.Zip(tree.Roots, FactorsOf)];
    }

    public SurfaceGrid[] Grids()
    {
        SurfaceGrid GridOf(Flip flip, Patch patch)
        {
            var points = PlacesWithin(0);
            patch.Map(points, null);
            var each = Enumerable.Range(0, points.Columns);
            return new(steps + 1, [.. each.Select(k => tree.Frame.InSpace(flip.Of(points.Point(k))))]);
        }

        return [.. tree.Frame.Mirrors.Subsets.SelectMany(_ => tree.Patches, GridOf)];
    }

    public double[] DensityOf(double[] charge, Flip parity)
    {
        var values = RealMatrix
            .Of(tree.Patches.Length, basis.Rows, (patch, k) => charge[patch * basis.Rows + k])
            .Times(basis);
        return
        [
            .. from flip in tree.Frame.Mirrors.Subsets
            from patch in Enumerable.Range(0, tree.Patches.Length)
            from k in Enumerable.Range(0, basis.Columns)
            select flip.SignOf(parity) * factors[patch][k] * values[patch, k],
        ];
    }

    private RealMatrix PlacesWithin(double inset)
    {
        var shares = Enumerable.Range(0, steps + 1).Select(step => double.Lerp(inset, 1 - inset, (double)step / steps));
        return Points.Of([.. from u in shares from v in shares select new Vector3D(u, v, 0)]);
    }
}
