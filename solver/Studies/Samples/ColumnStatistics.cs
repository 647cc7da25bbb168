using MathNet.Numerics.Statistics;

namespace SurfaceModes.Studies;

/// <summary>What a spreadsheet or a script may print under one column of numbers.</summary>
internal sealed class ColumnStatistics
{
    public const string Mean = "mean";
    public const string Sum = "sum";
    public const string Median = "median";

    private static readonly int[] Percents = [25, 75, 10, 90, 5, 95, 1, 99, 16, 84, 20, 30, 40, 60, 70, 80];

    // Those of NumPy, R and Excel; of Excel's QUARTILE.EXC and Minitab; of MATLAB; of Origin; and of SAS.
    private static readonly QuantileDefinition[] Definitions =
    [
        QuantileDefinition.R7,
        QuantileDefinition.R6,
        QuantileDefinition.R5,
        QuantileDefinition.R2,
        QuantileDefinition.R1,
    ];

    private readonly double[] sorted;
    private readonly double step;
    private readonly (string Name, double Value)[] all;

    /// <param name="numbers">At least one.</param>
    public ColumnStatistics(PrintedNumber[] numbers)
    {
        sorted = [.. numbers.Select(number => number.Scaled).Order()];
        step = numbers.Min(number => number.Unit * number.Step);
        all = [.. Moments(), .. OrderStatistics()];
    }

    private double Range => sorted[^1] - sorted[0];

    /// <summary>Whether a particle's own value can be this statistic, as it can be the maximum.</summary>
    public static bool IsByRank(string name) => name is Median or "minimum" or "maximum" || IsPercentile(name);

    public static bool IsPercentile(string name) => name.EndsWith("quantile", StringComparison.Ordinal);

    /// <summary>The statistics that a number is, to its digits.</summary>
    /// <param name="isSetApart">Whether its row stands apart from the particles, and may be rounded otherwise.</param>
    public IEnumerable<string> NamesOf(PrintedNumber number, bool isSetApart)
    {
        // Among particles, 61 beside 57.4 is 61.0.
        double own = number.Unit * number.Step;
        double rounding = isSetApart || !Spans(number) ? own : Math.Min(own, step);

        // The statistics may be of more digits than the particles show.
        double hidden = isSetApart || step < Range / 100 ? step : 0;

        bool Is((string Name, double Value) statistic)
        {
            double slack = statistic.Name == Sum ? hidden * Math.Sqrt(sorted.Length) : hidden;
            return Math.Abs(number.Scaled - statistic.Value)
                <= (rounding + slack) / 2 + 1e-12 * Math.Abs(number.Scaled);
        }

        var names = all.Where(Is).Select(statistic => statistic.Name);
        return number.Value == sorted.Length ? names.Append("count") : names;
    }

    /// <summary>Roughly how likely a particle is to have just these digits.</summary>
    public double ChanceOf(PrintedNumber number)
    {
        double own = number.Unit * number.Step;
        double reach = Math.Max(Range, Math.Abs(number.Scaled - sorted[sorted.Length / 2]));
        return Math.Min(1, (Spans(number) ? Math.Min(own, step) : own) / reach);
    }

    public bool Spans(PrintedNumber number) => number.Scaled >= sorted[0] && number.Scaled <= sorted[^1];

    public bool IsFarFrom(PrintedNumber number) => number.Scaled < sorted[0] / 2 || number.Scaled > 2 * sorted[^1];

    /// <summary>Whether a number has more decimals than any in the column.</summary>
    public bool IsCoarserThan(PrintedNumber number) => number.Unit * number.Step < step / 2;

    private IEnumerable<(string, double)> Moments()
    {
        yield return (Mean, sorted.Mean());
        yield return (Sum, sorted.Sum());
        foreach (double deviation in (double[])[sorted.StandardDeviation(), sorted.PopulationStandardDeviation()])
        {
            yield return ("deviation", deviation);
            yield return ("standard error", deviation / Math.Sqrt(sorted.Length));
        }
    }

    private IEnumerable<(string, double)> OrderStatistics() =>
        [
            ("minimum", sorted[0]),
            ("maximum", sorted[^1]),
            (Median, SortedArrayStatistics.Median(sorted)),
            .. from percent in Percents
            from definition in Definitions
            let quantile = SortedArrayStatistics.QuantileCustom(sorted, percent / 100.0, definition)
            select (Invariant($"{percent}% quantile"), quantile),
        ];
}
