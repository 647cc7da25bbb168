using System.Globalization;
using System.Text;

namespace SurfaceModes.Studies;

/// <summary>Walks through a mesh file's bytes, which can be too many to hold as text.</summary>
internal sealed class MeshTokens
{
    private readonly byte[] bytes;
    private readonly string path;
    private int at;

    public MeshTokens(byte[] bytes, string path)
    {
        bool wide = bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, ..] or [_, 0, ..];
        (this.bytes, this.path) = (wide ? Encoding.UTF8.GetBytes(InputFile.Decode(bytes, path)) : bytes, path);
        at = this.bytes is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0;
    }

    public InputException Error(string problem) => InputException.At(path, 1 + Math.Max(bytes.AsSpan(0, at).Count((byte)'\n'), bytes.AsSpan(0, at).Count((byte)'\r')), problem);

    /// <summary>The next word, or nothing at the end of the file.</summary>
    public ReadOnlySpan<byte> Next()
    {
        while (at < bytes.Length && bytes[at] <= ' ')
            at++;
        int start = at;
        while (at < bytes.Length && bytes[at] > ' ')
            at++;
        return bytes.AsSpan(start, at - start);
    }

    /// <summary>The next word of this line, or nothing at its end or at a comment. A backslash continues the line.</summary>
    public ReadOnlySpan<byte> NextInLine()
    {
        while (at < bytes.Length && bytes[at] is (byte)' ' or (byte)'\t')
            at++;
        return at == bytes.Length || bytes[at] is < (byte)' ' or (byte)'#' ? [] : Next() is var word && word is [(byte)'\\'] ? Next() : word;
    }

    public void SkipLine() => at = bytes.AsSpan(at).IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and var end ? at + end + 1 : bytes.Length;

    /// <summary>Moves past the next line that holds this marker. False if there is none.</summary>
    public bool SkipPast(ReadOnlySpan<byte> marker)
    {
        if (bytes.AsSpan(at).IndexOf(marker) is not (>= 0 and var found))
            return false;
        at += found;
        SkipLine();
        return true;
    }

    public ReadOnlySpan<byte> Raw(int count) => bytes.Length - at >= count ? bytes.AsSpan((at += count) - count, count) : throw Truncated();

    public long Whole(ReadOnlySpan<byte> word) => long.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long value) ? value : throw NoNumber(word);

    // Some exporters write decimal commas, or Fortran's exponent.
    public double Number() => Next() is var word && (double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) || Numbers.TryParse(Encoding.UTF8.GetString(word).Replace(',', '.'), out value))
        ? value
        : throw NoNumber(word);

    public Vector3D Point() => new(Number(), Number(), Number());

    private InputException Truncated() => new($"{path}: it is truncated: it ends in the middle of its data. Export or copy it again.");

    private InputException NoNumber(ReadOnlySpan<byte> word) =>
        at == bytes.Length ? Truncated() : Error($"{InputException.Quote(Encoding.UTF8.GetString(word[..Math.Min(word.Length, 80)]))} stands where a number should. The file may be truncated or damaged.");
}
