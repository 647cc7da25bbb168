namespace SurfaceModes.Studies;

/// <summary>The built-in metals: ε = ε∞ + Σ f·ω_p² / (ω₀² − ω² − iωΓ), with energies in eV.</summary>
internal static class MetalModels
{
    private const string DrudePrefix = "drude:";

    // ħ in eV·s.
    private const double Hbar = 6.582119569509067e-16;

    public static IReadOnlyList<string> Names { get; } = ["gold", "silver", "drude-gold", DrudePrefix + "PLASMA,DAMPING[,EPS_INFINITY]"];

    public static Material? Named(string name) => name.Trim().ToLowerInvariant() switch
    {
        // Rakić, Djurišić, Elazar and Majewski, Appl. Opt. 37, 5271 (1998), over the energies that they fitted.
        "gold" => Oscillators("gold", 0.2, 5, 9.03, 1, [(0.760, 0.053, 0), (0.024, 0.241, 0.415), (0.010, 0.345, 0.830), (0.071, 0.870, 2.969), (0.601, 2.494, 4.304), (4.384, 2.214, 13.32)]),
        "silver" => Oscillators("silver", 0.1, 5, 9.01, 1, [(0.845, 0.048, 0), (0.065, 3.886, 0.816), (0.124, 0.452, 4.481), (0.011, 0.065, 8.185), (0.840, 0.916, 9.083), (5.646, 2.419, 20.29)]),

        // The paper's: ω_p = 1.4e16 per second, and τ = 3e-14 s.
        "drude-gold" or "drude" => Drude("drude-gold", Hbar * 1.4e16, Hbar / 3e-14, 1),
        var text when text.StartsWith(DrudePrefix, StringComparison.Ordinal) =>
            text[DrudePrefix.Length..].Split(',').Select(part => Numbers.TryParse(part, out double value) && value < 1e4 ? value : double.NaN).ToArray() switch
            {
                [> 0 and var plasma, >= 0 and var damping] => Drude(text, plasma, damping, 1),
                [> 0 and var plasma, >= 0 and var damping, > 0 and var background] => Drude(text, plasma, damping, background),
                _ => throw new InputException($"{InputException.Quote(name)} needs a positive plasma energy and a damping, both in eV, and perhaps ε∞, as in drude:9,0.07 or drude:9,0.07,9.5."),
            },
        _ => null,
    };

    private static Material Drude(string name, double plasma, double damping, double background) => Oscillators(name, 0, double.PositiveInfinity, plasma, background, [(1, damping, 0)]);

    private static Material Oscillators(string name, double leastEnergy, double mostEnergy, double plasma, double background, (double Strength, double Damping, double Energy)[] terms) =>
        new(name, Material.PhotonEnergyAtOneNanometre / mostEnergy, Material.PhotonEnergyAtOneNanometre / leastEnergy, wavelength =>
        {
            double energy = Material.PhotonEnergyAtOneNanometre / wavelength;
            return terms.Aggregate((Complex)background, (sum, term) => sum + term.Strength * plasma * plasma / new Complex(term.Energy * term.Energy - energy * energy, -energy * term.Damping));
        });
}
