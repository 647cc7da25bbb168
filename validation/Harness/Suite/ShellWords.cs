namespace SurfaceModes.Harness;

/// <summary>Writes a command for a user to paste. Nothing between single quotes is special to the shell.</summary>
internal static class ShellWords
{
    /// <summary>For PowerShell on Windows, and for a POSIX shell elsewhere.</summary>
    public static string Join(IEnumerable<string> words) => Join(words, OperatingSystem.IsWindows());

    public static string Join(IEnumerable<string> words, bool forPowerShell) =>
        string.Join(' ', words.Select(word => Quoted(word, forPowerShell)));

    /// <summary>A path that cannot be taken for an option.</summary>
    public static string AsPath(string path) => path.StartsWith('-') ? "./" + path : path;

    private static string Quoted(string word, bool forPowerShell)
    {
        string marks = forPowerShell ? @"-_./+\:" : "-_./+";
        bool IsPlain(char letter) =>
            char.IsAsciiLetterOrDigit(letter) || marks.Contains(letter, StringComparison.Ordinal);
        if (word != "" && word.All(IsPlain))
            return word;

        // PowerShell takes a curled quote for a straight one.
        string escaped = forPowerShell
            ? string.Concat(
                word.Select(letter => letter is '\'' or (>= '‘' and <= '‛') ? $"{letter}{letter}" : $"{letter}")
            )
            : word.Replace("'", @"'\''", StringComparison.Ordinal);
        return $"'{escaped}'";
    }
}
