using System.Text.Json;
using System.Text.Json.Nodes;

namespace SurfaceModes.Harness;

/// <summary>The JSON object that another solver's program wrote for one mesh.</summary>
/// <param name="Unsupported">Why it declines the case, if it does.</param>
/// <param name="Values">Each with one level.</param>
/// <param name="Ignored">The keys that are not graded.</param>
internal sealed record SolverAnswer(string? Unsupported, PeerSeries[] Values, string[] Ignored)
{
    public const string Polarizability = "polarizability";
    public const string Resonances = "resonances";
    public const string Reaction = "reaction";

    private const string Volume = "volume";
    private const string Declined = "unsupported";
    private const string Advice = "Write nothing else to standard output, and messages to standard error";

    private static readonly string[] Keys = [Polarizability, Resonances, Reaction, Volume, Declined];

    /// <exception cref="FormatException">It is no answer. The message is a clause that says why.</exception>
    public static SolverAnswer Read(byte[] output, Question question, JsonObject request)
    {
        var given = Parse(output).Where(entry => entry.Value is not null && !IsEcho(entry, request)).ToDictionary();
        if (given.TryGetValue(Declined, out var why))
        {
            return why?.GetValueKind() == JsonValueKind.String
                ? new(why.GetValue<string>(), [], [])
                : throw new FormatException($"'{Declined}' must be a text that says why");
        }

        string[] graded = [.. SolverRequest.Wanted(question), Volume];
        foreach (var (key, value) in given)
            RequireUnderstood(key, value);

        var reader = new AnswerValues(question, (int?)request["unknowns"] ?? 0);
        var values = graded.Where(given.ContainsKey).SelectMany(key => ValuesOf(key, given[key], reader));
        return new(null, [.. values], [.. given.Keys.Except(graded)]);
    }

    private static IEnumerable<PeerSeries> ValuesOf(string key, JsonNode? given, AnswerValues reader) =>
        key switch
        {
            Polarizability => reader.Tensors(given),
            Resonances => [reader.Resonances(given)],
            Reaction => reader.Reactions(given),
            _ => [reader.Volume(given)],
        };

    private static bool IsEcho(KeyValuePair<string, JsonNode?> entry, JsonObject request) =>
        JsonNode.DeepEquals(entry.Value, request[entry.Key]);

    // A list under a misspelt key would otherwise go ungraded, and the rest would pass.
    private static void RequireUnderstood(string key, JsonNode? value)
    {
        bool mayHoldResults = (value is JsonArray or JsonObject) && !key.StartsWith("note", StringComparison.Ordinal);
        if (mayHoldResults && !Keys.Contains(key))
        {
            string advice = InputException.Suggest(key, Keys);
            throw new FormatException($"its answer has the unknown key {InputException.Quote(key)}. {advice}");
        }
    }

    private static JsonObject Parse(byte[] output)
    {
        string text = "";
        try
        {
            text = InputFile.Decode(output, "the answer");
            var root = JsonNode.Parse(text, documentOptions: new() { AllowDuplicateProperties = false });

            // Texts are decoded only when they are used, and one may be no Unicode.
            _ = root?.ToJsonString();
            return root as JsonObject ?? throw new JsonException();
        }
        catch (Exception error) when (error is JsonException or InputException or InvalidOperationException)
        {
            throw new FormatException(WhyNoObject(output, text.Trim()));
        }
    }

    private static string WhyNoObject(byte[] output, string text)
    {
        if (output.All(letter => char.IsWhiteSpace((char)letter)))
            return "it wrote no answer to standard output";

        bool hasNoNumber =
            text.Contains("NaN", StringComparison.Ordinal) || text.Contains("Infinity", StringComparison.Ordinal);
        if (hasNoNumber && text is ['{', .., '}'])
            return "its answer holds a NaN or an infinity";
        return $"its answer is not one JSON object: {InputException.Quote(text)}. {Advice}";
    }
}
