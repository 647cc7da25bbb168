namespace SurfaceModes.Studies;

/// <summary>The distribution of one number over cases. What too few cases cannot give is null.</summary>
/// <param name="StandardError">Of the mean, over particles: the cases of one particle are correlated.</param>
/// <param name="TwoThirds">The interval about the mean that holds two thirds of the values.</param>
internal sealed record Statistic(double? Mean, double? StandardError, double? Deviation, double? DeviationError, double[]? TwoThirds);

/// <summary>Counts in bins of one width, with those that fall on either side.</summary>
internal sealed record Histogram(double From, double Width, long Below, long Above, long[] Counts);

/// <summary>Finds a <see cref="Statistic"/> and a <see cref="Histogram"/> in two passes over the particles, in memory that does not grow with them.</summary>
/// <param name="range">The histogram's range, if it is not to follow the values.</param>
internal sealed class Tally((double From, double To)? range = null)
{
    // Two thirds of any values lie within 2 deviations of their mean, so the interval is resolved to 3e-5 deviations.
    private const int FineBins = 1 << 16, FixedBins = 30, MostBins = 80;

    private long count, particles;
    private double mean, squares, least = double.PositiveInfinity, most = double.NegativeInfinity, meanScatter, varianceScatter;
    private (long Count, double Farthest)[]? distances;
    private (double From, double Width, long[] Counts)? bins;

    private double Deviation => Math.Sqrt(squares / count);

    /// <summary>The first pass, for one particle's values (Welford's updates).</summary>
    public void Measure(double[] values)
    {
        long before = count;
        foreach (double value in values)
        {
            double step = value - mean;
            mean += step / ++count;
            (squares, least, most) = (squares + step * (value - mean), Math.Min(least, value), Math.Max(most, value));
        }

        particles += count > before ? 1 : 0;
    }

    /// <summary>The second pass, for the same values.</summary>
    public void Spread(double[] values)
    {
        double sum = 0, excess = 0, deviation = Deviation;
        foreach (double value in values)
        {
            var (from, width, counts) = bins ??= ChooseBins();
            double distance = Math.Abs(value - mean);
            (sum, excess) = (sum + value - mean, excess + distance * distance - deviation * deviation);
            ref var fine = ref (distances ??= new (long, double)[FineBins + 1])[distance < 2 * deviation ? (int)(distance / (2 * deviation) * FineBins) : FineBins];
            fine = (fine.Count + 1, Math.Max(fine.Farthest, distance));
            counts[value == range?.To ? FixedBins : (int)Math.Clamp(Math.Floor((value - from) / width) + 1, 0, counts.Length - 1)]++;
        }

        (meanScatter, varianceScatter) = (meanScatter + sum * sum, varianceScatter + excess * excess);
    }

    public Statistic ToStatistic()
    {
        if (distances is null)
            return new(null, null, null, null, null);
        long seen = 0;
        double half = distances.First(bin => 3 * (seen += bin.Count) >= 2 * count).Farthest;
        double? Error(double scatter) => particles > 1 ? Math.Sqrt(scatter * particles / (particles - 1)) / count : null;
        return new(mean, Error(meanScatter), count > 1 ? Math.Sqrt(squares / (count - 1)) : null, Deviation > 0 ? Error(varianceScatter) / (2 * Deviation) : Error(0), [mean - half, mean + half]);
    }

    public Histogram ToHistogram() => bins is var (from, width, counts) ? new(from, width, counts[0], counts[^1], counts[1..^1]) : new(0, 1, 0, 0, []);

    // A round width, over the values within five deviations. The first and last counts are for those outside.
    private (double, double, long[]) ChooseBins()
    {
        if (range is var (start, end))
            return (start, (end - start) / FixedBins, new long[FixedBins + 2]);
        double low = Math.Max(least, mean - 5 * Deviation), high = Math.Min(most, mean + 5 * Deviation), wanted = Math.Max((high - low) / MostBins, 1e-6);
        double width = ((double[])[1, 2, 5, 10, 20]).Select(digit => digit * Math.Pow(10, Math.Floor(Math.Log10(wanted)))).First(round => round >= wanted), from = Math.Floor(low / width) * width;
        return (from, width, new long[(int)((high - from) / width) + 3]);
    }
}
