namespace SurfaceModes.Studies;

/// <summary>
/// Finds a <see cref="Statistic"/> and a <see cref="Histogram"/> in two passes over the particles, in memory that does
/// not grow with them.
/// </summary>
/// <param name="range">The histogram's range, if it is not to follow the values.</param>
internal sealed class Tally((double From, double To)? range = null)
{
    // Two thirds of any values lie within 2 deviations of their mean, so the interval is resolved to 3e-5 deviations.
    private const int FineBins = 1 << 16;

    private const int FixedBins = 30;

    private long count;
    private long particles;
    private double mean;
    private double squares;
    private double least = double.PositiveInfinity;
    private double most = double.NegativeInfinity;

    // Sums over particles of the square of what each adds to the mean, and to the variance.
    private double meanScatter;
    private double varianceScatter;

    // Fine bins of the distance from the mean.
    private (long Count, double Farthest)[]? distances;

    // Those of the stored summary, and those of a plot.
    private (Bins Stored, Bins Plotted)? bins;

    public int MostBins { get; init; } = 80;

    private double Deviation => Math.Sqrt(squares / count);

    /// <summary>The first pass, for one particle's values (Welford's updates).</summary>
    public void Measure(double[] values)
    {
        particles += values.Length > 0 ? 1 : 0;
        foreach (double value in values)
        {
            count++;
            double step = value - mean;
            mean += step / count;
            squares += step * (value - mean);
            least = Math.Min(least, value);
            most = Math.Max(most, value);
        }
    }

    /// <summary>The second pass, for the same values.</summary>
    public void Spread(double[] values)
    {
        double deviation = Deviation;
        double sum = 0;
        double excess = 0;
        foreach (double value in values)
        {
            double distance = Math.Abs(value - mean);
            sum = sum + value - mean;
            excess = excess + distance * distance - deviation * deviation;
            CountDistance(distance, reach: 2 * deviation);
            CountValue(value);
        }

        meanScatter += sum * sum;
        varianceScatter += excess * excess;
    }

    public Statistic ToStatistic()
    {
        if (distances is null)
            return new(null, null, null, null, null);

        double half = HalfOfTwoThirds(distances);
        return new(
            mean,
            StandardError: ErrorOf(meanScatter),
            Deviation: count > 1 ? Math.Sqrt(squares / (count - 1)) : null,
            DeviationError: Deviation > 0 ? ErrorOf(varianceScatter) / (2 * Deviation) : ErrorOf(0),
            TwoThirds: [mean - half, mean + half]
        );
    }

    public Histogram ToHistogram()
    {
        if (bins is not var (stored, plotted))
            return new(0, 1, 0, 0, []);
        return stored.ToHistogram() with { Suited = plotted.ToHistogram() };
    }

    private double? ErrorOf(double scatter) =>
        particles > 1 ? Math.Sqrt(scatter * particles / (particles - 1)) / count : null;

    private double HalfOfTwoThirds((long Count, double Farthest)[] fine)
    {
        int bin = 0;
        long seen = fine[0].Count;
        while (3 * seen < 2 * count)
            seen += fine[++bin].Count;
        return fine[bin].Farthest;
    }

    private void CountDistance(double distance, double reach)
    {
        distances ??= new (long, double)[FineBins + 1];
        ref var bin = ref distances[distance < reach ? (int)(distance / reach * FineBins) : FineBins];
        bin.Count++;
        bin.Farthest = Math.Max(bin.Farthest, distance);
    }

    private void CountValue(double value)
    {
        bins ??= ChooseBins();
        bins.Value.Stored.Count(value);
        bins.Value.Plotted.Count(value);
    }

    // They cover the values within five deviations.
    private (Bins Stored, Bins Plotted) ChooseBins()
    {
        double low = Math.Max(least, mean - 5 * Deviation);
        double high = Math.Min(most, mean + 5 * Deviation);
        var stored = range is var (from, to) ? Bins.Between(from, to, FixedBins) : Bins.Covering(low, high, MostBins);

        // The Rice rule. The cases of one particle lie close together, so it is the particles that fill bins.
        int suited = Math.Min(MostBins, (int)Math.Ceiling(2 * Math.Cbrt(particles)));
        return (stored, Bins.Between(low, high, high - low < Bins.LeastWidth ? 1 : suited));
    }
}
