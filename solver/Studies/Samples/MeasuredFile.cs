using System.Text.RegularExpressions;

namespace SurfaceModes.Studies;

/// <summary>A spectrometer's export, of which one whole curve of absorbance is read.</summary>
internal sealed partial class MeasuredFile
{
    private const int LimitInMebibytes = 16;
    private const int MaxPoints = 50_000;
    private const int MostNamed = 5;

    private const string Retitle = "If it is in proportion to the extinction, give its column the title 'Absorbance'.";

    private readonly string path;
    private readonly Action<Note> tell;
    private readonly ExportScan scan;
    private readonly bool isOnlyScan;
    private readonly ExportHeader header;
    private readonly ScanColumns columns;

    // The lines that may state what the curve measures.
    private readonly TextRow[] around;

    private MeasuredFile(string path, TomlValue? table, Action<Note> tell)
    {
        this.path = path;
        this.tell = tell;
        TextRow[] rows = TextRow.Of(InputFile.ReadPaddedText(path, LimitInMebibytes), path);
        ExportHeader.RefusePacked(rows);
        ExportScan[] scans = ExportScan.AllIn(rows);
        scan = Choose(scans, table);
        if (scan.Rows.Length > MaxPoints)
            throw new InputException(Invariant($"{path}: it has over {MaxPoints} points, which is the limit."));

        isOnlyScan = scans.Length == 1;
        TextRow[] above = [.. scans[0].Above.Union(scan.Above)];
        around = [.. above, .. rows.Where(row => row.Line > scans[^1].Rows[^1].Line)];
        header = new(above);
        columns = new(scan, header);
    }

    /// <summary>Reads the key <c>measured</c>: a file's name, or a table that also says what to read in it.</summary>
    public static MeasuredCurve Read(TomlValue key, Action<Note> tell)
    {
        var table = key.IsTable ? key.Only("file", "column", "scan", "unit") : null;
        string name = (table?.Required("file") ?? key).Text();
        return new MeasuredFile(Path.Combine(key.Folder, name), table, tell).Read(table?["column"], table?["unit"]);
    }

    [GeneratedRegex(@"^\d{1,3}[.,'’\s]\d{3}\b")]
    private static partial Regex Thousands();

    private ExportScan Choose(ExportScan[] scans, TomlValue? table)
    {
        if (scans.Length == 0)
        {
            throw new InputException(
                $"{path}: there is no spectrum in it. It needs rows of a wavelength and an absorbance."
            );
        }

        if (table?["scan"] is { } number)
            return scans[number.WholeNumber(1, scans.Length) - 1];

        string? name = table?["column"] is { IsText: true } column ? column.Text() : null;
        if (scans.Where(each => scans.Length == 1 || (name is not null && each.IsNamed(name))).ToArray() is [var only])
            return only;

        static string Place(ExportScan each) =>
            each.Name is { } own ? $"{InputException.Quote(own)} on {each.Lines}" : each.Lines;
        throw new InputException(
            $"{path}: it holds several spectra: {Words.List(scans.Select(Place), MostNamed)}. "
                + "In 'measured', choose one by its name in 'column', or by its number in 'scan'."
        );
    }

    private MeasuredCurve Read(TomlValue? column, TomlValue? unit)
    {
        int ofValues = Stated(column) ?? Likeliest();
        bool isAbsorbance = IsSaidToBeAbsorbance(ofValues);
        int ofAxis = columns.AxisOf(ofValues);
        var axis = TableAxis.Of(columns.Section, ofAxis, UnitOf(ofAxis, unit));
        var curve = Gather(axis, ofValues);
        if (!isAbsorbance)
        {
            RequireLookOfAbsorbance(curve, columns.NameOf(ofValues));
            WarnIfUnstated(ofValues);
        }

        var measured = WithoutSpikes(curve) with { Column = SourceOf(ofValues) };
        string range =
            $"{Numbers.Rounded(measured.Wavelengths[0], 5)} to {Numbers.Rounded(measured.Wavelengths[^1], 5)} nm";
        tell(
            Note.Remark(
                $"{path}: read {measured.Column} against {columns.NameOf(ofAxis)}, as {axis.Unit}, from {range}."
            )
        );
        return measured;
    }

