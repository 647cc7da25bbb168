namespace SurfaceModes.Harness;

/// <summary>A scoreboard's tables.</summary>
internal static class ScoreboardWords
{
    public const string Key =
        "Each cell has the worst verdict of a solver's checks, and its largest error at the finest resolution. "
        + "A solver may pass by its limit, and passes in part if something of the case was not given or not graded. "
        + "So compare them by one quantity.";

    /// <summary>Case by solver.</summary>
    public static Table Overview(Scoreboard board)
    {
        string[] Row(ScoredCase row) => [row.Name, .. board.Entrants.Select(entrant => CellOf(ScoreOf(row, entrant)))];
        string[] tolerances = ["tolerance", .. board.Entrants.Select(entrant => ToleranceOf(entrant) ?? "by check")];
        return new(
            ["case", .. board.Entrants.Select(entrant => entrant.Name)],
            [.. board.Cases.Select(Row), tolerances]
        );
    }

    /// <summary>The worst verdict of some checks. It says if the solver may yet be right.</summary>
    public static string VerdictOf(IReadOnlyList<CheckResult> checks)
    {
        string worst = checks.Max(check => check.Verdict).Word();
        CheckResult[] failed = [.. checks.Where(check => check.Verdict == Verdict.Fail)];
        bool isTooCoarse = failed.Length > 0 && failed.All(check => check.Convergence == Convergence.TooCoarse);
        return isTooCoarse ? $"{worst}, too coarse" : worst;
    }

    /// <summary>The finest errors on one case, solver by quantity.</summary>
    public static Table OfCase(ScoredCase row)
    {
        string[] quantities = QuantitiesOf(row);
        static string ErrorIn(Score score, string quantity) =>
            CurveOf(score, quantity) is { } curve ? Error(curve.Points[^1].Error) : "-";
        string[] Row(Score score) => [score.Entrant.Name, .. quantities.Select(quantity => ErrorIn(score, quantity))];
        return new(["solver", .. quantities], [.. row.Scores.Select(Row)]);
    }

    /// <summary>Every point of every curve.</summary>
    public static string ToCsv(Scoreboard board)
    {
        var lines =
            from row in board.Cases
            from score in row.Scores
            from curve in score.Curves
            from point in curve.Points
            let names = new[] { row.Name, score.Entrant.Name, curve.Quantity }.Select(CaseCell.Write)
            let numbers = Numbers.CsvRow(point.Unknowns, point.Seconds, point.Error).TrimEnd()
            select $"{string.Join(',', names)},{numbers}\n";
        return "case,solver,quantity,unknowns,seconds,error\n" + string.Concat(lines);
    }

    /// <summary>Where a solver's results came from, and what they were held to.</summary>
    public static SettingEntry SettingOf(Entrant entrant)
    {
        string tolerance = ToleranceOf(entrant) ?? "each check's own tolerance";
        var run = entrant.Certificate.Provenance;
        return new(entrant.Name, $"{entrant.File}, held to {tolerance}. Graded on {run.Cpu}, at {run.Created}.");
    }

    public static string[] QuantitiesOf(ScoredCase row)
    {
        var quantities = row.Scores.SelectMany(score => score.Curves).Select(curve => curve.Quantity);
        return [.. quantities.Distinct().OrderDescending(StringComparer.Ordinal)];
    }

    public static Score? ScoreOf(ScoredCase row, Entrant entrant) =>
        row.Scores.Find(score => ReferenceEquals(score.Entrant, entrant));

    public static ErrorCurve? CurveOf(Score? score, string quantity) =>
        score?.Curves.FirstOrDefault(curve => curve.Quantity == quantity);

    // Null for our own methods.
    private static string? ToleranceOf(Entrant entrant)
    {
        var checks = entrant.Certificate.Cases.SelectMany(result => result.Checks);
        return checks.FirstOrDefault(check => check.ByUnknowns) is { } graded ? Numbers.Exact(graded.Tolerance) : null;
    }

    private static string CellOf(Score? score)
    {
        if (score is null)
            return "-";
        if (score.Checks.Length == 0)
            return "unsupported";

        bool passesInPart = score.IsPartial && score.Checks.All(check => check.Verdict == Verdict.Pass);
        string verdict = VerdictOf(score.Checks) + (passesInPart ? " in part" : "");
        return score.Curves.Length == 0 ? verdict : $"{verdict} {Error(LargestError(score))}";
    }

    private static double LargestError(Score score) =>
        Quantity.Largest(score.Curves.Select(curve => curve.Points[^1].Error));

    private static string Error(double error) => double.IsFinite(error) ? Numbers.Magnitude(error) : "no value";
}
