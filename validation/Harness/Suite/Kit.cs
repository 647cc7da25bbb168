namespace SurfaceModes.Harness;

/// <summary>What <c>kit</c> does: it writes all that a solver needs which cannot be run as a program.</summary>
internal static class Kit
{
    private const string ResultsName = "results.csv";
    private const string DescriptionName = "description.txt";

    /// <param name="places">Files, folders and built-in names. None means the starter cases.</param>
    /// <param name="triangles">Null for the usual counts.</param>
    /// <returns>What was written, and what to do next.</returns>
    public static string Write(IReadOnlyList<string> places, int[]? triangles, string folder, Action<Note> tell)
    {
        CaseLibrary.RefuseEmptyFolders(places);
        var found =
            places.Count > 0 ? CaseLibrary.Find(places, tell) : [.. GradedCases.Starters.Select(CaseLibrary.BuiltIn)];
        var cases = MeshedCase.Of(found, triangles);
        var meshes = from meshed in cases from mesh in meshed.Meshes select (meshed.Question, mesh.Triangles.Count);
        string template = ResultsTemplate.Of(meshes);

        foreach (var meshed in cases)
        {
            Array.ForEach(meshed.Meshes, mesh => meshed.Save(mesh, folder));
            OutputFile.Write(Path.Combine(folder, meshed.Name, DescriptionName), Description(meshed));
        }

        // A case of the user's own must be named again, since the results have only its name.
        string results = Path.Combine(folder, ResultsName);
        string[] own = [.. found.Where(benchmark => benchmark.File is { IsBuiltIn: false }).Select(each => each.Place)];
        string grade = ShellWords.Join([
            "surfmodes",
            "certify",
            .. own.Select(ShellWords.AsPath),
            "--results",
            ShellWords.AsPath(results),
        ]);
        ResultsTemplate.Save(results, template, tell);
        OutputFile.Write(Path.Combine(folder, "README.txt"), Instructions(grade));

        string count = Certificate.Counted(cases.Length, "case");
        return $"Wrote a kit of {count} to {Table.Plain(folder)}.\n{Instructions(grade)}";
    }

    private static string Instructions(string grade) =>
        $"""
            1. Each case has a folder, with its meshes as OBJ files and with {DescriptionName}. Solve each mesh.
            2. Fill in 're' and 'im' in {ResultsName}. Leave empty what your solver does not compute, and remove the
               rows of any case or mesh that you leave out. If you make meshes of your own, put their sizes under
               'unknowns'. A further column 'seconds' may hold the time that a mesh took. Leave 'format' as it is.
            3. Run: {Table.Plain(grade)}
               It grades the limit of your results to 1e-3. Flat triangles need finer meshes, or --tolerance 1e-2.

            """;

    private static string Description(MeshedCase meshed)
    {
        var question = meshed.Question;
        var particle = question.Case.Particle;
        string files = string.Join(", ", meshed.Meshes.Select(mesh => Invariant($"{mesh.Triangles.Count}.obj")));
        string permittivities = string.Join(", ", question.Permittivities.Select(eps => Numbers.Exact(eps)));
        return $"{Table.Plain($"{meshed.Name}: {question.Case.Title}")}\n"
            + $"{Table.Plain($"Its references: {question.Case.Source}")}\n\n"
            + $"Meshes: {files}. Each is named for its number of triangles, which face outwards.\n"
            + "The vertices lie on the true surface, and results are graded against the true body.\n"
            + QuestionWords.Surfaces(particle.Arrangement)
            + $"\nThe rows of {ResultsName}, at eps = {permittivities}:\n"
            + QuestionWords.Meanings(question)
            + QuestionWords.OfPermittivity
            + $"\nThe exact shape, in the keys of a shape file:\n{particle.ToToml()}";
    }
}
