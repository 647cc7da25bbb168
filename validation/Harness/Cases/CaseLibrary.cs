namespace SurfaceModes.Harness;

/// <summary>Finds cases: the built-in ones, which travel inside this assembly, or a user's.</summary>
internal static class CaseLibrary
{
    private const string Prefix = "cases/";
    private const string Ending = ".toml";

    // Each case's resource by its name. The resource's folder is its family.
    private static readonly Dictionary<string, string> Resources = typeof(CaseLibrary)
        .Assembly.GetManifestResourceNames()
        .Where(resource => resource.StartsWith(Prefix, StringComparison.Ordinal))
        .ToDictionary(resource => Path.GetFileNameWithoutExtension(WithSlashes(resource)));

    public static IReadOnlyList<string> BuiltInNames { get; } = [.. Resources.Keys.Order(StringComparer.Ordinal)];

    /// <summary>Reading a case computes its closed forms, which for some takes a while.</summary>
    public static BenchmarkCase BuiltIn(string name) =>
        CaseFile.From(BuiltInDocument(name)) with
        {
            Family = FamilyOf(name),
            File = new("validation/" + WithSlashes(Resources[name]), IsBuiltIn: true),
        };

    public static CaseFamily FamilyOf(string builtIn) =>
        CaseFamilies.OfFolder(Path.GetFileName(Path.GetDirectoryName(WithSlashes(Resources[builtIn]))));

    public static string TitleOf(string builtIn) => BuiltInDocument(builtIn).Required("title").Text().Trim();

    /// <summary>The shape of a built-in case whose particle is star-shaped.</summary>
    public static Shape BuiltInShape(string name) =>
        BuiltIn(name).Particle.Shape ?? throw new RuleException(nameof(name), "must name a star-shaped particle");

    /// <summary>A file, or else a built-in case of that name.</summary>
    public static TomlValue Document(string pathOrName) =>
        IsPath(pathOrName) ? TomlDocument.Read(pathOrName) : BuiltInDocument(pathOrName);

    /// <summary>The case of a file, or else the built-in one of that name.</summary>
    public static BenchmarkCase Case(string pathOrName, Action<Note>? tell = null) =>
        IsPath(pathOrName) ? CaseFile.Read(pathOrName, tell) : BuiltIn(pathOrName);

    /// <summary>The cases in these files, folders or built-in names.</summary>
    public static IReadOnlyList<BenchmarkCase> Find(IReadOnlyList<string> places, Action<Note>? tell = null)
    {
        string[] files = [.. places.SelectMany(place => Directory.Exists(place) ? FilesIn(place) : [place])];
        BenchmarkCase[] cases = [.. files.DistinctBy(Path.GetFullPath).Select(file => Case(file, tell))];
        if (cases.CountBy(found => found.Name).FirstOrDefault(name => name.Value > 1).Key is { } repeated)
            throw new InputException($"Two cases are named {InputException.Quote(repeated)}. Rename one of the files.");
        return cases;
    }

    /// <summary>Refuses a folder with no cases, which a pass on the other places would hide.</summary>
    public static void RefuseEmptyFolders(IEnumerable<string> places)
    {
        if (places.FirstOrDefault(place => Directory.Exists(place) && !FilesIn(place).Any()) is { } empty)
            throw new InputException($"{empty}: this folder holds no case files. Check the path.");
    }

    public static IEnumerable<string> FilesIn(string folder) =>
        Directory
            .EnumerateFiles(
                folder,
                "*" + Ending,
                new EnumerationOptions
                {
                    MatchCasing = MatchCasing.CaseInsensitive,
                    RecurseSubdirectories = true,
                    IgnoreInaccessible = false,
                }
            )
            .Order(StringComparer.Ordinal);

    // A build on Windows names the resources with backslashes, and its package may run anywhere.
    private static string WithSlashes(string resource) => resource.Replace('\\', '/');

    private static bool IsPath(string place) =>
        Path.Exists(place)
        || place.EndsWith(Ending, StringComparison.OrdinalIgnoreCase)
        || place.AsSpan().ContainsAny('/', Path.DirectorySeparatorChar);

    private static TomlValue BuiltInDocument(string name)
    {
        if (!Resources.TryGetValue(name, out string? resource))
        {
            string advice = InputException.Suggest(name, BuiltInNames);
            throw new InputException($"{InputException.Quote(name)} is no file and no built-in case. {advice}");
        }

        using var stream = typeof(CaseLibrary).Assembly.GetManifestResourceStream(resource) ?? Stream.Null;
        using var bytes = new MemoryStream();
        stream.CopyTo(bytes);
        return TomlDocument.Parse(InputFile.Decode(bytes.ToArray(), name), name + Ending);
    }
}
