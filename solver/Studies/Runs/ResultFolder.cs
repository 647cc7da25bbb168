namespace SurfaceModes.Studies;

/// <summary>Says whose results a folder holds. It is stored as <c>study.json</c>.</summary>
internal sealed record Manifest(int Format, Shard Shard, Study Study);

/// <summary>The folder of one shard of one study, locked while it is open.</summary>
internal sealed class ResultFolder : IDisposable
{
    public const int Format = 1;

    private const string ManifestName = "study.json", JournalName = "particles.bin";
    private const int LimitInMebibytes = 16;

    private readonly string path;
    private readonly Manifest manifest;
    private readonly FileStream journal;

    private ResultFolder(string path, Manifest manifest, FileStream journal) => (this.path, this.manifest, this.journal) = (path, manifest, journal);

    /// <summary>How many of the shard's particles are done.</summary>
    public int Done { get; private set; }

    /// <summary>Opens a new folder, or one that this shard has begun.</summary>
    /// <exception cref="InputException">The folder holds something else.</exception>
    public static ResultFolder Open(string path, Study study, Shard shard)
    {
        var manifest = new Manifest(Format, shard, study);
        RequireOwn(path, manifest);
        if (!File.Exists(Path.Combine(path, ManifestName)))
            OutputFile.Write(Path.Combine(path, ManifestName), Json.Write(manifest));

        // Unbuffered, so that what Append returns from survives a kill.
        var folder = new ResultFolder(path, manifest, new(Path.Combine(path, JournalName), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0));
        RequireOwn(path, manifest);
        (folder.Done, long end) = Journal.Read(new BufferedStream(folder.journal), shard).Take(shard.SizeOf(study)).Aggregate((Count: 0, End: 0L), (sum, record) => (sum.Count + 1, record.End));
        folder.journal.SetLength(end);
        folder.journal.Position = end;
        return folder;
    }

    public static Manifest ManifestOf(string path) => File.Exists(Path.Combine(path, ManifestName))
        ? Json.Read<Manifest>(Path.Combine(path, ManifestName), "a study's record", Format, LimitInMebibytes) is var manifest && manifest.Shard.Index >= 0 && manifest.Shard.Index < manifest.Shard.Count && manifest.Shard.Count <= Shard.MaxCount
            ? manifest
            : throw new InputException($"{path}: its {ManifestName} is damaged: it names no valid shard.")
        : throw new InputException($"{path}: this is no folder of ensemble results: it has no {ManifestName}.");

    /// <summary>The results in a folder that is not being written.</summary>
    public static IEnumerable<ParticleResult> ResultsOf(string path, Shard shard)
    {
        if (!File.Exists(Path.Combine(path, JournalName)))
            yield break;
        using var stream = File.OpenRead(Path.Combine(path, JournalName));
        foreach (var (result, _) in Journal.Read(stream, shard))
            yield return result;
    }

    /// <param name="record">The next particle, from <see cref="Journal.Encode"/>.</param>
    public void Append(byte[] record)
    {
        journal.Write(record);
        Done++;
    }

    /// <summary>Writes the outputs of a complete shard. The summary comes last, so it marks a finished run.</summary>
    public Summary Finish()
    {
        journal.Flush(flushToDisk: true);
        var handle = journal.SafeFileHandle;

        // Each reader has a position of its own in the locked file, which stays open after it.
        IEnumerable<ParticleResult> Results()
        {
            foreach (var (result, _) in Journal.Read(new FileStream(handle, FileAccess.Read, 1 << 16), manifest.Shard))
                yield return result;
        }

        return EnsembleOutput.Write(path, manifest.Study, manifest.Shard, Results());
    }

    public void Dispose() => journal.Dispose();

    private static void RequireOwn(string path, Manifest wanted)
    {
        if (!File.Exists(Path.Combine(path, ManifestName)))
        {
            if (EnsembleOutput.FileNamesOf(wanted.Study).Append(JournalName).FirstOrDefault(name => File.Exists(Path.Combine(path, name))) is { } stray)
                throw new InputException($"{path}: it has a {stray} that is not this study's. Give another folder.");
            return;
        }

        var found = ManifestOf(path);
        if (Json.Write(found.Study) != Json.Write(wanted.Study))
            throw new InputException($"{path}: it holds another study's results. Give another folder, or delete this one.");
        if (found.Shard != wanted.Shard)
            throw new InputException($"{path}: it holds shard {found.Shard} of this study, not {wanted.Shard}. Give each shard a folder of its own.");
    }
}
