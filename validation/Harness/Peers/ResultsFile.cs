using System.Text.RegularExpressions;

namespace SurfaceModes.Harness;

/// <summary>Reads another solver's results from CSV, however MATLAB, a spreadsheet or a script saved it.</summary>
internal sealed partial class ResultsFile
{
    public const int Format = 1, LimitInMebibytes = 4;

    private const int MaxSeries = 2000, MaxLevels = 200;

    private static readonly string[] Needed = ["case", "unknowns", "quantity", "re"], Quantities = ["resonance", "volume", .. Enumerable.Range(0, 9).Select(PeerSeries.EntryName)];

    private static readonly Dictionary<string, string> Aliases = new() { ["real"] = "re", ["value"] = "re", ["imag"] = "im", ["imaginary"] = "im", ["eps"] = "permittivity", ["epsilon"] = "permittivity" };

    private readonly string[] header;
    private readonly bool decimalCommas;
    private readonly IReadOnlyCollection<string> caseNames;

    private ResultsFile(string[] header, bool decimalCommas, IReadOnlyCollection<string> caseNames) => (this.header, this.decimalCommas, this.caseNames) = (header, decimalCommas, caseNames);

    /// <summary>The rows to fill in for one mesh.</summary>
    public static string Template(string name, int unknowns)
    {
        string start = Invariant($"{(name.AsSpan().ContainsAny(",;\"") ? $"\"{name}\"" : name)},{unknowns}");
        var rows = Enumerable.Repeat("resonance,", 3).Concat(PeerSeries.Standard.SelectMany(eps => Enumerable.Range(0, 9).Select(entry => $"{PeerSeries.EntryName(entry)},{Numbers.Exact(eps)}")));
        return "case,unknowns,quantity,permittivity,re,im,format\n" + string.Concat(rows.Select(row => Invariant($"{start},{row},,,{Format}\n")));
    }

    /// <param name="caseNames">The cases that the file may name.</param>
    public static PeerSeries[] Read(string path, IReadOnlyCollection<string> caseNames)
    {
        var rows = TextRow.Of(InputFile.ReadText(path, LimitInMebibytes), path);
        static string[] Titles(TextRow row) => [.. (row with { Text = row.Text.Replace("\"", "", StringComparison.Ordinal) }).Cells(row.Separator)
            .Select(cell => cell.TrimStart('#', '%', ' ').ToLowerInvariant()).Select(title => Aliases.GetValueOrDefault(title, title))];
        static bool IsHeader(TextRow row) => Titles(row).Intersect(Needed).Count() >= 3;
        var top = rows.FirstOrDefault(IsHeader) ?? throw new InputException($"{path}: no line names the columns. Start with: case,unknowns,quantity,permittivity,re,im");
        string[] topTitles = Titles(top), header = top.Separator == ' ' && topTitles is ["", .. var rest] ? rest : topTitles;
        if (Needed.Except(header).FirstOrDefault() is { } missing)
            throw top.Error($"there is no column '{missing}'. Add it.");
        if (header.Where(title => title != "").CountBy(title => title).FirstOrDefault(title => title.Value > 1).Key is { } twice)
            throw top.Error($"the column {InputException.Quote(twice)} is there twice. Remove one.");
        if (rows.FirstOrDefault(row => row.Line < top.Line && !row.IsComment && Titles(row).Length > 3 && Titles(row).Intersect(Quantities).Any()) is { } early)
            throw early.Error("this result stands above the line that names the columns. Move it below.");

        // Files that were joined repeat their header.
        (TextRow Row, string[] Cells)[] body = [.. rows.Where(row => row.Line > top.Line && !row.IsComment && !Titles(row).SequenceEqual(topTitles)).Select(row => (row, row.Cells(top.Separator)))];
        var file = new ResultsFile(header, TextRow.HaveDecimalCommas(body.SelectMany(row => row.Cells)), caseNames);
        var groups = body.Select(row => file.Parse(row.Row, row.Cells)).OfType<Entry>().GroupBy(entry => (entry.Case, entry.Quantity, entry.Permittivity)).ToList();
        return groups.Count == 0 ? throw new InputException($"{path}: it holds no results. Fill in the column 're'.")
            : groups.Count > MaxSeries ? throw new InputException(Invariant($"{path}: it has over {MaxSeries} pairs of a case and a quantity. Split it."))
            : [.. groups.OrderBy(group => (group.Key.Quantity, group.Key.Permittivity.Real, group.Key.Permittivity.Imaginary)).Select(group => Gather([.. group]))];
    }

    private static PeerSeries Gather(Entry[] entries)
    {
        Entry[][] levels = [.. entries.GroupBy(entry => entry.Unknowns).OrderBy(level => level.Key).Select(level => WithoutRepeats([.. level]))];
        if (levels.Length > MaxLevels)
            throw levels[^1][0].Row.Error(Invariant($"this quantity has over {MaxLevels} resolutions. Keep fewer."));
        var fullest = levels.MaxBy(level => level.Length) ?? [];
        if (levels.FirstOrDefault(level => !level.Select(entry => entry.Index).SequenceEqual(fullest.Select(entry => entry.Index))) is [var partial, ..])
        {
            string what = partial.Quantity == PeerQuantity.Alpha ? "entries of this tensor" : "number of resonances";
            throw partial.Row.Error(Invariant($"{partial.Unknowns} unknowns do not have the same {what} as {fullest[0].Unknowns}. Add the missing rows, or remove that resolution."));
        }

        var (_, name, _, quantity, permittivity, _, _) = entries[0];
        return new(name, quantity, permittivity, [.. fullest.Select(entry => entry.Index)], [.. levels.Select(level => (level[0].Unknowns, level.Select(entry => entry.Value).ToArray()))]);
    }

    // Equal resonances may be a degenerate level, so they count as repeats only once there are more than three.
    private static Entry[] WithoutRepeats(Entry[] level)
    {
        if (level[0].Quantity == PeerQuantity.Resonance)
        {
            var copies = level.GroupBy(entry => entry.Value).ToList();
            int times = level.Length / 3;
            return level.Length <= 3 ? level
                : copies.Count == 3 ? [.. copies.Select(group => group.First())]
                : level.Length % 3 == 0 && copies.All(group => group.Count() % times == 0) ? [.. copies.SelectMany(group => group.Take(group.Count() / times))]
                : throw level[^1].Row.Error(Invariant($"this resolution has {level.Length} resonances, which conflict. Give the three brightest, once each."));
        }

        return [.. level.GroupBy(entry => entry.Index).OrderBy(group => group.Key).Select(group => group.FirstOrDefault(entry => !entry.Value.Equals(group.First().Value)) is { } other
            ? throw other.Row.Error(Invariant($"this row conflicts with line {group.First().Row.Line}: the same result has another value. Remove one."))
            : group.First())];
    }

    private static int ReadUnknowns(TextRow row, string cell)
    {
        if (Regex.IsMatch(cell, @"^\d{1,3}[.,]000$"))
            throw row.Error($"the unknowns {InputException.Quote(cell)} may have a decimal mark or a thousands mark. Write plain digits.");
        string plain = Grouped().IsMatch(cell) ? string.Concat(cell.Where(char.IsAsciiDigit)) : cell.Replace(',', '.');
        return Numbers.TryParse(plain, out double count) && double.IsInteger(count) && count is >= 1 and <= int.MaxValue
            ? (int)count
            : throw row.Error($"the unknowns are {InputException.Quote(cell)}; give a whole number above 0, such as the count of triangles.");
    }

    [GeneratedRegex(@"^\d{1,3}([.,' \u202F]\d{3})+$")]
    private static partial Regex Grouped();

    /// <summary>Null for a row of the template that was left empty.</summary>
    private Entry? Parse(TextRow row, string[] cells)
    {
        if (cells.Length > header.Length)
            throw row.Error(Invariant($"it has {cells.Length} cells, and the header {header.Length}. With decimal commas, separate the cells by semicolons."));
        string Cell(string title) => cells.ElementAtOrDefault(Array.IndexOf(header, title)) ?? "";
        Complex Number(string title) => row.WithPoint(Cell(title), decimalCommas) is var text && Numbers.TryParse(text, out double real) ? real
            : Numbers.TryParseComplex(text, out var value) ? value
            : throw row.Error($"'{title}' is {InputException.Quote(Cell(title))}; write a number like 1.5e-3 or -2+0.3i.");

        string name = caseNames.FirstOrDefault(known => known == Cell("case")) ?? caseNames.FirstOrDefault(known => known.Equals(Cell("case").Replace(',', '.'), StringComparison.OrdinalIgnoreCase))
            ?? throw row.Error($"the case {InputException.Quote(Cell("case"))} is unknown. {InputException.Suggest(Cell("case"), caseNames)} A case of your own is given as a file beside --results.");
        int kind = Array.IndexOf(Quantities, Cell("quantity").ToLowerInvariant());
        if (kind < 0)
            throw row.Error($"the quantity {InputException.Quote(Cell("quantity"))} is unknown. {InputException.Suggest(Cell("quantity"), Quantities)}");
        if (Cell("format") != "" && Number("format") != Format)
            throw row.Error(Invariant($"its format is {InputException.Quote(Cell("format"))}, and this release reads format {Format}. With decimal commas, separate the cells by semicolons."));
        if (Cell("re") == "" && Cell("im") == "")
            return cells.Length >= Array.IndexOf(header, "quantity") && row.Text.Count(c => c == row.Separator) >= Array.IndexOf(header, "re") ? null : throw row.Error("the row ends before its value. Complete it.");

        Complex permittivity = kind < 2 ? 0 : Number("permittivity"), result = Number("re");
        if (!(permittivity.Magnitude <= 1e100) || permittivity == 1)
            throw row.Error("the permittivity must be a finite number other than 1, where nothing scatters.");
        if (Cell("im") == "" && permittivity.Imaginary != 0 && result.Imaginary == 0 && result != 0)
            throw row.Error("the permittivity is complex, and 'im' is missing. Give the imaginary part.");
        if (Cell("im") != "" && Number("im") is var imaginary && imaginary != 0)
            result = imaginary.Imaginary == 0 && result.Imaginary == 0 ? new(result.Real, imaginary.Real) : throw row.Error("both 're' and 'im' hold an imaginary part. Give one real number in each.");
        return new(row, name, ReadUnknowns(row, Cell("unknowns")), kind switch { 0 => PeerQuantity.Resonance, 1 => PeerQuantity.Volume, _ => PeerQuantity.Alpha }, permittivity, Math.Max(0, kind - 2), result);
    }

    private sealed record Entry(TextRow Row, string Case, int Unknowns, PeerQuantity Quantity, Complex Permittivity, int Index, Complex Value);
}
