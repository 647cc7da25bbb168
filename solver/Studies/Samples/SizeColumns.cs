namespace SurfaceModes.Studies;

/// <summary>Sorts the columns beside a table's sizes into measurements, row numbers and labels.</summary>
internal sealed class SizeColumns
{
    // On each side of the sizes. More would add work and no certainty.
    private const int MostColumns = 20;

    private readonly TableSection section;
    private readonly int? numbering;
    private readonly int[] measurements;
    private readonly int[] labels;

    /// <param name="places">The columns of the sizes.</param>
    public SizeColumns(TableSection section, string[] titles, int[] places)
    {
        this.section = section;

        // What stands beyond an empty column is another table.
        bool IsFilled(int place) => place >= 0 && CellsOf(section, place).Any(cell => cell != "");
        var left = Enumerable.Range(1, MostColumns).Select(step => places.Min() - step).TakeWhile(IsFilled);
        var between = Enumerable.Range(places.Min(), places.Max() - places.Min()).Take(MostColumns);
        var right = Enumerable.Range(places.Max() + 1, MostColumns).TakeWhile(IsFilled);
        int[] others = [.. left.Concat(between).Concat(right).Except(places).Order()];

        int[] counters = [.. others.Where(place => NumbersRows(section, place))];
        numbering = counters.Length > 0 ? counters[0] : null;
        int[] numeric = [.. others.Except(counters).Where(HoldsNumbers)];
        measurements = [.. numeric.Where(place => titles.ElementAtOrDefault(place) is not (null or ""))];
        labels = [.. others.Except(numeric)];
    }

    /// <summary>Whether a column counts the rows, in steps of 1 for the most part.</summary>
    public static bool NumbersRows(TableSection section, int place)
    {
        int[] serials = [.. CellsOf(section, place).Select(SizeRow.SerialOf).OfType<int>()];
        int steps = serials.Zip(serials.Skip(1)).Count(pair => pair.Second == pair.First + 1);
        return steps > 0 && 2 * steps >= serials.Length && serials.Length >= section.Rows.Count / 8;
    }

    public SizeRow[] RowsOf(IEnumerable<(int Row, PrintedNumber?[] Sizes)> rows)
    {
        List<SizeRow> made = [];
        foreach (var (row, sizes) in rows)
        {
            var text = section.Rows[row];
            PrintedNumber?[] values = [.. sizes, .. measurements.Select(place => NumberIn(section.Cell(row, place)))];
            string[] own = [.. labels.Select(place => section.Cell(row, place))];
            string? number = numbering is { } place ? section.Cell(row, place) : null;
            made.Add(
                new(text, values, own, number, FollowsGap: made is [.., var last] && text.Line > last.Text.Line + 1)
            );
        }

        // Where every row follows a gap, a gap sets none apart.
        bool isSpaced = made.Count > 2 && made.Count(row => row.FollowsGap) == made.Count - 1;
        return [.. made.Select(row => row with { FollowsGap = row.FollowsGap && !isSpaced })];
    }

    private static IEnumerable<string> CellsOf(TableSection section, int place) =>
        Enumerable.Range(0, section.Rows.Count).Select(row => section.Cell(row, place));

    private static PrintedNumber? NumberIn(string cell) => PrintedNumber.Parse(cell.Replace(',', '.'));

    // A first column that has any word in it holds labels, whatever else it holds.
    private bool HoldsNumbers(int place)
    {
        int numbers = CellsOf(section, place).Count(cell => NumberIn(cell) is not null);
        int filled = CellsOf(section, place).Count(cell => cell != "");
        return place == 0 ? numbers == filled : 2 * numbers > filled;
    }
}
