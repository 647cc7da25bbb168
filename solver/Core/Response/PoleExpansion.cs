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
    private readonly int monopole;

    public PoleExpansion(ModalSystem system)
    {
        eigen = new Eigensystem(system.Operator);
        Volume = system.Volume;
        int size = eigen.Values.Length;
        monopole = system.HasMonopole ? Enumerable.Range(0, size).MinBy(k => eigen.Values[k].Magnitude) : -1;
        inverseVectors = new(() => LinearSystem.Solve(eigen.Vectors, RealMatrix.Of(size, size, (i, j) => i == j ? 1 : 0)));

        var shares = LinearSystem.Solve(eigen.Vectors, system.Drive.Transpose()).Transpose();
        dipoles = OnVectors(system.Readout);
        drives = [.. Enumerable.Range(0, size).Select(k => new ComplexVector(eigen.ShareOf(shares[0], k), eigen.ShareOf(shares[1], k), eigen.ShareOf(shares[2], k)))];
        Poles = [.. Enumerable.Range(0, size).Where(k => k != monopole).Select(k => new Pole(k, eigen.Values[k], dipoles[k], drives[k]))];
    }

    public Pole[] Poles { get; }

    public double Volume { get; }

    /// <summary>1/(L + 1/(ε − 1)), finite at ε = 1.</summary>
    public static Complex Gain(Complex depolarization, Complex permittivity)
    {
        if (permittivity == 1)
            return 0;
        Complex gap = depolarization + 1 / (permittivity - 1);
        return gap.Magnitude > OnResonance ? 1 / gap : throw new ResonanceException(permittivity.Real);
    }

    public ComplexTensor Polarizability(Complex permittivity)
    {
        ComplexTensor sum = default;
        foreach (var pole in Poles)
        {
            if (pole.Magnitude > DarkResidue)
                sum += ComplexTensor.Outer(Gain(pole.Depolarization, permittivity) * pole.Dipole, pole.Drive);
        }

        return sum;
    }

    /// <summary>The state that a uniform field excites.</summary>
    public Complex[] State(Complex permittivity, Vector3D field)
    {
        var shares = new Complex[drives.Length];
        foreach (var pole in Poles)
        {
            if (pole.Drive.Length * LengthOf(pole.Index) > 1e-13)
                shares[pole.Index] = Gain(pole.Depolarization, permittivity) * pole.Drive.Dot(field);
        }

        return eigen.Vectors.Apply(eigen.Coordinates(shares));
    }

    /// <summary>(Operator + 1/(ε − 1))⁻¹ applied to any right-hand side.</summary>
    public Complex[] State(Complex permittivity, Complex[] drive)
    {
        var coordinates = inverseVectors.Value.Apply(drive);
        double[] real = [.. coordinates.Select(c => c.Real)], imaginary = [.. coordinates.Select(c => c.Imaginary)];
        var shares = new Complex[drives.Length];
        foreach (int k in Poles.Select(pole => pole.Index))
            shares[k] = Gain(eigen.Values[k], permittivity) * (eigen.ShareOf(real, k) + Complex.ImaginaryOne * eigen.ShareOf(imaginary, k));
        return eigen.Vectors.Apply(eigen.Coordinates(shares));
    }

    /// <summary>The values of three rows on each complex eigenvector.</summary>
    public ComplexVector[] OnVectors(RealMatrix rows)
    {
        var values = rows.TimesTransposed(eigen.Vectors.Transpose());
        return [.. eigen.Values.Select((_, k) => new ComplexVector(eigen.OnVector(values[0], k), eigen.OnVector(values[1], k), eigen.OnVector(values[2], k)))];
    }

    /// <summary>The length of an eigenvector.</summary>
    public double LengthOf(int k)
    {
        int partner = k + Math.Sign(eigen.Values[k].Imaginary);
        double sum = 0;
        for (int i = 0; i < drives.Length; i++)
            sum += eigen.Vectors[i, k] * eigen.Vectors[i, k] + (partner == k ? 0 : eigen.Vectors[i, partner] * eigen.Vectors[i, partner]);
        return Math.Sqrt(sum);
    }
}

/// <summary>One term of the polarizability: Dipole ⊗ Drive / (Depolarization + 1/(ε − 1)).</summary>
internal sealed record Pole(int Index, Complex Depolarization, ComplexVector Dipole, ComplexVector Drive)
{
    public double Magnitude { get; } = Dipole.Length * Drive.Length;

    public Complex Permittivity { get; } = 1 - 1 / Depolarization;

    public double Trace => (Dipole.X * Drive.X + Dipole.Y * Drive.Y + Dipole.Z * Drive.Z).Real;
}
