namespace SurfaceModes.Studies;

/// <summary>The columns of a scan: their titles, which are axes, and which are curves.</summary>
internal sealed class ScanColumns
{
    private const int MostColumns = 2000;

    // A column with more values than this is a measurement, and does not label scans.
    private const int MostLabels = 10;

    // In nanometres. An untitled column of wavelengths is over it, and no absorbance is.
    private const double ShortestWavelength = 100;

    private readonly int[] axes;

    // Each with its unit, if that stands on a line of its own.
    private readonly string[] titles;

    // A Cary writes each sample's name over the title of its wavelengths.
    private readonly string[] samples;

    public ScanColumns(ExportScan scan, ExportHeader header)
    {
        Section = new([.. scan.Rows.Where(row => !row.IsComment)], scan.Above.LastOrDefault());
        int[] widths = [.. AllRows.Select(Section.CellsIn).OrderDescending()];
        int width = Math.Min(widths[ExportScan.LeastPoints - 1], MostColumns);
        int[] numeric = [.. Enumerable.Range(0, width).Where(Section.HoldsNumbers)];
        int[] places = numeric.Length > 2 && Section.CountsRows(numeric[0]) ? numeric[1..] : numeric;
        header.Require(Section.Rows.Count, numeric.Length);
        if (places.Length < 2)
            throw scan.Rows[0].Error("a spectrum needs two columns of numbers: a wavelength and an absorbance.");

        string[][] lines = [.. scan.Above.TakeLast(2).Select(row => UnlessField(CellsOf(row, width)))];
        bool hasFields = numeric is [0, 1] && (header.XUnits ?? header.YUnits) is not null;
        titles =
            hasFields && !lines.LastOrDefault([]).Any(IsAxisName)
                ? [header.XUnits ?? "", header.YUnits ?? ""]
                : TitlesIn(lines);
        samples = lines is [var names, _] ? names : [];

        int[] titled = [.. places.Where(place => IsAxisName(TitleOf(place))).DefaultIfEmpty(places[0])];
        axes = [.. places.Where(place => titled.Contains(place) || (place > titled[0] && LooksLikeAxis(place)))];
        Curves = [.. places.Except(axes)];
        if (Curves.Length == 0)
            throw scan.Rows[0].Error("there is no column of absorbance beside the wavelengths.");
        RefuseUnclearCells(numeric, width);
    }

    public TableSection Section { get; }

    public int[] Curves { get; }

    private IEnumerable<int> AllRows => Enumerable.Range(0, Section.Rows.Count);

    /// <summary>Several samples may stand side by side, each with its own wavelengths.</summary>
    public int AxisOf(int curve) => axes.LastOrDefault(place => place < curve, axes[0]);

    public string TitleOf(int place) => titles.ElementAtOrDefault(place) ?? "";

    public string NameOf(int place) => new Column(TitleOf(place), Meaning.Unknown).NameAt(place);

    /// <summary>The curves with a title, or else those of a sample with that name.</summary>
    public int[] CurvesNamed(string name)
    {
        bool Fits(string? text) => name.Trim().Equals(text, StringComparison.OrdinalIgnoreCase);
        int[] titled = [.. Curves.Where(place => Fits(TitleOf(place)))];
        bool IsOfSample(int place) =>
            Fits(samples.ElementAtOrDefault(place)) || Fits(samples.ElementAtOrDefault(AxisOf(place)));
        return titled.Length > 0 ? titled : [.. Curves.Where(IsOfSample)];
    }

    /// <summary>A column's numbers, without its gaps.</summary>
    public double[] NumbersIn(int place) => [.. AllRows.Select(row => Section.Real(row, place)).Where(double.IsFinite)];

    /// <summary>Refuses rows that another column sorts into scans, though their wavelengths run one way.</summary>
    public void RefuseLabelledScans(int curve)
    {
        var others = Enumerable.Range(0, Math.Min(Section.CellCount, MostColumns)).Except([curve]);
        if (others.Where(other => LabelsScans(other, AxisOf(curve))).ToArray() is [var place, ..])
        {
            throw Section
                .Rows[0]
                .Error(
                    $"{NameOf(place)} sorts the rows into several spectra. Keep the rows of one, or delete that column."
                );
        }
    }

    private static bool IsAxisName(string title) => ColumnTitles.Read(title).Kind is not null;

    private static string[] CellsOf(TextRow row, int width) =>
        row.Separator == ' '
            ? [.. new TableHeader(row).ColumnsFor(width).Select(column => column.Title)]
            : TableHeader.CellsOf(row);

    // A field such as "Operator: R" holds no titles.
    private static string[] UnlessField(string[] cells) => cells.Count(cell => cell.EndsWith(':')) == 1 ? [] : cells;

    private static string[] TitlesIn(string[][] lines)
    {
        if (
            lines is [var names, var units]
            && names.Length > 1
            && units.Any(unit => AxisUnit.Parse(unit) is not null)
            && !units.Any(IsAxisName)
        )
        {
            return [.. names.Select((name, place) => $"{name} {units.ElementAtOrDefault(place)}".Trim())];
        }

        return lines.LastOrDefault([]);
    }

    private bool LooksLikeAxis(int place)
    {
        if (ColumnTitles.Read(TitleOf(place)).Unit is not null)
            return true;
        if (Ordinates.Named(TitleOf(place)) != Ordinate.Unknown)
            return false;

        double[] numbers = NumbersIn(place);
        var directions = numbers.Zip(numbers.Skip(1), (one, next) => next.CompareTo(one));
        return numbers.All(number => number >= ShortestWavelength) && directions.Distinct().ToArray() is [not 0];
    }

    private bool LabelsScans(int place, int axis)
    {
        static bool IsFraction(string cell) =>
            Numbers.TryParse(cell.Replace(',', '.'), out double value) && !double.IsInteger(value);

        string[] cells = [.. AllRows.Select(row => Section.Cell(row, place)).Where(cell => cell != "")];
        var labels = cells.CountBy(cell => cell).ToArray();
        if (labels.Length is < 2 or > MostLabels || cells.Any(IsFraction))
            return false;

        // After the wavelengths, a label that seldom changes names a lamp or a detector.
        int changes = cells.Zip(cells.Skip(1)).Count(pair => pair.First != pair.Second);
        return labels.All(label => label.Value >= ExportScan.LeastPoints)
            && (place < axis || changes > 2 * labels.Length);
    }

    private void RefuseUnclearCells(int[] numeric, int width)
    {
        if (numeric.Length == 2)
            return;

        // No absorbance is all whole numbers, whatever the titles say.
        bool HasDecimals(int place) => AllRows.Any(row => Section.Cell(row, place).AsSpan().ContainsAny('.', ','));
        if (Section.Separator == ',' && !Curves.Any(HasDecimals))
        {
            throw Section
                .Rows[0]
                .Error("commas may part both the columns and the decimals. Export it with decimal points.");
        }

        TextRow[] shorter = [.. AllRows.Where(row => Section.CellsIn(row) < width).Select(row => Section.Rows[row])];
        if (Section.Separator == ' ' && shorter.FirstOrDefault(TableSection.IsNumbers) is { } ragged)
        {
            throw ragged.Error(
                "a cell is missing, and between blanks nothing shows which. Export it with commas or tabs."
            );
        }
    }
}
