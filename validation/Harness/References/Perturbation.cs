using MathNet.Numerics.LinearAlgebra;

namespace SurfaceModes.Harness;

/// <summary>The first-order shifts ε̇ of a unit sphere's levels under an outward displacement s·a. It calls no solver.</summary>
internal static class Perturbation
{
    /// <summary>
    /// The eigenvalues, rising, of (1 − ε) ∮ a (∇ₜu*·∇ₜv + ε ∂ₙu* ∂ₙv) dS / ∫ |∇u|² dV on the level l.
    /// With u = rˡY, the normal derivative is l·Y and the volume integral is l.
    /// </summary>
    /// <param name="displacement">a at the angles θ and φ.</param>
    public static double[] Slopes(int l, Func<double, double, double> displacement, int rings = 48)
    {
        double eps = -(l + 1.0) / l;
        var form = Matrix<Complex>.Build.Dense(2 * l + 1, 2 * l + 1);
        foreach (var (cosine, weight) in GaussLegendre.Rule(rings))
        {
            for (int k = 0; k < 2 * rings; k++)
            {
                double theta = Math.Acos(cosine), phi = Math.PI * k / rings, factor = (1 - eps) / l * displacement(theta, phi) * weight * Math.PI / rings;
                var modes = Enumerable.Range(-l, 2 * l + 1).Select(m => PlainHarmonics.At(l, m, theta, phi)).Index().ToArray();
                foreach (var (i, u) in modes)
                {
                    foreach (var (j, v) in modes)
                        form[i, j] += factor * (Complex.Conjugate(u.AlongTheta) * v.AlongTheta + Complex.Conjugate(u.AlongPhi) * v.AlongPhi + eps * l * l * Complex.Conjugate(u.Value) * v.Value);
                }
            }
        }

        // A Hermitian matrix as a real symmetric one of twice the size, which has each eigenvalue twice.
        var real = Matrix<double>.Build.DenseOfMatrixArray(new[,] { { form.Real(), -form.Imaginary() }, { form.Imaginary(), form.Real() } });
        return [.. Eigenvalues(real).Where((_, k) => k % 2 == 0)];
    }

    /// <summary>The dipole's slopes for bumps: the eigenvalues of −9 Σ h e^−κ i₂(κ) (3uuᵀ − I), with κ = 1/w².</summary>
    public static double[] DipoleSlopes(IEnumerable<Bump> bumps) => Eigenvalues(Matrix<double>.Build.Dense(3, 3, (i, j) =>
        bumps.Sum(bump => -9 * bump.Height * DampedBessel(1 / (bump.Width * bump.Width)) * (3 * bump.Centre[i] * bump.Centre[j] - (i == j ? 1 : 0)))));

    private static double[] Eigenvalues(Matrix<double> matrix) => [.. ((matrix + matrix.Transpose()) / 2).Evd(Symmetricity.Symmetric).EigenValues.Select(value => value.Real).Order()];

    // e^−κ i₂(κ). The closed form cancels for a wide bump, where the series is exact.
    private static double DampedBessel(double kappa) => kappa < 0.05
        ? Math.Exp(-kappa) * kappa * kappa / 15 * (1 + kappa * kappa / 14 * (1 + kappa * kappa / 36))
        : ((3 / (kappa * kappa) + 1) * (1 - Math.Exp(-2 * kappa)) - 3 / kappa * (1 + Math.Exp(-2 * kappa))) / (2 * kappa);
}