    private string SourceOf(int place)
    {
        string title = columns.TitleOf(place) == "" ? "" : $" ({columns.NameOf(place)})";
        return Invariant($"column {place + 1}{title}") + (isOnlyScan ? "" : $" of {scan.Lines}");
    }

    // Null if the key names no curve, but at most the scan.
    private int? Stated(TomlValue? column)
    {
        if (column is null)
            return null;

        int[] fitting = column.IsText
            ? columns.CurvesNamed(column.Text())
            : [.. columns.Curves.Where(place => place + 1 == column.WholeNumber())];
        if (fitting is [var only])
            return only;

        bool hasOneAxis = columns.Curves.DistinctBy(columns.AxisOf).Count() == 1;
        if (column.IsText && hasOneAxis && scan.IsNamed(column.Text()))
            return null;
        throw column.Error($"must be the title or the number of one curve: {Choices()}");
    }

    private string Choices() =>
        string.Join(
            ", ",
            columns.Curves.Take(MostNamed).Select(place => Invariant($"{place + 1} ({columns.NameOf(place)})"))
        );

    private int Likeliest()
    {
        if (columns.Curves is [var only])
            return only;

        Ordinate Titled(int place) => Ordinates.Named(columns.TitleOf(place));
        bool IsRaw(int place) => Titled(place) == Ordinate.Counts || Ordinates.AreTooLarge(columns.NumbersIn(place));
        int[] absorbances = [.. columns.Curves.Where(place => Titled(place) == Ordinate.Absorbance)];
        if (absorbances.Length == 0 && columns.Curves.Any(IsRaw) && !columns.Curves.All(IsRaw))
        {
            throw new InputException(
                $"{path}: some of its curves are raw counts or percent, and none is titled an absorbance. "
                    + $"Give 'column' in 'measured', as one of: {Choices()}."
            );
        }

        var surestFirst = absorbances.OrderByDescending(place => Ordinates.IsAbsorbance(columns.TitleOf(place)));
        int chosen = surestFirst.FirstOrDefault(columns.Curves[0]);
        tell(
            Note.Warning(
                Invariant(
                    $"{path} has several curves, and that in column {chosen + 1}, {columns.NameOf(chosen)}, is used. "
                ) + "'column' in 'measured' chooses another."
            )
        );
        return chosen;
    }

    /// <exception cref="InputException">The file says that it is something else.</exception>
    private bool IsSaidToBeAbsorbance(int place)
    {
        string[] own = [columns.TitleOf(place), header.YUnits ?? ""];
        if (own.Select(Ordinates.Named).Select(Ordinates.FlawOf).FirstOrDefault(flaw => flaw is not null) is { } titled)
            throw new InputException($"{path}: {columns.NameOf(place)} is {titled}");

        // A lone A may be a sample's name, so the header and the numbers must bear it out.
        if (own.Any(title => title.Length > 1 && Ordinates.IsAbsorbance(title)))
            return true;

        // The line of titles is about other columns too.
        foreach (var row in around.Where(row => columns.Curves.Length == 1 || row != scan.Above.LastOrDefault()))
        {
            if (Ordinates.FlawOf(Ordinates.StatedIn(row)) is { } stated)
                throw row.Error($"this says that the curve is {stated} {Retitle}");
        }

        return false;
    }

    private void RequireLookOfAbsorbance(MeasuredCurve curve, string name)
    {
        if (Ordinates.AreTooLarge(curve.Values))
        {
            throw new InputException(
                $"{path}: {name} reaches {Numbers.Rounded(curve.Values.Max(), 4)}, as raw counts or a transmittance "
                    + $"in percent do. Export the absorbance. {Retitle}"
            );
        }

        if (Ordinates.LookLikeTransmittance(curve.Values))
        {
            throw new InputException(
                $"{path}: {name} lies under 1 and dips, as a transmittance does. Export the absorbance. {Retitle}"
            );
        }
    }

    // The numbers cannot show that a curve is an absorbance: a reflectance may look just like one.
    private void WarnIfUnstated(int place)
    {
        bool isInHeader = columns.Curves.Length == 1 && scan.Above.Any(Ordinates.StatesAbsorbance);
        if (isInHeader || Ordinates.IsAbsorbance(columns.TitleOf(place)))
            return;

        string doubt = $"nothing in the file says that {columns.NameOf(place)} is an absorbance";
        tell(Note.Warning($"{path}: {doubt}, and it is taken for one. {Retitle} Otherwise export the absorbance."));
    }

