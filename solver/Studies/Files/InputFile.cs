using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace SurfaceModes.Studies;

/// <summary>The one place where users' files are opened and decoded.</summary>
internal static partial class InputFile
{
    /// <summary>The file's bytes. A file past the limit is refused before it is read.</summary>
    public static byte[] ReadBytes(string path, int limitInMebibytes)
    {
        if (Directory.Exists(path))
            throw new InputException($"{path}: this is a folder. Give a file.");
        if (!File.Exists(path))
            throw new InputException($"{path}: no such file. Check the path.");

        long limit = (long)limitInMebibytes << 20;
        string problem = Invariant($"the file is over the limit of {limitInMebibytes} MiB for its kind");
        var tooLarge = new InputException($"{path}: {problem}. Check that it is the right file.");
        using var stream = OpenShared(path);
        if (stream.CanSeek && stream.Length > limit)
            throw tooLarge;

        // Pipes and devices have no length, so the limit is also kept while reading.
        using var bytes = new MemoryStream(stream.CanSeek ? (int)stream.Length : 0);
        byte[] buffer = new byte[1 << 16];
        while (stream.Read(buffer) is > 0 and var count)
        {
            bytes.Write(buffer, 0, count);
            if (bytes.Length > limit)
                throw tooLarge;
        }

        return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
    }

    /// <summary>The text of a file, in whichever usual encoding it was saved.</summary>
    public static string ReadText(string path, int limitInMebibytes) => Decode(ReadBytes(path, limitInMebibytes), path);

    /// <summary>
    /// Text with \n line ends and plain spaces, from UTF-8, UTF-16 or UTF-32 with or without a mark, or else
    /// Windows-1252.
    /// </summary>
    public static string Decode(byte[] bytes, string path) => Plain(Characters(bytes), path);

    /// <summary>As <see cref="ReadText"/>, without the NULs with which instruments fill a field to its width.</summary>
    public static string ReadPaddedText(string path, int limitInMebibytes) =>
        Plain(Padding().Replace(Characters(ReadBytes(path, limitInMebibytes)), ""), path);

    // On Windows a spreadsheet keeps its file open for writing.
    private static FileStream OpenShared(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    private static string Characters(byte[] bytes)
    {
        var encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ when Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1,
        };
        return encoding.GetString(bytes).TrimStart('\uFEFF').TrimEnd('\u001A');
    }

    private static string Plain(string text, string path)
    {
        if (text.Contains('\0', StringComparison.Ordinal))
            throw new InputException($"{path}: this is not a text file. Save it as plain text.");

        // The first is what Python's csv module writes on Windows, if it is not told otherwise.
        foreach (string lineEnd in (string[])["\r\r\n", "\r\n", "\r"])
            text = text.Replace(lineEnd, "\n", StringComparison.Ordinal);
        return text.Replace('\u00A0', ' ');
    }

    // At the end of a field. NULs inside one, or after a decimal's digits, may have overwritten some.
    [GeneratedRegex(@"(?<!\0|[.,]\d*)(?>\0+)(?=[\s,;""]|$)")]
    private static partial Regex Padding();
}
