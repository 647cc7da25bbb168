namespace SurfaceModes.Studies;

/// <summary>
/// What the tensor's error does to a row of a spectrum, relative to its extinction. Absorption is the imaginary part
/// of α, which may be far smaller than α itself.
/// </summary>
/// <param name="polarisation">A unit field, or null for the mean over orientations.</param>
internal sealed class CrossSectionErrors(Light light, IReadOnlyList<Media> media, Vector3D? polarisation)
{
    private readonly Vector3D[] fields = Spectrum.FieldsFor(polarisation);

    /// <summary>That of the worst row.</summary>
    public ErrorFigure Worst(BoundedReactions[] tensors)
    {
        int row = Enumerable.Range(0, tensors.Length).MaxBy(i => ErrorFigure.Size(At(i, tensors[i])));
        double floor = At(row, tensors[row] with { Errors = tensors[row].Floors });
        return new(
            $"the cross-sections at {Numbers.Rounded(light.Wavelengths[row], 6)} nm",
            At(row, tensors[row]),
            floor
        );
    }

    /// <summary>It covers the errors of the absorption and of the scattering together.</summary>
    public double At(int row, BoundedReactions tensor)
    {
        var alpha = tensor.ToTensor();
        double wavenumber = light.Wavenumber(row);
        double ofAbsorption = media[row].All.Any(permittivity => permittivity.Imaginary != 0) ? wavenumber : 0;
        double ofScattering = Math.Pow(wavenumber, 4) / (6 * Math.PI);
        double absorption = 0;
        double scattering = 0;
        double error = 0;
        foreach (var field in fields)
        {
            var sizes = Vector3D.Of(axis => Math.Abs(field[axis]));
            var inDipole = Vector3D.Of(axis => Vector3D.Of(along => tensor.Errors[axis, along]).Dot(sizes));
            var dipole = alpha * field;
            absorption += ofAbsorption * dipole.Dot(field).Imaginary;
            scattering += ofScattering * dipole.Length * dipole.Length;
            error +=
                ofAbsorption * inDipole.Dot(sizes)
                + ofScattering * inDipole.Length * (2 * dipole.Length + inDipole.Length);
        }

        return error == 0 ? 0 : error / (Math.Max(0, absorption) + scattering);
    }
}
