namespace SurfaceModes.Studies;

/// <summary>Joins the shards of a study into the folder that one whole run would have left.</summary>
internal static class ShardMerge
{
    /// <exception cref="InputException">A shard is missing, repeated, unfinished or of another study.</exception>
    public static Summary Run(IReadOnlyList<string> paths, string destination)
    {
        (string Path, Manifest Manifest)[] shards = [.. paths.Select(path => (path, ResultFolder.ManifestOf(path)))];
        var (first, (_, (_, count), study)) = shards[0];
        string text = Json.Write(study);
        foreach (var (path, manifest) in shards)
        {
            if (Json.Write(manifest.Study) != text)
                throw new InputException($"{path} and {first} hold different studies. Merge the shards of one.");
            if (manifest.Shard.Count != count)
                throw new InputException($"{path} is shard {manifest.Shard}, and {first} is shard {shards[0].Manifest.Shard}. Merge the shards of one split.");
        }

        var byIndex = shards.ToLookup(shard => shard.Manifest.Shard.Index, shard => shard.Path);
        if (byIndex.FirstOrDefault(group => group.Count() > 1) is { } repeated)
            throw new InputException($"Shard {new Shard(repeated.Key, count)} is repeated: {string.Join(" and ", repeated)}. Give it once.");
        if (Enumerable.Range(0, count).Where(index => !byIndex.Contains(index)).Select(index => new Shard(index, count)).ToList() is [_, ..] missing)
            throw new InputException($"Missing: shard {string.Join(", ", missing.Take(20))}{(missing.Count > 20 ? " and more" : "")}. Run what is missing, and give every folder.");
        foreach (var (path, (_, shard, _)) in shards)
        {
            if (ResultFolder.ResultsOf(path, shard).Count() is var done && done < shard.SizeOf(study))
                throw new InputException(Invariant($"{path}: shard {shard} is unfinished or damaged, with {done} of {shard.SizeOf(study)} particles. Run it again to resume."));
        }

        return Interleave([.. Enumerable.Range(0, count).Select(index => byIndex[index].Single())], study, destination);
    }

    private static Summary Interleave(string[] paths, Study study, string destination)
    {
        using var folder = ResultFolder.Open(destination, study, Shard.Whole);
        IEnumerator<ParticleResult>[] readers = [.. paths.Select((path, index) => ResultFolder.ResultsOf(path, new(index, paths.Length)).Where(result => result.Index >= folder.Done).GetEnumerator())];
        try
        {
            while (folder.Done < study.Particles)
            {
                var reader = readers[folder.Done % paths.Length];
                folder.Append(Journal.Encode(reader.MoveNext() ? reader.Current : throw new InputException($"{paths[folder.Done % paths.Length]} changed during the merge. Merge again.")));
            }
        }
        finally
        {
            Array.ForEach(readers, reader => reader.Dispose());
        }

        return folder.Finish();
    }
}
