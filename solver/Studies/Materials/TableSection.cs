using System.Text.RegularExpressions;

namespace SurfaceModes.Studies;

/// <summary>
/// The rows under one header, cut into cells. A file may hold several such tables, one under another.
/// </summary>
internal sealed partial class TableSection
{
    private readonly string[][] cells;

    /// <param name="rows">At least one is a row of numbers.</param>
    /// <param name="header">The line of titles, if there is one.</param>
    public TableSection(IReadOnlyList<TextRow> rows, TextRow? header = null)
        : this(rows, SeparatorOf(rows.First(IsNumbers), header)) { }

    /// <param name="rows">At least one.</param>
    public TableSection(IReadOnlyList<TextRow> rows, char separator)
    {
        Rows = rows;
        Separator = separator;
        cells = [.. rows.Select(row => row.Cells(Separator, Remark().Replace(row.Text, "")))];
        CellCount = cells.CountBy(row => row.Length).MaxBy(length => (length.Value, length.Key)).Key;

        var all = cells.SelectMany(row => row);
        bool hasPoints = all.Any(cell => cell.Contains('.', StringComparison.Ordinal));
        HasDecimalCommas = TextRow.HaveDecimalCommas(all) || (Separator == ';' && !hasPoints);
    }

    public IReadOnlyList<TextRow> Rows { get; }

    public char Separator { get; }

    public bool HasDecimalCommas { get; }

    /// <summary>The commonest number of cells in a row.</summary>
    public int CellCount { get; }

    /// <summary>Whether a line has two numbers or more.</summary>
    public static bool IsNumbers(TextRow row) => !row.IsComment && LoneNumber().Count(row.Text) >= 2;

    public int CellsIn(int row) => cells[row].Length;

    public string Cell(int row, int column) => cells[row].ElementAtOrDefault(column) ?? "";

    /// <summary>A cell's real or complex value. Null if it is no finite number.</summary>
    public Complex? Number(int row, int column)
    {
        string text = Rows[row].WithPoint(Cell(row, column), HasDecimalCommas);
        return Numbers.TryParseComplex(text, out var value) ? value : null;
    }

    /// <summary>A cell's value, or NaN if it is no finite real number.</summary>
    public double Real(int row, int column) =>
        Number(row, column) is { Imaginary: 0 } number ? number.Real : double.NaN;

    public bool HoldsNumbers(int column) =>
        cells.Any(row => column < row.Length && Numbers.TryParseComplex(row[column].Replace(',', '.'), out _));

    /// <summary>Whether a column counts up in steps of 1.</summary>
    public bool CountsRows(int column)
    {
        Complex?[] numbers = [.. Enumerable.Range(0, Rows.Count).Select(row => Number(row, column))];
        return numbers is [{ Real: 0 or 1 }, _, ..]
            && numbers.Index().All(entry => entry.Item == numbers[0] + entry.Index);
    }

    private static char SeparatorOf(TextRow first, TextRow? header)
    {
        // A cell of text may hold blanks, and other separators.
        string bare = Remark().Replace(QuotedText().Replace(first.Text, "text"), "");
        bool isLikeHeader = header is { Separator: ',' } && bare.AsSpan().Count(',') == header.Text.AsSpan().Count(',');
        bool hasBlanks = BlankBetweenDigits().IsMatch(bare);
        if (isLikeHeader && !hasBlanks)
            return ',';

        // Blanks between numbers with decimal commas must not be taken for commas between numbers.
        char separator = (first with { Text = bare }).Separator;
        return separator == ',' && hasBlanks ? ' ' : separator;
    }

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex QuotedText();

    // After a number; a spreadsheet's #N/A is a value.
    [GeneratedRegex(@"(?<=\d) +#(?![A-Z]).*")]
    private static partial Regex Remark();

    [GeneratedRegex(@"\d +[-−]?\d")]
    private static partial Regex BlankBetweenDigits();

    [GeneratedRegex(@"(?<=^|[\s,;|""'=(])[-+−]?\.?\d[-+−\d.eEdDij]*(?=$|[\s,;|""')])")]
    private static partial Regex LoneNumber();
}
