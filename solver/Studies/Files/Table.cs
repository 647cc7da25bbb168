namespace SurfaceModes.Studies;

/// <summary>A table of plain text. Each way of writing it escapes the cells for its own format.</summary>
internal sealed record Table(string[] Header, IReadOnlyList<string[]> Rows)
{
    /// <summary>Text on one line, with nothing that a terminal would act on.</summary>
    public static string Plain(string text) =>
        string.Concat(text.Select(c => char.IsControl(c) || c is '\uFFFE' or '\uFFFF' ? ' ' : c));

    /// <summary>Text that Markdown shows as it is.</summary>
    public static string Markdown(string text) =>
        string.Concat(
            Plain(text)
                .Select(c =>
                    c switch
                    {
                        '<' => "&lt;",
                        '>' => "&gt;",
                        '&' => "&amp;",
                        '\\' or '`' or '*' or '_' or '[' or ']' or '|' or '#' or '~' or '$' or '!' or '@' => $"\\{c}",
                        _ => c.ToString(),
                    }
                )
        );

    public Table Only(params string[] titles)
    {
        int[] columns = [.. titles.Select(title => Array.IndexOf(Header, title))];
        return new(titles, [.. Rows.Select(row => columns.Select(column => row[column]).ToArray())]);
    }

    /// <summary>In aligned columns, for a terminal.</summary>
    public string ToText(string indent = "")
    {
        string[][] lines = [.. Rows.Prepend(Header).Select(row => Array.ConvertAll(row, Plain))];
        int[] widths = [.. Header.Select((_, column) => lines.Max(line => line[column].Length))];
        return string.Concat(
            lines.Select(line =>
                indent
                + string.Join("  ", line.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd()
                + "\n"
            )
        );
    }

    public string ToMarkdown()
    {
        static string Line(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |\n";
        return Line(Header.Select(Markdown))
            + Line(Header.Select(_ => "---"))
            + string.Concat(Rows.Select(row => Line(row.Select(Markdown))));
    }
}
