using MathNet.Numerics.RootFinding;

namespace SurfaceModes.Harness;

/// <summary>How an error dies away with the mesh width h.</summary>
internal enum Decay
{
    /// <summary>As hᵖ, which is what a mesh gives.</summary>
    Power,

    /// <summary>As exp(−r/h), which is what harmonics give.</summary>
    Geometric,
}

/// <summary>
/// The limit that three rows point to, if value = limit + amplitude·exp(−rate·x), where x is −ln h for a power and 1/h
/// for a geometric decay. It never sees the reference.
/// </summary>
/// <param name="Rate">Null if the values turn round or stand still, so that no law passes through them.</param>
/// <param name="Radius">How far from <paramref name="Limit"/> values that turn round may end.</param>
internal sealed record Extrapolation(Complex[] Limit, double? Rate, double Radius = 0)
{
    /// <summary>The slowest convergence that is allowed for, as an order in the mesh width.</summary>
    public const double LeastOrder = 0.4;

    // Beyond this exponent, nothing is left of a step in double precision.
    private const double MostExponent = 200;

    /// <summary>The way that the values go on, if they are slower than the least order and so may go further.</summary>
    public Complex[]? Drift { get; init; }

    public static Extrapolation Through(Level coarse, Level middle, Level fine, Decay decay, ErrorMeasure measure)
    {
        Complex[] firstStep = ComplexList.Minus(middle.Values, coarse.Values);
        Complex[] secondStep = ComplexList.Minus(fine.Values, middle.Values);
        if (measure.Size(secondStep) <= measure.RoundOff)
            return new(fine.Values, Rate: null);

        double firstGap = Gap(coarse, middle, decay);
        double secondGap = Gap(middle, fine, decay);
        double leastRate = LeastOrder * Gap(middle, fine, Decay.Power) / secondGap;
        double stepRatio = ComplexList.Norm(secondStep) / ComplexList.Norm(firstStep);
        double rate = RateOf(stepRatio, firstGap, secondGap, leastRate);

        // Values that turn round end within one step, and nearer if their steps shrink fast.
        if (ComplexList.Dot(firstStep, secondStep) < 0)
            return new(fine.Values, Rate: null, measure.Size(secondStep) * Math.Min(1, StepsToGo(rate, secondGap)));
        if (rate > leastRate)
            return new(ComplexList.Along(fine.Values, secondStep, StepsToGo(rate, secondGap)), rate);

        Complex[] bothSteps = ComplexList.Minus(fine.Values, coarse.Values);
        Complex[] limit = ComplexList.Along(fine.Values, bothSteps, StepsToGo(rate, firstGap + secondGap));
        return new(limit, rate) { Drift = bothSteps };
    }

    /// <summary>The limit that two rows point to, if the order is known.</summary>
    public static Extrapolation OfOrder(double order, Level coarse, Level fine)
    {
        Complex[] step = ComplexList.Minus(fine.Values, coarse.Values);
        double stepsToGo = StepsToGo(order, Gap(coarse, fine, Decay.Power));
        return new(ComplexList.Along(fine.Values, step, stepsToGo), order);
    }

    /// <summary>The limit of three rows if the error is a·x + b·x² in x = hᵖ. The terms may cancel on a mesh.</summary>
    public static Extrapolation OfTwoOrders(Level[] rows, double order)
    {
        double Place(Level row) => Math.Pow(row.MeshWidth, order);

        var limit = new Complex[rows[0].Values.Length];
        foreach (var row in rows)
        {
            // Lagrange's weight at x = 0.
            var others = rows.Where(other => other != row).Select(Place);
            double weight = others.Aggregate(1.0, (product, place) => product * place / (place - Place(row)));
            limit = ComplexList.Along(limit, row.Values, weight);
        }

        return new(limit, order);
    }

    /// <summary>The order that a mesh code shows is most often on its way to a whole one.</summary>
    public static double WholeOrderNear(double order) => Math.Max(1, Math.Round(order));

    private static double Gap(Level from, Level to, Decay decay) =>
        decay == Decay.Power ? Math.Log(from.MeshWidth / to.MeshWidth) : 1 / to.MeshWidth - 1 / from.MeshWidth;

    // What is left to go, in units of the step across this gap.
    private static double StepsToGo(double rate, double gap) => 1 / (Math.Exp(rate * gap) - 1);

    private static double RateOf(double stepRatio, double firstGap, double secondGap, double leastRate)
    {
        double RatioAt(double rate) => (1 - Math.Exp(-rate * secondGap)) * StepsToGo(rate, firstGap);

        double mostRate = MostExponent / firstGap;
        if (stepRatio >= RatioAt(leastRate))
            return leastRate;
        if (stepRatio <= RatioAt(mostRate))
            return mostRate;
        double Mismatch(double rate) => Math.Log(RatioAt(rate) / stepRatio);
        return Brent.FindRoot(Mismatch, leastRate, mostRate, accuracy: 1e-12, maxIterations: 200);
    }
}
