namespace SurfaceModes.Studies;

/// <summary>
/// Retardation where there are no modes to correct. The particle's dipole is taken to act back on itself as that of a
/// sphere with the volume of its metal does. That tells whether retardation matters. By how much, it tells only of a
/// particle that responds as such a sphere.
/// </summary>
/// <param name="samples">At each wavelength, the tensor and the permittivities of <see cref="Media.All"/>.</param>
/// <param name="polarisation">A unit field, or null for the mean over orientations.</param>
internal sealed class SphereOfEqualVolume(
    SolvedParticle solved,
    Light light,
    (ComplexTensor Alpha, Complex[] Inside)[] samples,
    Vector3D? polarisation
)
{
    // Within this relative distance of a sphere's tensor, the particle counts as that sphere.
    private const double LargestDeparture = 0.1;

    // The model has no reflected light. Glass under water, at 0.12, sends back little enough for a rough figure.
    private const double LargestReflection = 0.15;

    private readonly Particle particle = solved.Particle;

    /// <summary>The warning beside a quasi-static spectrum, or null.</summary>
    public string? WarningOf(Spectrum spectrum)
    {
        double[] extinction = spectrum.Extinction();
        int top = spectrum.TallestPeak() is { } peak ? spectrum.IndexOf(peak) : extinction.IndexOf(extinction.Max());
        double radius = RadiusOfMetal(samples[top].Inside);
        var move = PeakMove.ThatMatter(spectrum, share => Corrected(radius, share)).FirstOrDefault();
        if (move is null && FlankChange.Between(spectrum, Corrected(radius, share: 1)) is null)
            return null;

        if (move is not null && FigureOf(move, spectrum.IndexOf(move.Before), radius) is { } figure)
        {
            return "The particle is too large for the quasi-static limit. Going by a sphere of its volume, retardation "
                + $"would roughly {figure}. No error estimate covers that.";
        }

        string cause = RetardedModes.WhyNot(particle.Arrangement) ?? "it finds no shapes of modes to correct";
        return "The particle may be too large for the quasi-static limit. Retardation is likely to move its peaks or "
            + $"change their heights, and no error estimate covers that. The correction cannot say how far: {cause}. "
            + "A full-wave solver can.";
    }

    private static bool IsMetal(Complex permittivity) => permittivity.Real < 0 && !Light.IsConductor(permittivity);

    // Null where the model does not hold.
    private string? FigureOf(PeakMove move, int top, double radius)
    {
        if (!IsASphere(radius) || !IsMetal(samples[top].Inside[0]) || RoughResult.IsRough(solved.ErrorEstimate))
            return null;

        // A sphere has k²D/L = 4(ka)²/5.
        double size = 0.8 * Math.Pow(light.Wavenumber(top) * radius, 2);
        return move.InWords(ModelError.HeightErrorPerSize * size);
    }

    // A plasmon's current flows in the metal, however thick a coat lies around that.
    private double RadiusOfMetal(Complex[] inside)
    {
        var bodies = particle.Arrangement;
        Body[] metals = [.. bodies.Surfaces.Where((_, surface) => IsMetal(inside[surface]))];
        var outermost = metals.Where(body => bodies.ShellOf(body) is not { } shell || !metals.Contains(shell));
        return metals.Length == 0
            ? particle.Arrangement.Scale
            : Math.Cbrt(outermost.Sum(body => Math.Pow(body.Solid.Size, 3)));
    }

    private bool IsASphere(double radius)
    {
        bool IsLikeOne(ComplexTensor alpha, Complex permittivity)
        {
            Complex own = 4 * Math.PI * Math.Pow(radius, 3) * (permittivity - 1) / (permittivity + 2);
            var sphere = ComplexTensor.Of((i, j) => i == j ? own : 0);
            return (alpha - sphere).Norm <= LargestDeparture * sphere.Norm;
        }

        bool Reflects(Complex[] inside) =>
            particle.Arrangement.Substrate is not null
            && ((inside[^1] - 1) / (inside[^1] + 1)).Magnitude > LargestReflection;

        return particle.Arrangement.Surfaces.Length == 1
            && samples.All(sample => IsLikeOne(sample.Alpha, sample.Inside[0]) && !Reflects(sample.Inside));
    }

    // On a sphere, L falls by 4(ka)²/15, so 1/α falls by k²/5πa. Only the extinction is wanted, so it is not split.
    private Spectrum Corrected(double radius, double share)
    {
        var fields = Spectrum.FieldsFor(polarisation);
        double Extinction(int i)
        {
            double wavenumber = light.Wavenumber(i);
            double inPhase = share * wavenumber * wavenumber / (5 * Math.PI * radius);
            var alpha = new RadiatingDipole(samples[i].Alpha, wavenumber, inPhase).Polarizability;
            return wavenumber * fields.Average(field => (alpha * field).Dot(field).Imaginary);
        }

        double[] extinction = [.. Enumerable.Range(0, samples.Length).Select(Extinction)];
        return new(light.Wavelengths, extinction, new double[samples.Length]);
    }
}
