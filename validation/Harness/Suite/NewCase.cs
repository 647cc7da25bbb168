namespace SurfaceModes.Harness;

/// <summary>What <c>add</c> does: it turns a particle into a case file.</summary>
internal static class NewCase
{
    /// <param name="name">A shape, case or study file, or the name of a built-in case.</param>
    /// <param name="force">Whether a file at the destination may be replaced.</param>
    /// <param name="tolerance">The error that the reference must reach, if not the usual one.</param>
    /// <returns>Where the case's reference came from.</returns>
    public static string Write(
        string name,
        string destination,
        bool force,
        double? tolerance,
        Action<Note> tell,
        Action<SolverMethod, RefinementLevel>? progress = null
    )
    {
        var document = CaseLibrary.Document(name);
        if (Directory.Exists(destination) || (File.Exists(destination) && !force))
        {
            throw new InputException(
                $"{destination} exists already. Give another file name, or --force to replace a file."
            );
        }

        string? title = document["title"]?.Text().Trim();
        var particle = ParticleFile.From(document, tell);
        var proposal = new CaseProposal(particle, tolerance: tolerance, progress: progress);
        string remark = particle.Fit is { } fit ? RemarkOn(fit) : "";
        var (text, limits) = proposal.ToToml(string.IsNullOrEmpty(title) ? null : title, remark);
        if (text.Length > TomlDocument.LimitInMebibytes << 20)
            throw new InputException($"{name}: its case would be larger than a TOML file may be. Use a coarser mesh.");
        OutputFile.Write(destination, text);
        if (limits > 0)
            tell(Note.Warning(Invariant($"Checks that fall short are declared as known limits: {limits}.")));
        return $"{proposal.Source} {remark}".TrimEnd();
    }

    private static string RemarkOn(MeshFit fit) =>
        $"The shape is the smooth fit of a mesh: {fit.Describe()}. The reference holds for that fit, and "
        + $"for the measured particle to about {Numbers.Magnitude(fit.EstimateError([]))}.";
}
