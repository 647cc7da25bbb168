namespace SurfaceModes;

/// <summary>An eigenvalue L of ½ − K* on a subspace, with its charge.</summary>
/// <param name="Strength">The size of its residue in α, over the volume.</param>
/// <param name="Vector">Computes its charge.</param>
internal sealed record RitzPair(Complex Depolarization, double Strength, Func<Complex[]> Vector)
{
    /// <summary>False if it stands for a part of a continuous spectrum.</summary>
    public bool IsMode { get; init; } = true;

    /// <summary>As <see cref="Mode.Order"/>.</summary>
    public int? Order { get; init; }
}
