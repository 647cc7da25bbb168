namespace SurfaceModes.Harness;

/// <summary>Writes a certificate in all its forms.</summary>
internal static class ReportFolder
{
    private const string CertificateName = "certificate.json";

    /// <summary>Whether writing to a folder would replace a certificate.</summary>
    public static bool WouldReplace(string folder, string certificate) =>
        WouldReplace(folder, certificate, File.Exists);

    /// <param name="exists">Whether the file system finds a file by a path.</param>
    public static bool WouldReplace(string folder, string certificate, Func<string, bool> exists)
    {
        string written = Path.Combine(folder, CertificateName);
        if (Resolved(written) == Resolved(certificate))
            return true;
        if (!exists(written))
            return false;

        // Only the file system knows which spellings it takes for one name, and that can differ by folder. So a file
        // is made under the one path with an ending added, and is looked for under the other.
        string ending = $".{Guid.NewGuid():N}";
        using var probe = File.Create(written + ending, bufferSize: 1, FileOptions.DeleteOnClose);
        return exists(certificate + ending) || exists(Resolved(certificate) + ending);
    }

    public static void Write(Certificate certificate, string folder)
    {
        Json.Save(Path.Combine(folder, CertificateName), certificate);
        OutputFile.Write(Path.Combine(folder, "report.md"), MarkdownReport.Of(certificate));
        OutputFile.Write(Path.Combine(folder, "report.html"), HtmlReport.Of(certificate));
        OutputFile.Write(Path.Combine(folder, "junit.xml"), JUnitReport.Of(certificate));
    }

    // The full path, with every symbolic link on the way followed.
    private static string Resolved(string path)
    {
        var entry = new FileInfo(path);
        if (entry.DirectoryName is not { } folder)
            return entry.FullName;
        entry = new(Path.Combine(Resolved(folder), entry.Name));
        return entry.LinkTarget is null ? entry.FullName : Resolved(entry.ResolveLinkTarget(true)?.FullName ?? path);
    }
}
