using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>A sum of real harmonics on the unit sphere.</summary>
internal sealed class HarmonicSeries
{
    private readonly double[] coefficients;

    // The highest degree used at each order, so that a single ripple costs a single recurrence.
    private readonly int[] lastDegree;

    public HarmonicSeries(IEnumerable<Ripple> terms, double scale)
    {
        Ripple[] used = [.. terms.Where(term => term.Amplitude * scale != 0)];
        Degree = used.Length == 0 ? 0 : used.Max(term => term.L);
        coefficients = new double[Harmonics.Count(Degree)];
        lastDegree = [.. Enumerable.Repeat(-1, used.Length == 0 ? 0 : used.Max(term => Math.Abs(term.M)) + 1)];
        foreach (var term in used)
        {
            coefficients[Harmonics.Index(term.L, term.M)] += scale * term.Amplitude;
            lastDegree[Math.Abs(term.M)] = Math.Max(lastDegree[Math.Abs(term.M)], term.L);
        }
    }

    public int Degree { get; }

    public bool IsEmpty => lastDegree.Length == 0;

    /// <summary>The root mean square, over the sphere, of the terms of one degree.</summary>
    public double Rms(int l) => Math.Sqrt(coefficients.Skip(l * l).Take(2 * l + 1).Sum(c => c * c) / (4 * Math.PI));

    /// <summary>A bound on the sum's magnitude, from the addition theorem.</summary>
    public double Bound() => Enumerable.Range(0, Degree + 1).Sum(l => Rms(l) * Math.Sqrt(2 * l + 1));

    /// <summary>The sum at unit vectors. The gradient is that of an extension off the sphere: only its tangential part has meaning.</summary>
    [MethodImpl(Simd.Hot)]
    public T At<T>(in Triple<T> u, bool withGradient, out Triple<T> gradient)
        where T : struct, ILanes<T>
    {
        var recurrence = Harmonics.Recurrence;
        T value = 0, cos = 1, sin = 0, dCos = 0, dSin = 0;
        gradient = default;
        for (int m = 0; m < lastDegree.Length; m++)
        {
            T q = recurrence[Harmonics.Index(m, m)].Up, before = 0, dq = 0, dBefore = 0, even = 0, odd = 0, dEven = 0, dOdd = 0;
            for (int l = m; l <= lastDegree[m]; l++)
            {
                if (l > m)
                {
                    var (up, back) = recurrence[Harmonics.Index(l, m)];
                    if (withGradient)
                        (dq, dBefore) = (up * (q + u.Z * dq) - back * dBefore, dq);
                    (q, before) = (T.MultiplyAdd(up * u.Z, q, -back * before), q);
                }

                T a = coefficients[Harmonics.Index(l, m)], b = coefficients[Harmonics.Index(l, -m)];
                (even, odd) = (T.MultiplyAdd(a, q, even), T.MultiplyAdd(b, q, odd));
                if (withGradient)
                    (dEven, dOdd) = (T.MultiplyAdd(a, dq, dEven), T.MultiplyAdd(b, dq, dOdd));
            }

            value += even * cos + odd * sin;
            if (withGradient)
                gradient += new Triple<T>(even * dCos + odd * dSin, odd * dCos - even * dSin, dEven * cos + dOdd * sin);
            (dCos, dSin) = ((m + 1) * cos, (m + 1) * sin);
            (cos, sin) = (cos * u.X - sin * u.Y, sin * u.X + cos * u.Y);
        }

        return value;
    }
}
