namespace SurfaceModes.Harness;

/// <summary>A scoreboard's tables.</summary>
internal static class ScoreboardWords
{
    public const string Key =
        "Each cell has the worst verdict of a solver's checks, and its largest error at the finest resolution. "
        + "A solver may pass by its limit, each has its own tolerance, and one that gives less has less to fail. "
        + "So compare them by one quantity.";

    /// <summary>Case by solver.</summary>
    public static Table Overview(Scoreboard board)
    {
        string[] Row(ScoredCase row) => [row.Name, .. board.Entrants.Select(entrant => CellOf(ScoreOf(row, entrant)))];
        return new(["case", .. board.Entrants.Select(entrant => entrant.Name)], [.. board.Cases.Select(Row)]);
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
        var certificate = entrant.Certificate;
        var graded = certificate.Cases.SelectMany(result => result.Checks).FirstOrDefault(check => check.ByUnknowns);
        string tolerance = graded is null ? "each check's own tolerance" : Numbers.Magnitude(graded.Tolerance);
        var run = certificate.Provenance;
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

    private static string CellOf(Score? score) =>
        score switch
        {
            null => "-",
            { Verdict: null } => "unsupported",
            { Verdict: { } verdict, Curves: [] } => verdict.Word(),
            { Verdict: { } verdict } => $"{verdict.Word()} {Error(LargestError(score))}",
        };

    private static double LargestError(Score score) =>
        Quantity.Largest(score.Curves.Select(curve => curve.Points[^1].Error));

    private static string Error(double error) => double.IsFinite(error) ? Numbers.Magnitude(error) : "no value";
}
