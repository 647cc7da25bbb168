namespace SurfaceModes.Studies;

/// <summary>Gives a folder to one shard of one study, however many ask for it in the same instant.</summary>
internal static class FolderClaim
{
    private const int Waits = 20;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    /// <summary>Refuses a folder that holds something else. It writes nothing.</summary>
    public static void RequireFreeOrOwn(string folder, Study study, Shard shard)
    {
        if (IsWritten(folder))
        {
            RequireOwn(Manifest.Of(folder), folder, study, shard);
            return;
        }

        var journal = new FileInfo(Path.Combine(folder, Journal.FileName));
        string? stray = EnsembleOutput
            .FileNamesOf(study)
            .FirstOrDefault(name => File.Exists(Path.Combine(folder, name)));
        stray ??= journal is { Exists: true, Length: > 0 } ? journal.Name : null;

        // Another run may have claimed the folder in the meantime.
        if (stray is not null && !IsWritten(folder))
            throw new InputException($"{folder}: it has a {stray} that is not this study's. Give another folder.");
    }

    /// <summary>
    /// The folder's manifest, which is written if there is none. The caller holds the journal's lock.
    /// </summary>
    /// <exception cref="InputException">The folder is another study's or another shard's.</exception>
    public static Manifest Take(string folder, Study study, Shard shard)
    {
        string path = Path.Combine(folder, Manifest.FileName);
        if (TryCreate(path) || WasAbandoned(folder))
            OutputFile.Write(path, Json.Write(new Manifest(Manifest.NewestFormat, shard, study)));

        var manifest = Manifest.Of(folder);
        RequireOwn(manifest, folder, study, shard);
        return manifest;
    }

    private static bool IsWritten(string folder) =>
        new FileInfo(Path.Combine(folder, Manifest.FileName)) is { Exists: true, Length: > 0 };

    // Only one process can create a file, even on a cluster's file system that has no locks.
    private static bool TryCreate(string path)
    {
        try
        {
            File.Open(path, FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite).Dispose();
            return true;
        }
        catch (IOException) when (File.Exists(path))
        {
            return false;
        }
    }

    // The manifest is empty between its creation and its writing. If it stays so, that run was killed.
    private static bool WasAbandoned(string folder)
    {
        for (int wait = 0; wait < Waits && !IsWritten(folder); wait++)
            Thread.Sleep(Pause);
        return !IsWritten(folder);
    }

    private static void RequireOwn(Manifest found, string folder, Study study, Shard shard)
    {
        bool isOwn =
            found.Study.WithoutRemarks().IsSameAs(study.WithoutRemarks())
            || ChainFile.IsEarlierForm(found.Study, study)
            || (found.Format == 1 && UnnamedResults.IsOnSameMesh(found.Study, study));
        if (!isOwn)
        {
            throw new InputException(
                $"{folder}: it holds another study's results. Give another folder, or delete this one."
            );
        }

        if (found.Shard != shard)
        {
            throw new InputException(
                $"{folder}: it holds shard {found.Shard} of this study, not {shard}. "
                    + "Give each shard a folder of its own."
            );
        }
    }
}
