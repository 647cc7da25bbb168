namespace SurfaceModes.Studies;

/// <summary>Electrons of one speed, which travel along z.</summary>
internal sealed class ElectronBeam
{
    // CODATA 2018: in keV, without a unit, and in eV·nm.
    private const double RestEnergy = 510.99895;
    private const double FineStructure = 7.2973525693e-3;
    private const double ReducedPlanckTimesLight = 197.3269804;

    private const double LeastKilovolts = 0.1;
    private const double MostKilovolts = 3000;

    /// <param name="voltage">In kV.</param>
    /// <exception cref="ArgumentException">It is out of range.</exception>
    public ElectronBeam(double voltage)
    {
        Require.That(
            voltage is >= LeastKilovolts and <= MostKilovolts,
            nameof(voltage),
            $"is {voltage}; it is in kV, and must be from {LeastKilovolts} to {MostKilovolts}"
        );
        Voltage = voltage;
        double kinetic = voltage / RestEnergy;
        Speed = Math.Sqrt(kinetic * (2 + kinetic)) / (1 + kinetic);
    }

    public double Voltage { get; }

    /// <summary>β, over that of light in vacuum.</summary>
    public double Speed { get; }

    /// <summary>q = ω/v, for a wavelength in vacuum.</summary>
    public double WavenumberAt(double wavelength) => 2 * Math.PI / (wavelength * Speed);

    /// <summary>The chance of a loss, per eV: α_f·Im J/(π²β²·ħc·ε_medium).</summary>
    /// <param name="reactions">Of the cosine and the sine.</param>
    public Reading LossOf(BoundedReactions reactions, double mediumIndex, Media media)
    {
        // With no loss, Im J is round-off of either sign.
        if (media.All.All(permittivity => permittivity.Imaginary == 0))
            return new(0, 0);

        double factor = FineStructure / (Math.Pow(Math.PI * Speed * mediumIndex, 2) * ReducedPlanckTimesLight);
        Complex reaction = reactions.Values[0, 0] + reactions.Values[1, 1];
        double error = reactions.Errors[0, 0] + reactions.Errors[1, 1];
        return new(factor * reaction.Imaginary, factor * error);
    }

    public IEnumerable<string> Caveats(Light light)
    {
        if (Speed * light.MediumIndex.Max() >= 1)
        {
            yield return "The electron is faster than light in the medium. The quasi-static loss leaves out its "
                + "Cherenkov radiation, and no error estimate covers that.";
        }
    }
}

/// <summary>The energy loss of an electron that passes through one point of the xy-plane.</summary>
internal sealed class ElectronLoss(Arrangement bodies, ElectronBeam beam, double x, double y) : ISpectralSource
{
    public string[] Columns => ["loss_per_ev"];

    public string Setting =>
        $"An electron of {Numbers.Rounded(beam.Voltage)} keV along z, "
        + $"through ({Numbers.Rounded(x)}, {Numbers.Rounded(y)}).";

    public SourceSet SourcesIn(Light light) =>
        Electron.AlongSpectrum(x, y, [.. light.Wavelengths.Select(beam.WavenumberAt)], bodies);

    public Reading[] ReadingsOf(BoundedReactions reactions, Light light, int row, Media media) =>
        [beam.LossOf(reactions, light.MediumIndex[row], media)];

    public IEnumerable<string> Caveats(Light light) => beam.Caveats(light);
}
