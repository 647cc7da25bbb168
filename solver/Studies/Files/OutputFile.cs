using System.Text;

namespace SurfaceModes.Studies;

/// <summary>Writes a file whole or not at all, so that a full disk or a kill never leaves half of one.</summary>
internal static class OutputFile
{
    public static void Write(string path, string text) => Write(path, writer => writer.Write(text));

    public static void Write(string path, Action<TextWriter> write)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
        string partial = path + ".partial";
        try
        {
            using (var writer = new StreamWriter(partial, false, new UTF8Encoding(false), bufferSize: 1 << 16) { NewLine = "\n" })
                write(writer);
            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }
}
