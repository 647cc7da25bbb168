namespace SurfaceModes.Cli;

/// <summary>The options that name a particle's material and its medium.</summary>
internal sealed class LightOptions
{
    private readonly MaterialOptions material = new(
        new("--material")
        {
            Description =
                "A file, a constant like n=1.5 or eps=-9+1.2i, "
                + $"or one of: {string.Join(", ", Material.BuiltIn.Select(model => model.Name))}.",
            HelpName = "FILE|NAME",
        },
        "--"
    );

    private readonly MaterialOptions medium = new(
        new("--medium")
        {
            Description = "The medium's refractive index, or its file.",
            HelpName = "INDEX|FILE",
            DefaultValueFactory = _ => "1",
        },
        "--medium-"
    );

    public void AddTo(Command command)
    {
        material.AddTo(command);
        medium.AddTo(command);
    }

    public bool HasMaterial(ParseResult parsed) => material.IsGivenIn(parsed);

    /// <summary>Whether the user typed any of them.</summary>
    public bool AreTyped(ParseResult parsed) => material.AreTyped(parsed) || medium.AreTyped(parsed);

    /// <summary>Null if none is given.</summary>
    public Material? MaterialIn(ParseResult parsed) =>
        HasMaterial(parsed) ? MaterialLookup.Find(material.NameIn(parsed), "", material.StatementIn(parsed)) : null;

    public Material MediumIn(ParseResult parsed) =>
        MaterialLookup.FindMedium(medium.NameIn(parsed), "", medium.StatementIn(parsed));

    /// <param name="wavelengths">Gives them, rising, once the materials are found.</param>
    public Light Read(ParseResult parsed, Func<double[]> wavelengths, Action<Note> tell)
    {
        var (inside, outside) = (MaterialIn(parsed), MediumIn(parsed));
        return inside is null
            ? Light.OfMedium(outside, wavelengths(), tell)
            : Light.Of(inside, outside, wavelengths(), tell);
    }

    /// <summary>Refuses a particle that lacks a material, and warns of one that needs none.</summary>
    public void RequireFor(Particle particle, ParseResult parsed, Action<Note> tell)
    {
        if (HasMaterial(parsed))
            ParticleJobs.WarnIfIgnored(particle, "--material", tell);
        else if (particle.TakesPermittivity)
            throw new InputException("Option '--material' is required. See 'surfmodes --help'.");
    }

    /// <summary>The particle, its material and the medium, in words.</summary>
    public string Setting(ParseResult parsed, string shape)
    {
        string inside = HasMaterial(parsed) ? material.NameIn(parsed) : "each body's own";
        return $"Particle: {shape}. Material: {inside}. Medium: {medium.NameIn(parsed)}.";
    }
}
