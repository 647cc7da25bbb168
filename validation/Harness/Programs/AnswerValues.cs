using System.Text.Json;
using System.Text.Json.Nodes;

namespace SurfaceModes.Harness;

/// <summary>
/// Reads the numbers of an answer. MATLAB writes a list of one item as that item, nothing as [], and NaN as null.
/// </summary>
/// <remarks>Each method throws a <see cref="FormatException"/> if what is given has another form.</remarks>
internal sealed class AnswerValues(Question question, int unknowns)
{
    private const int MostResonances = 3;

    public IEnumerable<PeerSeries> Tensors(JsonNode? given) =>
        from each in ByPermittivity(given, SolverAnswer.Polarizability)
        let tensor = ComplexOf(each.Value, each.Permittivity, MatrixOf)
        select SeriesOf(PeerQuantity.Alpha, each.Permittivity, PeerSeries.AllEntries, tensor);

    public IEnumerable<PeerSeries> Reactions(JsonNode? given) =>
        ByPermittivity(given, SolverAnswer.Reaction).Select(each => ReactionOf(each.Value, each.Permittivity));

    public PeerSeries Resonances(JsonNode? given)
    {
        Complex[] values = [.. ItemsOf(given).Select(item => (Complex)NumberOf(item))];
        if (values.Length > MostResonances)
            throw new FormatException(Invariant($"it gives {values.Length} resonances. Give the three brightest"));
        return SeriesOf(PeerQuantity.Resonance, 0, new int[values.Length], values);
    }

    public PeerSeries Volume(JsonNode? given) => SeriesOf(PeerQuantity.Volume, 0, [0], [NumberOf(given)]);

    private static JsonNode?[] ItemsOf(JsonNode? given) => given is JsonArray list ? [.. list] : [given];

    private static string Quoted(JsonNode? given) => InputException.Quote(given?.ToJsonString() ?? "null");

    private static double NumberOf(JsonNode? given) =>
        given?.GetValueKind() switch
        {
            null => double.NaN,
            JsonValueKind.Number => given.GetValue<double>(),
            _ => throw new FormatException($"its answer has {Quoted(given)} where a number belongs"),
        };

    private static double[] MatrixOf(JsonNode? given) =>
        given is JsonArray { Count: 3 } rows && rows.All(row => row is JsonArray { Count: 3 })
            ? [.. rows.SelectMany(ItemsOf).Select(NumberOf)]
            : throw new FormatException($"its answer has {Quoted(given)} where three rows of three numbers belong");

    private static Complex[] ComplexOf(JsonNode given, Complex permittivity, Func<JsonNode?, double[]> partOf)
    {
        if (
            given is not JsonObject parts
            || !parts.ContainsKey("re")
            || parts.Any(part => part.Key is not ("re" or "im"))
        )
        {
            throw new FormatException($"its answer has {Quoted(given)} where an object with 're' and 'im' belongs");
        }

        if (!parts.ContainsKey("im") && permittivity.Imaginary != 0)
            throw new FormatException($"'im' is missing at eps = {Numbers.Exact(permittivity)}");

        double[] real = partOf(parts["re"]);
        double[] imaginary = parts.ContainsKey("im") ? partOf(parts["im"]) : new double[real.Length];
        return [.. real.Zip(imaginary, (re, im) => new Complex(re, im))];
    }

    // A permittivity at which nothing was computed is left out.
    private IEnumerable<(JsonNode Value, Complex Permittivity)> ByPermittivity(JsonNode? given, string key)
    {
        var items = ItemsOf(given);
        var asked = question.Permittivities;
        if (items.Length != asked.Length)
        {
            throw new FormatException(
                Invariant(
                    $"'{key}' must have one entry for each of {asked.Length} permittivities, and has {items.Length}"
                )
            );
        }

        foreach (var (item, permittivity) in items.Zip(asked))
        {
            if (item is not (null or JsonArray { Count: 0 }))
                yield return (item, permittivity);
        }
    }

    private PeerSeries ReactionOf(JsonNode given, Complex permittivity)
    {
        if (SolverRequest.SourceOf(question) is not EmitterQuantity { Entries: var entries })
        {
            return SeriesOf(
                PeerQuantity.Electron,
                permittivity,
                [0],
                ComplexOf(given, permittivity, part => [NumberOf(part)])
            );
        }

        // A case may have a reference for the diagonal alone.
        var tensor = ComplexOf(given, permittivity, MatrixOf);
        return SeriesOf(PeerQuantity.Emitter, permittivity, entries, Array.ConvertAll(entries, entry => tensor[entry]));
    }

    private PeerSeries SeriesOf(PeerQuantity quantity, Complex permittivity, int[] entries, Complex[] values) =>
        new(question.Case.Name, quantity, permittivity, entries, [new(unknowns, values)]);
}
