using System.Text.RegularExpressions;

namespace SurfaceModes.Studies;

/// <summary>The units of a table's sizes: in a title or under it, in a column of their own, or in the cells.</summary>
internal sealed partial class SizeUnits
{
    // In nanometres. Few particles are thinner, and nearly all are under it in micrometres.
    private const double LeastDiameter = 1;

    private const string StateIt = "Put the unit into the titles, as in 'Length (nm)', or give 'unit' in 'sizes'.";

    private readonly TableSection section;
    private readonly string[] titles;
    private readonly int[] places;
    private readonly string[] named;
    private readonly double? stated;
    private readonly int?[] unitColumns;

    // For each size, the units that its rows give, for a row that gives none.
    private readonly string[][] inRows;

    /// <param name="places">The columns of the sizes.</param>
    /// <param name="named">For each of those, the unit in its title or under it, or nothing.</param>
    /// <param name="stated">Nanometres for each unit of the table, if that is stated outside it.</param>
    public SizeUnits(
        TableSection section,
        TextRow header,
        string[] titles,
        int[] places,
        string[] named,
        double? stated
    )
    {
        this.section = section;
        this.titles = titles;
        this.places = places;
        this.named = named;
        this.stated = stated;
        int[] ofUnits = [.. Enumerable.Range(0, titles.Length + 1).Except(places).Where(HoldsUnits)];
        unitColumns = [.. places.Select(place => UnitColumnOf(place, ofUnits, header))];

        string[] UnitsOf(int size) => [.. AllRows.SelectMany(row => OwnUnits(row, size)).Distinct()];
        inRows = [.. Enumerable.Range(0, places.Length).Select(UnitsOf)];
        string[] usual = [.. named.Zip(inRows, (title, own) => title == "" ? own.FirstOrDefault("") : title)];
        double[] nanometres = [.. usual.Select(unit => NanometresIn(unit, header))];
        if (usual.Contains("") && nanometres.Distinct().Count() > 1)
            throw header.Error("only one of the two columns names its unit. Name that of the other too.");
    }

    private IEnumerable<int> AllRows => Enumerable.Range(0, section.Rows.Count);

    public static bool IsUnit(string cell) =>
        cell.Length is > 0 and < 20
        && !char.IsDigit(cell[0])
        && (AxisUnit.Parse(cell) is not null || Pixels().IsMatch(cell));

    /// <summary>A cell such as "57.4 nm" in its two parts. Any other cell has no unit.</summary>
    public static (string Number, string Unit) Split(string cell) =>
        NumberWithUnit().Match(cell) is { Success: true, Groups: var parts } && IsUnit(parts["unit"].Value)
            ? (parts["number"].Value, parts["unit"].Value)
            : (cell, "");

    /// <summary>Nanometres for each unit of one cell.</summary>
    /// <param name="size">Its column, counted among those of the sizes.</param>
    public double At(int row, int size)
    {
        var text = section.Rows[row];
        string[] given = [.. OwnUnits(row, size).Append(named[size]).Where(unit => unit != "")];
        string[] units = given.Length > 0 ? given : inRows[size];
        double[] nanometres = [.. units.DefaultIfEmpty("").Select(unit => NanometresIn(unit, text)).Distinct()];
        if (nanometres is [var only])
            return only;

        string choices = string.Join(" or in ", units.Take(2).Select(InputException.Quote));
        throw text.Error($"{InputException.Quote(titles[places[size]])} may be in {choices}. Give it one unit.");
    }

    /// <summary>Where the sizes have no unit, refuses a table that speaks against nanometres.</summary>
    /// <param name="above">The lines over the titles.</param>
    /// <param name="diameters">For each row, as it was read.</param>
    public void RefuseDoubtfulDefault(IEnumerable<TextRow> above, double?[] diameters)
    {
        if (stated is not null || named.Any(unit => unit != "") || inRows.Any(units => units.Length > 0))
            return;

        foreach (var row in above)
        {
            if (UnitsIn(row).FirstOrDefault(unit => AxisUnit.Parse(unit) != AxisUnit.Nanometres) is { } other)
                throw row.Error($"this says that the sizes may be in {InputException.Quote(other)}. {StateIt}");
        }

        // No list knows the units of every language, but the numbers show those that are far too large.
        int[] tiny = [.. AllRows.Where(row => diameters[row] is > 0 and < LeastDiameter)];
        if (2 * tiny.Length > diameters.Count(diameter => diameter > 0))
        {
            throw section
                .Rows[tiny[0]]
                .Error($"the sizes have no known unit, and are too small to be in nanometres. {StateIt}");
        }
    }

