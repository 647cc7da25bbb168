using System.Text.RegularExpressions;

namespace SurfaceModes.Studies;

/// <summary>Reads a table of wavelength or energy with n and k. The CSV of refractiveindex.info is two such tables, one under the other.</summary>
internal static partial class MaterialTable
{
    private const string Mend = "Start the table with a line like wavelength_nm,n,k, or with wavelength_um or energy_eV.";

    // Without a unit, numbers from here up can only be nanometres, and numbers up to a half of it cannot.
    private const double SurelyNanometres = 100;

    private static readonly string[] Lengths = ["wl", "wavelength", "lambda", "λ"], Energies = ["energy", "e"];

    private static readonly Dictionary<string, Func<double, double>> Units = new()
    {
        ["nm"] = value => value,
        ["nanometers"] = value => value,
        ["nanometres"] = value => value,
        ["um"] = value => 1000 * value,
        ["µm"] = value => 1000 * value,
        ["μm"] = value => 1000 * value,
        ["micron"] = value => 1000 * value,
        ["microns"] = value => 1000 * value,
        ["m"] = value => 1e9 * value,
        ["ev"] = value => Material.PhotonEnergyAtOneNanometre / value,
    };

    public static void Read(TextRow[] rows, OpticalConstants constants)
    {
        List<(TextRow? Header, List<TextRow> Rows)> tables = [];
        foreach (var row in rows)
        {
            bool hasData = tables is [.., { Rows.Count: > 0 }], isNumbers = StartsWithNumber().IsMatch(row.Text);
            if (hasData && (row.IsComment || row.Text == tables[^1].Header?.Text))
                continue;
            if (!isNumbers && Titles(row) is var titles && titles.Any(IsAxis) && titles.Any(title => Column(title) is not null))
                tables.Add((row, []));
            else if (!row.IsComment && tables is [.., var table])
                table.Rows.Add(row);
            else if (isNumbers && !HasWord().IsMatch(row.Text))
                tables.Add((null, [row]));
        }

        foreach (var (header, body) in tables.Where(table => table.Rows.Count > 0))
        {
            if (header is null && rows.LastOrDefault(row => row.Line < body[0].Line && (!row.IsComment || Titles(row).Any(IsAxis))) is { } unread)
                throw unread.Error($"this line does not name a wavelength or energy, and n or k. {Mend}");
            Add(header, body, constants);
        }
    }

    private static void Add(TextRow? header, List<TextRow> body, OpticalConstants constants)
    {
        // Blanks between numbers with decimal commas must not be taken for commas between numbers.
        char separator = body[0].Separator == ',' && BlankBetweenDigits().IsMatch(body[0].Text) ? ' ' : body[0].Separator;
        string[][] cells = [.. body.Select(row => row.Cells(separator))];
        string[][] titles = header is null ? [["lambda"], ["n"], ["k"]] : Titles(header);
        bool decimalCommas = TextRow.HaveDecimalCommas(cells.SelectMany(row => row)) || separator == ';' && !cells.Any(row => row.Any(cell => cell.Contains('.', StringComparison.Ordinal)));
        double[] Values(int column) =>
        [
            .. body.Select((row, i) => cells[i].Length > titles.Length ? throw row.Error(Invariant($"it has {cells[i].Length} cells, and the table {titles.Length} columns. With decimal commas, separate the cells by semicolons."))
                : Numbers.TryParse(row.WithPoint(cells[i].ElementAtOrDefault(column) ?? "", decimalCommas), out double value) ? value
                : throw row.Error(Invariant($"column {column + 1} must be a number. If the line is a remark, start it with #."))),
        ];

        // n and k may each have their own wavelengths, in the column before them.
        var axes = Enumerable.Range(0, titles.Length).Where(column => IsAxis(titles[column]))
            .ToDictionary(axis => axis, axis => Values(axis).Select(UnitOf(titles[axis], Values(axis), header is null, header ?? body[0], constants)).ToArray());
        double[] WavelengthsOf(int column) => axes[axes.Keys.LastOrDefault(axis => axis < column, axes.Keys.First())];
        if (titles.FirstOrDefault(title => !IsAxis(title) && Column(title) is null) is [var unknown, ..] && titles.All(title => Column(title) != 'k'))
            constants.Warn($"the column {InputException.Quote(unknown)} is ignored, and k is taken as 0. If it holds k, name it so.");
        foreach (var (column, title) in titles.Index())
        {
            if (Column(title) is { } name)
                constants.AddTable(name, [.. body.Zip(WavelengthsOf(column), Values(column))]);
        }
    }

    private static Func<double, double> UnitOf(string[] title, double[] values, bool unnamed, TextRow place, OpticalConstants constants)
    {
        if (title.FirstOrDefault(Units.ContainsKey) is { } stated)
            return Units[stated];
        if (title is ["wl"])
            return Units["um"];
        string unit = title.Length > 1 ? "" : Energies.Contains(title[0]) ? "ev" : values.Min() >= SurelyNanometres ? "nm" : !unnamed && values.Max() <= SurelyNanometres / 2 && values.Min() > 1e-3 ? "um" : "";
        if (unit == "")
            throw place.Error($"the unit of the wavelength or energy is not clear. {Mend}");
        constants.Warn($"it states no unit, so {(unit == "ev" ? "eV" : unit)} is assumed{(unnamed ? ", with n and k after it" : "")}.");
        return Units[unit];
    }

    /// <summary>The words of each column's title. A unit or a qualifier that was split off is joined to its title again.</summary>
    private static string[][] Titles(TextRow row)
    {
        List<string[]> titles = [];
        foreach (string cell in (row with { Text = row.Text.Replace("\"", "", StringComparison.Ordinal).TrimStart('#', '%', ' ') }).Cells(row.Separator))
        {
            string[] words = [.. Words().Matches(cell).Select(word => word.Value.ToLowerInvariant().Replace('μ', 'µ')).Where(word => word is not ("photon" or "vacuum" or "in"))];
            if (words is [var word] && Units.ContainsKey(word) && titles is [.., var last] && IsAxis(last) && !last.Any(Units.ContainsKey))
                titles[^1] = [.. last, word];
            else if (words.Length > 0 || row.Separator != ' ')
                titles.Add(words);
        }

        return [.. titles];
    }

    private static bool IsAxis(string[] title) => title is [var first, ..] && (Lengths.Contains(first) || Energies.Contains(first) || Units.ContainsKey(first));

    private static char? Column(string[] title) => title switch
    {
        ["n"] or [_, _, "n"] or ["refractive", "index"] => 'n',
        ["k"] or ["kappa"] or [_, _, "k"] or ["extinction", "coefficient"] => 'k',
        _ => null,
    };

    [GeneratedRegex(@"^[\s""',;]*[-+−]?[.,]?\d")]
    private static partial Regex StartsWithNumber();

    [GeneratedRegex(@"\p{L}{4}")]
    private static partial Regex HasWord();

    [GeneratedRegex(@"\d +\d")]
    private static partial Regex BlankBetweenDigits();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Words();
}
