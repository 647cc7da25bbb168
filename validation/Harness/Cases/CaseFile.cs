namespace SurfaceModes.Harness;

/// <summary>Reads a benchmark from its TOML file.</summary>
internal static class CaseFile
{
    private const int MaxChecks = 100;

    public static BenchmarkCase Read(string path, Action<Note>? tell = null) =>
        From(TomlDocument.Read(path), tell) with
        {
            Family = FamilyOf(path),
            Place = path,
            File = new(path, IsBuiltIn: false),
        };

    public static CaseFamily FamilyOf(string path)
    {
        var parent = new FileInfo(path).Directory;
        return CaseFamilies.OfFolder(parent?.Parent?.Name == "cases" ? parent.Name : null);
    }

    public static BenchmarkCase From(TomlValue document, Action<Note>? tell = null)
    {
        var particle = ParticleFile.From(document, tell);
        var tables = document["checks"]?.Items() ?? [];
        if (tables.Count > MaxChecks)
            throw tables[MaxChecks].Error(Invariant($"has more than {MaxChecks} entries. Split the case"));

        // A file without checks still opens, so that the report can fail it by name.
        string Prose(string key) =>
            tables.Count == 0 ? document[key]?.Text() ?? "" : CheckTable.Sentence(document.Required(key));
        bool statesShape = ParticleFile.StatesOne(document);
        Check[] checks = [.. tables.SelectMany(table => CheckTable.Read(table, particle, statesShape))];
        return new(Path.GetFileNameWithoutExtension(document.File), Prose("title"), Prose("source"), particle, checks);
    }
}
