namespace SurfaceModes.Cli;

internal sealed class SweepCommand
{
    private readonly Argument<string> shape = Arguments.Shape();
    private readonly SolverOptions solver = new(Particle.DefaultTolerance);
    private readonly LightOptions materials = new();
    private readonly SpectrumOptions range = new(isRequired: false);
    private readonly Option<string[]> variations = new("--vary")
    {
        Description = "A number of the file and its values, like shape.rod.length=40:80:20. Several change together.",
        HelpName = "KEY=FROM:TO:STEP",
        Required = true,
    };
    private readonly Option<int> count = new("--count")
    {
        Description = "Follow every mode that is among so many of the brightest of any shape.",
        HelpName = "N",
        DefaultValueFactory = _ => 3,
    };
    private readonly Option<string> folder = Arguments.Out("DIR", "Where sweep.csv and sweep.html go.", required: true);

    public static Command Create(Terminal terminal) => new SweepCommand().ToCommand(terminal);

    private Command ToCommand(Terminal terminal)
    {
        const string job =
            "Follows a particle's resonances, or with a material its peaks, as numbers in its file change.";
        var command = new Command("sweep", job) { shape, variations, count, folder };
        materials.AddTo(command);
        range.AddTo(command);
        solver.AddTo(command);
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        string name = parsed.GetRequiredValue(shape);
        var shapes = new SweptShapes(
            CaseLibrary.Document(name),
            [.. parsed.GetRequiredValue(variations).Select(Variation.Parse)]
        );
        var read = solver.Read(parsed, terminal);
        var settings = read.WithTolerance(read.Tolerance);
        var progress = new CountProgress(terminal, "Sweeping", "shapes", leastForALog: 2);
        bool hasSpectra = materials.AreTyped(parsed) || range.AreTyped(parsed);
        var sweep = hasSpectra
            ? new PeakSweep(shapes, SpectrumSolver(parsed, settings, terminal.Hold)).Run(progress.Report, terminal.Hold)
            : new ResonanceSweep(shapes, parsed.GetValue(count), settings).Run(progress.Report, terminal.Hold);

        string destination = parsed.GetRequiredValue(folder);
        string setting = hasSpectra
            ? $"{materials.Setting(parsed, name)} {range.FieldInWords(parsed)}"
            : $"Particle: {name}.";
        ParticleJobs.WriteSweep(sweep, setting, destination);

        terminal.Release();
        foreach (string warning in SweepWords.Warnings(sweep))
            terminal.Warn(warning);
        foreach (var (index, problem) in sweep.Problems.Index().Where(each => each.Item is not null))
            terminal.Warn($"At {shapes.InWords(index)}: {problem}");
        terminal.Output.Write(SweepWords.TableOf(sweep).ToText());
        terminal.Messages.WriteLine($"The sweep is in {Table.Plain(destination)}.");
        return sweep.Failed ? Program.Failed : Program.Success;
    }

    private Func<Particle, Action<Note>, SolvedSpectrum> SpectrumSolver(
        ParseResult parsed,
        SolveSettings settings,
        Action<Note> tell
    )
    {
        if (Arguments.FirstTyped(parsed, count) is not null)
            throw new InputException("--count goes with resonances, and a spectrum has peaks. Remove it.");

        var direction = Arguments.ReadDirection(parsed, range.Polarisation);
        var light = materials.Read(parsed, () => range.Wavelengths(parsed), tell);
        bool retardation = parsed.GetValue(range.Retardation);
        return (particle, tellOnce) =>
        {
            materials.RequireFor(particle, parsed, tellOnce);
            var spectrum = SolvedSpectrum.Of(particle, light, direction, settings, retardation);
            foreach (var remark in spectrum.Remarks)
                tellOnce(remark);
            return spectrum;
        };
    }
}
