namespace SurfaceModes;

/// <summary>
/// What a method reduces a particle to, in its own unit of length:
/// α(ε) = Readout · (Operator + 1/(ε − 1))⁻¹ · Driveᵀ. The operator's eigenvalues are the depolarization factors L.
/// </summary>
/// <param name="Drive">Three rows: the right-hand sides of unit fields along x, y and z.</param>
/// <param name="Readout">Three rows that give the dipole moment of a state.</param>
/// <param name="HasMonopole">
/// Whether the states include a net charge, which is no resonance and which nothing drives.
/// </param>
internal sealed record ModalSystem(
    IOperator Operator,
    RealMatrix Drive,
    RealMatrix Readout,
    double Volume,
    bool HasMonopole = false
);
