namespace SurfaceModes;

/// <summary>One term Residue/(L + 1/(ε − 1)) of a polarizability, with its eigenvector.</summary>
/// <param name="Depolarization">L. It is complex only for a pair that the degree does not tell apart.</param>
/// <param name="Vector">It has any length and phase.</param>
internal sealed record ModeShape(Complex Depolarization, ComplexTensor Residue, Complex[] Vector);

/// <summary>Chooses modes by their depolarization factor L and their strength.</summary>
internal delegate bool ModeFilter(double depolarization, double strength);
