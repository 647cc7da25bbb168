namespace SurfaceModes.Studies;

/// <summary>The particle that a study draws its bumps on.</summary>
internal static class StudyBase
{
    /// <summary>A rod or a disc becomes star-shaped here, though it has no bumps yet.</summary>
    public static StarParticle From(TomlValue document, Action<Note>? tell = null)
    {
        if ((document["bodies"] ?? document["substrate"]) is { } stray)
            throw stray.Error("cannot go in an ensemble, whose base is one [shape]. For a row of them, use 'chain'");

        var particle = ParticleFile.From(document, tell, isStudy: true);
        if (particle is StarParticle star)
            return star;

        var table = document.Required("shape");
        if (particle is not CylinderParticle { Cylinder.Rounding: > 0 } plain)
        {
            throw table.Error(
                "cannot be the base of an ensemble. Bumps need a smooth star-shaped body, or a rounded rod or disc"
            );
        }

        return new BumpyCylinder(plain, [], table["scale"]?.Number() ?? 1);
    }

    /// <summary>The same for one of a sample's particles, which has no sharp edge.</summary>
    public static StarParticle Of(Particle plain) =>
        plain as StarParticle ?? new BumpyCylinder((CylinderParticle)plain, [], scale: 1);
}
