using System.Text.RegularExpressions;

namespace SurfaceModes.Studies;

/// <summary>
/// A table of particles' sizes, as ImageJ or a spreadsheet saves it. Its columns are found by their titles.
/// </summary>
internal sealed partial class SizeTable
{
    public const int MaxRows = 100_000;

    private const int LimitInMebibytes = 32;

    private readonly string[] titles;
    private readonly int[] places;
    private readonly TableSection section;
    private readonly bool hasHashNumbers;

    // By row, and then by wanted column.
    private readonly PrintedNumber?[][] sizes;

    /// <param name="wanted">The titles of the columns to read.</param>
    /// <param name="unit">Nanometres for each unit of the table, if that is stated outside it.</param>
    public SizeTable(string path, string[] wanted, double? unit)
    {
        TextRow[] rows = TextRow.Of(InputFile.ReadPaddedText(path, LimitInMebibytes), path);
        var (header, separator) = SizeHeader.Find(rows, wanted, path);
        titles = SizeHeader.TitlesOf(header, separator);
        // ImageJ's column of row numbers has no title, and may have been moved to the end.
        if (separator != ' ')
            titles = [.. header.RawCells(separator).Select((_, place) => titles.ElementAtOrDefault(place) ?? "")];
        places = [.. wanted.Select(title => PlaceOf(title, header))];

        TextRow[] below = [.. rows.Where(row => row.Line > header.Line && !IsProse(row, separator))];
        string[] units = below is [var first, ..] ? first.Cells(separator) : [];
        string[] under = [.. places.Select(place => units.ElementAtOrDefault(place) ?? "")];
        bool hasUnits = under.Any(SizeUnits.IsUnit) && under.All(cell => cell == "" || SizeUnits.IsUnit(cell));
        string[] named = [.. places.Select(place => SizeHeader.UnitIn(titles[place]))];

        TextRow[] body = hasUnits ? below[1..] : below;
        if (body.Length == 0)
            throw header.Error("there are no rows under these titles.");
        if (body.Length > MaxRows)
            throw new InputException(Invariant($"{path}: it has {body.Length} rows, and the limit is {MaxRows}."));
        section = new(body, separator);
        if (HasRowNames(header))
        {
            titles = ["", .. titles];
            places = [.. places.Select(place => place + 1)];
        }

        // Among rows numbered 1 and 2, #3 is commented out.
        hasHashNumbers =
            !places.Contains(0)
            && !AllRows.Any(row => section.Cell(row, 0) is [>= '0' and <= '9', ..] and not [.., '%']);
        var sizeUnits = new SizeUnits(section, header, titles, places, hasUnits ? under : named, unit);
        sizes = ReadSizes(sizeUnits);
        RefuseSecondTable(wanted);
        sizeUnits.RefuseDoubtfulDefault(rows.TakeWhile(row => row != header), [.. sizes.Select(row => row[0]?.Value)]);
        Statistics = new(new SizeColumns(section, titles, places).RowsOf(RowsWithSizes()), places.Length);
    }

    public IReadOnlyList<TextRow> Rows => section.Rows;

    public StatisticRows Statistics { get; }

    /// <summary>The titles that were found, as the file has them.</summary>
    public IEnumerable<string> Titles => places.Select(place => titles[place]);

    private IEnumerable<int> AllRows => Enumerable.Range(0, Rows.Count);

    /// <summary>One row's wanted cells, in nanometres.</summary>
    public double[] SizesIn(int row) => [.. sizes[row].Select(size => size?.Scaled ?? double.NaN)];

    /// <summary>Why a row gives no sizes, as a clause. Null if it gives them.</summary>
    public string? FlawOf(int row) =>
        FlawInLayout(row)
        ?? Statistics.LeftOut.GetValueOrDefault(Rows[row].Line)
        ?? places.Select((_, size) => FlawOf(row, size)).FirstOrDefault(flaw => flaw is not null);

    [GeneratedRegex(@"^# ?\d+$")]
    private static partial Regex HashNumber();

    private int PlaceOf(string title, TextRow header) =>
        SizeHeader.Matches(title, titles) is [var only]
            ? only
            : throw header.Error($"several columns have the title {InputException.Quote(title)}. Rename one.");

