using System.Text.RegularExpressions;

namespace SurfaceModes.Studies;

/// <summary>Finds the line of titles in a table of sizes, and the columns in it.</summary>
internal static partial class SizeHeader
{
    private const int MostLinesAboveTitles = 50;
    private const int MostTitlesNamed = 12;

    public static (TextRow Header, char Separator) Find(TextRow[] rows, string[] wanted, string path)
    {
        // A single column has no separator, which a tab stands in for.
        var readings =
            from row in rows.Take(MostLinesAboveTitles)
            where HasPairedQuotes(row)
            from separator in (char[])['\t', ';', ',', '|', ' ']
            let cells = TitlesOf(row, separator)
            let found = wanted.Count(title => Matches(title, cells).Length > 0)
            select (Header: row, Separator: separator, Cells: cells, Found: found);

        // A remark above the table may use the same words, and has no row of as many cells under it.
        bool IsOverData(TextRow header, char separator, int cells) =>
            rows.SkipWhile(row => row != header)
                .Skip(1)
                .Take(2)
                .Where(HasPairedQuotes)
                .Any(row => row.Text.Any(char.IsAsciiDigit) && row.Cells(separator).Length == cells);

        var ranked = readings.OrderByDescending(reading =>
            (
                reading.Found,
                reading.Separator != ' ',
                IsOverData(reading.Header, reading.Separator, reading.Cells.Length)
            )
        );
        var best = ranked.FirstOrDefault();
        if (best.Found == wanted.Length)
            return (best.Header, best.Separator);
        if (rows.Length == 0)
            throw new InputException($"{path}: the file is empty.");

        var likeliest = best.Found > 0 ? best.Header : rows[0];
        string[] known = best.Found > 0 ? best.Cells : TitlesOf(likeliest, likeliest.Separator);
        string missing = wanted.First(title => Matches(title, known).Length == 0 || best.Found == 0);
        var named = known.Where(title => title != "").Take(MostTitlesNamed).Select(InputException.Quote);
        throw likeliest.Error(
            $"no column has the title {InputException.Quote(missing)}. There are: {string.Join(", ", named)}."
        );
    }

    public static string[] TitlesOf(TextRow row, char separator) =>
        row.Cells(separator, row.IsComment ? row.Text.TrimStart('#', '%', ' ') : null);

    /// <summary>The columns with the title as it is, or else in any case and with any unit.</summary>
    public static int[] Matches(string title, string[] titles)
    {
        int[] Where(Func<string, bool> fits) =>
            [.. Enumerable.Range(0, titles.Length).Where(place => fits(titles[place]))];
        bool IsAlike(string other) => other.Equals(title.Trim(), StringComparison.OrdinalIgnoreCase);

        int[] exact = Where(other => other == title);
        return exact.Length > 0 ? exact : Where(other => IsAlike(other) || IsAlike(TrailingUnit().Replace(other, "")));
    }

    public static string UnitIn(string title) => TrailingUnit().Match(title).Groups["unit"].Value;

    public static bool HasPairedQuotes(TextRow row) => row.Text.AsSpan().Count('"') % 2 == 0;

    [GeneratedRegex(
        @"\s*[(\[](?<unit>[^()\[\]]+)[)\]]$|\s*[ _/]\s*(?:in )?(?<unit>nm|[uµμ]m|px|pixels?)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex TrailingUnit();
}
