using System.Buffers;
using System.Text.RegularExpressions;
using nietras.SeparatedValues;

namespace SurfaceModes.Studies;

/// <summary>
/// One line of a table as spreadsheets and scripts save it. It knows its place, so that every complaint names the line.
/// </summary>
internal sealed partial record TextRow(string File, int Line, string Text)
{
    private static readonly SearchValues<char> Padding = SearchValues.Create(" \t,;|\"");

    /// <summary>The separator that this line uses. A space stands for any run of blanks.</summary>
    public char Separator => ";\t,|".FirstOrDefault(Text.Contains, ' ');

    /// <summary>A spreadsheet's #DIV/0! is a bad value, and no comment.</summary>
    public bool IsComment => Text.TrimStart(' ', '"') is ['#' or '%', ..] && !SpreadsheetError().IsMatch(Text);

    /// <summary>The lines that hold more than separators.</summary>
    public static TextRow[] Of(string text, string file)
    {
        var rows = Invisible().Replace(text, "").Split('\n').Select((line, i) => new TextRow(file, i + 1, line));
        return [.. rows.Where(row => row.Text.AsSpan().ContainsAnyExcept(Padding))];
    }

    /// <summary>Whether any number in these cells has a decimal comma that cannot be a thousands mark.</summary>
    public static bool HaveDecimalCommas(IEnumerable<string> cells) =>
        cells
            .Where(cell => cell.Contains(',', StringComparison.Ordinal) && !MaybeThousands().IsMatch(cell))
            .Any(cell => Numbers.TryParse(cell.Replace(',', '.'), out _));

    /// <summary>The error that names this row's file and line.</summary>
    public InputException Error(string problem) => InputException.At(File, Line, problem);

    /// <summary>The cells, trimmed and without their quotes. Empty ones at the end are dropped.</summary>
    /// <param name="text">What to cut, in place of the whole line.</param>
    public string[] Cells(char separator, string? text = null)
    {
        // A spreadsheet marks text with a leading apostrophe or as ="text".
        static string Bare(string cell) => cell.Trim().TrimStart('=').Trim('"', '\'').Trim();
        string[] cells = [.. RawCells(separator, text).Select(Bare)];
        return cells[..(Array.FindLastIndex(cells, cell => cell != "") + 1)];
    }

    /// <summary>The cells as they are written, quotes and all.</summary>
    public string[] RawCells(char separator, string? text = null)
    {
        text ??= Text;
        if (separator == ' ')
            return text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        return text.Contains('"', StringComparison.Ordinal) ? Quoted(separator, text) : text.Split(separator);
    }

    /// <summary>A cell with its decimal mark as a point. One that could be read in two ways is refused.</summary>
    /// <param name="decimalCommas">Whether other numbers in the file have decimal commas.</param>
    public string WithPoint(string cell, bool decimalCommas)
    {
        if (Bracketed().IsMatch(cell))
        {
            throw Error(
                $"{InputException.Quote(cell)} may be a spreadsheet's negative number. Write it without brackets."
            );
        }

        if (!cell.Contains(decimalCommas ? '.' : ',', StringComparison.Ordinal) || !MaybeThousands().IsMatch(cell))
            return cell.Replace(',', '.');
        throw Error(
            $"{InputException.Quote(cell)} may have a decimal mark or a thousands mark. "
                + "Write numbers with no thousands marks, and one kind of decimal mark."
        );
    }

    [GeneratedRegex(@"^\( *[\d.,]+([eE][-+]?\d+)? *\)$")]
    private static partial Regex Bracketed();

    [GeneratedRegex("[\uFEFF\u200B]")]
    private static partial Regex Invisible();

    [GeneratedRegex(@"^[-+]?[1-9]\d{0,2}[.,]\d{3}$")]
    private static partial Regex MaybeThousands();

    [GeneratedRegex(@"^[ ""]*#(N/A|[A-Z/0]+[!?])")]
    private static partial Regex SpreadsheetError();

    private string[] Quoted(char separator, string text)
    {
        if (text.AsSpan().Count('"') % 2 == 1)
            throw Error("a quote is not closed. Close it on the same line.");

        var options = Sep.New(separator).Reader(usual => usual with { HasHeader = false, InitialBufferLength = 256 });
        using var reader = options.FromText(text);
        if (!reader.MoveNext())
            return [];

        var row = reader.Current;
        string[] cells = new string[row.ColCount];
        for (int i = 0; i < cells.Length; i++)
            cells[i] = row[i].ToString();
        return cells;
    }
}
