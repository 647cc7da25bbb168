namespace SurfaceModes.Harness;

/// <summary>Reads another solver's results from CSV, however MATLAB, a spreadsheet or a script saved it.</summary>
internal static class ResultsFile
{
    public const int Format = 1;
    public const string Titles = "case,unknowns,quantity,permittivity,re,im";

    private const int LimitInMebibytes = 4;
    private const int MaxSeries = 2000;

    /// <param name="caseNames">The cases that the file may name.</param>
    public static PeerResults Read(string path, IReadOnlyCollection<string> caseNames)
    {
        var rows = TextRow.Of(InputFile.ReadText(path, LimitInMebibytes), path);
        var columns = FindColumns(rows, path);

        // A case's name may start as a comment does, and files that were joined repeat their header.
        HashSet<string> known = [.. caseNames];
        bool IsResult(TextRow row) =>
            row.IsComment
                ? known.Contains(row.Text.Split(columns.Row.Separator)[0].Trim('"'))
                : !columns.IsRepeatedBy(row);
        TextRow[] body = [.. rows.Where(row => row.Line > columns.Row.Line && IsResult(row))];
        string[][] cells = [.. body.Select(row => row.Cells(columns.Row.Separator))];
        string[] skipped = columns.Skipped(cells);
        bool decimalCommas = TextRow.HaveDecimalCommas(cells.SelectMany(row => row));
        var readers = body.Zip(cells, (row, itsCells) => new ResultReader(row, itsCells, columns, decimalCommas));
        ResultEntry[] entries = [.. readers.Select(reader => reader.Read(known))];
        string[] cases = [.. entries.Select(entry => entry.Case).Distinct()];
        if (entries.Any(entry => entry.Seconds is double.NaN))
            return new(Gather(entries, path), cases, [.. skipped, InputException.Quote("seconds")]);
        return new(Gather(entries, path), cases, skipped) { Seconds = SecondsOf(entries) };
    }

    // A run's time may stand in one of its rows, or in all.
    private static Dictionary<(string Case, int Unknowns), double> SecondsOf(ResultEntry[] entries) =>
        entries
            .Where(entry => entry.Seconds is not null)
            .GroupBy(entry => (entry.Case, entry.Unknowns))
            .ToDictionary(run => run.Key, run => run.Max(entry => entry.Seconds ?? 0));

    private static ResultColumns FindColumns(TextRow[] rows, string path)
    {
        var header = rows.FirstOrDefault(ResultColumns.IsHeader)
            ?? throw new InputException($"{path}: no line names the columns. Start with {Titles}.");
        var columns = new ResultColumns(header);
        if (rows.TakeWhile(row => row.Line < header.Line).FirstOrDefault(LooksLikeAResult) is { } early)
            throw early.Error("this result stands above the line that names the columns. Move it below.");
        return columns;
    }

    private static bool LooksLikeAResult(TextRow row)
    {
        string[] words = ResultColumns.TitlesOf(row);
        return !row.IsComment && words.Length > 3 && words.Intersect(ResultReader.Quantities).Any();
    }

    private static PeerSeries[] Gather(ResultEntry[] entries, string path)
    {
        var groups = entries.GroupBy(entry => (entry.Case, entry.Quantity, entry.Permittivity));
        PeerSeries[] series = [.. groups.Select(ResultSeries.Gather).OfType<PeerSeries>()];
        if (series.Length == 0)
            throw new InputException($"{path}: it holds no results. Fill in the column 're'.");
        if (series.Length > MaxSeries)
        {
            throw new InputException(
                Invariant($"{path}: it has over {MaxSeries} pairs of a case and a quantity. Split it.")
            );
        }

        return [.. series.OrderBy(each => (each.Quantity, each.Permittivity.Real, each.Permittivity.Imaginary))];
    }
}
