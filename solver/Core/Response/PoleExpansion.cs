namespace SurfaceModes;

/// <summary>A modal system as a sum over poles, from one eigen-decomposition.</summary>
internal sealed class PoleExpansion
{
    // Round-off puts a pole within about 1e-15 of its place, so a value this near has under three digits.
    private const double OnResonance = 1e-12;

    // The residue of a mode that symmetry makes dark is round-off squared.
    private const double DarkResidue = 1e-20;

    private readonly Eigensystem eigen;
    private readonly Lazy<RealMatrix> inverseVectors;
    private readonly ComplexVector[] dipoles, drives;
    private readonly double[] lengths;

    public PoleExpansion(ModalSystem system)
    {
        eigen = new Eigensystem(system.Operator);
        Volume = system.Volume;
        int size = eigen.Values.Length;
        lengths = Lengths();
        int monopole = system.HasMonopole ? Enumerable.Range(0, size).MinBy(k => eigen.Values[k].Magnitude) : -1;
        inverseVectors = new(() => LinearSystem.Solve(eigen.VectorRows, RealMatrix.Of(size, size, (i, j) => i == j ? 1 : 0)));

        var shares = LinearSystem.Solve(eigen.Vectors, system.Drive.Transpose()).Transpose();
        dipoles = OnVectors(system.Readout);
        drives = [.. Enumerable.Range(0, size).Select(k => new ComplexVector(eigen.ShareOf(shares[0], k), eigen.ShareOf(shares[1], k), eigen.ShareOf(shares[2], k)))];
        Poles = [.. Enumerable.Range(0, size).Where(k => k != monopole).Select(k => new Pole(k, eigen.Values[k], dipoles[k], drives[k]))];
    }

    public Pole[] Poles { get; }

    public double Volume { get; }

    public ComplexTensor Polarizability(Complex permittivity)
    {
        ComplexTensor sum = default;
        var shift = ShiftOf(permittivity);
        foreach (var pole in Poles)
        {
            if (pole.Magnitude > DarkResidue)
                sum += ComplexTensor.Outer(Gain(pole.Depolarization, shift) * pole.Dipole, pole.Drive);
        }

        return sum;
    }

    /// <summary>The state that a uniform field excites.</summary>
    public Complex[] State(Complex permittivity, Vector3D field)
    {
        var (shares, shift) = (new Complex[drives.Length], ShiftOf(permittivity));
        foreach (var pole in Poles)
        {
            if (pole.DriveLength * LengthOf(pole.Index) > 1e-13)
                shares[pole.Index] = Gain(pole.Depolarization, shift) * pole.Drive.Dot(field);
        }

        return eigen.VectorRows.Combine(eigen.Coordinates(shares));
    }

    /// <summary>(Operator + 1/(ε − 1))⁻¹ applied to any right-hand side.</summary>
    public Complex[] State(Complex permittivity, Complex[] drive)
    {
        var coordinates = inverseVectors.Value.Combine(drive);
        double[] real = [.. coordinates.Select(c => c.Real)], imaginary = [.. coordinates.Select(c => c.Imaginary)];
        var shares = new Complex[drives.Length];
        foreach (int k in Poles.Select(pole => pole.Index))
            shares[k] = Gain(eigen.Values[k], ShiftOf(permittivity)) * (eigen.ShareOf(real, k) + Complex.ImaginaryOne * eigen.ShareOf(imaginary, k));
        return eigen.VectorRows.Combine(eigen.Coordinates(shares));
    }

    /// <summary>The values of three rows on each complex eigenvector.</summary>
    public ComplexVector[] OnVectors(RealMatrix rows)
    {
        var values = rows.TimesTransposed(eigen.VectorRows);
        return [.. eigen.Values.Select((_, k) => new ComplexVector(eigen.OnVector(values[0], k), eigen.OnVector(values[1], k), eigen.OnVector(values[2], k)))];
    }

    /// <summary>The length of an eigenvector.</summary>
    public double LengthOf(int k) => lengths[k];

    /// <summary>1/(ε − 1), or null for the medium itself, which scatters nothing.</summary>
    private static Complex? ShiftOf(Complex permittivity) => permittivity == 1 ? null : 1 / (permittivity - 1);

    /// <summary>1/(L + 1/(ε − 1)).</summary>
    private static Complex Gain(Complex depolarization, Complex? shift)
    {
        if (depolarization + shift is not { } gap)
            return 0;
        double square = gap.Real * gap.Real + gap.Imaginary * gap.Imaginary;
        return square > OnResonance * OnResonance ? new(gap.Real / square, -gap.Imaginary / square) : throw new ResonanceException((1 + 1 / (gap - depolarization)).Real);
    }

    private double[] Lengths()
    {
        var vectors = eigen.VectorRows;
        return [.. eigen.Values.Select((value, k) => Math.Sqrt(Simd.Dot(vectors[k], vectors[k]) + (value.Imaginary == 0 ? 0 : vectors[k + Math.Sign(value.Imaginary)] is var partner ? Simd.Dot(partner, partner) : 0)))];
    }
}

/// <summary>One term of the polarizability: Dipole ⊗ Drive / (Depolarization + 1/(ε − 1)).</summary>
internal sealed record Pole(int Index, Complex Depolarization, ComplexVector Dipole, ComplexVector Drive)
{
    public double DriveLength { get; } = Drive.Length;

    public double Magnitude { get; } = Dipole.Length * Drive.Length;

    public Complex Permittivity { get; } = 1 - 1 / Depolarization;

    public double Trace => (Dipole.X * Drive.X + Dipole.Y * Drive.Y + Dipole.Z * Drive.Z).Real;
}
