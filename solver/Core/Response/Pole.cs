namespace SurfaceModes;

/// <summary>One term of the polarizability: Dipole ⊗ Drive / (Depolarization + 1/(ε − 1)).</summary>
internal sealed record Pole(int Index, Complex Depolarization, ComplexVector Dipole, ComplexVector Drive)
{
    public double DriveLength { get; } = Drive.Length;

    public double Magnitude { get; } = Dipole.Length * Drive.Length;

    public Complex Permittivity { get; } = 1 - 1 / Depolarization;

    public double Trace => (Dipole.X * Drive.X + Dipole.Y * Drive.Y + Dipole.Z * Drive.Z).Real;
}

/// <param name="Vector">Computes its charge.</param>
internal sealed record PoleAndVector(Pole Pole, Func<Complex[]> Vector);
