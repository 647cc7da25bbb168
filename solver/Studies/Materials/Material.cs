namespace SurfaceModes.Studies;

/// <summary>A permittivity over a range of vacuum wavelengths, in nanometres. It is never extrapolated.</summary>
/// <param name="Name">What to call it in a message.</param>
internal sealed record Material(string Name, double From, double To, Func<double, Complex> Law)
{
    /// <summary>h·c in eV·nm.</summary>
    public const double PhotonEnergyAtOneNanometre = 1239.8419843320026;

    /// <summary>What a user should know about how its file was read.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public static Material OfIndex(double index) => new($"the index {Numbers.Exact(index)}", 0, double.PositiveInfinity, _ => index * index);

    /// <summary>A file, or else the name of a built-in model.</summary>
    /// <param name="folder">What a relative path starts from.</param>
    public static Material Find(string text, string folder = "") => File.Exists(Path.Combine(folder, text)) || MetalModels.Named(text) is not { } model
        ? File.Exists(Path.Combine(folder, text)) || Path.HasExtension(text) || text.Contains('/', StringComparison.Ordinal)
            ? MaterialFile.Read(Path.Combine(folder, text))
            : throw new InputException($"{InputException.Quote(text)} is no file and no built-in material. {InputException.Suggest(text, MetalModels.Names)}")
        : model;

    /// <summary>A refractive index, or else what <see cref="Find"/> takes.</summary>
    public static Material FindMedium(string text, string folder = "") => !Numbers.TryParse(text.Replace(',', '.'), out double index) ? Find(text, folder)
        : index is >= 0.1 and <= 100 ? OfIndex(index)
        : throw new InputException($"The medium's index is {InputException.Quote(text)}; it must be from 0.1 to 100.");

    /// <exception cref="InputException">The wavelength is outside the range.</exception>
    public Complex At(double wavelength)
    {
        // The margin is the round-off of a change of unit.
        if (wavelength < From * (1 - 1e-12) || wavelength > To * (1 + 1e-12))
            throw new InputException($"{Name} covers {Numbers.Rounded(From, 7)} to {Numbers.Rounded(To, 7)} nm, and {Numbers.Rounded(wavelength, 7)} nm is outside. Narrow the range: nothing is extrapolated.");
        return Law(Math.Clamp(wavelength, From, To)) is var value && Complex.IsFinite(value)
            ? value
            : throw new InputException($"{Name} has no finite value at {Numbers.Rounded(wavelength, 7)} nm. Check its coefficients.");
    }
}
