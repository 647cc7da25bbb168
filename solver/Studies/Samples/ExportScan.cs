using System.Text.RegularExpressions;

namespace SurfaceModes.Studies;

/// <summary>One block of numbers in a spectrometer's export.</summary>
/// <param name="Above">The lines between it and the scan before it.</param>
/// <param name="Rows">From its first row of numbers to its last, with the flawed lines among them.</param>
internal sealed partial record ExportScan(TextRow[] Above, TextRow[] Rows)
{
    public const int LeastPoints = 5;

    // So many lines over a scan may hold its name.
    private const int NamingLines = 12;

    public string Lines => Invariant($"lines {Rows[0].Line} to {Rows[^1].Line}");

    /// <summary>The nearest line over the titles that is one cell and no date, as a sample's name is.</summary>
    public string? Name => Names().LastOrDefault(name => !name.Contains(':', StringComparison.Ordinal));

    /// <summary>The scans of a file, in order. A few rows of numbers beside a long scan are settings.</summary>
    public static ExportScan[] AllIn(TextRow[] lines)
    {
        TextRow[] rows = WithPlainSeparators(lines);
        int PointsIn(Range block) => rows[block].Count(TableSection.IsNumbers);
        Range[] blocks = [.. Blocks(rows)];
        int least = Math.Clamp(blocks.Select(PointsIn).DefaultIfEmpty().Max() / 4, LeastPoints, 2 * LeastPoints);
        Range[] kept = [.. blocks.Where(block => PointsIn(block) >= least)];
        return
        [
            .. kept.Select(
                (block, i) => new ExportScan(rows[(i == 0 ? 0 : kept[i - 1].End)..block.Start], rows[block])
            ),
        ];
    }

    public bool IsNamed(string name) => Names().Contains(name.Trim(), StringComparer.OrdinalIgnoreCase);

    // In "400,13, 0,0289", the commas with a blank after them part the columns.
    private static TextRow[] WithPlainSeparators(TextRow[] rows)
    {
        TextRow[] numbers = [.. rows.Where(row => StartsWithANumber().IsMatch(row.Text))];
        TextRow[] spaced = [.. numbers.Where(row => SpacedNumbers().IsMatch(row.Text))];
        if (2 * spaced.Length <= numbers.Length || !spaced.Any(row => DecimalComma().IsMatch(row.Text)))
            return rows;
        return [.. rows.Select(row => row with { Text = SpacedComma().Replace(row.Text, ";") })];
    }

    private static List<Range> Blocks(TextRow[] rows)
    {
        List<Range> blocks = [];
        foreach (var run in Runs(rows))
        {
            if (blocks is [.., var last] && Continues(rows, last, run))
                blocks[^1] = last.Start..run.End;
            else if (rows[run].Any(TableSection.IsNumbers))
                blocks.Add(run);
        }

        return blocks;
    }

    // Where scans of unequal length stand side by side, some rows start with empty cells.
    private static List<Range> Runs(TextRow[] rows)
    {
        List<Range> runs = [];
        foreach (var (index, row) in rows.Index())
        {
            bool isInRun = runs is [.., var last] && last.End.Value == index;
            bool mayBeRagged = isInRun || row.Text is [',' or ';', ',' or ';', ..];
            string text = mayBeRagged ? row.Text.TrimStart(',', ';', '|', '"', '\t', ' ') : row.Text;
            if (!StartsWithANumber().IsMatch(text))
                continue;
            if (isInRun)
                runs[^1] = runs[^1].Start..(index + 1);
            else
                runs.Add(index..(index + 1));
        }

        return runs;
    }

    // Lines of text are a flaw inside one scan if they hold no titles, and its axis goes on after them as before.
    private static bool Continues(TextRow[] rows, Range before, Range after)
    {
        int end = before.End.Value;
        int start = after.Start.Value;
        if (start - end > NamingLines || rows[end..start].Any(row => new TableHeader(row).NamesAnAxis))
            return false;

        int inLonger = end - before.Start.Value >= after.End.Value - start ? end - 2 : start;
        if (inLonger < before.Start.Value || inLonger + 1 >= after.End.Value)
            return false;

        double step = FirstNumberOf(rows[inLonger + 1]) - FirstNumberOf(rows[inLonger]);
        double steps = (FirstNumberOf(rows[start]) - FirstNumberOf(rows[end - 1])) / step;
        return steps > 0 && steps < 2 * (start - end + 1);
    }

    private static double FirstNumberOf(TextRow row)
    {
        bool mayHaveDecimalComma = row.Separator != ',' || row.Text.Trim().Contains(' ') || row.Text.Contains('"');
        string text = (mayHaveDecimalComma ? NumberWithAnyMark() : NumberWithPoint()).Match(row.Text).Value;
        return Numbers.TryParse(text.Replace(',', '.'), out double number) ? number : double.NaN;
    }

    [GeneratedRegex(@"^[\s""'=]*[-+]?\.?\d[\d.,'’]*([eE][-+]?\d+)?([\s,;|""]|$)", RegexOptions.NonBacktracking)]
    private static partial Regex StartsWithANumber();

    [GeneratedRegex(@"^ *[-+]?\d+([.,]\d+)?([eE][-+]?\d+)?(,[ \t]+[-+]?\d+([.,]\d+)?([eE][-+]?\d+)?)+[, ]*$")]
    private static partial Regex SpacedNumbers();

    [GeneratedRegex(@"\d,\d")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@",([ \t]+|$)")]
    private static partial Regex SpacedComma();

    [GeneratedRegex(@"\d+(\.\d*)?([eE][-+]?\d+)?")]
    private static partial Regex NumberWithPoint();

    [GeneratedRegex(@"\d+([.,]\d*)?([eE][-+]?\d+)?")]
    private static partial Regex NumberWithAnyMark();

    // As in "Sample: rods" and "##TITLE= rods".
    [GeneratedRegex(@"^[^:=\t\d]+[:=\t]")]
    private static partial Regex Key();

    private IEnumerable<string> Names()
    {
        static string Bare(string text) => text.Trim(' ', '\t', ',', ';', '"', '#');
        var lines = Above.TakeLast(NamingLines).Where(row => !new TableHeader(row).NamesAnAxis);
        return
        [
            .. lines.Select(row => Bare(Key().Replace(row.Text, ""))).Reverse(),
            .. lines.Select(row => Bare(row.Text)).Where(text => !Key().IsMatch(text)),
        ];
    }
}
