namespace SurfaceModes.Harness;

/// <summary>A case as another solver gets it: what is asked, and meshes by rising number of triangles.</summary>
internal sealed record MeshedCase(Question Question, TriangleMesh[] Meshes)
{
    /// <summary>Counts of the form 20·n² give meshes that are alike, so that an error falls smoothly.</summary>
    public static readonly int[] UsualTriangles = [320, 720, 1280];

    // Several bodies may need finer meshes, not to cross and to differ. The first of these factors that serves is used.
    private static readonly int[] Refinements = [4, 16, 64];

    public string Name => Question.Case.Name;

    /// <summary>Meshes every case, so that bad input is refused before anything is written or run.</summary>
    /// <param name="triangles">Null for the usual counts.</param>
    public static MeshedCase[] Of(IReadOnlyList<BenchmarkCase> cases, int[]? triangles)
    {
        RequireFolderNames([.. cases.Select(benchmark => benchmark.Name)]);
        return [.. cases.Select(benchmark => Of(benchmark, triangles))];
    }

    /// <summary>Writes one of its meshes into the case's own folder.</summary>
    /// <returns>The file's full path.</returns>
    public string Save(TriangleMesh mesh, string folder)
    {
        string path = Path.GetFullPath(Path.Combine(folder, Name, Invariant($"{mesh.Triangles.Count}.obj")));
        mesh.Save(path);
        return path;
    }

    private static MeshedCase Of(BenchmarkCase benchmark, int[]? triangles)
    {
        var question = new Question(benchmark);
        if (question.NamesMaterials)
        {
            throw new InputException(
                $"{benchmark.Place}: results are graded at given permittivities. Replace each 'material' by one."
            );
        }

        try
        {
            var meshes = triangles is null ? UsualMeshes(benchmark.Particle) : MeshesOf(benchmark.Particle, triangles);
            return new(question, meshes);
        }
        catch (RuleException broken)
        {
            throw new InputException($"{benchmark.Place}: a count of --triangles {broken.Rule}.");
        }
    }

    private static TriangleMesh[] UsualMeshes(Particle particle)
    {
        int[] triangles = UsualTriangles;
        foreach (int factor in Refinements)
        {
            try
            {
                var meshes = MeshesOf(particle, triangles);
                if (meshes.Length == triangles.Length || particle.Arrangement.Bodies.Count == 1)
                    return meshes;
            }
            catch (RuleException)
            {
                // Two bodies could cross.
            }

            triangles = Array.ConvertAll(UsualTriangles, count => factor * count);
        }

        return MeshesOf(particle, triangles);
    }

    // Two near counts may give one mesh.
    private static TriangleMesh[] MeshesOf(Particle particle, int[] triangles)
    {
        var arrangement = particle.Arrangement;
        TriangleMesh MeshOf(int count) =>
            arrangement.Bodies.Count == 1 ? particle.Mesh(count) : new AssemblyMesh(arrangement).InSeries(count);
        return [.. triangles.Select(MeshOf).DistinctBy(CountOf).OrderBy(CountOf)];
    }

    private static int CountOf(TriangleMesh mesh) => mesh.Triangles.Count;

    // Windows and macOS do not tell capitals from small letters.
    private static void RequireFolderNames(string[] names)
    {
        if (Array.Find(names, name => name.Trim('.', ' ') == "") is { } unfit)
            throw new InputException($"The case {InputException.Quote(unfit)} cannot name a folder. Rename its file.");

        var counts = names.CountBy(name => name, StringComparer.OrdinalIgnoreCase);
        if (counts.FirstOrDefault(count => count.Value > 1).Key is { } twice)
        {
            throw new InputException(
                $"Two cases are named {InputException.Quote(twice)}, but for capitals. Rename one of the files."
            );
        }
    }
}
