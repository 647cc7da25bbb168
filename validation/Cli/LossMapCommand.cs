namespace SurfaceModes.Cli;

internal sealed class LossMapCommand
{
    private const int DefaultPoints = 50;
    private const int MostEnergies = 20;

    private readonly Argument<string> shape = Arguments.Shape();
    private readonly SolverOptions solver = new(LossMap.DefaultTolerance, patchesHaveTheirOwn: false);
    private readonly LightOptions materials = new();
    private readonly WindowOptions window = new(DefaultPoints, isInPlane: true);
    private readonly Option<string> voltage = NearSourceOptions.VoltageOption();
    private readonly Option<string[]> energies = new("--energy")
    {
        Description = "An energy that is lost. May be repeated.",
        HelpName = "EV",
        Required = true,
    };
    private readonly Option<string> folder = Arguments.Out(
        "DIR",
        "Where loss.csv, the pictures and the page go.",
        required: true
    );

    public static Command Create(Terminal terminal) => new LossMapCommand().ToCommand(terminal);

    private Command ToCommand(Terminal terminal)
    {
        const string job =
            "Maps the loss of an electron that passes along z, over its impact point. Lengths are nanometres.";
        var command = new Command("loss-map", job) { shape, energies, voltage, folder };
        materials.AddTo(command);
        window.AddTo(command);
        solver.AddTo(command);
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private double[] Wavelengths(ParseResult parsed)
    {
        var given = parsed
            .GetRequiredValue(energies)
            .Select(text => Arguments.Positive(energies.Name, text, "a number of eV, like 2.4"));
        double[] wavelengths =
        [
            .. given.Distinct().Select(energy => Material.PhotonEnergyAtOneNanometre / energy).Order(),
        ];
        Require.That(
            wavelengths.Length <= MostEnergies,
            "energy",
            $"is given over {MostEnergies} times, which is the limit"
        );
        return wavelengths;
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        var frame = window.Read(parsed, "xy");
        int count = window.Points(parsed);
        var beam = NearSourceOptions.BeamOf(parsed.GetRequiredValue(voltage));
        var light = materials.Read(parsed, () => Wavelengths(parsed), terminal.Hold);
        var settings = solver.Read(parsed, terminal);
        var particle = ParticleJobs.Read(parsed.GetRequiredValue(shape), terminal.Hold).For(settings);
        materials.RequireFor(particle, parsed, terminal.Hold);
        Array.ForEach(light.NotesOn(particle), terminal.Hold);

        var progress = new CountProgress(terminal, "Mapping", "paths", leastForALog: 500);
        var map = new LossMap(
            particle,
            light,
            beam,
            new(particle.Arrangement, frame, count),
            settings,
            progress.Report
        );
        string destination = parsed.GetRequiredValue(folder);
        ParticleJobs.WriteLossMap(
            map,
            window.Scale(parsed),
            materials.Setting(parsed, parsed.GetRequiredValue(shape)),
            destination
        );

        foreach (string warning in map.Warnings)
            terminal.Warn(warning);
        terminal.Output.WriteLine(map.Accuracy());
        terminal.Release();
        terminal.Messages.WriteLine($"The map is in {Table.Plain(destination)}.");
        return terminal.Conclude(map.Worst.Solved);
    }
}
