namespace SurfaceModes;

/// <summary>Gives an arrangement's bodies and its substrate their permittivities.</summary>
internal static class Fillings
{
    // The image's charge goes as 1/(1 + ε) of the substrate, and the field inside it as 1/ε.
    private const double NearestToAPole = 1e-9;

    /// <param name="asked">What a body with no permittivity or material of its own takes.</param>
    /// <param name="ofMaterial">The permittivity of each material, by name. Null if there is no wavelength.</param>
    /// <exception cref="ArgumentException">A permittivity is missing, or is one that has no answer.</exception>
    public static Media MediaAt(this Arrangement arrangement, Complex asked, Func<string, Complex>? ofMaterial = null)
    {
        Complex Of(Filling? filling)
        {
            if (filling?.Material is not { } name)
                return filling is null ? 1 : Conductor.Checked(filling.Permittivity ?? asked);
            return ofMaterial?.Invoke(name)
                ?? throw new RuleException(
                    "material",
                    $"'{name}' has a permittivity only at a wavelength. "
                        + "Ask for a spectrum, or give 'permittivity' in its place"
                );
        }

        Complex[] inside = [.. arrangement.Surfaces.Select(body => Of(body.Filling))];
        Complex[] outside = [.. arrangement.Surfaces.Select(body => Of(arrangement.ShellOf(body)?.Filling))];
        var media = new Media(inside, outside, CheckedSubstrate(Of(arrangement.Substrate?.Filling)), asked);
        foreach (var (surface, body) in arrangement.Surfaces.Index())
        {
            if (body.Solid.Continuum is not { } continuum)
                continue;

            string verb = arrangement.IsLone ? "is" : Invariant($"gives body {body.Number} a contrast of");
            continuum.RequireAnswerAt(media.ContrastOf(surface), verb);
        }

        return media;
    }

    /// <summary>The value, if a substrate may have it.</summary>
    /// <exception cref="ArgumentException">It is 0 or −1.</exception>
    public static Complex CheckedSubstrate(Complex permittivity)
    {
        Require.That(
            Math.Min(permittivity.Magnitude, (permittivity + 1).Magnitude) >= NearestToAPole,
            nameof(permittivity),
            $"is {permittivity.Real:0}, at which the field in a substrate is infinite; add some loss"
        );
        return permittivity;
    }
}
