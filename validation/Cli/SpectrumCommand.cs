namespace SurfaceModes.Cli;

internal sealed class SpectrumCommand
{
    private readonly Argument<string> shape = Arguments.Shape();
    private readonly SolverOptions solver = new(SolvedSpectrum.DefaultTolerance);
    private readonly SourceOptions sources = new();
    private readonly MaterialOptions material = new(
        new("--material")
        {
            Description =
                "A file, a constant like n=1.5 or eps=-9+1.2i, "
                + $"or one of: {string.Join(", ", Material.BuiltIn.Select(model => model.Name))}.",
            HelpName = "FILE|NAME",
        },
        "--"
    );

    private readonly MaterialOptions medium = new(
        new("--medium")
        {
            Description = "The medium's refractive index, or its file.",
            HelpName = "INDEX|FILE",
            DefaultValueFactory = _ => "1",
        },
        "--medium-"
    );

    private readonly Option<string> from = Length("--from", "The first wavelength in vacuum.");
    private readonly Option<string> to = Length("--to", "The last wavelength.");
    private readonly Option<string> step = new("--step")
    {
        Description = "The step.",
        HelpName = "NM",
        DefaultValueFactory = _ => "1",
    };

    private readonly Option<string> polarisation = Arguments.Direction(
        "--polarisation",
        "The field's direction. The default is the mean over orientations."
    );

    private readonly Option<bool> retardation = new("--retardation")
    {
        Description = "Correct each bright mode for dynamic depolarization, and add radiation damping.",
    };
    private readonly Option<string> folder = Arguments.Out(
        "DIR",
        "Where spectrum.csv, peaks.csv, the plot and the page go."
    );

    public static Command Create(Terminal terminal) => new SpectrumCommand().ToCommand(terminal);

    private static Option<string> Length(string name, string description) =>
        new(name)
        {
            Description = description,
            HelpName = "NM",
            Required = true,
        };

    private static double Nanometres(ParseResult parsed, Option<string> option)
    {
        string text = parsed.GetRequiredValue(option);
        if (Numbers.TryParse(text, out double value))
            return value;

        throw Arguments.Refusal(option.Name, text, "a number of nanometres, like 450");
    }

    // On a screen the table would scroll the warning away, so there it leads the summary under the table.
    private static void PrintTable(SolvedSpectrum spectrum, string? warning, Terminal terminal)
    {
        if (!terminal.IsInteractive)
            terminal.Lead(warning);
        terminal.Output.Write(spectrum.ToCsv());
        if (terminal.IsInteractive)
            terminal.Lead(warning);
    }

    private Command ToCommand(Terminal terminal)
    {
        polarisation.Aliases.Add("--polarization");
        const string job = "Gives a particle's cross-sections against wavelength. Lengths are nanometres.";
        var command = new Command("spectrum", job) { shape };
        material.AddTo(command);
        medium.AddTo(command);
        Array.ForEach([from, to, step, polarisation, folder], command.Add);
        command.Add(retardation);
        solver.AddTo(command);
        sources.AddTo(command);
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        var direction = Arguments.ReadDirection(parsed, polarisation);
        var light = ReadLight(parsed, terminal.Hold);
        var particle = ParticleJobs.Read(parsed.GetRequiredValue(shape), terminal.Hold);

        if (material.IsGivenIn(parsed))
            ParticleJobs.WarnIfIgnored(particle, "--material", terminal.Hold);
        else if (particle.TakesPermittivity)
            throw new InputException("Option '--material' is required. See 'surfmodes --help'.");

        var settings = solver.Read(parsed, terminal, sources: sources.Read(parsed));
        var spectrum = SolvedSpectrum.Of(particle, light, direction, settings, parsed.GetValue(retardation));
        if (parsed.GetValue(folder) is { } destination)
            ParticleJobs.WriteSpectrum(spectrum, Setting(parsed), destination);

        string? rough = RoughResult.WarningOf(spectrum.Solved);
        PrintTable(spectrum, rough, terminal);
        terminal.Release();
        foreach (var remark in spectrum.Remarks)
            terminal.Tell(remark);
        foreach (string warning in spectrum.Warnings.Where(warning => warning != rough))
            terminal.Warn(warning);
        foreach (string line in ParticleJobs.Describe(spectrum))
            terminal.Messages.WriteLine(line);
        return terminal.Conclude(spectrum.Solved);
    }

    private string Setting(ParseResult parsed)
    {
        string field = parsed.GetValue(polarisation) is { } along ? $"along {along}" : "averaged over orientations";
        string inside = material.IsGivenIn(parsed) ? material.NameIn(parsed) : "each body's own";
        string materials = $"Material: {inside}. Medium: {medium.NameIn(parsed)}.";
        return $"Particle: {parsed.GetRequiredValue(shape)}. {materials} Field: {field}.";
    }

    private Light ReadLight(ParseResult parsed, Action<Note> tell)
    {
        var inside = material.IsGivenIn(parsed)
            ? MaterialLookup.Find(material.NameIn(parsed), "", material.StatementIn(parsed))
            : null;
        var outside = MaterialLookup.FindMedium(medium.NameIn(parsed), "", medium.StatementIn(parsed));
        double[] wavelengths = Light.Grid(Nanometres(parsed, from), Nanometres(parsed, to), Nanometres(parsed, step));
        return inside is null
            ? Light.OfMedium(outside, wavelengths, tell)
            : Light.Of(inside, outside, wavelengths, tell);
    }
}
