using System.Runtime.CompilerServices;

namespace SurfaceModes.Studies;

/// <summary>
/// The residuals of many uniform fields on one particle. Each squared norm is a quadratic form in x = (β, γ), so
/// the surface is integrated once for all. That leaves noise near 1e-7 in a residual that should be 0.
/// </summary>
internal static class ResidualForms
{
    /// <summary>From this many solutions on, the forms are quicker than integrating each.</summary>
    private const int Many = 16;

    [MethodImpl(Simd.Hot)]
    public static Residuals[] Of(ProjectionResponse response, (Complex Permittivity, Vector3D Field)[] cases)
    {
        if (cases.Length < Many)
            return ProjectionResiduals.Of(response, [.. cases.Select(each => response.Excite(each.Permittivity, Excitation.Uniform(each.Field)))]);

        int count = Harmonics.Count(response.Degree), size = count + 3;
        RealMatrix[] forms = Forms(response);
        RealMatrix x = new(2, size), image = new(2, size);
        var residuals = new Residuals[cases.Length];
        var (states, values) = (new Complex[size], new Complex[forms.Length]);
        for (int s = 0; s < cases.Length; s++)
        {
            var (permittivity, field) = cases[s];
            response.UniformState(permittivity, field).CopyTo(states, 0);
            for (int j = 0; j < size; j++)
            {
                states[j] = j < count ? states[j] : -Math.Sqrt(4 * Math.PI / 3) * response.Shape.Size * field[j - count];
                (x[0, j], x[1, j]) = (states[j].Real, states[j].Imaginary);
            }

            for (int k = 0; k < forms.Length; k++)
            {
                image.Clear();
                Simd.Run(new Combination(forms[k], 0, states, image, 0));
                values[k] = new(Simd.Dot(x[0], image[0]) + Simd.Dot(x[1], image[1]), Simd.Dot(x[0], image[1]) - Simd.Dot(x[1], image[0]));
            }

            residuals[s] = new(Defect(values.AsSpan(0, 3), 1), Defect(values.AsSpan(3, 3), permittivity));
        }

        return residuals;
    }

    // ‖outer − factor·inner‖² from ⟨outer, outer⟩, ⟨inner, inner⟩ and ⟨outer, inner⟩.
    private static double Defect(ReadOnlySpan<Complex> products, Complex factor) =>
        ProjectionResiduals.Defect(new(products[0].Real, products[1].Real, (products[0] + factor * Complex.Conjugate(factor) * products[1] - 2 * factor * products[2]).Real));

    /// <summary>The three forms of <see cref="Defect"/> for the potential, and then for the flux.</summary>
    private static RealMatrix[] Forms(ProjectionResponse response)
    {
        int count = Harmonics.Count(response.Degree);
        using var tables = new SurfaceTables(response.Degree, response.Rule.First().Weights.Length);
        using RealMatrix.Rented values = RealMatrix.Rent(2 * count, 2 * count), slopes = RealMatrix.Rent(2 * count, 2 * count);
        foreach (var (directions, weights) in response.Rule)
        {
            tables.Fill(response.Shape, directions, weights);
            MatrixProduct.Add(values, tables.Values, tables.Values, lowerOnly: true);
            MatrixProduct.Add(slopes, tables.Slopes, tables.Slopes, lowerOnly: true);
        }

        // What each entry of x puts into each side, over the inner functions and then the outer ones.
        RealMatrix outer = new(count + 3, 2 * count), inner = new(count + 3, 2 * count);
        for (int j = 0; j < count; j++)
        {
            outer[j, count + j] = 1;
            Simd.AddScaled(inner[j][..response.InnerFromOuter.Stride], -1, response.InnerFromOuter[j]);
        }

        for (int axis = 0; axis < 3; axis++)
            outer[count + axis, Harmonics.DipoleRows[axis]] = inner[count + axis, Harmonics.DipoleRows[axis]] = 1;
        RealMatrix[] Reduced(RealMatrix products)
        {
            MatrixProduct.MirrorLower(products);
            var innerImage = inner.TimesTransposed(products);
            return [outer.TimesTransposed(products).TimesTransposed(outer), innerImage.TimesTransposed(inner), innerImage.TimesTransposed(outer)];
        }

        return [.. Reduced(values), .. Reduced(slopes)];
    }
}
