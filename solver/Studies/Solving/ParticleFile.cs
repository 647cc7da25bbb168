namespace SurfaceModes.Studies;

/// <summary>Reads the particle of a shape or case file, whatever its kind.</summary>
internal static class ParticleFile
{
    /// <summary>Each kind of particle is told by its keys. What has no other kind's keys is star-shaped.</summary>
    /// <param name="tell">Told what a user should know about the file.</param>
    public static Particle From(TomlValue document, Action<Note>? tell = null) =>
        (document["bodies"] ?? document["substrate"]) is null
            ? OneBody(document, tell)
            : new AssemblyFile(document, tell).Read();

    /// <summary>The body of the table <c>[shape]</c>.</summary>
    public static LoneParticle OneBody(TomlValue document, Action<Note>? tell)
    {
        if (document["shape"]?.Only(ShapeFile.Keys) is { } table && RevolvedFile.From(table) is { } revolved)
        {
            foreach (string doubt in ShapeDoubts.Of(document))
                tell?.Invoke(Note.Warning(doubt));
            return revolved;
        }

        var (shape, fit) = ShapeFile.WithFit(document, tell);
        return new StarParticle(shape, fit);
    }

    /// <summary>Whether the file says what its particle is. One that does not means the unit sphere.</summary>
    public static bool StatesOne(TomlValue document) =>
        document["shape"]?.Entries().Count > 0 || (document["bodies"] ?? document["substrate"]) is not null;
}
