namespace SurfaceModes.Studies;

/// <summary>The columns of a scan: their titles, which are axes, and which are curves.</summary>
internal sealed class ScanColumns
{
    private const int MostColumns = 2000;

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
        if (places.Length < 2)
            throw scan.Rows[0].Error("a spectrum needs two columns of numbers: a wavelength and an absorbance.");

        header.Require(Section.Rows.Count, numeric.Length);
        string[][] lines = [.. scan.Above.TakeLast(2).Select(row => CellsOf(row, width))];
        bool hasFields = numeric is [0, 1] && (header.XUnits ?? header.YUnits) is not null;
        titles =
            hasFields && !lines.LastOrDefault([]).Any(IsAxisName)
                ? [header.XUnits ?? "", header.YUnits ?? ""]
                : TitlesIn(lines);
        samples = lines is [var names, _] ? names : [];
        RefuseUnclearCells(numeric, width);

        int[] titled = [.. places.Where(place => IsAxisName(TitleOf(place))).DefaultIfEmpty(places[0])];
        axes = [.. places.Where(place => titled.Contains(place) || (place > titled[0] && LooksLikeAxis(place)))];
        Curves = [.. places.Except(axes)];
        if (Curves.Length == 0)
            throw scan.Rows[0].Error("there is no column of absorbance beside the wavelengths.");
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

    private static bool IsAxisName(string title) => ColumnTitles.Read(title).Kind is not null;

    private static string[] CellsOf(TextRow row, int width) =>
        row.Separator == ' '
            ? [.. new TableHeader(row).ColumnsFor(width).Select(column => column.Title)]
            : TableHeader.CellsOf(row);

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

    private void RefuseUnclearCells(int[] numeric, int width)
    {
        if (numeric.Length == 2)
            return;

        bool hasPoints = Section.Rows.Any(row => row.Text.AsSpan().ContainsAny('.', '"'));
        if (
            Section.Separator == ','
            && !hasPoints
            && titles.Count(title => title != "") < numeric.Length - numeric[0] - (Section.CountsRows(0) ? 1 : 0)
        )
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
