using MathNet.Numerics.Statistics;

namespace SurfaceModes.Studies;

/// <summary>
/// Statistics of one number over chains. Transmissions span decades, so these go by rank or by logarithm.
/// </summary>
internal sealed class OverChains(IEnumerable<double> values)
{
    // The standard error of a median is from the ranks that hold it with 95% confidence (McKean and Schrader, 1984).
    private const double Confidence = 1.96;
    private const int LeastForAnError = 4;

    // The logarithm of no transmission at all must be finite.
    private const double Nothing = 1e-300;

    private const double Sixth = 1.0 / 6;

    private readonly double[] sorted = [.. values.Order()];

    /// <summary>A sixth of the values lie below this.</summary>
    public double? Low => Quantile(Sixth);

    public double? High => Quantile(1 - Sixth);

    public ChainStatistic Median
    {
        get
        {
            double reach = Confidence / (2 * Math.Sqrt(sorted.Length));
            double? width = sorted.Length < LeastForAnError ? null : Quantile(0.5 + reach) - Quantile(0.5 - reach);
            return new(Quantile(0.5), width / (2 * Confidence));
        }
    }

    /// <summary>The standard deviation of the decimal logarithm.</summary>
    public ChainStatistic Spread
    {
        get
        {
            if (sorted.Length < 2)
                return new(null, null);

            // The variance is a mean of squared distances, so its error is that of a mean.
            double[] logs = [.. sorted.Select(value => LogOf(value) / Math.Log(10))];
            double mean = logs.Average();
            double deviation = logs.StandardDeviation();
            double ofVariance =
                logs.Select(log => Math.Pow(log - mean, 2)).StandardDeviation() / Math.Sqrt(logs.Length);
            double error = deviation > 0 ? ofVariance / (2 * deviation) : 0;
            return new(deviation, sorted.Length < LeastForAnError ? null : error);
        }
    }

    public static double LogOf(double transmission) => Math.Log(Math.Max(transmission, Nothing));

    /// <summary>
    /// The most that the low, the middle or the high value can be off, relative. A quantile moves furthest if every
    /// value is off by its whole error in one direction.
    /// </summary>
    /// <param name="estimated">The same values, with their relative errors.</param>
    public double ErrorOfQuantiles((double Value, double Error)[] estimated)
    {
        var raised = new OverChains(estimated.Select(each => each.Value * (1 + each.Error)));
        var lowered = new OverChains(estimated.Select(each => each.Value / (1 + each.Error)));
        var moves =
            from share in (double[])[Sixth, 0.5, 1 - Sixth]
            from moved in (OverChains[])[raised, lowered]
            select ChainOutcome.Apart(Quantile(share) ?? 0, moved.Quantile(share) ?? 0);
        return moves.Max();
    }

    /// <summary>Between ranks it is linear, as in NumPy and pandas. Null if there are no values.</summary>
    public double? Quantile(double share) =>
        sorted.Length == 0 ? null : SortedArrayStatistics.QuantileCustom(sorted, share, QuantileDefinition.R7);
}
