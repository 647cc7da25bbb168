using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// The real orthonormal solid harmonics rˡ·Y_lm, without the Condon–Shortley sign: m &gt; 0 goes with
/// cos mφ and m &lt; 0 with sin |m|φ. They are polynomials, built by recurrences in x, y, z with no
/// angle, so the poles are ordinary points.
/// </summary>
internal static class Harmonics
{
    /// <summary>The highest degree that the recurrence is tabulated for.</summary>
    public const int MaxDegree = 64;

    /// <summary>The rows of x, y and z among the harmonics.</summary>
    public static readonly int[] DipoleRows = [Index(1, 1), Index(1, -1), Index(1, 0)];

    /// <summary>
    /// Y_lm = Q_lm · (x + iy)ᵐ, with Q_lm = Up·z·Q_(l−1)m − Back·r²·Q_(l−2)m. At l = m, Up is Q_mm itself.
    /// </summary>
    public static readonly (double Up, double Back)[] Recurrence = BuildRecurrence();

    /// <summary>How many harmonics there are from degree 0 to this one.</summary>
    public static int Count(int degree) => (degree + 1) * (degree + 1);

    /// <summary>The place of Y_lm in a list of all harmonics.</summary>
    public static int Index(int l, int m) => l * l + l + m;

    public static int DegreeOf(int index) => (int)Math.Sqrt(index);

    public static int OrderOf(int index) => index - Index(DegreeOf(index), 0);

    /// <summary>
    /// Writes each harmonic at each point: one row a harmonic, by <see cref="Index"/>.
    /// </summary>
    public static void Tabulate(int degree, RealMatrix points, RealMatrix values) =>
        Simd.Run(new Values(degree, points, values));

    /// <summary>Writes each harmonic, and its derivative along the point's own direction vector.</summary>
    public static void TabulateWithSlopes(
        int degree,
        RealMatrix points,
        RealMatrix directions,
        RealMatrix values,
        RealMatrix slopes
    ) => Simd.Run(new ValuesAndSlopes(degree, points, directions, values, slopes));

    private static (double, double)[] BuildRecurrence()
    {
        var table = new (double, double)[Count(MaxDegree)];
        double diagonal = Math.Sqrt(1 / (4 * Math.PI));
        for (int m = 0; m <= MaxDegree; m++)
        {
            table[Index(m, m)] = (m == 0 ? diagonal : Math.Sqrt(2) * diagonal, 0);
            diagonal *= Math.Sqrt((2 * m + 3.0) / (2 * m + 2));
            for (int l = m + 1; l <= MaxDegree; l++)
            {
                double up = Math.Sqrt((4.0 * l * l - 1) / (l * l - m * m));
                table[Index(l, m)] = (up, l == m + 1 ? 0 : up / table[Index(l - 1, m)].Item1);
            }
        }

        return table;
    }

    /// <summary>In both kernels q is Q_lm, and cos + i·sin is (x + iy)ᵐ.</summary>
    public readonly struct Values(int degree, RealMatrix points, RealMatrix values) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            var recurrence = Recurrence;
            for (int i = 0; i < points.Stride; i += T.Count)
            {
                var p = Triple<T>.Load(points, i);
                T square = p.Dot(p);
                T cos = 1;
                T sin = 0;
                for (int m = 0; m <= degree; m++)
                {
                    T q = recurrence[Index(m, m)].Up;
                    T before = 0;
                    for (int l = m; ; l++)
                    {
                        (q * sin).Store(ref values[Index(l, -m), i], 0);
                        (q * cos).Store(ref values[Index(l, m), i], 0);
                        if (l == degree)
                            break;
                        var (up, back) = recurrence[Index(l + 1, m)];
                        (q, before) = (T.MultiplyAdd(up * p.Z, q, -back * square * before), q);
                    }

                    (cos, sin) = (cos * p.X - sin * p.Y, sin * p.X + cos * p.Y);
                }
            }
        }
    }

    /// <summary>A name that starts with d is a derivative along the direction d.</summary>
    public readonly struct ValuesAndSlopes(
        int degree,
        RealMatrix points,
        RealMatrix directions,
        RealMatrix values,
        RealMatrix slopes
    ) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            var recurrence = Recurrence;
            for (int i = 0; i < points.Stride; i += T.Count)
            {
                var p = Triple<T>.Load(points, i);
                var d = Triple<T>.Load(directions, i);
                T square = p.Dot(p);
                T dSquare = 2 * p.Dot(d);
                T cos = 1;
                T sin = 0;
                T dCos = 0;
                T dSin = 0;
                for (int m = 0; m <= degree; m++)
                {
                    T q = recurrence[Index(m, m)].Up;
                    T before = 0;
                    T dq = 0;
                    T dBefore = 0;
                    for (int l = m; ; l++)
                    {
                        // At m = 0 the cosine overwrites the sine.
                        (q * sin).Store(ref values[Index(l, -m), i], 0);
                        (dq * sin + q * dSin).Store(ref slopes[Index(l, -m), i], 0);
                        (q * cos).Store(ref values[Index(l, m), i], 0);
                        (dq * cos + q * dCos).Store(ref slopes[Index(l, m), i], 0);
                        if (l == degree)
                            break;
                        var (up, back) = recurrence[Index(l + 1, m)];
                        (dq, dBefore) = (up * (d.Z * q + p.Z * dq) - back * (dSquare * before + square * dBefore), dq);
                        (q, before) = (up * p.Z * q - back * square * before, q);
                    }

                    (dCos, dSin) = ((m + 1) * (cos * d.X - sin * d.Y), (m + 1) * (sin * d.X + cos * d.Y));
                    (cos, sin) = (cos * p.X - sin * p.Y, sin * p.X + cos * p.Y);
                }
            }
        }
    }
}
