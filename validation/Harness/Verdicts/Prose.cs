namespace SurfaceModes.Harness;

/// <summary>Fits text of any length into a report.</summary>
internal static class Prose
{
    public static string Shortened(string text, int longest)
    {
        if (text.Length <= longest)
            return text;

        // Half of a surrogate pair could not be written.
        int kept = char.IsHighSurrogate(text[longest - 2]) ? longest - 2 : longest - 1;
        return text[..kept] + "…";
    }

    /// <summary>The text in lines of at most so many characters, as far as its words allow.</summary>
    public static IEnumerable<string> Wrapped(string text, int width)
    {
        string line = "";
        foreach (string word in Table.Plain(text).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line != "" && line.Length + 1 + word.Length > width)
            {
                yield return line;
                line = "";
            }

            line = line == "" ? word : $"{line} {word}";
        }

        yield return line;
    }
}
