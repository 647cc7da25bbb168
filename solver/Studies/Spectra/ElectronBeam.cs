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
        double error = ErrorOfLoss(reactions, 0, media) + ErrorOfLoss(reactions, 1, media);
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

    // Im J = ∫ Im ε·|∇Φ|² dV, so its root is a seminorm of the source. An error δ in the source moves that root by at
    // most the root of δ's own reaction, which the theorem bounds when it is taken with no charge.
    private static double ErrorOfLoss(BoundedReactions reactions, int wave, Media media)
    {
        double asSolved = reactions.Errors[wave, wave];
        if (!reactions.IsBound || reactions.SourceError == 0)
            return asSolved;

        double contrast = media.Inside.Max(permittivity => (permittivity - 1).Magnitude);
        double shiftOfRoot = Math.Sqrt(contrast + contrast * contrast / media.Coercivity) * reactions.SourceError;
        double largestRoot = Math.Sqrt(Math.Abs(reactions.Values[wave, wave].Imaginary) + asSolved);
        return asSolved + shiftOfRoot * (2 * largestRoot + shiftOfRoot);
    }
}
