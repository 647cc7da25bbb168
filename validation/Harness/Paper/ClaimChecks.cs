namespace SurfaceModes.Harness;

/// <summary>Builds a claim and the checks behind it. Each check holds a measured number to a stated range.</summary>
internal static class ClaimChecks
{
    /// <summary>Checks that bear out a claim's failure to reproduce are findings, and no passes.</summary>
    public static CaseResult Claim(
        string name,
        string says,
        ClaimStatus status,
        string finding,
        CheckResult[] checks,
        params Figure[] figures
    )
    {
        string source = $"Rüting and Uecker, section {name.Split('-')[0]}, in our words.";
        var claim = new CaseResult(name, Section.Paper, says, source, checks)
        {
            Claim = new(status, finding),
            Figures = figures,
        };
        return claim.WithFindingsApart();
    }

    public static CheckResult AtMost(
        string label,
        double most,
        int[] degrees,
        Func<int, double> measure,
        string method = "projection"
    ) => Between(label, double.NegativeInfinity, most, degrees, measure, method);

    public static CheckResult AtLeast(
        string label,
        double least,
        int[] degrees,
        Func<int, double> measure,
        string method = "projection"
    ) => Between(label, least, double.PositiveInfinity, degrees, measure, method);

    /// <summary>Holds a number to a figure that is printed with so many decimals.</summary>
    public static CheckResult RoundsTo(
        string label,
        double figure,
        int decimals,
        int[] degrees,
        Func<int, double> measure
    )
    {
        double rounding = 0.5 / Math.Pow(10, decimals);
        return Equal(label, figure, rounding, degrees, measure) with { Rounding = rounding };
    }

    /// <summary>Holds a number to a figure, within a margin.</summary>
    public static CheckResult Equal(
        string label,
        double figure,
        double margin,
        int[] degrees,
        Func<int, double> measure,
        string method = "projection"
    ) => Between(label, figure - margin, figure + margin, degrees, measure, method);

    /// <summary>The error is the distance outside the range. The range counts as ours unless it is marked.</summary>
    /// <param name="degrees">A 0 stands for a number that no solver computes.</param>
    public static CheckResult Between(
        string label,
        double least,
        double most,
        int[] degrees,
        Func<int, double> measure,
        string method = "projection"
    )
    {
        var band = new Band(least, most);
        var series = new Series(
            label,
            degrees is [0] ? "formula" : method,
            [0],
            (value, _) => band.DistanceOutside(value[0]),
            (value, _) => new(Numbers.Rounded(value[0], Band.ShownDigits), band.Describe())
        );
        foreach (int degree in degrees)
            series.Add(degree, () => ([measure(degree)], null));

        // Inside a range there is no error, and so no trend.
        var certainty = new Certainty(Origin.Stated, RoundOff: double.PositiveInfinity);
        var result = series.Judge(new(0, Expected: Convergence.Matches), certainty, Evidence.Agreement);
        string reason = result.Convergence switch
        {
            Convergence.Matches => "every row is in the range",
            Convergence.Differs => "a row is outside the range",
            _ => result.Reason,
        };
        return result with { Reason = reason, Floor = 0, Band = band };
    }

    public static CheckResult AsInThePaper(this CheckResult check) => check.SetBy(BandSource.Paper);

    public static CheckResult FromOutside(this CheckResult check) => check.SetBy(BandSource.Outside);

    public static CheckResult AfterTheData(this CheckResult check) => check.SetBy(BandSource.OursAfterTheData);

    /// <summary>Marks a figure from another program's run of the same scheme at the same degree.</summary>
    public static CheckResult FromTheSameScheme(this CheckResult check) =>
        check.FromOutside() with
        {
            Evidence = Evidence.SameScheme,
        };

    /// <summary>Evenly spaced values, both ends included.</summary>
    public static double[] Range(double from, double to, int count) =>
        [.. Enumerable.Range(0, count).Select(i => Math.Round(from + (to - from) * i / (count - 1), 12))];

    /// <summary>The median, or NaN if there is no value or any is NaN.</summary>
    public static double Median(IEnumerable<double> values)
    {
        double[] all = [.. values];
        return all.Any(double.IsNaN) ? double.NaN : MathNet.Numerics.Statistics.Statistics.Median(all);
    }

    /// <summary>As <see cref="Median"/>, but of an even count it is the upper of the middle two.</summary>
    public static double UpperMedian(IEnumerable<double> values)
    {
        double[] rising = [.. values.Order()];
        return rising.Length == 0 || rising.Any(double.IsNaN) ? double.NaN : rising[rising.Length / 2];
    }

    private static CheckResult SetBy(this CheckResult check, BandSource source) =>
        check with
        {
            Band = check.Band is { } band ? band with { Source = source } : null,
        };
}
