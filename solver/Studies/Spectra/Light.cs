using System.Text.Json.Serialization;

namespace SurfaceModes.Studies;

/// <summary>
/// A material in a medium at each wavelength of a spectrum. A study stores it, so that its results need no other file.
/// </summary>
public sealed class Light
{
    internal const int MaxWavelengths = 10_000;

    // At this size parameter, retardation moves a sphere's resonance by about 0.2 in ε.
    private const double LargestSizeParameter = 0.3;

    // A medium with a larger k absorbs over a few hundred wavelengths.
    private const double LargestMediumLoss = 1e-3;

    // In nanometres: the size of an atom.
    private const double LeastReach = 0.1;

    [JsonConstructor]
    internal Light(double[] wavelengths, double[] mediumIndex, double[] real, double[] imaginary)
    {
        Wavelengths = wavelengths;
        MediumIndex = mediumIndex;
        Real = real;
        Imaginary = imaginary;
    }

    /// <summary>In vacuum, in nanometres, rising.</summary>
    [JsonInclude]
    internal double[] Wavelengths { get; }

    /// <summary>Its real part: the medium's own loss is left out.</summary>
    [JsonInclude]
    internal double[] MediumIndex { get; }

    /// <summary>Re ε of the particle over the medium.</summary>
    [JsonInclude]
    internal double[] Real { get; }

    [JsonInclude]
    internal double[] Imaginary { get; }

    /// <summary>A material in a medium, over a range of vacuum wavelengths in nanometres.</summary>
    /// <param name="tell">Told how the files were read, and what is doubtful in this range.</param>
    /// <exception cref="ArgumentException">A material does not cover the range, or the medium is opaque.</exception>
    public static Light Of(
        Material material,
        Material medium,
        double from,
        double to,
        double step = 1,
        Action<Note>? tell = null
    )
    {
        MaterialLookup.RequireClear(medium, medium.Name);
        return Of(material, medium, Grid(from, to, step), tell ?? Note.Ignore);
    }

    /// <summary>From one wavelength to the other in steps. The last is included if a step lands on it.</summary>
    internal static double[] Grid(double from, double to, double step)
    {
        Require.Positive(from, nameof(from));
        Require.That(to >= from && to <= 1e9, nameof(to), $"is {to}; it must be from {from} to 1e9 nm");
        double steps = Math.Floor((to - from) / Require.Positive(step, nameof(step)) + 1e-9);
        Require.That(
            steps < MaxWavelengths,
            nameof(step),
            $"is {step}, which gives over {MaxWavelengths} wavelengths; make it larger"
        );
        return [.. Enumerable.Range(0, (int)steps + 1).Select(i => Numbers.Significant(from + i * step, 13))];
    }

    /// <param name="tell">Told what a user should know.</param>
    internal static Light Of(Material material, Material medium, double[] wavelengths, Action<Note> tell)
    {
        Array.ForEach(material.Check(wavelengths[0], wavelengths[^1]), tell);
        var empty = OfMedium(medium, wavelengths, tell);
        double[] indices = empty.MediumIndex;
        var relative = empty.PermittivitiesOf(material);
        if (relative.All(eps => eps.Imaginary == 0))
            tell(Note.Warning($"{material.Name} has no loss in this range, so it absorbs nothing."));
        return new(
            wavelengths,
            indices,
            [.. relative.Select(eps => eps.Real)],
            [.. relative.Select(eps => eps.Imaginary)]
        );
    }

    /// <summary>The medium alone, for bodies that all have a material of their own.</summary>
    internal static Light OfMedium(Material medium, double[] wavelengths, Action<Note> tell)
    {
        Array.ForEach(medium.Check(wavelengths[0], wavelengths[^1]), tell);
        double[] indices = IndicesOf(medium, wavelengths, tell);
        return new(wavelengths, indices, [.. wavelengths.Select(_ => 1.0)], new double[wavelengths.Length]);
    }

    /// <summary>Of any material in this medium.</summary>
    internal Complex[] PermittivitiesOf(Material material) =>
        [.. Wavelengths.Zip(MediumIndex, (at, index) => material.At(at) / (index * index))];

    internal Complex[] Permittivities() => [.. Real.Zip(Imaginary, (real, imaginary) => new Complex(real, imaginary))];

    /// <summary>A particle at each wavelength.</summary>
    internal Problem On(Particle particle, IReadOnlyList<SourceSet>? sources = null) =>
        new(particle.Arrangement, Permittivities())
        {
            Curves = CurvesOf(particle),
            Sources = sources ?? [],
            Modes = ReportedModes.None,
        };

