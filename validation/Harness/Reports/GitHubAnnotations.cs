namespace SurfaceModes.Harness;

/// <summary>Lines that make GitHub Actions show each failure and each loss on its case's file.</summary>
internal static class GitHubAnnotations
{
    /// <summary>One for each case, since GitHub shows only ten of a step.</summary>
    /// <param name="workspace">The top of the repository, from which GitHub counts paths.</param>
    public static string Of(Certificate certificate, string workspace)
    {
        var overview = new Overview(certificate);
        var byCase = overview
            .Failures.Concat(overview.Losses)
            .GroupBy(problem => problem.Case?.Name ?? problem.Heading);
        string lines = string.Concat(byCase.Select(problems => Of([.. problems], workspace)));
        return lines == "" && !certificate.Passed ? $"::error::{Message(certificate.Headline)}\n" : lines;
    }

    private static string Of(Failing[] problems, string workspace)
    {
        var first = problems[0];
        List<string> properties = [];
        if (first.Case?.File is { } file)
        {
            string path = file.IsBuiltIn ? file.Path : Path.GetRelativePath(workspace, Path.GetFullPath(file.Path));
            properties.Add($"file={Property(path.Replace(Path.DirectorySeparatorChar, '/'))}");
            properties.Add(Invariant($"line={first.Check?.Line ?? 1}"));
        }

        properties.Add($"title={Property(first.Heading)}");
        var others = problems.Skip(1).Select(problem => $"{problem.Heading}: {problem.Cause}");
        string text = string.Join("%0A", others.Prepend(first.Cause).Select(Message));
        return $"::error {string.Join(',', properties)}::{text}\n";
    }

    private static string Message(string text) => Table.Plain(text).Replace("%", "%25", StringComparison.Ordinal);

    private static string Property(string text) =>
        Message(text).Replace(":", "%3A", StringComparison.Ordinal).Replace(",", "%2C", StringComparison.Ordinal);
}