    // A comment that has numbers for the sizes is a row, and is counted.
    private bool IsProse(TextRow row, char separator)
    {
        if (!row.IsComment)
            return false;

        string[] cells = SizeHeader.HasPairedQuotes(row) ? row.Cells(separator) : [];
        return !places.All(place =>
            cells.ElementAtOrDefault(place)?.TrimStart('#', '%', ' ') is [>= '0' and <= '9', ..]
        );
    }

    // R writes no title over the names of its rows. A column with no title at the other end looks much the same.
    private bool HasRowNames(TextRow header)
    {
        if (section.CellCount != titles.Length + 1 || titles[0] == "")
            return false;

        bool IsQuoted(string cell) => cell.TrimStart().StartsWith('"');
        string[] cells = Rows[0].RawCells(section.Separator);
        bool isNumbered = SizeColumns.NumbersRows(section, 0);
        bool isQuotedAsByR =
            header.RawCells(section.Separator).All(IsQuoted) && IsQuoted(cells[0]) && !cells.All(IsQuoted);
        bool endsInRemarks = !section.HoldsNumbers(titles.Length);
        if (
            isQuotedAsByR
            || (isNumbered && places.Contains(0) && !(endsInRemarks && places.Contains(titles.Length - 1)))
        )
        {
            return true;
        }

        if (!isNumbered || places.Contains(0) || Rows.Count == 1)
            return false;
        throw header.Error("the rows have one cell more than there are titles. Give the first or the last column one.");
    }

    private PrintedNumber?[][] ReadSizes(SizeUnits units)
    {
        string NumberIn(int row, int place) => SizeUnits.Split(section.Cell(row, place)).Number;
        var numbers = AllRows.SelectMany(row => places.Select(place => NumberIn(row, place)));
        bool decimalCommas = section.HasDecimalCommas || TextRow.HaveDecimalCommas(numbers);

        PrintedNumber? SizeAt(int row, int size) =>
            PrintedNumber.Parse(Rows[row].WithPoint(NumberIn(row, places[size]), decimalCommas)) is { } number
                ? number with
                {
                    Unit = units.At(row, size),
                }
                : null;
        PrintedNumber?[] SizesAt(int row) =>
            [.. places.Select((_, size) => FlawInLayout(row) is null ? SizeAt(row, size) : null)];
        return [.. AllRows.Select(SizesAt)];
    }

    // Other titles or units further down would change what the numbers under them mean.
    private void RefuseSecondTable(string[] wanted)
    {
        foreach (int row in AllRows.Where(row => sizes[row].All(size => size is null)))
        {
            string[] cells = [.. titles.Select((_, place) => section.Cell(row, place))];
            bool isHeader = wanted.All(title => SizeHeader.Matches(title, cells).Length > 0);
            bool isSame = places.All(place => cells[place] == titles[place]);
            if ((isHeader && !isSame) || places.All(place => SizeUnits.IsUnit(cells[place])))
                throw Rows[row].Error("a table with other titles or units starts here. Keep one table in the file.");
        }
    }

    private IEnumerable<(int Row, PrintedNumber?[] Sizes)> RowsWithSizes() =>
        sizes.Index().Where(row => row.Item.Any(size => size is not null));

    private string? FlawInLayout(int row)
    {
        if (Rows[row].IsComment && !(hasHashNumbers && HashNumber().IsMatch(section.Cell(row, 0))))
            return "it is commented out";

        // Between blanks, nothing shows which cell is missing.
        bool isShort = section.Separator == ' ' && section.CellsIn(row) < titles.Length;
        if (isShort || section.CellsIn(row) > titles.Length && !IsARemark(row))
            return Invariant($"it has {section.CellsIn(row)} cells under {titles.Length} titles");
        return null;
    }

    // Further cells are harmless after an empty one, or if they start with words.
    private bool IsARemark(int row) =>
        section.Separator != ' ' && !Numbers.TryParse(section.Cell(row, titles.Length).Replace(',', '.'), out _);

    private string? FlawOf(int row, int size)
    {
        string title = InputException.Quote(titles[places[size]]);
        string cell = section.Cell(row, places[size]);
        if (cell == "")
            return $"{title} is empty";
        return sizes[row][size]?.Value > 0 ? null : $"{title} is {InputException.Quote(cell)}, and no number above 0";
    }
}
