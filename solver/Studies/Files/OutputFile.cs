using System.Text;

namespace SurfaceModes.Studies;

/// <summary>Writes a file whole or not at all, so that a full disk or a kill never leaves half of one.</summary>
internal static class OutputFile
{
    private const int BufferSize = 1 << 16;

    /// <summary>Writes a text as UTF-8, and makes the folder if it is missing.</summary>
    public static void Write(string path, string text) => Write(path, writer => writer.Write(text));

    /// <summary>Writes a text piece by piece, so that it is never in memory whole.</summary>
    public static void Write(string path, Action<TextWriter> write)
    {
        void WriteText(Stream stream)
        {
            using var writer = new StreamWriter(stream, new UTF8Encoding(false), BufferSize) { NewLine = "\n" };
            write(writer);
        }

        WriteBytes(path, WriteText);
    }

    public static void WriteBytes(string path, Action<Stream> write)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
        string partial = path + ".partial";
        try
        {
            using (var stream = new FileStream(partial, FileMode.Create, FileAccess.Write, FileShare.Read))
                write(stream);
            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }
}
