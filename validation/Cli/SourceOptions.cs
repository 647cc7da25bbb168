namespace SurfaceModes.Cli;

/// <summary>An option for each kind of source in the catalogue.</summary>
/// <param name="handled">Those that the command has options of its own for.</param>
internal sealed class SourceOptions(params SourceKind[] handled)
{
    private readonly Dictionary<SourceKind, Option<string>> options = SourceKind
        .Catalogue.All.Except(handled)
        .ToDictionary(
            kind => kind,
            kind => new Option<string>($"--{kind.Name}")
            {
                Description = kind.Description,
                HelpName = string.Join(',', kind.Parameters),
            }
        );

    public Option[] All => [.. options.Values];

    public void AddTo(Command command)
    {
        foreach (var option in options.Values)
            command.Add(option);
    }

    public SourceSet[] Read(ParseResult parsed, Arrangement bodies)
    {
        var given =
            from entry in options
            let text = parsed.GetValue(entry.Value)
            where text is not null
            select entry.Key.At(Arguments.NumbersIn(text), bodies);
        return [.. given];
    }
}
