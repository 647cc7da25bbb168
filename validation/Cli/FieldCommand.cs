namespace SurfaceModes.Cli;

internal sealed class FieldCommand
{
    private const int DefaultPoints = 80;

    private readonly Argument<string> shape = Arguments.Shape();
    private readonly SolverOptions solver = new(SolvedField.DefaultTolerance);
    private readonly LightOptions materials = new();
    private readonly NearSourceOptions near = new("The default is z.");
    private readonly WindowOptions window = new(DefaultPoints, isInPlane: false);
    private readonly Option<string> eps = new("--eps")
    {
        Description = "The permittivity, like 4 or -2+0.3i.",
        HelpName = "VALUE",
    };
    private readonly Option<string> wavelength = new("--wavelength")
    {
        Description = "The wavelength in vacuum, for a material or an electron. Lengths are then nanometres.",
        HelpName = "NM",
    };

    private readonly Option<string> applied = Arguments.Direction(
        "--field",
        "The direction of the applied unit field. The default is z."
    );

    private readonly Option<string> plane = new("--plane")
    {
        Description = "The directions of the map's plane.",
        DefaultValueFactory = _ => "xz",
    };
    private readonly Option<string[]> places = new("--at")
    {
        Description = "Print the field at this point, and make no map. May be repeated.",
        HelpName = "X,Y,Z",
    };

    private readonly Option<string> folder = Arguments.Out(
        "DIR",
        "Where field.csv, potential.svg and field.svg go. A map needs it."
    );

    public static Command Create(Terminal terminal) => new FieldCommand().ToCommand(terminal);

    private Command ToCommand(Terminal terminal)
    {
        plane.AcceptOnlyFromAmong("xz", "yz", "xy");
        const string job = "Gives the potential and the field in and around a particle, as a map or at points.";
        var command = new Command("field", job) { shape, eps, wavelength, applied, places, plane, folder };
        window.AddTo(command);
        materials.AddTo(command);
        near.AddTo(command);
        solver.AddTo(command);
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        Arguments.RequireApart(parsed, places, [plane, .. window.All]);
        Vector3D[] points = [.. (parsed.GetValue(places) ?? []).Select(text => Arguments.Point(places.Name, text))];
        var frame = window.Read(parsed, parsed.GetRequiredValue(plane));
        int count = window.Points(parsed);
        string? destination = parsed.GetValue(folder);
        if (destination is null && points.Length == 0)
            throw new InputException("Option '--out' is required. See 'surfmodes --help'.");

        var field = Solve(parsed, terminal);
        var solved = field.Solved;
        var map = points.Length > 0 ? null : new FieldMap(solved.Particle, field.Solution, frame, count);
        var table = map?.Table ?? new FieldTable(field.Solution, points);
        foreach (string caveat in FieldJobs.Caveats(solved.Particle, map))
            terminal.Hold(Note.Warning(caveat));
        if (destination is not null && map is not null)
            FieldJobs.WriteMap(map, window.Scale(parsed), destination);
        else if (destination is not null)
            FieldJobs.WriteTable(table, destination);

        terminal.Lead(FieldJobs.WarningOf(solved, table));
        if (map is null)
            table.WriteCsv(terminal.Output);
        else
            terminal.Output.WriteLine(FieldJobs.AccuracyOf(solved, table));
        terminal.Release();
        if (destination is not null)
            terminal.Messages.WriteLine($"The {(map is null ? "table" : "map")} is in {Table.Plain(destination)}.");
        return terminal.Conclude(solved);
    }

    private SolvedField Solve(ParseResult parsed, Terminal terminal)
    {
        bool hasNearSource = near.Check(parsed, applied);
        var direction = Arguments.ReadDirection(parsed, applied) ?? Vector3D.UnitZ;
        double? at = parsed.GetValue(wavelength) is { } text
            ? Arguments.Positive(wavelength.Name, text, "a number of nanometres, like 650")
            : null;
        Complex[] asked = parsed.GetValue(eps) is { } given ? [Arguments.Permittivity(given)] : [];
        var light = ReadLight(parsed, at, asked.Length > 0, terminal.Hold);
        var settings = solver.Read(parsed, terminal);
        var particle = ParticleJobs.Read(parsed.GetRequiredValue(shape), terminal.Hold).For(settings);

        if (asked.Length > 0 || materials.HasMaterial(parsed))
            ParticleJobs.WarnIfIgnored(particle, asked.Length > 0 ? eps.Name : "--material", terminal.Hold);
        asked = materials.HasMaterial(parsed) && light is not null ? light.Permittivities() : asked;
        if (SolveReport.Reported(particle, asked) is not [var permittivity])
        {
            throw new InputException(
                "Option '--eps' is required, or else --material and --wavelength. See 'surfmodes --help'."
            );
        }

        Array.ForEach(light?.NotesOn(particle) ?? [], terminal.Hold);
        var curves = light?.CurvesOf(particle);
        var field = hasNearSource
            ? SolvedField.Of(particle, permittivity, curves, near.ForField(parsed, particle.Arrangement, at), settings)
            : SolvedField.Of(particle, permittivity, curves, direction, settings);
        if (
            light?.SizeWarning(
                particle,
                [
                    [.. field.Solved.Problem.Media[0].All],
                ]
            ) is
            { } tooLarge
        )
        {
            terminal.Hold(Note.Warning(tooLarge));
        }
        return field;
    }

    private Light? ReadLight(ParseResult parsed, double? at, bool hasPermittivity, Action<Note> tell)
    {
        if (hasPermittivity && materials.HasMaterial(parsed))
            throw new InputException("--material does not go with --eps. Remove one.");
        if (at is { } known)
            return materials.Read(parsed, () => [known], tell);
        return materials.AreTyped(parsed)
            ? throw new InputException("A material or a medium needs --wavelength. Add it.")
            : null;
    }
}
