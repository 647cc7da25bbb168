namespace SurfaceModes.Studies;

/// <summary>What a user states about a table's columns and unit. It overrules the file.</summary>
/// <param name="ColumnsKey">How the user states the columns, for messages.</param>
/// <param name="UnitKey">How the user states the unit.</param>
internal sealed record ColumnStatement(string ColumnsKey = "--columns", string UnitKey = "--unit")
{
    private const string Example = "wavelength_nm,n,k or energy_eV,skip,eps1,eps2";

    /// <summary>The units that can be stated, for a help text.</summary>
    public static string UnitChoices => AxisUnit.Choices;

    public Column[]? Columns { get; private init; }

    public AxisUnit? Unit { get; private init; }

    public string ColumnsAdvice => $"Name the columns, in the file or with {ColumnsKey}, as in {Example}.";

    public string UnitAdvice => $"Put it in the title, as in wavelength_nm, or state it with {UnitKey}.";

    /// <param name="titles">One for each column in order, or null.</param>
    public ColumnStatement With(IReadOnlyList<string>? titles, string? unit)
    {
        var stated = this with
        {
            Columns = titles is null ? null : ColumnTitles.Together([.. titles.Select(ReadTitle)]),
            Unit = unit is null ? null : ReadUnit(unit),
        };
        if (stated.Columns is { } columns)
            stated.RequireWhole(columns);
        return stated;
    }

    /// <summary>The columns with the stated unit on each axis that has none, or else on the only axis.</summary>
    public Column[] WithUnit(Column[] columns, Action<string> warn)
    {
        Column[] axes = [.. columns.Where(column => column.IsAxis)];
        if (Unit is null || axes.Length == 0)
            return columns;
        if (axes.Any(axis => axis.Unit is null))
            return [.. columns.Select(column => column is { IsAxis: true, Unit: null } ? InUnit(column) : column)];
        if (axes.Any(axis => axis.Unit == Unit))
            return columns;
        if (axes is not [var only])
            throw new InputException($"{UnitKey} fits none of the table's axes. Choose one with {ColumnsKey}.");

        warn($"its title says {only.Unit?.Symbol}, and {UnitKey} overrules that with {Unit.Symbol}.");
        return [.. columns.Select(column => column.IsAxis ? InUnit(column) : column)];
    }

    /// <summary>Refuses a statement about what has no columns, since it would be ignored.</summary>
    public void RequireEmpty(string material)
    {
        if (Columns is null && Unit is null)
            return;

        string key = Columns is null ? UnitKey : ColumnsKey;
        throw new InputException($"{key} is for a plain table, and {material} is none. Leave it out.");
    }

    private Column InUnit(Column axis) => axis with { Unit = Unit };

    private Column ReadTitle(string title)
    {
        if (title.Trim().ToLowerInvariant() is "" or "-" or "_" or "skip")
            return new(title, Meaning.Skipped);

        var column = ColumnTitles.Read(title.Trim());
        if (column.Meaning != Meaning.Unknown)
            return column;

        string problem = $"{ColumnsKey} has {InputException.Quote(title)}, which is not understood";
        throw new InputException($"{problem}. Write a name for each column, as in {Example}.");
    }

    private AxisUnit ReadUnit(string unit) =>
        AxisUnit.Parse(unit)
        ?? throw new InputException($"{UnitKey} is {InputException.Quote(unit)}. Use one of: {AxisUnit.Choices}.");

    private void RequireWhole(Column[] columns)
    {
        if (!columns.Any(column => column.IsAxis) || !columns.Any(column => column.IsValue))
            throw new InputException($"{ColumnsKey} must name an axis, and n or ε, as in {Example}.");
        if (Unit is null && columns.Any(column => column is { IsAxis: true, Unit: null }))
            throw new InputException($"{ColumnsKey} leaves the unit of the axis open. {UnitAdvice}");
    }
}
