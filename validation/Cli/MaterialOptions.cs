namespace SurfaceModes.Cli;

/// <summary>The options that name one material, and say how to read its table.</summary>
/// <param name="prefix">What the names of the options for the table start with.</param>
internal sealed class MaterialOptions(Option<string> name, string prefix)
{
    private readonly Option<string> columns = new(prefix + "columns")
    {
        Description = $"The columns of the table of {name.Name}, like wavelength_nm,skip,n,k.",
        HelpName = "NAME,NAME,...",
    };

    private readonly Option<string> unit = new(prefix + "unit")
    {
        Description = $"The unit of that table's axis: {ColumnStatement.UnitChoices}.",
        HelpName = "UNIT",
    };

    public void AddTo(Command command)
    {
        command.Add(name);
        command.Add(columns);
        command.Add(unit);
    }

    public bool IsGivenIn(ParseResult parsed) => parsed.GetValue(name) is not null;

    public bool AreTyped(ParseResult parsed) => Arguments.FirstTyped(parsed, name, columns, unit) is not null;

    public string NameIn(ParseResult parsed) => parsed.GetRequiredValue(name);

    public ColumnStatement StatementIn(ParseResult parsed) =>
        new ColumnStatement(columns.Name, unit.Name).With(parsed.GetValue(columns)?.Split(','), parsed.GetValue(unit));
}
