namespace SurfaceModes.Studies;

/// <summary>
/// The keys <c>box</c>, <c>prism</c>, <c>bipyramid</c> and <c>polyhedron</c> of a <c>[shape]</c> table.
/// </summary>
internal static class PolyhedronFile
{
    // Each kind's keys besides the rounding, and its body.
    private static readonly Dictionary<string, (string[] Keys, Func<TomlValue[], double, Polyhedron> Read)> Kinds =
        new()
        {
            ["box"] = (["size"], (given, rounding) => Polyhedron.OfBox(given[0].Vector(), rounding)),
            ["prism"] = (["sides", "edge", "height"], (given, rounding) =>
                Polyhedron.OfPrism(given[0].WholeNumber(), given[1].Number(), given[2].Number(), rounding)
            ),
            ["bipyramid"] = (["sides", "edge", "length"], (given, rounding) =>
                Polyhedron.OfBipyramid(given[0].WholeNumber(), given[1].Number(), given[2].Number(), rounding)
            ),
            ["polyhedron"] = (["vertices"], (given, rounding) =>
                new([.. given[0].Items().Select(item => item.Vector())], rounding)
            ),
        };

    public static IEnumerable<string> Keys => Kinds.Keys;

    /// <summary>Null if the table has none of these keys.</summary>
    public static LoneParticle? From(TomlValue table)
    {
        if (Keys.Select(key => table[key]).OfType<TomlValue>().FirstOrDefault() is not { } body)
            return null;
        if (table.Entries().Values.FirstOrDefault(entry => entry.Key != body.Key) is { } stray)
            throw stray.Error($"cannot go with '{body.Key}'. Remove one");

        var (keys, read) = Kinds[body.Key];
        TomlValue[] given = [.. keys.Select(body.Only([.. keys, "rounding"]).Required)];
        double rounding = body["rounding"]?.Number() ?? 0;
        var polyhedron = body.Build(() => read(given, rounding));
        var entries = given
            .Select(value => $"{value.Key} = {Spelt(value)}")
            .Append($"rounding = {Numbers.Exact(rounding)}");
        return new KeyedParticle(new PolyhedronSolid(polyhedron), $"{body.Key} = {{ {string.Join(", ", entries)} }}");
    }

    private static string Spelt(TomlValue value) =>
        value.Content is List<TomlValue> items
            ? $"[{string.Join(", ", items.Select(Spelt))}]"
            : Numbers.Exact(value.Number());
}
