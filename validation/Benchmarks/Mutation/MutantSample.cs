using System.Text.Json;

namespace SurfaceModes.Benchmarks;

/// <summary>
/// Draws a seeded sample of mutants from a Stryker report.
/// </summary>
internal static class MutantSample
{
    /// <returns>A JSON list for Stryker's <c>mutate</c> option, which makes it test just the sample.</returns>
    public static string Patterns(string reportPath, int count, int seed)
    {
        Mutant[] mutants = Read(reportPath);
        var chosen = Draw(mutants, count, seed);

        // A pattern also selects the places inside it.
        var inside = mutants
            .Select(mutant => mutant.Place)
            .Distinct()
            .Where(place => chosen.Any(outer => outer.Holds(place)) && !chosen.Any(place.Holds));
        string[] patterns = [.. Join(chosen), .. Join(inside).Select(pattern => "!" + pattern)];
        return JsonSerializer.Serialize(patterns);
    }

    /// <summary>Writes each mutant's source file into a numbered folder of its own.</summary>
    /// <param name="within">The folders of the project to draw from. The default is all.</param>
    public static void Write(string reportPath, int count, int seed, string folder, string[] within)
    {
        bool IsWithin(Mutant mutant) => within.Length == 0 || within.Contains(Path.GetDirectoryName(mutant.Place.File));
        Mutant[] mutants = [.. Read(reportPath).Where(IsWithin)];
        var chosen = Draw(mutants, count, seed);
        foreach (var (number, mutant) in mutants.Where(mutant => chosen.Contains(mutant.Place)).Index())
        {
            var (file, start, end) = mutant.Place;
            string text = mutant.Source[..start] + mutant.Replacement + mutant.Source[end..];
            OutputFile.Write(Path.Combine(folder, Invariant($"{number}"), file), text);
        }
    }

    private static Mutant[] Read(string reportPath)
    {
        using var report = JsonDocument.Parse(File.ReadAllText(reportPath));
        var files = report.RootElement.GetProperty("files").EnumerateObject();
        return [.. files.OrderBy(file => file.Name, StringComparer.Ordinal).SelectMany(MutantsIn)];
    }

    // Stryker selects by place, so all the mutants of one place go together.
    private static List<Place> Draw(Mutant[] mutants, int count, int seed)
    {
        var places = mutants.CountBy(mutant => mutant.Place).ToArray();
        new Random(seed).Shuffle(places);
        var chosen = new List<Place>();
        int taken = 0;
        while (taken < count && chosen.Count < places.Length)
        {
            var (place, itsMutants) = places[chosen.Count];
            chosen.Add(place);
            taken += itsMutants;
        }

        return chosen;
    }

    private static IEnumerable<string> Join(IEnumerable<Place> places) =>
        places.Select(place => Invariant($"**/{place.File}{{{place.Start}..{place.End}}}"));

    private static IEnumerable<Mutant> MutantsIn(JsonProperty file)
    {
        string source = file.Value.GetProperty("source").GetString() ?? "";
        int[] lineStarts =
        [
            0,
            .. source.Index().Where(letter => letter.Item == '\n').Select(letter => letter.Index + 1),
        ];
        int Offset(JsonElement mutant, string end)
        {
            var position = mutant.GetProperty("location").GetProperty(end);
            return lineStarts[position.GetProperty("line").GetInt32() - 1]
                + position.GetProperty("column").GetInt32()
                - 1;
        }

        string name = string.Join('/', file.Name.Split('/').TakeLast(2));
        var compiled = file
            .Value.GetProperty("mutants")
            .EnumerateArray()
            .Where(mutant => mutant.GetProperty("status").GetString() != "CompileError");
        Place PlaceOf(JsonElement mutant) => new(name, Offset(mutant, "start"), Offset(mutant, "end"));
        List<Mutant> all =
        [
            .. compiled.Select(mutant => new Mutant(PlaceOf(mutant), KindOf(mutant), source, ReplacementOf(mutant))),
        ];

        // As in a whole run, a block is removed only if it has no other mutant.
        bool IsCovered(Place block) => all.Any(other => other.Place != block && block.Holds(other.Place));
        return all.Where(mutant => !(mutant.Kind == "Block removal mutation" && IsCovered(mutant.Place)))
            .OrderBy(mutant => (mutant.Place.Start, mutant.Place.End));
    }

    private static string KindOf(JsonElement mutant) => mutant.GetProperty("mutatorName").GetString() ?? "";

    // These operators bind otherwise than those they replace.
    private static string ReplacementOf(JsonElement mutant)
    {
        string text = mutant.GetProperty("replacement").GetString() ?? "";
        return KindOf(mutant) is "Logical mutation" or "Bitwise mutation" ? $"({text})" : text;
    }

    /// <param name="Source">The whole file, as it was.</param>
    private sealed record Mutant(Place Place, string Kind, string Source, string Replacement);

    private sealed record Place(string File, int Start, int End)
    {
        public bool Holds(Place other) => File == other.File && Start <= other.Start && other.End <= End;
    }
}