    /// <summary>The same for the reactions of some sources alone.</summary>
    internal Problem WithSources(Particle particle, SourceSet sources) =>
        new(particle.Arrangement, Permittivities())
        {
            Curves = CurvesOf(particle),
            Sources = [sources],
            Modes = ReportedModes.None,
            HasUniformField = false,
        };

    /// <summary>One of its wavelengths, so many times.</summary>
    internal Light Repeated(int i, int times)
    {
        double[] Of(double[] values) => [.. Enumerable.Repeat(values[i], times)];
        return new(Of(Wavelengths), Of(MediumIndex), Of(Real), Of(Imaginary));
    }

    /// <summary>What a user should know about the materials that a particle's bodies name.</summary>
    /// <exception cref="ArgumentException">One of them does not cover these wavelengths.</exception>
    internal Note[] NotesOn(Particle particle) =>
        [.. particle.Materials.Values.SelectMany(own => own.Check(Wavelengths[0], Wavelengths[^1]))];

    /// <summary>The permittivities of the materials that a particle's bodies name.</summary>
    internal Dictionary<string, Complex[]> CurvesOf(Particle particle) =>
        particle.Materials.ToDictionary(entry => entry.Key, entry => PermittivitiesOf(entry.Value));

    /// <summary>A particle's tensor at each wavelength, with all the permittivities that it then has.</summary>
    internal (ComplexTensor Alpha, Complex[] Inside)[] TensorsOf(Particle particle, IModalResponse response) =>
        response is ArrangementResponse { Arrangement.IsLone: false } bodies
            ? [.. On(particle).Media.Select(media => (bodies.PolarizabilityIn(media), media.All.ToArray()))]
            : [.. Permittivities().Select(eps => (response.Polarizability(eps), new[] { eps }))];

    /// <summary>In the medium, per nanometre.</summary>
    internal double Wavenumber(int i) => 2 * Math.PI * MediumIndex[i] / Wavelengths[i];

    /// <summary>A conductor is an idealisation at any size.</summary>
    internal static bool IsConductor(Complex permittivity) => permittivity.Magnitude >= 1e13;

    /// <summary>Why a particle's lengths seem not to be nanometres; or null.</summary>
    internal static string? UnitWarning(Particle particle) =>
        particle.Arrangement.Extent < LeastReach
            ? $"The particle reaches only {DistanceOf(particle)}. Lengths must be in nanometres."
            : null;

    /// <summary>
    /// Why a particle's size makes its quasi-static spectrum doubtful; or null. This is for one whose correction for
    /// retardation is not known.
    /// </summary>
    /// <param name="insides">At each wavelength, all its permittivities, if it has others than this light's.</param>
    internal string? SizeWarning(Particle particle, Complex[][]? insides = null) =>
        WhyTooLarge(particle, insides) is { } cause
            ? $"The particle is too large for the quasi-static limit: {cause}. "
                + "Real peaks are redder and broader, and no error estimate covers that."
            : UnitWarning(particle);

    /// <summary>By how much the light's phase differs over a particle, if that is too much; or null.</summary>
    internal string? WhyTooLarge(Particle particle, Complex[][]? insides = null)
    {
        insides ??= [.. Permittivities().Select(permittivity => (Complex[])[permittivity])];
        double IndexInside(int i) => Math.Sqrt(insides[i].Max(eps => IsConductor(eps) ? 0 : eps.Magnitude));

        double reach = particle.Arrangement.Extent;
        var each = Enumerable.Range(0, Wavelengths.Length);
        double outside = each.Max(i => reach * Wavenumber(i));
        double inside = each.Max(i => particle.Arrangement.Scale * Wavenumber(i) * IndexInside(i));
        if (outside <= LargestSizeParameter && inside <= 1)
            return null;

        return $"it reaches {DistanceOf(particle)}, so k·r is up to {Numbers.Rounded(outside, 2)} outside and "
            + $"{Numbers.Rounded(inside, 2)} inside";
    }

    private static string DistanceOf(Particle particle) =>
        $"{Numbers.Rounded(particle.Arrangement.Extent, 3)} nm from its centre";

    private static double[] IndicesOf(Material medium, double[] wavelengths, Action<Note> tell)
    {
        Complex[] indices = [.. wavelengths.Select(wavelength => Complex.Sqrt(medium.At(wavelength)))];
        if (indices.Any(index => !(index.Real > index.Imaginary)))
            throw new InputException($"{medium.Name} is opaque in this range, so it cannot be the medium.");

        double loss = indices.Max(index => index.Imaginary);
        if (loss > LargestMediumLoss)
        {
            string absorbs = $"the medium absorbs, with k up to {Numbers.Magnitude(loss)}";
            tell(Note.Warning($"{medium.Name}: {absorbs}. That is left out."));
        }

        return [.. indices.Select(index => index.Real)];
    }
}
