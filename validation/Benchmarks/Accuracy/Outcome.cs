namespace SurfaceModes.Benchmarks;

/// <summary>One stated error beside the true one. All three sizes are relative.</summary>
/// <param name="Kind">The quantity, with the range of its permittivity.</param>
/// <param name="Uncertainty">That of the truth.</param>
/// <param name="Run">What to print if the stated error is too small.</param>
internal sealed record Outcome(string Kind, bool IsBound, double Stated, double Error, double Uncertainty, string Run)
{
    private const double RoundOff = 1e-12;

    /// <summary>Whether the truth is good enough to show a miss.</summary>
    public bool IsJudged => Uncertainty < Math.Max(Stated, Error) / 10;

    public bool IsMiss => !(Stated >= Error - Uncertainty);

    /// <summary>Stated over true. Null unless the true error is known, and above round-off.</summary>
    public double? Ratio => Error > Math.Max(RoundOff, 10 * Uncertainty) ? Stated / Error : null;

    /// <summary>A table with a row for each group.</summary>
    public static string Tabulate(string subject, IEnumerable<IGrouping<string, Outcome>> groups)
    {
        static string[] Row(IGrouping<string, Outcome> group)
        {
            double[] ratios = [.. group.Select(outcome => outcome.Ratio).OfType<double>().Order()];
            return
            [
                group.Key,
                Invariant($"{group.Count()}"),
                Invariant($"{group.Count(outcome => outcome.IsJudged)}"),
                Invariant($"{group.Count(outcome => outcome.IsMiss)}"),
                Numbers.Rounded(ratios.FirstOrDefault(double.NaN), 3),
                ratios.Length == 0 ? "" : Numbers.Rounded(ratios[ratios.Length / 2], 2),
            ];
        }

        string[] header = [subject, "runs", "with a good truth", "too small", "least stated / true", "median"];
        return new Table(
            header,
            [.. groups.OrderBy(group => group.Key, StringComparer.Ordinal).Select(Row)]
        ).ToMarkdown();
    }
}
