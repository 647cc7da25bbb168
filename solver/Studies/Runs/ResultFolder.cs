namespace SurfaceModes.Studies;

/// <summary>The folder of one shard of one study, locked while it is open.</summary>
internal sealed class ResultFolder : IDisposable
{
    private const int BufferSize = 1 << 16;

    private readonly string path;
    private readonly FileStream file;
    private readonly Manifest manifest;
    private readonly Journal journal;

    private ResultFolder(string path, FileStream file, Manifest manifest)
    {
        this.path = path;
        this.file = file;
        this.manifest = manifest;
        journal = new(manifest);
    }

    /// <summary>The study as the folder has it.</summary>
    public Study Study => manifest.Study;

    /// <summary>How many of the shard's particles are done.</summary>
    public int Done { get; private set; }

    /// <summary>Opens a new folder, or one that this shard has begun.</summary>
    /// <exception cref="InputException">The folder holds something else, or is in use.</exception>
    public static ResultFolder Open(string path, Study study, Shard shard)
    {
        FolderClaim.RequireFreeOrOwn(path, study, shard);
        Directory.CreateDirectory(path);
        var file = OpenJournal(path, FileMode.OpenOrCreate);
        try
        {
            var manifest = FolderClaim.Take(path, study, shard);
            var named = manifest.Study with { Materials = manifest.Study.Materials ?? study.Materials };
            var folder = new ResultFolder(path, file, manifest with { Study = named });
            folder.Resume();
            return folder;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>The encoded results in a folder that is not being written.</summary>
    public static IEnumerable<byte[]> ResultsOf(string path, Manifest manifest)
    {
        if (!File.Exists(Path.Combine(path, Journal.FileName)))
            yield break;

        using var stream = new BufferedStream(OpenJournal(path, FileMode.Open), BufferSize);
        foreach (byte[] bytes in CheckedResults(stream, path, manifest))
            yield return bytes;
    }

    /// <param name="result">The next particle, from <see cref="Journal.Encode"/>.</param>
    public void Append(byte[] result)
    {
        file.Write(journal.RecordOf(result));
        Done++;
    }

    /// <summary>Writes the outputs of a complete shard. The summary comes last, so it marks a finished run.</summary>
    public Summary Finish(Func<EnsembleResult, string>? draw)
    {
        file.Flush(flushToDisk: true);
        var handle = file.SafeFileHandle;

        // Each reader has a position of its own in the locked file, which stays open after it.
        IEnumerable<ParticleResult> Results()
        {
            var reader = new FileStream(handle, FileAccess.Read, BufferSize) { Position = journal.Head.Length };
            int count = 0;
            foreach (byte[] bytes in journal.Read(reader))
            {
                count++;
                yield return Study.WithFlag(Journal.Decode(bytes));
            }

            if (count < Done)
                throw new InputException($"{path}: its {Journal.FileName} changed during the run. Run it again.");
        }

        return EnsembleOutput.Write(path, Study, manifest.Shard, Results(), draw);
    }

    public void Dispose() => file.Dispose();

    // Unbuffered, so that what Append returns from survives a kill.
    private static FileStream OpenJournal(string folder, FileMode mode)
    {
        string path = Path.Combine(folder, Journal.FileName);
        try
        {
            return mode == FileMode.Open
                ? new(path, mode, FileAccess.Read, FileShare.Read, bufferSize: 0)
                : new(path, mode, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        }
        catch (IOException error) when (IsLocked(error))
        {
            throw new InputException($"{folder}: another run is using it. Wait for that one, or give another folder.");
        }
    }

    // EWOULDBLOCK on Linux and on macOS, and a sharing violation on Windows.
    private static bool IsLocked(IOException error) => error.HResult is 11 or 35 or unchecked((int)0x80070020);

    private static IEnumerable<byte[]> CheckedResults(Stream stream, string path, Manifest manifest)
    {
        var journal = new Journal(manifest);
        if (!journal.ReadName(stream, path))
            return [];

        var results = journal.Read(stream);
        return manifest.Name is null ? UnnamedResults.Checked(results, manifest.Study, path) : results;
    }

    // Whatever follows the last sound record is cut off.
    private void Resume()
    {
        long end = journal.Head.Length;
        foreach (byte[] bytes in CheckedResults(new BufferedStream(file, BufferSize), path, manifest))
        {
            Done++;
            end += Journal.LengthOf(bytes);
        }

        if (Done == 0)
        {
            file.Position = 0;
            file.Write(journal.Head);
        }

        file.SetLength(end);
        file.Position = end;
    }
}
