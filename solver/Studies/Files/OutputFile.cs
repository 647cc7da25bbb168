using System.Text;

namespace SurfaceModes.Studies;

/// <summary>Writes a file whole or not at all, so that a full disk or a kill never leaves half of one.</summary>
internal static class OutputFile
{
    private const int BufferSize = 1 << 16;
    private const int MostAttempts = 10;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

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
            Replace(partial, path);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    // Windows cannot replace a file that is open, and a virus scanner opens each new one for a moment.
    private static void Replace(string partial, string path)
    {
        for (int attempt = 0; attempt < MostAttempts; attempt++)
        {
            try
            {
                File.Move(partial, path, overwrite: true);
                return;
            }
            catch (Exception error) when (MayBeInUse(error))
            {
                Thread.Sleep(Pause);
            }
        }

        throw new IOException($"{path}: it cannot be replaced. Close any program that has it open.");
    }

    private static bool MayBeInUse(Exception error) =>
        OperatingSystem.IsWindows() && (error is IOException or UnauthorizedAccessException);
}
