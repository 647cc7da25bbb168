namespace SurfaceModes.Studies;

/// <summary>One response in one light: its quasi-static tensors, and those corrected for retardation.</summary>
internal sealed class Retarded
{
    private readonly Light light;
    private readonly ComplexTensor[] quasiStatic;

    // A particle that has modes is of one material.
    private readonly Complex[] permittivities;

    /// <param name="isForAWarning">Whether it is only to say what the correction would do.</param>
    public Retarded(Particle particle, IModalResponse response, Light light, bool isForAWarning = false)
    {
        var samples = light.TensorsOf(particle, response);
        this.light = light;
        quasiStatic = [.. samples.Select(sample => sample.Alpha)];
        permittivities = [.. samples.Select(sample => Conductor.Checked(sample.Inside[0]))];
        Modes = isForAWarning ? new(response, ModelError.FaintestForAWarning, isRough: true) : new(response);
    }

    public RetardedModes Modes { get; }

    public IReadOnlyList<Complex> Permittivities => permittivities;

    private IEnumerable<int> Indices => Enumerable.Range(0, quasiStatic.Length);

    /// <param name="polarisation">A unit field, or null for the mean over orientations.</param>
    /// <param name="share">Of k²D. Under 1, it gives the steps by which a peak can be followed.</param>
    public Spectrum Spectrum(Vector3D? polarisation, double share = 1)
    {
        var fields = Studies.Spectrum.FieldsFor(polarisation);
        var dipoles = Indices.Select(i => DipoleAt(i, share)).ToArray();

        // With no loss, what is left is round-off of either sign.
        double Absorbed(int i) =>
            permittivities[i].Imaginary == 0 ? 0 : Math.Max(0, fields.Average(dipoles[i].Absorption));
        double Scattered(int i) => Studies.Spectrum.Scattered(dipoles[i].Polarizability, light.Wavenumber(i), fields);

        return new([.. light.Wavelengths], [.. Indices.Select(Absorbed)], [.. Indices.Select(Scattered)]);
    }

    /// <summary>The largest relative difference of the corrected tensors.</summary>
    public double DistanceFrom(Retarded other)
    {
        double At(int i)
        {
            var own = DipoleAt(i).Polarizability;
            double difference = (own - other.DipoleAt(i).Polarizability).Norm;
            return difference == 0 ? 0 : difference / own.Norm;
        }

        return Indices.Select(At).Aggregate(Math.Max);
    }

    /// <summary>
    /// How many times nearer the light comes to a bright resonance than it does without the correction. An error in
    /// that resonance then counts so much more. It is at least 1.
    /// </summary>
    public double Magnification()
    {
        const int brightest = 3;
        int[] scattering = [.. Indices.Where(i => permittivities[i] != 1)];
        double Nearest(RetardedMode mode, double share) =>
            scattering.Min(i => mode.Detuning(permittivities[i], share * light.Wavenumber(i)).Magnitude);

        var ratios = Modes.All.Take(brightest).Select(mode => Nearest(mode, 0) / Nearest(mode, 1));
        return scattering.Length == 0 ? 1 : ratios.Append(1).Max();
    }

    /// <inheritdoc cref="RetardedModes.SizeAt"/>
    public double SizeAt(int i) => Modes.SizeAt(permittivities[i], light.Wavenumber(i));

    /// <summary>At each wavelength, how the extinction would change if the modes were to mix.</summary>
    /// <param name="polarisation">A unit field, or null for the mean over orientations.</param>
    public double[] Mixing(Vector3D? polarisation)
    {
        var fields = Studies.Spectrum.FieldsFor(polarisation);

        double At(int i)
        {
            double wavenumber = light.Wavenumber(i);
            var unmixed = quasiStatic[i] + Modes.ChangeAt(permittivities[i], wavenumber);
            var mixed = new RadiatingDipole(unmixed + Modes.MixingAt(permittivities[i], wavenumber), wavenumber);
            var change = mixed.Polarizability - DipoleAt(i).Polarizability;
            return wavenumber * fields.Average(field => (change * field).Dot(field).Imaginary);
        }

        return [.. Indices.Select(At)];
    }

    private RadiatingDipole DipoleAt(int i, double share = 1)
    {
        double wavenumber = light.Wavenumber(i);
        var change = Modes.ChangeAt(permittivities[i], Math.Sqrt(share) * wavenumber);
        return new(quasiStatic[i] + change, wavenumber);
    }
}
