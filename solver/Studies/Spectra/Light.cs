namespace SurfaceModes.Studies;

/// <summary>A material in a medium at each wavelength of a spectrum. A study stores it, so that its results need no other file.</summary>
/// <param name="Wavelengths">In vacuum, in nanometres.</param>
/// <param name="MediumIndex">Its real part: the medium's own loss is left out.</param>
/// <param name="Real">Re ε of the particle over the medium.</param>
internal sealed record Light(double[] Wavelengths, double[] MediumIndex, double[] Real, double[] Imaginary)
{
    public const int MaxWavelengths = 10_000;

    // At this size parameter, retardation moves a sphere's resonance by about 0.2 in ε.
    private const double LargestSizeParameter = 0.3;

    // A medium with a larger k absorbs over a few hundred wavelengths.
    private const double LargestMediumLoss = 1e-3;

    /// <summary>From one wavelength to the other in steps. The last is included if a step lands on it.</summary>
    /// <param name="prefix">What stands before the names from, to and step in a message.</param>
    public static double[] Grid(double from, double to, double step, string prefix = "")
    {
        Require.Positive(from, prefix + "from");
        Require.That(to >= from && to <= 1e9, prefix + "to", $"is {to}; it must be from {from} to 1e9 nm");
        double steps = Math.Floor((to - from) / Require.Positive(step, prefix + "step") + 1e-9);
        Require.That(steps < MaxWavelengths, prefix + "step", $"is {step}, which gives over {MaxWavelengths} wavelengths; make it larger");
        return [.. Enumerable.Range(0, (int)steps + 1).Select(i => Numbers.Significant(from + i * step, 13))];
    }

    /// <param name="warn">Told what a user should know.</param>
    public static Light Of(Material material, Material medium, double[] wavelengths, Action<string> warn)
    {
        Array.ForEach([.. material.Warnings, .. medium.Warnings], warn);
        Complex[] indices = [.. wavelengths.Select(wavelength => Complex.Sqrt(medium.At(wavelength)))];
        if (indices.Any(index => !(index.Real > index.Imaginary)))
            throw new InputException($"{medium.Name} is opaque in this range, so it cannot be the medium.");
        if (indices.Max(index => index.Imaginary) is > LargestMediumLoss and var loss)
            warn($"{medium.Name}: the medium absorbs, with k up to {Numbers.Magnitude(loss)}. That is left out.");
        Complex[] relative = [.. wavelengths.Zip(indices, (wavelength, index) => material.At(wavelength) / (index.Real * index.Real))];
        if (relative.All(eps => eps.Imaginary == 0))
            warn($"{material.Name} has no loss in this range, so the particle absorbs nothing.");
        return new(wavelengths, [.. indices.Select(index => index.Real)], [.. relative.Select(eps => eps.Real)], [.. relative.Select(eps => eps.Imaginary)]);
    }

    public Complex[] Permittivities() => [.. Real.Zip(Imaginary, (real, imaginary) => new Complex(real, imaginary))];

    /// <summary>In the medium, per nanometre.</summary>
    public double Wavenumber(int i) => 2 * Math.PI * MediumIndex[i] / Wavelengths[i];

    /// <summary>Why a shape's size, in nanometres, makes its quasi-static spectrum doubtful; or null.</summary>
    public string? SizeWarning(Shape shape)
    {
        double reach = SphereRule.Nodes(24).Max(node => shape.At(node.Direction).Position.Length) * shape.Size;
        double outside = Enumerable.Range(0, Wavelengths.Length).Max(i => reach * Wavenumber(i));
        double inside = Enumerable.Range(0, Wavelengths.Length).Max(i => shape.Size * Wavenumber(i) * Math.Sqrt(double.Hypot(Real[i], Imaginary[i])));
        return outside > LargestSizeParameter || inside > 1
            ? $"The particle is too large for the quasi-static limit: it reaches {Numbers.Rounded(reach, 3)} nm from its centre, so k·r is up to {Numbers.Rounded(outside, 2)} outside and {Numbers.Rounded(inside, 2)} inside. Real peaks are redder and broader, and no error estimate covers that."
            : reach < 0.1 ? $"The particle reaches only {Numbers.Rounded(reach, 3)} nm from its centre. Lengths must be in nanometres."
            : null;
    }
}
