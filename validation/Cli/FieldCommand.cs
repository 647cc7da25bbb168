namespace SurfaceModes.Cli;

internal sealed class FieldCommand
{
    private const int DefaultPoints = 80;
    private const double DefaultTolerance = 1e-6;

    private readonly Argument<string> shape = Arguments.Shape();
    private readonly SolverOptions solver = new(DefaultTolerance);
    private readonly Option<string> eps = new("--eps")
    {
        Description = "The permittivity, like 4 or -2+0.3i.",
        HelpName = "VALUE",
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

    private readonly Option<string> centre = new("--centre", "--center")
    {
        Description = "The middle of the map. The default is that of the particle.",
        HelpName = "X,Y,Z",
    };
    private readonly Option<string> width = new("--width")
    {
        Description = "The side of the map. By default it holds the particle.",
        HelpName = "LENGTH",
    };
    private readonly Option<int> points = new("--points")
    {
        Description = "Points along each side.",
        HelpName = "N",
        DefaultValueFactory = _ => DefaultPoints,
    };

    private readonly Option<string> folder = Arguments.Out(
        "DIR",
        "Where field.csv, potential.svg and field.svg go.",
        required: true
    );

    public static Command Create(Terminal terminal) => new FieldCommand().ToCommand(terminal);

    private Command ToCommand(Terminal terminal)
    {
        plane.AcceptOnlyFromAmong("xz", "yz", "xy");
        const string job = "Maps the potential and the field in and around a particle.";
        var command = solver.AddTo(new("field", job) { shape, eps, applied, plane, centre, width, points, folder });
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private MapWindow ReadWindow(ParseResult parsed)
    {
        const double largest = 1e60;
        Vector3D Point(string text) =>
            Arguments.Vector(text) is { Length: <= largest } point
                ? point
                : throw Arguments.Refusal(centre.Name, text, "a point like 0,0,1.5");
        double Side(string text) =>
            Numbers.TryParse(text, out double side) && side is >= 1 / largest and <= largest
                ? side
                : throw Arguments.Refusal(width.Name, text, "a positive length");

        return new(
            parsed.GetRequiredValue(plane),
            parsed.GetValue(centre) is { } at ? Point(at) : null,
            parsed.GetValue(width) is { } given ? Side(given) : null
        );
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        Complex[] asked = parsed.GetValue(eps) is { } text ? [Arguments.Permittivity(text)] : [];
        var window = ReadWindow(parsed);
        var direction = Arguments.ReadDirection(parsed, applied) ?? Vector3D.UnitZ;
        int count = ParticleJobs.CheckedPoints(parsed.GetValue(points));
        string destination = parsed.GetRequiredValue(folder);
        var particle = ParticleJobs.Read(parsed.GetRequiredValue(shape), terminal.Hold);

        if (SolveReport.Reported(particle, asked) is not [var permittivity])
            throw new InputException("Option '--eps' is required. See 'surfmodes --help'.");
        if (asked.Length > 0)
            ParticleJobs.WarnIfIgnored(particle, eps.Name, terminal.Hold);

        var solved = particle.SolveForField(permittivity, solver.Read(parsed, terminal), DefaultTolerance);
        var solution = solved.Response.InField(permittivity, direction);
        var (warning, accuracy) = ParticleJobs.WriteMap(solved, solution, window, count, destination, terminal.Hold);

        terminal.Lead(warning);
        terminal.Output.WriteLine(accuracy);
        terminal.Release();
        terminal.Messages.WriteLine($"The map is in {Table.Plain(destination)}.");
        return terminal.Conclude(solved);
    }
}
