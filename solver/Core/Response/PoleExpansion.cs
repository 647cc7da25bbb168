namespace SurfaceModes;

/// <summary>A modal system as a sum over poles, from one eigen-decomposition.</summary>
internal sealed class PoleExpansion
{
    // Round-off puts a pole within about 1e-15 of its place, so a value this near has under three digits.
    private const double OnResonance = 1e-12;

    // The residue of a mode that symmetry makes dark is round-off squared.
    private const double DarkResidue = 1e-20;
    private const double DarkDrive = 1e-13;

    private readonly Eigensystem eigen;
    private readonly Lazy<RealMatrix> inverseVectors;
    private readonly double[] lengths;

    public PoleExpansion(ModalSystem system)
    {
        eigen = new Eigensystem(system.Operator.ToMatrix());
        Volume = system.Volume;
        int size = eigen.Values.Length;
        var each = Enumerable.Range(0, size);
        lengths = [.. each.Select(MeasureLength)];
        inverseVectors = new(() =>
            LinearSystem.Solve(eigen.VectorRows, RealMatrix.Of(size, size, (i, j) => i == j ? 1 : 0))
        );

        var dipoles = OnVectors(system.Readout);
        var shares = LinearSystem.Solve(eigen.Vectors, system.Drive.Transpose()).Transpose();
        ComplexVector DriveOf(int k) =>
            new(eigen.ShareOf(shares[0], k), eigen.ShareOf(shares[1], k), eigen.ShareOf(shares[2], k));
        int monopole = system.HasMonopole ? each.MinBy(k => eigen.Values[k].Magnitude) : -1;
        Poles = [.. each.Where(k => k != monopole).Select(k => new Pole(k, eigen.Values[k], dipoles[k], DriveOf(k)))];
    }

    public Pole[] Poles { get; }

    public double Volume { get; }

    /// <summary>The eigenvalues L that symmetry does not make dark.</summary>
    public IEnumerable<double> BrightPlaces =>
        Poles.Where(pole => pole.Magnitude > DarkResidue).Select(pole => pole.Depolarization.Real);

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
        var shares = new Complex[lengths.Length];
        var shift = ShiftOf(permittivity);
        foreach (var pole in Poles)
        {
            if (pole.DriveLength * LengthOf(pole.Index) > DarkDrive)
                shares[pole.Index] = Gain(pole.Depolarization, shift) * pole.Drive.Dot(field);
        }

        return eigen.VectorRows.Combine(eigen.Coordinates(shares));
    }

    /// <summary>(Operator + 1/(ε − 1))⁻¹ applied to any right-hand side.</summary>
    public Complex[] State(Complex permittivity, Complex[] drive)
    {
        var coordinates = inverseVectors.Value.Combine(drive);
        double[] real = [.. coordinates.Select(c => c.Real)];
        double[] imaginary = [.. coordinates.Select(c => c.Imaginary)];
        var shares = new Complex[lengths.Length];
        foreach (int k in Poles.Select(pole => pole.Index))
        {
            Complex share = eigen.ShareOf(real, k) + Complex.ImaginaryOne * eigen.ShareOf(imaginary, k);
            shares[k] = Gain(eigen.Values[k], ShiftOf(permittivity)) * share;
        }

        return eigen.VectorRows.Combine(eigen.Coordinates(shares));
    }

    /// <summary>The values of three rows on each complex eigenvector.</summary>
    public ComplexVector[] OnVectors(RealMatrix rows)
    {
        var values = rows.TimesTransposed(eigen.VectorRows);
        ComplexVector On(int k) =>
            new(eigen.OnVector(values[0], k), eigen.OnVector(values[1], k), eigen.OnVector(values[2], k));
        return [.. Enumerable.Range(0, eigen.Values.Length).Select(On)];
    }

    /// <summary>One complex eigenvector.</summary>
    public Complex[] VectorOf(int k)
    {
        var shares = new Complex[lengths.Length];
        shares[k] = 1;
        return eigen.VectorRows.Combine(eigen.Coordinates(shares));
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
        if (!(square > OnResonance * OnResonance))
            throw new ResonanceException((1 + 1 / (gap - depolarization)).Real);
        return new(gap.Real / square, -gap.Imaginary / square);
    }

    // A complex vector's other part is in the row beside it.
    private double MeasureLength(int k)
    {
        double Square(int row) => Simd.Dot(eigen.VectorRows[row], eigen.VectorRows[row]);
        int partner = k + Math.Sign(eigen.Values[k].Imaginary);
        return Math.Sqrt(partner == k ? Square(k) : Square(k) + Square(partner));
    }
}
