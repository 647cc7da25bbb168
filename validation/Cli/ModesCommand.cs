namespace SurfaceModes.Cli;

internal sealed class ModesCommand
{
    private const int UsualCount = 6;

    private readonly Argument<string> shape = Arguments.Shape();
    private readonly SolverOptions solver = new(SolvedModes.DefaultTolerance);
    private readonly LightOptions materials = new();
    private readonly Option<int> count = new("--count")
    {
        Description = "How many of the brightest modes to show.",
        HelpName = "N",
        DefaultValueFactory = _ => UsualCount,
    };
    private readonly Option<int?> dark = new("--dark")
    {
        Description = Invariant(
            $"Show dark modes too, from the most negative permittivity on. Without a number, {UsualCount}."
        ),
        HelpName = "N",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> folder = Arguments.Out(
        "DIR",
        "Where modes.html, modes.vtu and modes.csv go.",
        required: true
    );

    public static Command Create(Terminal terminal) => new ModesCommand().ToCommand(terminal);

    private Command ToCommand(Terminal terminal)
    {
        var command = new Command("modes", "Shows the surface charge of a particle's modes.")
        {
            shape,
            count,
            dark,
            folder,
        };
        materials.AddTo(command);
        solver.AddTo(command);
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        if (materials.AreTyped(parsed) && !materials.HasMaterial(parsed))
            throw new InputException("A medium or a table's columns go with --material. Add that.");

        var resonances = materials.MaterialIn(parsed) is { } material
            ? new ResonantWavelengths(material, materials.MediumIn(parsed))
            : null;
        int darkOnes = Arguments.FirstTyped(parsed, dark) is null ? 0 : parsed.GetValue(dark) ?? UsualCount;
        var settings = solver.Read(parsed, terminal);
        string name = parsed.GetRequiredValue(shape);
        var particle = ParticleJobs.Read(name, terminal.Hold).For(settings);

        var modes = new SolvedModes(particle, parsed.GetValue(count), darkOnes, resonances, settings);
        string destination = parsed.GetRequiredValue(folder);
        ParticleJobs.WriteModes(
            modes,
            resonances is null ? $"Particle: {name}." : materials.Setting(parsed, name),
            destination
        );

        Array.ForEach(resonances?.NotesOn(modes.Wavelengths) ?? [], terminal.Hold);
        foreach (string warning in ModeWords.Warnings(modes))
            terminal.Warn(warning);
        terminal.Output.Write(ModeWords.TableOf(modes).ToText());
        terminal.Release();
        terminal.Messages.WriteLine($"The page and the tables are in {Table.Plain(destination)}.");
        return terminal.Conclude(modes.Solved);
    }
}
