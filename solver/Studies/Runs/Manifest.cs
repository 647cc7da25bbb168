using System.Security.Cryptography;
using System.Text.Json;

namespace SurfaceModes.Studies;

/// <summary>Says whose results a folder holds. It is stored as <c>study.json</c>.</summary>
internal sealed record Manifest(int Format, Shard Shard, Study Study)
{
    public const string FileName = "study.json";

    /// <summary>The journal of format 1 does not name its study. That of format 2 does.</summary>
    public const int NewestFormat = 2;

    private const int LimitInMebibytes = 16;

    /// <summary>What the folder's journal must be named, or null in format 1.</summary>
    public JournalName? Name { get; private init; }

    /// <exception cref="InputException">The folder has none, or it is damaged.</exception>
    public static Manifest Of(string folder)
    {
        string path = Path.Combine(folder, FileName);
        if (!File.Exists(path))
            throw new InputException($"{folder}: this is no folder of ensemble results: it has no {FileName}.");

        const string kind = "a study's record";
        var stored = Json.Read<JsonElement>(path, kind, NewestFormat, LimitInMebibytes);
        var manifest = Json.Convert<Manifest>(stored, path, kind);
        var (index, count) = manifest.Shard;
        if (index < 0 || index >= count || count > Shard.MaxCount)
            throw new InputException($"{folder}: its {FileName} is damaged: it names no valid shard.");

        // The name is of the JSON as it is stored, so that it outlasts changes to these types.
        byte[] hash = SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(stored));
        return manifest.Format == 1 ? manifest : manifest with { Name = new(hash) };
    }
}
