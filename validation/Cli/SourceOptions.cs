namespace SurfaceModes.Cli;

/// <summary>An option for each kind of source in the catalogue.</summary>
internal sealed class SourceOptions
{
    private readonly Dictionary<SourceKind, Option<string>> options = SourceKind.Catalogue.All.ToDictionary(
        kind => kind,
        kind => new Option<string>($"--{kind.Name}")
        {
            Description = kind.Description,
            HelpName = string.Join(',', kind.Parameters),
        }
    );

    public void AddTo(Command command)
    {
        foreach (var option in options.Values)
            command.Add(option);
    }

    public SourceSet[] Read(ParseResult parsed)
    {
        var given =
            from entry in options
            let text = parsed.GetValue(entry.Value)
            where text is not null
            select entry.Key.At(Arguments.NumbersIn(text));
        return [.. given];
    }
}