    // A column of A's names a sample more often than the ångström.
    private static bool IsSurelyUnit(string cell) => IsUnit(cell) && !(cell.Length == 1 && char.IsAsciiLetter(cell[0]));

    private static IEnumerable<string> UnitsIn(TextRow row)
    {
        var lengths = LoneWord()
            .Matches(row.Text)
            .Select(word => word.Value)
            .Where(word => IsSurelyUnit(word) && AxisUnit.Parse(word) is null or { Kind: AxisKind.Wavelength });
        return lengths.Concat(AfterUnitKey().Matches(row.Text).Select(field => field.Groups["unit"].Value));
    }

    // After a number, as in "bar: 1 µm", a unit is that number's own.
    [GeneratedRegex(@"(?<!\p{L}|\d ?)\p{L}+")]
    private static partial Regex LoneWord();

    [GeneratedRegex(@"\bunits?[ ""]*[:=,;\t][\s""]*(?<unit>[\w.]*\w)", RegexOptions.IgnoreCase)]
    private static partial Regex AfterUnitKey();

    [GeneratedRegex("^(px|pixels?)$", RegexOptions.IgnoreCase)]
    private static partial Regex Pixels();

    [GeneratedRegex(@"^(?<number>[-+\d.,]+([eE][-+]?\d+)?) *(?<unit>\p{L}+)$")]
    private static partial Regex NumberWithUnit();

    [GeneratedRegex(@"^units?$", RegexOptions.IgnoreCase)]
    private static partial Regex UnitTitle();

    private bool IsTitledUnit(int place) => UnitTitle().IsMatch(titles.ElementAtOrDefault(place) ?? "");

    private bool HoldsUnits(int place)
    {
        var cells = AllRows.Select(row => section.Cell(row, place)).Where(cell => cell != "").CountBy(cell => cell);
        int balance = cells.Sum(cell => IsSurelyUnit(cell.Key) ? cell.Value : -cell.Value);
        return balance > 0 || (IsTitledUnit(place) && cells.Any(cell => !char.IsDigit(cell.Key[0])));
    }

    private int? UnitColumnOf(int place, int[] ofUnits, TextRow header)
    {
        if (ofUnits.Length == 0)
            return null;
        if (ofUnits.Length > 1 && places.All(size => ofUnits.Contains(size + 1)))
            return place + 1;

        // After another column of numbers, it may be the unit of that alone.
        bool IsOfSizes(int column) =>
            IsTitledUnit(column)
            || places.Contains(column - 1)
            || !section.HoldsNumbers(Math.Max(0, column - 1))
            || column == 0;
        if (ofUnits is [var only] && IsOfSizes(only))
            return only;
        if (!named.Contains("") || stated is not null)
            return null;
        throw header.Error(
            Invariant($"column {ofUnits[0] + 1} holds units, and may not be about the sizes. ")
                + "Put their unit into their titles, as in 'Length (nm)'."
        );
    }

    private IEnumerable<string> OwnUnits(int row, int size)
    {
        string inCell = Split(section.Cell(row, places[size])).Unit;
        string beside = unitColumns[size] is { } column ? section.Cell(row, column) : "";
        bool isSize = section.Cell(row, places[size]) is [>= '0' and <= '9' or '.' or '+', ..];
        return ((string[])[inCell, beside]).Where(unit => unit != "" && isSize);
    }

    private double NanometresIn(string unit, TextRow row)
    {
        if (unit == "")
            return stated ?? 1;

        string quoted = InputException.Quote(unit);
        if (AxisUnit.Parse(unit) is not { Kind: AxisKind.Wavelength } length)
        {
            return stated
                ?? throw row.Error($"{quoted} is no known length. Give 'unit' in 'sizes', as nanometres for each.");
        }

        return stated is null || stated == length.NanometresAtOne
            ? length.NanometresAtOne
            : throw row.Error($"the table is in {quoted}, and 'unit' in 'sizes' says otherwise. Remove one.");
    }
}
