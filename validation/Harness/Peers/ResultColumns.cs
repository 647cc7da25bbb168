namespace SurfaceModes.Harness;

/// <summary>The line of a results file that names its columns.</summary>
internal sealed class ResultColumns
{
    private const int LeastTitles = 3;

    private static readonly string[] Needed = ["case", "unknowns", "quantity", "re"];
    private static readonly string[] Known = [.. Needed, "permittivity", "im", "seconds", "format"];

    private static readonly Dictionary<string, string> Aliases = new()
    {
        ["real"] = "re",
        ["value"] = "re",
        ["imag"] = "im",
        ["imaginary"] = "im",
        ["eps"] = "permittivity",
        ["epsilon"] = "permittivity",
    };

    private readonly string[] titles;

    public ResultColumns(TextRow row)
    {
        Row = row;
        titles = TitlesOf(row);

        // Between blanks, a comment mark stands alone and heads no column.
        if (row.Separator == ' ' && titles[0] == "")
            titles = titles[1..];
        if (Needed.Except(titles).FirstOrDefault() is { } missing)
            throw row.Error($"there is no column '{missing}'. Add it.");

        var counts = titles.Where(title => title != "").CountBy(title => title);
        if (counts.FirstOrDefault(count => count.Value > 1).Key is { } twice)
            throw row.Error($"the column {InputException.Quote(twice)} is there twice. Remove one.");
    }

    public TextRow Row { get; }

    public int Count => titles.Length;

    public static bool IsHeader(TextRow row) => TitlesOf(row).Intersect(Needed).Count() >= LeastTitles;

    public static string[] TitlesOf(TextRow row)
    {
        var unquoted = row with { Text = row.Text.Replace("\"", "", StringComparison.Ordinal) };
        var words = unquoted.Cells(row.Separator).Select(cell => cell.TrimStart('#', '%', ' ').ToLowerInvariant());
        return [.. words.Select(word => Aliases.GetValueOrDefault(word, word))];
    }

    /// <summary>The place of a column, or −1.</summary>
    public int IndexOf(string title) => Array.IndexOf(titles, title);

    public bool IsRepeatedBy(TextRow row) => TitlesOf(row).SequenceEqual(TitlesOf(Row));

    /// <summary>The unknown columns that hold only text. One with numbers may hold results, so it is refused.</summary>
    public string[] Skipped(IReadOnlyList<string[]> body)
    {
        var skipped = new List<string>();
        foreach (int column in Enumerable.Range(0, Count).Where(IsUnknown))
        {
            string[] filled =
            [
                .. body.Select(cells => cells.ElementAtOrDefault(column) ?? "").Where(cell => cell != ""),
            ];
            if (filled.Any(IsNumber))
                throw NotUnderstood(column);
            if (filled.Length > 0)
                skipped.Add(NameOf(column));
        }

        return [.. skipped];
    }

    private static bool IsNumber(string cell)
    {
        string plain = cell.Replace(',', '.');
        return Numbers.TryParse(plain, out _) || Numbers.TryParseComplex(plain, out _);
    }

    private bool IsUnknown(int column)
    {
        string title = titles[column];
        bool isRemark =
            title.StartsWith("note", StringComparison.Ordinal) || title.StartsWith("comment", StringComparison.Ordinal);

        // pandas and R number the rows in a first column with no name.
        bool isRowNumber = column == 0 && title is "" or "unnamed: 0";
        return !Known.Contains(title) && !isRemark && !isRowNumber;
    }

    private string NameOf(int column) =>
        titles[column] == "" ? Invariant($"number {column + 1}") : InputException.Quote(titles[column]);

    private InputException NotUnderstood(int column) =>
        Row.Error(
            $"the column {NameOf(column)} holds numbers, and is not understood. The columns are "
                + $"{string.Join(", ", Known)}. "
                + "Rename it, or start its name with 'note' to have it skipped."
        );
}
