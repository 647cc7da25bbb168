namespace SurfaceModes.Cli;

/// <summary>The options that put an emitter or an electron in the place of the uniform field.</summary>
/// <param name="withoutOrientation">What an emitter does without one, as a sentence.</param>
internal sealed class NearSourceOptions(string withoutOrientation)
{
    private readonly Option<string> emitter = new("--emitter")
    {
        Description = "A point dipole at this place is the source.",
        HelpName = "X,Y,Z",
    };
    private readonly Option<string> orientation = Arguments.Direction(
        "--orientation",
        $"The emitter's direction. {withoutOrientation}"
    );
    private readonly Option<string> electron = new("--electron")
    {
        Description = "An electron that passes along z through this point is the source.",
        HelpName = "X,Y",
    };
    private readonly Option<string> voltage = VoltageOption();

    public static Option<string> VoltageOption() =>
        new("--voltage")
        {
            Description = "What accelerated the electron.",
            HelpName = "KV",
            DefaultValueFactory = _ => "200",
        };

    public static ElectronBeam BeamOf(string kilovolts) =>
        Numbers.TryParse(kilovolts, out double value)
            ? new(value)
            : throw Arguments.Refusal("--voltage", kilovolts, "a number of kilovolts, like 200");

    public void AddTo(Command command) => Array.ForEach([emitter, orientation, electron, voltage], command.Add);

    /// <summary>Refuses what does not go together.</summary>
    /// <param name="ofUniformField">The command's options that mean nothing beside such a source.</param>
    /// <returns>Whether such a source is given.</returns>
    public bool Check(ParseResult parsed, params Option[] ofUniformField)
    {
        Arguments.RequireWith(parsed, orientation, emitter);
        Arguments.RequireWith(parsed, voltage, electron);
        if (Arguments.FirstTyped(parsed, emitter, electron) is not { } given)
            return false;

        Option[] others = given == emitter ? [electron, .. ofUniformField] : ofUniformField;
        Arguments.RequireApart(parsed, given, others);
        return true;
    }

    public ISpectralSource ForSpectrum(ParseResult parsed, Arrangement bodies)
    {
        if (parsed.GetValue(emitter) is { } place)
        {
            return new EmitterRates(
                bodies,
                Arguments.Point(emitter.Name, place),
                Arguments.ReadDirection(parsed, orientation)
            );
        }

        var (x, y) = ImpactPoint(parsed);
        return new ElectronLoss(bodies, BeamOf(parsed.GetRequiredValue(voltage)), x, y);
    }

    /// <param name="wavelength">Null if only a permittivity is known.</param>
    public DrivingSource ForField(ParseResult parsed, Arrangement bodies, double? wavelength)
    {
        if (parsed.GetValue(emitter) is { } place)
        {
            return DrivingSource.OfEmitter(
                Arguments.Point(emitter.Name, place),
                Arguments.ReadDirection(parsed, orientation) ?? Vector3D.UnitZ,
                bodies
            );
        }

        var (x, y) = ImpactPoint(parsed);
        double at = wavelength
            ?? throw new InputException("An electron's field depends on the wavelength. Add --wavelength.");
        return DrivingSource.OfElectron(x, y, BeamOf(parsed.GetRequiredValue(voltage)).WavenumberAt(at), bodies);
    }

    private (double X, double Y) ImpactPoint(ParseResult parsed) =>
        Arguments.PlanePoint(electron.Name, parsed.GetRequiredValue(electron));
}
