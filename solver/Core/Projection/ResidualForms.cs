using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// The residuals of many uniform fields on one particle. Each squared norm is a quadratic form in x = (β, γ), so
/// the surface is integrated once for all. That leaves noise near 1e-7 in a residual that should be 0.
/// </summary>
internal static class ResidualForms
{
    /// <summary>From this many solutions on, the forms are quicker than integrating each.</summary>
    private const int Many = 16;

    /// <summary>The residuals of each case, or null if the response is not the projection scheme's.</summary>
    public static Residuals[]? Of(IModalResponse response, IEnumerable<(Complex Permittivity, Vector3D Field)> cases) =>
        response is ProjectionResponse projection ? OfProjection(projection, [.. cases]) : null;

    [MethodImpl(Simd.Hot)]
    private static Residuals[] OfProjection(ProjectionResponse response, (Complex Permittivity, Vector3D Field)[] cases)
    {
        if (cases.Length < Many)
        {
            var solutions = cases.Select(each => response.Excite(each.Permittivity, Excitation.Uniform(each.Field)));
            return ProjectionResiduals.Of(response, [.. solutions]);
        }

        int count = Harmonics.Count(response.Degree);
        RealMatrix[] forms = Forms(response);
        var x = new Complex[count + 3];
        var work = new RealMatrix(4, x.Length);
        var values = new Complex[forms.Length];
        var residuals = new Residuals[cases.Length];
        for (int s = 0; s < cases.Length; s++)
        {
            var (permittivity, field) = cases[s];
            response.UniformState(permittivity, field).CopyTo(x, 0);
            for (int axis = 0; axis < 3; axis++)
                x[count + axis] = Excitation.GammaOfUnitField * response.Shape.Size * field[axis];
            Evaluate(forms, x, work, values);
            residuals[s] = new(Defect(values.AsSpan(0, 3), 1), Defect(values.AsSpan(3, 3), permittivity));
        }

        return residuals;
    }

    // x†·form·x for each form. Rows of work: the real and the imaginary part of x, and then of form·x.
    [MethodImpl(Simd.Hot)]
    private static void Evaluate(RealMatrix[] forms, Complex[] x, RealMatrix work, Complex[] values)
    {
        for (int j = 0; j < x.Length; j++)
            (work[0, j], work[1, j]) = (x[j].Real, x[j].Imaginary);
        for (int k = 0; k < forms.Length; k++)
        {
            work[2].Clear();
            work[3].Clear();
            Simd.Run(new Combination(forms[k], 0, x, work, 2));
            double real = Simd.Dot(work[0], work[2]) + Simd.Dot(work[1], work[3]);
            double imaginary = Simd.Dot(work[0], work[3]) - Simd.Dot(work[1], work[2]);
            values[k] = new(real, imaginary);
        }
    }

    // ‖outer − factor·inner‖² from ⟨outer, outer⟩, ⟨inner, inner⟩ and ⟨outer, inner⟩.
    private static double Defect(ReadOnlySpan<Complex> products, Complex factor)
    {
        Complex jump = products[0] + factor * Complex.Conjugate(factor) * products[1] - 2 * factor * products[2];
        return ProjectionResiduals.Defect(new(products[0].Real, products[1].Real, jump.Real));
    }

    /// <summary>The three forms of <see cref="Defect"/> for the potential, and then for the flux.</summary>
    private static RealMatrix[] Forms(ProjectionResponse response)
    {
        int count = Harmonics.Count(response.Degree);
        using var tables = new SurfaceTables(response.Degree, response.Rule.First().Weights.Length);
        using RealMatrix.Rented values = RealMatrix.Rent(2 * count, 2 * count);
        using RealMatrix.Rented slopes = RealMatrix.Rent(2 * count, 2 * count);
        foreach (var (directions, weights) in response.Rule)
        {
            tables.Fill(response.Shape, directions, weights);
            MatrixProduct.Add(values, tables.Values, tables.Values, lowerOnly: true);
            MatrixProduct.Add(slopes, tables.Slopes, tables.Slopes, lowerOnly: true);
        }

        // What each entry of x puts into each side, over the inner functions and then the outer ones.
        RealMatrix outer = new(count + 3, 2 * count);
        RealMatrix inner = new(count + 3, 2 * count);
        for (int j = 0; j < count; j++)
        {
            outer[j, count + j] = 1;
            Simd.AddScaled(inner[j][..response.InnerFromOuter.Stride], -1, response.InnerFromOuter[j]);
        }

        foreach (var (axis, row) in Harmonics.DipoleRows.Index())
        {
            outer[count + axis, row] = 1;
            inner[count + axis, row] = 1;
        }

        RealMatrix[] Reduced(RealMatrix products)
        {
            MatrixProduct.MirrorLower(products);
            var innerImage = inner.TimesTransposed(products);
            var outerImage = outer.TimesTransposed(products);
            return
            [
                outerImage.TimesTransposed(outer),
                innerImage.TimesTransposed(inner),
                innerImage.TimesTransposed(outer),
            ];
        }

        return [.. Reduced(values), .. Reduced(slopes)];
    }
}