    private AxisUnit UnitOf(int place, TomlValue? stated)
    {
        if (stated is not null)
        {
            return Scaled(
                AxisUnit.Parse(stated.Text()) ?? throw stated.Error($"is unknown. Use one of: {AxisUnit.Choices}")
            );
        }

        var column = ColumnTitles.Read(columns.TitleOf(place));
        var axis = column.Kind is null ? new("", Meaning.Axis) { Kind = AxisKind.Wavelength } : column;
        return Scaled(
            column.Unit
                ?? TableAxis.InferUnit(axis, columns.Section, place)
                ?? throw new InputException(
                    $"{path}: the unit of {columns.NameOf(place)} is unclear. "
                        + "Write measured = { file = …, unit = \"nm\" }."
                )
        );
    }

    private AxisUnit Scaled(AxisUnit unit) => unit with { NanometresAtOne = unit.ToNanometres(header.XFactor) };

    private MeasuredCurve WithoutSpikes(MeasuredCurve curve)
    {
        var (kept, spikes) = curve.Despiked();
        if (spikes.Length > 0)
        {
            string places = string.Join(", ", spikes.Take(MostNamed).Select(at => Numbers.Rounded(at, 5)));
            tell(Note.Warning($"{path}: a spike of over twice the curve's height is left out, at {places} nm."));
        }

        return kept;
    }

    private MeasuredCurve Gather(TableAxis axis, int ofValues)
    {
        var section = columns.Section;
        double factor = header.YFactor;
        RefuseThousandsMarks([axis.Place, ofValues]);

        // A row with neither cell belongs to a longer scan beside this one.
        var points =
            from row in Enumerable.Range(0, section.Rows.Count)
            where section.Cell(row, axis.Place) != "" || section.Cell(row, ofValues) != ""
            select new Point(section.Rows[row], axis.Wavelengths[row], factor * section.Real(row, ofValues));
        var byUse = points.ToLookup(point => double.IsFinite(point.Wavelength + point.Value));
        Point[] curve = OneWay([.. byUse[true]]);
        columns.RefuseLabelledScans(ofValues);
        if (curve.Length < ExportScan.LeastPoints)
        {
            throw new InputException(
                Invariant($"{path}: it has fewer than {ExportScan.LeastPoints} wavelengths with a value.")
            );
        }

        if (byUse[false].Any())
        {
            var lines = byUse[false].Take(MostNamed).Select(point => Invariant($"{point.Row.Line}"));
            string count = Invariant($"Rows that lack a number are left out: {byUse[false].Count()}");
            tell(Note.Warning($"{path}, line {string.Join(", ", lines)}: {count}."));
        }

        return new([.. curve.Select(point => point.Wavelength)], [.. curve.Select(point => point.Value)]);
    }

    // Such rows lack no number, and to leave them out would cut the scan short.
    private void RefuseThousandsMarks(int[] places)
    {
        var section = columns.Section;
        foreach (var (index, row) in section.Rows.Index())
        {
            var unread = places.Where(place => double.IsNaN(section.Real(index, place)));
            if (unread.Select(place => section.Cell(index, place)).FirstOrDefault(Thousands().IsMatch) is { } cell)
                throw row.Error($"{InputException.Quote(cell)} has a thousands mark. Export the numbers without one.");
        }
    }

    // By rising wavelength. A row that is merely written twice is no second scan.
    private static Point[] OneWay(Point[] points)
    {
        bool IsNew(Point point, int i) =>
            i == 0 || (point.Wavelength, point.Value) != (points[i - 1].Wavelength, points[i - 1].Value);

        Point[] distinct = [.. points.Where(IsNew)];
        for (int i = 1; i < distinct.Length; i++)
        {
            int direction = distinct[i].Wavelength.CompareTo(distinct[i - 1].Wavelength);
            if (direction == 0 || direction != distinct[1].Wavelength.CompareTo(distinct[0].Wavelength))
            {
                string turn = direction == 0 ? "repeat" : "double back";
                throw distinct[i]
                    .Row.Error($"the wavelengths {turn} here, so the file holds several spectra. Keep one.");
            }
        }

        return [.. distinct.OrderBy(point => point.Wavelength)];
    }

    private sealed record Point(TextRow Row, double Wavelength, double Value);
}
