namespace SurfaceModes.Harness;

/// <summary>A results file with its values left to fill in.</summary>
internal static class ResultsTemplate
{
    public static string Of(IEnumerable<(Question Question, int Unknowns)> meshes)
    {
        var rows =
            from mesh in meshes
            let name = CaseCell.Write(mesh.Question.Case.Name)
            from row in mesh.Question.Rows
            let eps = row.Permittivity is { } known ? Numbers.Exact(known) : ""
            select Invariant($"{name},{mesh.Unknowns},{row.Quantity},{eps},,,{ResultsFile.Format}\n");
        return $"{ResultsFile.Titles},format\n{string.Concat(rows)}";
    }

    /// <summary>Writes it, unless a file is there already, which may have been filled in.</summary>
    public static void Save(string path, string template, Action<Note> tell)
    {
        if (!File.Exists(path))
            OutputFile.Write(path, template);
        else if (File.ReadAllText(path) != template)
            tell(Note.Remark($"{path} exists and differs from the new template, so it was kept as it is."));
    }
}
