namespace SurfaceModes.Studies;

/// <summary>
/// Joins the shards of a study into the folder that one whole run would have left. It reads each journal once, and
/// one at a time.
/// </summary>
internal static class ShardMerge
{
    /// <exception cref="InputException">A shard is missing, repeated, unfinished or of another study.</exception>
    public static Summary Run(IReadOnlyList<string> paths, string destination, Func<EnsembleResult, string>? draw)
    {
        var shards = InOrder(paths);
        var study = shards[0].Manifest.Study;
        FolderClaim.RequireFreeOrOwn(destination, study, Shard.Whole);
        bool isNew = !Directory.Exists(destination);
        Directory.CreateDirectory(destination);
        try
        {
            return Interleave(shards, study, destination, draw);
        }
        catch (InputException) when (isNew)
        {
            if (!Directory.EnumerateFileSystemEntries(destination).Any())
                Directory.Delete(destination);
            throw;
        }
    }

    private static Source[] InOrder(IReadOnlyList<string> paths)
    {
        var first = new Source(paths[0], Manifest.Of(paths[0]));
        int count = first.Manifest.Shard.Count;
        var found = new Source?[count];
        foreach (var source in paths.Select(path => Beside(first, path)))
        {
            var shard = source.Manifest.Shard;
            if (found[shard.Index] is { } earlier)
                throw new InputException($"Shard {shard} is repeated: {earlier.Path} and {source.Path}. Give it once.");
            found[shard.Index] = source;
        }

        var missing = Enumerable.Range(0, count).Where(index => found[index] is null);
        string list = Words.List(missing.Select(index => new Shard(index, count).ToString()));
        if (list != "")
            throw new InputException($"Missing: shard {list}. Run what is missing, and give every folder.");
        return [.. found.OfType<Source>()];
    }

    // All the shards share the first one's study, which can be large.
    private static Source Beside(Source first, string path)
    {
        var manifest = Manifest.Of(path);
        if (!manifest.Study.WithoutRemarks().IsSameAs(first.Manifest.Study.WithoutRemarks()))
            throw new InputException($"{path} and {first.Path} hold different studies. Merge the shards of one.");
        if (manifest.Shard.Count != first.Manifest.Shard.Count)
        {
            string splits = $"{path} is shard {manifest.Shard}, and {first.Path} is shard {first.Manifest.Shard}";
            throw new InputException($"{splits}. Merge the shards of one split.");
        }

        return new(path, manifest with { Study = first.Manifest.Study });
    }

    private static Summary Interleave(
        Source[] shards,
        Study study,
        string destination,
        Func<EnsembleResult, string>? draw
    )
    {
        using var spool = new Spool(destination, shards.Length);
        foreach (var (path, manifest) in shards)
        {
            int done = spool.Add(manifest.Shard.Index, ResultFolder.ResultsOf(path, manifest));
            int size = manifest.Shard.SizeOf(study);
            if (done < size)
            {
                string state = Invariant(
                    $"shard {manifest.Shard} is unfinished or damaged, with {done} of {size} particles"
                );
                throw new InputException($"{path}: {state}. Run it again to resume.");
            }
        }

        using var folder = ResultFolder.Open(destination, study, Shard.Whole);
        for (int particle = 0; particle < study.Particles; particle++)
        {
            byte[] result = spool.Next(particle % shards.Length);
            if (particle == folder.Done)
                folder.Append(result);
        }

        return folder.Finish(draw);
    }

    private sealed record Source(string Path, Manifest Manifest);
}
