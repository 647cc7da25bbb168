namespace SurfaceModes.Harness;

/// <summary>What <c>export</c> does: it writes a case's surface, and a template for another solver's results.</summary>
internal static class MeshExport
{
    /// <param name="name">A built-in case's name, or a case or shape file.</param>
    /// <returns>What was written, and what to do next.</returns>
    public static string Write(string name, int triangles, string path, Action<Note> tell)
    {
        // Meshing can take a while, so a wrong ending is refused before it.
        TriangleMesh.RequireKnownEnding(path);

        var question = new Question(CaseOf(CaseLibrary.Document(name), tell));
        var particle = question.Case.Particle;
        var mesh = particle.Mesh(triangles);
        mesh.Save(path);

        string count = Invariant($"{mesh.Triangles.Count} triangles facing outwards");
        string written =
            $"Wrote {Table.Plain(path)}: {count}, with their vertices on the surface.\n"
            + QuestionWords.Surfaces(particle.Arrangement);
        if (question.NamesMaterials)
        {
            return written
                + "Results are graded at given permittivities. For a template, replace each 'material' by one.";
        }

        string templatePath = Path.ChangeExtension(path, ".results.csv");
        ResultsTemplate.Save(templatePath, ResultsTemplate.Of([(question, mesh.Triangles.Count)]), tell);
        return written
            + $"Fill in what your solver computes in {Table.Plain(templatePath)}, and leave the rest empty:\n"
            + QuestionWords.Meanings(question)
            + QuestionWords.OfPermittivity
            + "Do this on three or more meshes, join the rows in one file, and run: "
            + "surfmodes certify --results FILE.csv";
    }

    // Reading the checks computes their references, and only a source among them bears on the template.
    private static BenchmarkCase CaseOf(TomlValue document, Action<Note> tell)
    {
        static bool HasAPlace(TomlValue check) => check.IsTable && check["at"] is not null;

        if (document["checks"]?.Content is List<TomlValue> checks && checks.Exists(HasAPlace))
            return CaseFile.From(document, tell);
        return new(Path.GetFileNameWithoutExtension(document.File), "", "", ParticleFile.From(document, tell), []);
    }
}
