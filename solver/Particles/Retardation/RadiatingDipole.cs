namespace SurfaceModes;

/// <summary>
/// A dipole that feels its own radiation: α⁻¹ = α₀⁻¹ − ik³/6π. The whole tensor is damped. Damping each mode alone
/// would lose their cross terms, and a lossless particle would seem to absorb.
/// </summary>
internal readonly struct RadiatingDipole
{
    private readonly ComplexTensor undamped;

    // Takes the applied field to the one that the dipole feels: (1 − ik³α₀/6π)⁻¹.
    private readonly ComplexTensor toLocalField;
    private readonly double wavenumber;

    /// <param name="undamped">α₀. Reciprocity makes it symmetric, so what is not is numerical, and is dropped.</param>
    /// <param name="wavenumber">In the medium.</param>
    /// <param name="inPhase">What α⁻¹ loses besides, if α₀ has no dynamic depolarization in it yet.</param>
    public RadiatingDipole(ComplexTensor undamped, double wavenumber, double inPhase = 0)
    {
        var symmetric = ComplexTensor.Of((i, j) => (undamped[i, j] + undamped[j, i]) / 2);
        var reaction = new Complex(inPhase, Math.Pow(wavenumber, 3) / (6 * Math.PI));
        this.undamped = symmetric;
        this.wavenumber = wavenumber;
        toLocalField = Inverse(ComplexTensor.Of((i, j) => (i == j ? 1 : 0) - reaction * symmetric[i, j]));
        Polarizability = Product(symmetric, toLocalField);
    }

    /// <summary>The damped tensor α. Extinction is k·Im α.</summary>
    public ComplexTensor Polarizability { get; }

    /// <summary>
    /// The cross-section in a unit field, from the work that the local field does on the dipole. That equals
    /// extinction less scattering, without their cancellation.
    /// </summary>
    public double Absorption(Vector3D field)
    {
        var local = toLocalField * field;
        var loss = ComplexTensor.Of(LossOf(undamped));
        var inPhase = new ComplexVector(Dot(loss.X, local), Dot(loss.Y, local), Dot(loss.Z, local));
        return wavenumber * local.RealDot(inPhase);
    }

    private static Func<int, int, Complex> LossOf(ComplexTensor tensor) => (i, j) => tensor[i, j].Imaginary;

    private static Complex Dot(ComplexVector a, ComplexVector b) => a.X * b.X + a.Y * b.Y + a.Z * b.Z;

    private static ComplexTensor Product(ComplexTensor a, ComplexTensor b) =>
        ComplexTensor.Of((i, j) => a[i, 0] * b[0, j] + a[i, 1] * b[1, j] + a[i, 2] * b[2, j]);

    // By Cramer's rule.
    private static ComplexTensor Inverse(ComplexTensor a)
    {
        Complex Cofactor(int i, int j) =>
            a[(i + 1) % 3, (j + 1) % 3] * a[(i + 2) % 3, (j + 2) % 3]
            - a[(i + 1) % 3, (j + 2) % 3] * a[(i + 2) % 3, (j + 1) % 3];

        Complex determinant = a[0, 0] * Cofactor(0, 0) + a[0, 1] * Cofactor(0, 1) + a[0, 2] * Cofactor(0, 2);
        return ComplexTensor.Of((i, j) => Cofactor(j, i) / determinant);
    }
}
