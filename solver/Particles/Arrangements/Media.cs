namespace SurfaceModes;

/// <summary>The permittivities in an arrangement at one frequency, each over the medium's.</summary>
internal sealed record Media
{
    // The image's charge goes as 1/(1 + ε) of the substrate, and the field inside it as 1/ε.
    private const double NearestToAPole = 1e-9;

    private readonly Complex[] inside;
    private readonly Complex[] outside;

    /// <param name="asked">What a body with no permittivity or material of its own takes.</param>
    /// <param name="ofMaterial">The permittivity of each material, by name. Null if there is no wavelength.</param>
    /// <exception cref="ArgumentException">A permittivity is missing, or is one that has no answer.</exception>
    public Media(Arrangement arrangement, Complex asked, Func<string, Complex>? ofMaterial = null)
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

        Asked = asked;
        inside = [.. arrangement.Surfaces.Select(body => Of(body.Filling))];
        outside = [.. arrangement.Surfaces.Select(body => Of(arrangement.ShellOf(body)?.Filling))];
        Substrate = CheckedSubstrate(Of(arrangement.Substrate?.Filling));
        foreach (var (surface, body) in arrangement.Surfaces.Index())
        {
            if (Arrangement.ContinuumOf(body) is not { } continuum)
                continue;

            string verb = arrangement.IsLone ? "is" : Invariant($"gives body {body.Number} a contrast of");
            continuum.RequireAnswerAt(ContrastOf(surface), verb);
        }
    }

    /// <summary>Those of the bodies, and that of the substrate.</summary>
    public IEnumerable<Complex> All => inside.Append(Substrate);

    public Complex Asked { get; }

    /// <summary>1 if there is none.</summary>
    public Complex Substrate { get; }

    /// <summary>That of each surface.</summary>
    public IEnumerable<Complex> Contrasts => Enumerable.Range(0, inside.Length).Select(ContrastOf);

    public Complex Reflection => SurfaceModes.Substrate.ReflectionOf(Substrate);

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

    public bool Equals(Media? other) =>
        other is not null && Substrate == other.Substrate && inside.SequenceEqual(other.inside);

    public override int GetHashCode() => inside.Aggregate(Substrate.GetHashCode(), HashCode.Combine);

    /// <summary>The permittivity inside a surface over that outside it.</summary>
    public Complex ContrastOf(int surface)
    {
        if (inside[surface] == outside[surface])
            return 1;
        return outside[surface] == 0 ? Conductor.Checked(Conductor.Permittivity) : inside[surface] / outside[surface];
    }
}
