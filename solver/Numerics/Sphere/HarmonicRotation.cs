using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// A rotation R mixes the harmonics of one degree: Y(R·u) = D·Y(u). The rows and columns of D run from m = −l to l.
/// </summary>
internal static class HarmonicRotation
{
    // It takes z to y. So a turn about y is this one undone, then a turn about z, and then this one.
    private static readonly Matrix3D Cycle = new(Vector3D.UnitY, Vector3D.UnitZ, Vector3D.UnitX);

    private static readonly Lazy<(RealMatrix Forth, RealMatrix Back)>[] Cycles =
    [
        .. Enumerable
            .Range(0, Harmonics.MaxDegree + 1)
            .Select(l => new Lazy<(RealMatrix, RealMatrix)>(() => IntegrateCycle(l))),
    ];

    /// <summary>
    /// Takes the integrals of harmonics in a frame that is turned about y to those in the fixed frame.
    /// </summary>
    /// <param name="rows">A row for each harmonic from degree 0, and any columns. They are overwritten.</param>
    public static void AboutY(double angle, RealMatrix rows)
    {
        int degree = Harmonics.DegreeOf(rows.Rows - 1);
        using var cycled = RealMatrix.Rent(rows.Rows, rows.Columns);
        for (int l = 0; l <= degree; l++)
            RowProduct.Add(OfDegree(cycled, l), CycleOf(l).Back, OfDegree(rows, l));

        AboutZ(angle, cycled);
        rows.Clear();
        for (int l = 0; l <= degree; l++)
            RowProduct.Add(OfDegree(rows, l), CycleOf(l).Forth, OfDegree(cycled, l));
    }

    /// <summary>The same for a turn about z.</summary>
    public static void AboutZ(double angle, RealMatrix rows)
    {
        int degree = Harmonics.DegreeOf(rows.Rows - 1);
        double Wave(int order) => order >= 0 ? Math.Cos(order * angle) : Math.Sin(-order * angle);
        var waves = new RealMatrix(2 * degree + 1, rows.Columns);
        for (int order = -degree; order <= degree; order++)
            waves[degree + order].Fill(Wave(order));
        AboutZ(waves, rows);
    }

    /// <summary>The same, by another angle φ in each column.</summary>
    /// <param name="waves">As <see cref="RingGrid.Waves"/>.</param>
    public static void AboutZ(RealMatrix waves, RealMatrix rows) => Simd.Run(new Turn(waves, rows));

    private static RealMatrix OfDegree(RealMatrix rows, int l) => rows.Slice(l * l, 2 * l + 1);

    private static (RealMatrix Forth, RealMatrix Back) CycleOf(int l) => Cycles[l].Value;

    // D = ∮ Y(R·u)·Y(u)ᵀ, on a rule that is exact for it.
    private static (RealMatrix Forth, RealMatrix Back) IntegrateCycle(int l)
    {
        var forth = new RealMatrix(2 * l + 1, 2 * l + 1);
        foreach (var (directions, weights) in SphereRule.Batches(SphereRule.RingsFor(2 * l + 2)))
        {
            using var plain = RealMatrix.RentUnfilled(Harmonics.Count(l), weights.Length);
            using var turned = RealMatrix.RentUnfilled(Harmonics.Count(l), weights.Length);
            var images = new RealMatrix(3, weights.Length);
            Points.Map(Cycle, directions, images);
            Harmonics.Tabulate(l, directions, plain);
            Harmonics.Tabulate(l, images, turned);

            var weighted = RealMatrix.Of(2 * l + 1, weights.Length, (row, i) => weights[i] * plain[l * l + row, i]);
            MatrixProduct.Add(forth, OfDegree(turned, l), weighted);
        }

        return (forth, forth.Transpose());
    }

    /// <summary>It mixes the orders m and −m through the angle mφ.</summary>
    private readonly struct Turn(RealMatrix waves, RealMatrix rows) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            int degree = waves.Rows / 2;
            for (int l = 1; l <= degree; l++)
            {
                for (int m = 1; m <= l; m++)
                {
                    ref double even = ref rows[Harmonics.Index(l, m), 0];
                    ref double odd = ref rows[Harmonics.Index(l, -m), 0];
                    for (int k = 0; k < rows.Stride; k += T.Count)
                    {
                        T cos = T.Load(ref waves[degree + m, k], 0);
                        T sin = T.Load(ref waves[degree - m, k], 0);
                        T a = T.Load(ref even, k);
                        T b = T.Load(ref odd, k);
                        (cos * a - sin * b).Store(ref even, k);
                        (sin * a + cos * b).Store(ref odd, k);
                    }
                }
            }
        }
    }
}
