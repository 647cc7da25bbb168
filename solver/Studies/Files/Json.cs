using System.Text.Json;
using System.Text.Json.Serialization;

namespace SurfaceModes.Studies;

/// <summary>The project's JSON: snake_case names, and a <c>format</c> version in every file.</summary>
internal static class Json
{
    public static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        WriteIndented = true,
        NewLine = "\n",
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false) },
    };

    private static readonly JsonSerializerOptions OnOneLine = new(Options)
    {
        WriteIndented = false,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    /// <summary>A value on one line, without its nulls.</summary>
    public static string Line<T>(T value) => JsonSerializer.Serialize(value, OnOneLine);

    public static string Write<T>(T value) => JsonSerializer.Serialize(value, Options) + "\n";

    /// <summary>Writes a file piece by piece, so that a large one is never in memory whole.</summary>
    public static void Save<T>(string path, T value) => OutputFile.WriteBytes(path, stream =>
        {
            JsonSerializer.Serialize(stream, value, Options);
            stream.WriteByte((byte)'\n');
        });

    /// <param name="kind">What the file should be, for messages.</param>
    /// <param name="format">The newest format. Every one from 1 up to it is read.</param>
    public static T Read<T>(string path, string kind, int format, int limitInMebibytes)
    {
        try
        {
            using var document = JsonDocument.Parse(InputFile.ReadText(path, limitInMebibytes));
            var root = document.RootElement;
            if (root.ValueKind != JsonValueKind.Object || !root.TryGetProperty("format", out var version))
                throw new InputException($"{path}: this is not {kind}: it has no 'format'.");
            if (version.ValueKind != JsonValueKind.Number || !IsKnown(version.GetDouble(), format))
            {
                string found = $"the file has {InputException.Quote(version.GetRawText())}";
                throw new InputException(
                    Invariant($"{path}: this release reads format {format}, and {found}. Use a newer surfmodes.")
                );
            }

            return Convert<T>(root, path, kind);
        }
        catch (JsonException error)
        {
            throw Damaged(path, kind, error);
        }
    }

    /// <summary>Turns JSON that was read already into a type.</summary>
    /// <param name="kind">What the file should be, for messages.</param>
    public static T Convert<T>(JsonElement root, string path, string kind)
    {
        try
        {
            return root.Deserialize<T>(Options) ?? throw new JsonException("It is empty.");
        }
        catch (JsonException error)
        {
            throw Damaged(path, kind, error);
        }
    }

    private static InputException Damaged(string path, string kind, JsonException error) =>
        new($"{path}: this is not {kind}, or it is damaged. {error.Message}");

    private static bool IsKnown(double version, int newest) =>
        double.IsInteger(version) && version >= 1 && version <= newest;
}
