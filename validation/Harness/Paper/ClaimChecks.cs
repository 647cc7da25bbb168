namespace SurfaceModes.Harness;

/// <summary>Builds a claim and the checks behind it. Each check holds a measured number to a stated range.</summary>
internal static class ClaimChecks
{
    public static CaseResult Claim(string name, string says, ClaimStatus status, string finding, CheckResult[] checks, params Figure[] figures) =>
        new(name, Section.Paper, says, $"Rüting and Uecker, section {name.Split('-')[0]}, in our words.", checks) { Claim = new(status, finding), Figures = figures };

    public static CheckResult AtMost(string label, double most, int[] degrees, Func<int, double> measure, string method = "projection") =>
        Between(label, double.NegativeInfinity, most, degrees, measure, method);

    public static CheckResult AtLeast(string label, double least, int[] degrees, Func<int, double> measure, string method = "projection") =>
        Between(label, least, double.PositiveInfinity, degrees, measure, method);

    /// <summary>Holds a number to a figure, within a margin: half of its last printed digit, or some standard errors.</summary>
    public static CheckResult Equal(string label, double figure, double margin, int[] degrees, Func<int, double> measure, string method = "projection") =>
        Between(label, figure - margin, figure + margin, degrees, measure, method);

    /// <summary>The error is the distance outside the range.</summary>
    /// <param name="degrees">A 0 stands for a number that no solver computes.</param>
    public static CheckResult Between(string label, double least, double most, int[] degrees, Func<int, double> measure, string method = "projection")
    {
        string low = Numbers.Rounded(least, 6), high = Numbers.Rounded(most, 6);
        string range = double.IsInfinity(least) ? $"at most {high}" : double.IsInfinity(most) ? $"at least {low}" : $"{low} to {high}";
        var series = new Series(label, degrees is [0] ? "formula" : method, [0], (value, _) => Math.Max(0, Math.Max(least - value[0], value[0] - most)), (value, _) => (Numbers.Rounded(value[0], 6), range));
        foreach (int degree in degrees)
            series.Add(degree, [measure(degree)]);
        var result = series.Judge(new(0, Expected: Convergence.Matches), 0, Origin.Stated, Evidence.Agreement);
        return result with { Reason = result.Convergence switch { Convergence.Matches => "every row is in the range", Convergence.Differs => "a row is outside the range", _ => result.Reason } };
    }

    /// <summary>Evenly spaced values, both ends included.</summary>
    public static double[] Range(double from, double to, int count) => [.. Enumerable.Range(0, count).Select(i => Math.Round(from + (to - from) * i / (count - 1), 12))];
}
