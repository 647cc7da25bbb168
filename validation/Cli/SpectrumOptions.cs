namespace SurfaceModes.Cli;

/// <summary>The options that say at which wavelengths, and in which plane wave, a spectrum is wanted.</summary>
/// <param name="isRequired">Whether the command always gives a spectrum.</param>
internal sealed class SpectrumOptions(bool isRequired)
{
    private readonly Option<string> from = Length("--from", "The first wavelength in vacuum.", isRequired);
    private readonly Option<string> to = Length("--to", "The last wavelength.", isRequired);
    private readonly Option<string> step = new("--step")
    {
        Description = "The step.",
        HelpName = "NM",
        DefaultValueFactory = _ => "1",
    };

    public Option<string> Polarisation { get; } =
        Arguments.Direction("--polarisation", "The field's direction. The default is the mean over orientations.");

    public Option<bool> Retardation { get; } =
        new("--retardation")
        {
            Description = "Correct each bright mode for dynamic depolarization, and add radiation damping.",
        };

    public void AddTo(Command command)
    {
        Polarisation.Aliases.Add("--polarization");
        Array.ForEach<Option>([from, to, step, Polarisation, Retardation], command.Add);
    }

    /// <summary>Whether the user typed any of them.</summary>
    public bool AreTyped(ParseResult parsed) =>
        Arguments.FirstTyped(parsed, from, to, step, Polarisation, Retardation) is not null;

    public double[] Wavelengths(ParseResult parsed) =>
        Light.Grid(Nanometres(parsed, from), Nanometres(parsed, to), Nanometres(parsed, step));

    public string FieldInWords(ParseResult parsed) =>
        $"Field: {(parsed.GetValue(Polarisation) is { } along ? $"along {along}" : "averaged over orientations")}.";

    private static Option<string> Length(string name, string description, bool isRequired) =>
        new(name)
        {
            Description = description,
            HelpName = "NM",
            Required = isRequired,
        };

    private static double Nanometres(ParseResult parsed, Option<string> option)
    {
        string text = parsed.GetValue(option) ?? throw new InputException($"A spectrum needs {option.Name}. Add it.");
        return Numbers.TryParse(text, out double value)
            ? value
            : throw Arguments.Refusal(option.Name, text, "a number of nanometres, like 450");
    }
}
