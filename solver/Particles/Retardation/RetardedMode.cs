namespace SurfaceModes;

/// <summary>
/// A bright mode to leading order in the medium's wavenumber k. It adds Residue/(L − k²D + 1/(ε − 1)) to the
/// polarizability, before radiation damping.
/// </summary>
/// <param name="Depolarization">L. It is complex only for a pair that the degree does not tell apart.</param>
/// <param name="Residue">A volume. That of a twofold mode may hold both copies.</param>
/// <param name="Retardation">D, an area.</param>
internal sealed record RetardedMode(Complex Depolarization, ComplexTensor Residue, double Retardation)
{
    /// <summary>How retardation ties it to other modes. The correction leaves that out.</summary>
    public IReadOnlyList<Mixing> Mixings { get; init; } = [];

    /// <summary>The particle's volume times the mode's strength.</summary>
    public double Weight => (Residue[0, 0] + Residue[1, 1] + Residue[2, 2]).Real;

    /// <summary>L − k²D + 1/(ε − 1), which vanishes on the resonance.</summary>
    public Complex Detuning(Complex permittivity, double wavenumber) =>
        Depolarization - wavenumber * wavenumber * Retardation + 1 / (permittivity - 1);
}

/// <summary>D between two modes. To first order it would add k²·Residue to α, over the detunings of both.</summary>
internal sealed record Mixing(RetardedMode With, ComplexTensor Residue);
