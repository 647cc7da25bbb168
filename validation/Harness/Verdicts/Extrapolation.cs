using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace SurfaceModes.Harness;

/// <summary>Where another solver's values are heading. It never sees the reference. The mesh width h is 1/√unknowns.</summary>
/// <param name="Rate">The order in h; or, if geometric, the factor on the error for each unit of √unknowns, which is a degree of a spectral method.</param>
/// <param name="Uncertainty">The distance from the limit to the furthest of the other fits.</param>
internal sealed record Extrapolation(Complex[] Limit, double Rate, bool IsGeometric, double Uncertainty)
{
    // Conventions for "steadily": the least order, the least cosine between successive steps, and the most that the order may drift.
    private const double LeastOrder = 0.5, LeastAlignment = 0.8, MostDrift = 0.4;

    // No mesh code has a higher order, so from three resolutions alone this is taken as geometric.
    private const double MostOrder = 8;

    /// <summary>Null if there are under three resolutions, or the last ones do not converge steadily.</summary>
    /// <param name="distance">The size of a difference of values, in the measure of the error.</param>
    public static Extrapolation? Of((int Unknowns, Complex[] Values)[] levels, Func<Complex[], double> distance)
    {
        if (levels.Length < 3 || Fit(levels[^3..], geometric: false) is not { } algebraic)
            return null;
        var geometric = Fit(levels[^3..], geometric: true);
        var (earlier, earlierGeometric) = levels.Length > 3 ? (Fit(levels[^4..^1], geometric: false), Fit(levels[^4..^1], geometric: true)) : (null, null);
        static double Drift(Extrapolation? now, Extrapolation? before) => now is null || before is null ? double.PositiveInfinity : Math.Abs(before.Rate / now.Rate - 1);
        bool isGeometric = geometric is not null && (levels.Length > 3 ? Drift(geometric, earlierGeometric) < Drift(algebraic, earlier) && algebraic.Rate > 3 : algebraic.Rate > MostOrder);
        var (best, before) = isGeometric && geometric is not null ? (geometric, earlierGeometric) : (algebraic, earlier);
        if (algebraic.Rate < LeastOrder || (levels.Length > 3 && Drift(best, before) > MostDrift))
            return null;

        // Other fits: the same law one resolution earlier; and the other law, or the nearest whole order with and without the next term.
        double whole = Math.Max(1, Math.Round(algebraic.Rate));
        Complex[]?[] others = isGeometric ? [before?.Limit, algebraic.Limit] : [before?.Limit, Through(levels[^2..], [whole]), Through(levels[^3..], [whole, whole + 1])];
        return best with { Rate = isGeometric ? Math.Exp(-best.Rate) : best.Rate, Uncertainty = others.OfType<Complex[]>().Max(limit => distance(Minus(limit, best.Limit))) };
    }

    public static Complex[] Minus(Complex[] left, Complex[] right) => [.. left.Zip(right, (a, b) => a - b)];

    public static double Norm(IEnumerable<Complex> values) => Math.Sqrt(values.Sum(value => value.MagnitudeSquared()));

    // value = limit + amplitude·exp(−rate·x) through three resolutions, with x = ln √unknowns or √unknowns.
    private static Extrapolation? Fit((int Unknowns, Complex[] Values)[] three, bool geometric)
    {
        double[] x = [.. three.Select(level => geometric ? Math.Sqrt(level.Unknowns) : Math.Log(level.Unknowns) / 2)];
        Complex[] first = Minus(three[1].Values, three[0].Values), second = Minus(three[2].Values, three[1].Values);
        double ratio = Norm(second) / Norm(first), alignment = first.Zip(second, (a, b) => (a * b.Conjugate()).Real).Sum() / (Norm(first) * Norm(second)), span = x[2] - x[0];
        double Mismatch(double rate) => (1 - Math.Exp(-rate * (x[2] - x[1]))) / (Math.Exp(rate * (x[1] - x[0])) - 1) / ratio - 1;
        if (!(alignment >= LeastAlignment) || !Bisection.TryFindRoot(Mismatch, 1e-3 / span, 200 / span, 1e-10, 200, out double found))
            return null;
        double remaining = 1 / (Math.Exp(found * (x[2] - x[1])) - 1);
        return new([.. three[2].Values.Zip(second, (value, step) => value + remaining * step)], found, geometric, 0);
    }

    // The limit of limit + Σ aₖ·h^orderₖ through these resolutions.
    private static Complex[] Through((int Unknowns, Complex[] Values)[] levels, double[] orders)
    {
        var terms = MathNet.Numerics.LinearAlgebra.Matrix<double>.Build.Dense(levels.Length, levels.Length, (i, k) => k == 0 ? 1 : Math.Pow((double)levels[^1].Unknowns / levels[i].Unknowns, orders[k - 1] / 2));
        var weights = terms.Inverse().Row(0);
        return [.. levels[0].Values.Select((_, entry) => levels.Select((level, i) => weights[i] * level.Values[entry]).Aggregate(Complex.Add))];
    }
}
