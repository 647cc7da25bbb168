using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>−K*, and S if asked, for all azimuthal orders up to some. It is for one thread.</summary>
internal sealed class OrdersQuadrature : PanelQuadrature
{
    private readonly int padded;
    private readonly RingOrders kernels;

    // Of one target and one panel. A row for each node, with each order's flux and then each one's potential.
    private readonly RealMatrix sums;

    public OrdersQuadrature(NodeGrid grid, int highestOrder, bool withPotentials)
        : base(grid)
    {
        padded = Simd.Padded(highestOrder + 1);
        kernels = new(padded);
        sums = new(grid.Degree, withPotentials ? 2 * padded : padded);
    }

    /// <summary>Writes one target's row of each order's matrices. They have a column for each node.</summary>
    [MethodImpl(Simd.Hot)]
    public void WriteRow(in Target target, int row, RealMatrix[] fluxes, RealMatrix[] potentials)
    {
        int degree = Grid.Degree;
        for (int panel = 0; panel < Grid.Panels.Length; panel++)
        {
            int first = panel * degree;
            if (IsFar(target, panel))
            {
                for (int j = 0; j < degree; j++)
                    kernels.Write(target, Nodes, first + j, sums[j]);
            }
            else
            {
                sums.Clear();
                AddNearPanel(target, panel);
                for (int j = 0; j < degree; j++)
                    Simd.Scale(sums[j], Grid.Nodes[first + j].ToPolynomial);
            }

            CopySums(0, fluxes, row, first);
            CopySums(padded, potentials, row, first);
        }
    }

    [MethodImpl(Simd.Hot)]
    protected override void Add(in Target target, Rings rings, SampledRule rule)
    {
        using var values = RealMatrix.RentUnfilled(rule.Places.Length, sums.Columns);
        for (int ring = 0; ring < values.Rows; ring++)
            kernels.Write(target, rings, ring, values[ring]);
        RowProduct.Add(sums, rule.LagrangeByNode, values);
    }

    [MethodImpl(Simd.Hot)]
    private void CopySums(int firstColumn, RealMatrix[] matrices, int row, int firstNode)
    {
        nint stride = sums.Stride;
        for (int order = 0; order < matrices.Length; order++)
        {
            var entries = matrices[order][row].Slice(firstNode, sums.Rows);
            ref double column = ref sums[0, firstColumn + order];
            for (int j = 0; j < entries.Length; j++)
                entries[j] = Unsafe.Add(ref column, j * stride);
        }
    }
}
