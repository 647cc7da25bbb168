using System.Text.RegularExpressions;

namespace SurfaceModes.Harness;

/// <summary>One row of a results file.</summary>
/// <param name="Index">For a tensor, 3·row + column.</param>
/// <param name="Value">Null if the row was left empty.</param>
internal sealed record ResultEntry(
    TextRow Row,
    string Case,
    int Unknowns,
    PeerQuantity Quantity,
    Complex Permittivity,
    int Index,
    Complex? Value,
    double? Seconds
);

/// <summary>Reads one row of a results file.</summary>
/// <param name="decimalCommas">Whether the file's numbers have them.</param>
internal sealed partial class ResultReader(TextRow row, string[] cells, ResultColumns columns, bool decimalCommas)
{
    public static readonly string[] EntryNames = [.. PeerSeries.AllEntries.Select(PeerSeries.EntryName)];
    public static readonly string[] EmitterNames = [.. PeerSeries.AllEntries.Select(EmitterQuantity.NameOf)];
    public static readonly string[] Quantities = ["resonance", "volume", .. EntryNames, .. EmitterNames, Electron.Name];

    private const double LargestPermittivity = 1e100;
    private const string SemicolonAdvice = "With decimal commas, separate the cells by semicolons.";

    /// <param name="caseNames">The cases that the row may name.</param>
    public ResultEntry Read(IReadOnlySet<string> caseNames)
    {
        if (cells.Length > columns.Count)
        {
            throw row.Error(
                Invariant($"it has {cells.Length} cells, and the header {columns.Count}. {SemicolonAdvice}")
            );
        }

        string name = ReadCase(caseNames);
        var quantity = ReadQuantity();
        CheckFormat();
        if (IsEmpty && row.Text.Count(letter => letter == columns.Row.Separator) < columns.IndexOf("re"))
            throw row.Error("the row ends before its value. Complete it.");

        Complex permittivity = quantity is PeerQuantity.Resonance or PeerQuantity.Volume ? 0 : ReadPermittivity();
        Complex? value = IsEmpty ? null : ReadValue(permittivity);
        string[] entries = quantity == PeerQuantity.Emitter ? EmitterNames : EntryNames;
        int index = Math.Max(0, Array.IndexOf(entries, Cell("quantity").ToLowerInvariant()));
        return new(row, name, ReadUnknowns(), quantity, permittivity, index, value, ReadSeconds());
    }

    private bool IsEmpty => Cell("re") == "" && Cell("im") == "";

    [GeneratedRegex(@"^\d{1,3}([.,' \u202F]\d{3})+$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^\d{1,3}[.,]000$")]
    private static partial Regex WholeOrThousands();

    private string Cell(string title) => cells.ElementAtOrDefault(columns.IndexOf(title)) ?? "";

    private string Quoted(string title) => InputException.Quote(Cell(title));

    private Complex Number(string title)
    {
        string text = row.WithPoint(Cell(title), decimalCommas);
        if (Numbers.TryParse(text, out double real))
            return real;
        if (Numbers.TryParseComplex(text, out var value))
            return value;
        throw row.Error($"'{title}' is {Quoted(title)}; write a number like 1.5e-3 or -2+0.3i.");
    }

    private string ReadCase(IReadOnlySet<string> caseNames)
    {
        string written = row.RawCells(columns.Row.Separator).ElementAtOrDefault(columns.IndexOf("case")) ?? "";
        if (CaseCell.Read(written).FirstOrDefault(caseNames.Contains) is { } exact)
            return exact;

        string given = Cell("case");
        if (caseNames.Contains(given))
            return given;

        // A spreadsheet with decimal commas turns prolate-1.5 into prolate-1,5.
        string withPoint = given.Replace(',', '.');
        if (caseNames.FirstOrDefault(known => known.Equals(withPoint, StringComparison.OrdinalIgnoreCase)) is { } name)
            return name;
        throw row.Error(
            $"the case {Quoted("case")} is unknown. {InputException.Suggest(given, caseNames)} "
                + "A case of your own is given as a file beside --results."
        );
    }

    private PeerQuantity ReadQuantity()
    {
        string given = Cell("quantity").ToLowerInvariant();
        return given switch
        {
            "resonance" => PeerQuantity.Resonance,
            "volume" => PeerQuantity.Volume,
            Electron.Name => PeerQuantity.Electron,
            _ when EmitterNames.Contains(given) => PeerQuantity.Emitter,
            _ when EntryNames.Contains(given) => PeerQuantity.Alpha,
            _ => throw row.Error(
                $"the quantity {Quoted("quantity")} is unknown. {InputException.Suggest(given, Quantities)}"
            ),
        };
    }

    private void CheckFormat()
    {
        if (Cell("format") == "" || Number("format") == ResultsFile.Format)
            return;

        string read = Invariant($"this release reads format {ResultsFile.Format}");
        throw row.Error($"its format is {Quoted("format")}, and {read}. {SemicolonAdvice}");
    }

    private Complex ReadPermittivity()
    {
        var permittivity = Number("permittivity");
        if (!(permittivity.Magnitude <= LargestPermittivity) || permittivity == 1)
            throw row.Error("the permittivity must be a finite number other than 1, where nothing scatters.");
        return permittivity;
    }

    private Complex ReadValue(Complex permittivity)
    {
        // pandas writes NaN as an empty cell.
        Complex value = Cell("re") == "" ? double.NaN : Number("re");
        if (Cell("im") == "")
        {
            if (permittivity.Imaginary != 0 && value.Imaginary == 0 && value != 0 && Complex.IsFinite(value))
                throw row.Error("the permittivity is complex, and 'im' is missing. Give the imaginary part.");
            return value;
        }

        var imaginary = Number("im");
        if (imaginary == 0)
            return value;
        if (imaginary.Imaginary != 0 || value.Imaginary != 0)
            throw row.Error("both 're' and 'im' hold an imaginary part. Give one real number in each.");
        return new(value.Real, imaginary.Real);
    }

    // No verdict rests on a time, so one that is no plain number is NaN, and refuses nothing.
    private double? ReadSeconds()
    {
        bool isNumber = Numbers.TryParse(row.WithPoint(Cell("seconds"), decimalCommas), out double seconds);
        if (Cell("seconds") == "")
            return null;
        return isNumber && seconds >= 0 && double.IsFinite(seconds) ? seconds : double.NaN;
    }

    private int ReadUnknowns()
    {
        string cell = Cell("unknowns");
        string are = $"the unknowns {Quoted("unknowns")}";
        if (WholeOrThousands().IsMatch(cell))
            throw row.Error($"{are} may have a decimal mark or a thousands mark. Write plain digits.");

        string plain = Grouped().IsMatch(cell) ? string.Concat(cell.Where(char.IsAsciiDigit)) : cell.Replace(',', '.');
        if (Numbers.TryParse(plain, out double count) && double.IsInteger(count) && count is >= 1 and <= int.MaxValue)
            return (int)count;
        throw row.Error($"{are} are no count; give a whole number above 0, such as the count of triangles.");
    }
}
