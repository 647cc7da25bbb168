namespace SurfaceModes.Cli;

internal sealed class SpectrumCommand
{
    private readonly Argument<string> shape = Arguments.Shape();
    private readonly SolverOptions solver = new(SolvedSpectrum.DefaultTolerance);
    private readonly LightOptions materials = new();
    private readonly SpectrumOptions range = new(isRequired: true);
    private readonly NearSourceOptions near = new("Without it, the rates are averaged.");
    private readonly SourceOptions sources = new(Emitter.Kind);
    private readonly Option<string> folder = Arguments.Out(
        "DIR",
        "Where spectrum.csv, peaks.csv, the plot and the page go."
    );

    public static Command Create(Terminal terminal) => new SpectrumCommand().ToCommand(terminal);

    // On a screen the table would scroll the warning away, so there it leads the summary under the table.
    private static void PrintTable(string table, string? warning, Terminal terminal)
    {
        if (!terminal.IsInteractive)
            terminal.Lead(warning);
        terminal.Output.Write(table);
        if (terminal.IsInteractive)
            terminal.Lead(warning);
    }

    private static int Conclude(
        SolvedParticle solved,
        string table,
        IEnumerable<string> warnings,
        IEnumerable<string> summary,
        Terminal terminal
    )
    {
        string? rough = RoughResult.WarningOf(solved);
        PrintTable(table, rough, terminal);
        terminal.Release();
        foreach (string warning in warnings.Where(warning => warning != rough))
            terminal.Warn(warning);
        foreach (string line in summary)
            terminal.Messages.WriteLine(line);
        return terminal.Conclude(solved);
    }

    private Command ToCommand(Terminal terminal)
    {
        const string job =
            "Gives a particle's cross-sections against wavelength, or an emitter's rates, or an electron's loss. "
            + "Lengths are nanometres.";
        var command = new Command("spectrum", job) { shape };
        materials.AddTo(command);
        range.AddTo(command);
        command.Add(folder);
        near.AddTo(command);
        solver.AddTo(command);
        sources.AddTo(command);
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        var direction = Arguments.ReadDirection(parsed, range.Polarisation);
        bool hasNearSource = near.Check(parsed, [range.Polarisation, range.Retardation, .. sources.All]);
        var light = materials.Read(parsed, () => range.Wavelengths(parsed), terminal.Hold);
        var particle = ParticleJobs.Read(parsed.GetRequiredValue(shape), terminal.Hold);
        materials.RequireFor(particle, parsed, terminal.Hold);

        string setting = materials.Setting(parsed, parsed.GetRequiredValue(shape));
        var settings = solver.Read(parsed, terminal, sources: sources.Read(parsed, particle.Arrangement));
        if (hasNearSource)
            return OfNearSource(particle.For(settings), light, settings, parsed, terminal);

        var spectrum = SolvedSpectrum.Of(particle, light, direction, settings, parsed.GetValue(range.Retardation));
        if (parsed.GetValue(folder) is { } destination)
            ParticleJobs.WriteSpectrum(spectrum, $"{setting} {range.FieldInWords(parsed)}", destination);
        foreach (var remark in spectrum.Remarks)
            terminal.Hold(remark);
        return Conclude(
            spectrum.Solved,
            spectrum.ToCsv(),
            spectrum.Warnings,
            ParticleJobs.Describe(spectrum),
            terminal
        );
    }

    private int OfNearSource(
        Particle particle,
        Light light,
        SolveSettings settings,
        ParseResult parsed,
        Terminal terminal
    )
    {
        var source = near.ForSpectrum(parsed, particle.Arrangement);
        Array.ForEach(light.NotesOn(particle), terminal.Hold);
        var spectrum = new SourceSpectrum(particle, light, source, settings, SolvedSpectrum.DefaultTolerance);
        if (parsed.GetValue(folder) is { } destination)
        {
            ParticleJobs.WriteSpectrum(
                spectrum,
                materials.Setting(parsed, parsed.GetRequiredValue(shape)),
                destination
            );
        }
        return Conclude(spectrum.Solved, spectrum.ToCsv(), spectrum.Warnings, [spectrum.Accuracy()], terminal);
    }
}
