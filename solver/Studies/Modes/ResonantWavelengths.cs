using MathNet.Numerics.RootFinding;

namespace SurfaceModes.Studies;

/// <summary>Where the real part of a material's permittivity, over the medium's, is that of a mode.</summary>
internal sealed class ResonantWavelengths(Material material, Material medium)
{
    // In nanometres: from the far ultraviolet to the far infrared.
    private const double Shortest = 50;
    private const double Longest = 1e6;
    private const int Steps = 4000;

    /// <summary>
    /// The longest wavelength at which it falls through that value, as a metal's does. Null if it never does where
    /// both materials are known.
    /// </summary>
    public double? Of(double permittivity)
    {
        double from = Math.Max(Shortest, Math.Max(material.From, medium.From));
        double to = Math.Min(Longest, Math.Min(material.To, medium.To));
        double At(int step) => Math.Clamp(from * Math.Pow(to / from, (double)step / Steps), from, to);
        double Excess(double wavelength) =>
            material.At(wavelength).Real / Math.Pow(Complex.Sqrt(medium.At(wavelength)).Real, 2) - permittivity;
        for (int step = Steps; step > 0 && from < to; step--)
        {
            if (Excess(At(step)) <= 0 && Excess(At(step - 1)) > 0)
                return Brent.FindRoot(Excess, At(step - 1), At(step), accuracy: 1e-9);
        }

        return null;
    }

    /// <summary>
    /// What a user should know about the materials at some modes' wavelengths, and about those with none.
    /// </summary>
    public Note[] NotesOn(double?[] wavelengths)
    {
        double[] found = [.. wavelengths.OfType<double>()];
        Note[] notes =
            found.Length == 0
                ? []
                : [.. material.Check(found.Min(), found.Max()), .. medium.Check(found.Min(), found.Max())];
        string missing =
            Invariant($"{material.Name} never reaches the permittivity of {wavelengths.Length - found.Length} ")
            + "of the modes, so they have no wavelength.";
        return found.Length == wavelengths.Length ? notes : [.. notes, Note.Remark(missing)];
    }
}
