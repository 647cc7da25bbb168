using System.Text.Json;

namespace SurfaceModes.Benchmarks;

/// <summary>
/// Draws a seeded sample from a Stryker report, as the patterns that make Stryker test just those mutants.
/// </summary>
internal static class MutantSample
{
    /// <returns>A JSON list for Stryker's <c>mutate</c> option.</returns>
    public static string Patterns(string reportPath, int count, int seed)
    {
        using var report = JsonDocument.Parse(File.ReadAllText(reportPath));
        var files = report
            .RootElement.GetProperty("files")
            .EnumerateObject()
            .OrderBy(file => file.Name, StringComparer.Ordinal);
        Place[] mutants = [.. files.SelectMany(PlacesIn)];

        // Stryker selects by place, so all the mutants of one place go together.
        var places = mutants.CountBy(place => place).ToArray();
        new Random(seed).Shuffle(places);
        var chosen = new List<Place>();
        for (int taken = 0; taken < count && chosen.Count < places.Length; )
        {
            var (place, itsMutants) = places[chosen.Count];
            chosen.Add(place);
            taken += itsMutants;
        }

        // A pattern also selects the places inside it.
        var inside = places
            .Select(entry => entry.Key)
            .Where(place => chosen.Any(outer => outer.Holds(place)) && !chosen.Any(place.Holds));
        string[] patterns = [.. Join(chosen), .. Join(inside).Select(pattern => "!" + pattern)];
        return JsonSerializer.Serialize(patterns);
    }

    private static IEnumerable<string> Join(IEnumerable<Place> places) =>
        places.Select(place => Invariant($"**/{place.File}{{{place.Start}..{place.End}}}"));

    private static IEnumerable<Place> PlacesIn(JsonProperty file)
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
        var all = compiled
            .Select(mutant =>
                (Place: new Place(name, Offset(mutant, "start"), Offset(mutant, "end")), IsBlock: IsBlock(mutant))
            )
            .ToList();

        // As in a whole run, a block is removed only if it has no other mutant.
        bool IsCovered(Place block) => all.Any(other => other.Place != block && block.Holds(other.Place));
        return all.Where(mutant => !(mutant.IsBlock && IsCovered(mutant.Place)))
            .Select(mutant => mutant.Place)
            .OrderBy(place => (place.Start, place.End));
    }

    private static bool IsBlock(JsonElement mutant) =>
        mutant.GetProperty("mutatorName").GetString() == "Block removal mutation";

    private sealed record Place(string File, int Start, int End)
    {
        public bool Holds(Place other) => File == other.File && Start <= other.Start && other.End <= End;
    }
}
