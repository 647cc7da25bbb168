using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.RootFinding;

namespace SurfaceModes.Harness;

/// <summary>
/// Where a solver's values are heading. It never sees the reference. The mesh width h is 1/√unknowns.
/// </summary>
/// <param name="Rate">The order in h; or, if geometric, the factor on the error for each unit of √unknowns.</param>
/// <param name="Uncertainty">The distance from the limit to the furthest of the other fits.</param>
internal sealed record Extrapolation(Complex[] Limit, double Rate, bool IsGeometric, double Uncertainty)
{
    // Conventions for "steadily": the least order, the least cosine between successive steps, and the most that
    // the order may drift.
    private const double LeastOrder = 0.5;
    private const double LeastAlignment = 0.8;
    private const double MostDrift = 0.4;

    // Above the first order the law may be geometric. No mesh code exceeds the second.
    private const double SuspectOrder = 3;
    private const double MostOrder = 8;

    // A step under this share of the next is a pause, such as an even degree makes on a symmetric shape.
    private const double Pause = 0.2;

    // The rate of a spectral method drifts, so the way still to go is known only to this share.
    private const double SpectralDrift = 0.5;

    /// <summary>The limit of a solver of unknown kind. Null without three resolutions that converge steadily.</summary>
    /// <param name="size">The size of a difference of values, in the measure of the error.</param>
    public static Extrapolation? Of(Level[] levels, Func<Complex[], double> size)
    {
        if (Fit(levels, geometric: false) is not { Rate: >= LeastOrder } algebraic)
            return null;

        var geometric = Fit(levels, geometric: true);
        var best = geometric is not null && FitsBetter(geometric, algebraic, levels) ? geometric : algebraic;
        if (levels.Length > 3 && best.Drift(levels) > MostDrift)
            return null;

        List<Complex[]?> others = [Fit(levels[..^1], best.IsGeometric)?.Limit];
        if (best.IsGeometric)
        {
            others.Add(algebraic.Limit);
        }
        else
        {
            double whole = Math.Max(1, Math.Round(algebraic.Rate));
            others.Add(Through(levels[^2..], [whole]));
            others.Add(Through(levels[^3..], [whole, whole + 1]));
        }

        double uncertainty = others.OfType<Complex[]>().Max(limit => size(Minus(limit, best.Limit)));
        return best.Finished(uncertainty);
    }

    /// <summary>
    /// The limit of a solver that converges geometrically. Null if the last steps do not shrink in line.
    /// </summary>
    public static Extrapolation? Geometric(Level[] levels, Func<Complex[], double> size)
    {
        var fit = Fit(levels, geometric: true);
        return fit?.Finished(SpectralDrift * size(Minus(fit.Limit, levels[^1].Values)));
    }

    /// <summary>Whether the last two steps shrink more slowly than any steady order would make them.</summary>
    public static bool HardlyShrink(Level[] levels)
    {
        if (levels is not [.., var coarse, var middle, var fine])
            return false;

        static double Slowest(Level level) => Math.Pow(level.Unknowns, -LeastOrder / 2);
        double first = Norm(Minus(middle.Values, coarse.Values));
        double second = Norm(Minus(fine.Values, middle.Values));
        double slowestRatio = (Slowest(middle) - Slowest(fine)) / (Slowest(coarse) - Slowest(middle));
        return first > Pause * second && second > slowestRatio * first;
    }

    public static Complex[] Minus(Complex[] left, Complex[] right) => [.. left.Zip(right, Complex.Subtract)];

    public static double Norm(IEnumerable<Complex> values) => Math.Sqrt(values.Sum(value => value.MagnitudeSquared()));

    private static bool FitsBetter(Extrapolation geometric, Extrapolation algebraic, Level[] levels)
    {
        if (levels.Length == 3)
            return algebraic.Rate > MostOrder;
        return algebraic.Rate > SuspectOrder && geometric.Drift(levels) < algebraic.Drift(levels);
    }

    // value = limit + amplitude·exp(−rate·x) through the last three levels, with x = ln √unknowns or √unknowns.
    private static Extrapolation? Fit(Level[] levels, bool geometric)
    {
        if (levels is not [.., var coarse, var middle, var fine])
            return null;

        Complex[] first = Minus(middle.Values, coarse.Values);
        Complex[] second = Minus(fine.Values, middle.Values);
        double overlap = first.Zip(second, (a, b) => (a * b.Conjugate()).Real).Sum();
        if (!(overlap / (Norm(first) * Norm(second)) >= LeastAlignment))
            return null;

        double Place(Level level) => geometric ? Math.Sqrt(level.Unknowns) : Math.Log(level.Unknowns) / 2;
        double firstGap = Place(middle) - Place(coarse);
        double secondGap = Place(fine) - Place(middle);
        double ratio = Norm(second) / Norm(first);
        double Mismatch(double rate) => (1 - Math.Exp(-rate * secondGap)) / (Math.Exp(rate * firstGap) - 1) / ratio - 1;

        double span = firstGap + secondGap;
        if (!Bisection.TryFindRoot(Mismatch, 1e-3 / span, 200 / span, 1e-10, 200, out double found))
            return null;

        double stepsToGo = 1 / (Math.Exp(found * secondGap) - 1);
        return new([.. fine.Values.Zip(second, (value, step) => value + stepsToGo * step)], found, geometric, 0);
    }

    // The limit of limit + Σ aₖ·h^orderₖ through these levels.
    private static Complex[] Through(Level[] levels, double[] orders)
    {
        double Term(int level, int k) =>
            k == 0 ? 1 : Math.Pow((double)levels[^1].Unknowns / levels[level].Unknowns, orders[k - 1] / 2);

        var weights = Matrix<double>.Build.Dense(levels.Length, levels.Length, Term).Inverse().Row(0);
        Complex Limit(int entry) =>
            levels.Select((level, i) => weights[i] * level.Values[entry]).Aggregate(Complex.Add);
        return [.. Enumerable.Range(0, levels[0].Values.Length).Select(Limit)];
    }

    // How much the rate differs from that of the same law one level earlier.
    private double Drift(Level[] levels) =>
        Fit(levels[..^1], IsGeometric) is { } before ? Math.Abs(before.Rate / Rate - 1) : double.PositiveInfinity;

    private Extrapolation Finished(double uncertainty) =>
        this with
        {
            Rate = IsGeometric ? Math.Exp(-Rate) : Rate,
            Uncertainty = uncertainty,
        };
}
