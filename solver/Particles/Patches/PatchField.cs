using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>The potential and the field of a complex charge at any point. Safe to share between threads.</summary>
internal sealed class PatchField
{
    private static readonly Vector3D[] Axes = [Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ];

    private readonly PatchGrid grid;

    // In each reflection: the real and the imaginary part of the coefficients, and of the charges of the far nodes.
    private readonly (Flip Flip, RealMatrix Coefficients, RealMatrix Points)[] copies;

    /// <param name="parts">The charge of each parity.</param>
    public PatchField(PatchGrid grid, (Flip Parity, Complex[] Charge)[] parts)
    {
        this.grid = grid;
        var frame = grid.Tree.Frame;
        (Flip, RealMatrix, RealMatrix) In(Flip flip)
        {
            var sum = new RealMatrix(2, grid.Unknowns);
            foreach (var (parity, charge) in parts)
                sum.AddAt(0, RealMatrix.PartsOf(charge), flip.SignOf(parity) / frame.Gain);
            return (flip, sum, grid.ChargesOn(grid.Far, sum).Times(1 / (4 * Math.PI)));
        }

        copies = Array.ConvertAll(frame.Mirrors.Subsets, In);
    }

    /// <summary>In space, without any image in a substrate.</summary>
    [MethodImpl(Simd.Hot)]
    public (Complex Potential, ComplexVector Field) At(Vector3D point)
    {
        var tree = grid.Tree;
        var place = tree.Frame.Into(point);

        // Its rows are the real and the imaginary part. Its columns are the field along each axis, then the potential.
        var sums = new RealMatrix(2, 4);
        using var kernels = RealMatrix.RentUnfilled(4, grid.Far.Count);
        foreach (var (flip, coefficients, points) in copies)
        {
            var probes = Array.ConvertAll(Axes, axis => new Probe(place, axis).Reflected(flip));
            for (int axis = 0; axis < 3; axis++)
                probes[axis].From(grid.Far.Points, 0, kernels[axis], kernels[3]);
            for (int patch = 0; patch < tree.Patches.Length; patch++)
            {
                if (tree.Outlines[patch].DistanceTo(probes[0].Point) >= tree.Outlines[patch].Reach)
                    continue;

                for (int row = 0; row < 4; row++)
                    kernels[row].Slice(grid.Far.FirstOf(patch), grid.Far.Rule.Stride).Clear();
                AddNear(sums, patch, probes, coefficients);
            }

            MatrixProduct.Add(sums, points, kernels);
        }

        var toSpace = tree.Frame.Axes.Transpose();
        var (real, imaginary) = (
            toSpace * Vector3D.Of(axis => sums[0, axis]),
            toSpace * Vector3D.Of(axis => sums[1, axis])
        );
        var field = ComplexVector.Of(real) + Complex.ImaginaryOne * ComplexVector.Of(imaginary);
        return (tree.Frame.Bodies.Scale * new Complex(sums[0, 3], sums[1, 3]), field);
    }

    private void AddNear(RealMatrix sums, int patch, Probe[] probes, RealMatrix coefficients)
    {
        int size = grid.Rules.Size;
        var own = coefficients.ColumnsIn((patch * size)..((patch + 1) * size));
        var ofBasis = Traces.Zero(size, probes.Length);
        grid.IntegralsOf(patch).AddAt(probes, ofBasis);
        sums.AddAt(0, own.Times(ofBasis.Fluxes));
        sums.AddAt(3, own.Times(ofBasis.Potentials).ColumnsIn(..1));
    }
}
