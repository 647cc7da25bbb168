namespace SurfaceModes.Studies;

/// <summary>Reads the particle of a shape or case file, whatever its kind.</summary>
internal static class ParticleFile
{
    /// <summary>Each kind of particle is told by its keys. What has no other kind's keys is star-shaped.</summary>
    /// <param name="tell">Told what a user should know about the file.</param>
    /// <param name="isStudy">Whether the file is a study's.</param>
    public static Particle From(TomlValue document, Action<Note>? tell = null, bool isStudy = false)
    {
        // The references of a stored case, and the results of a study, are those of a mesh's fit.
        bool roundsCreases = isStudy || (document["checks"] ?? document["ensemble"]) is not null;
        return (document["bodies"] ?? document["substrate"]) is null
            ? OneBody(document, roundsCreases, tell)
            : new AssemblyFile(document, roundsCreases, tell).Read();
    }

    /// <summary>The body of the table <c>[shape]</c>.</summary>
    /// <param name="roundsCreases">As in <see cref="MeshKeys.From"/>.</param>
    public static LoneParticle OneBody(TomlValue document, bool roundsCreases, Action<Note>? tell)
    {
        var table = document["shape"]?.Only(ShapeFile.Keys);
        var particle = table is null
            ? new StarParticle(new ParametricShape())
            : RevolvedFile.From(table)
                ?? PolyhedronFile.From(table)
                ?? MeshKeys.From(table, roundsCreases, tell ?? Note.Ignore)
                ?? new StarParticle(ShapeFile.ReadParametric(table));
        foreach (string doubt in ShapeDoubts.Of(document))
            tell?.Invoke(Note.Warning(doubt));
        return particle;
    }

    /// <summary>Whether the file says what its particle is. One that does not means the unit sphere.</summary>
    public static bool StatesOne(TomlValue document) =>
        document["shape"]?.Entries().Count > 0 || (document["bodies"] ?? document["substrate"]) is not null;
}
