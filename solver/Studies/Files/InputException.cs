namespace SurfaceModes.Studies;

/// <summary>
/// Bad input. The message names the place, the cause and the mend, and is all that a user needs to see.
/// </summary>
public sealed class InputException(string message) : ArgumentException(message)
{
    private const int LongestQuoted = 60;
    private const int MostTypos = 3;

    internal static InputException At(string file, int line, string problem) =>
        new(Invariant($"{file}, line {line}: {problem}"));

    /// <summary>A user's text, made short and safe to print in a message.</summary>
    internal static string Quote(string text)
    {
        string shown = string.Concat(text.Take(LongestQuoted).Select(letter => char.IsControl(letter) ? ' ' : letter));
        return text.Length > LongestQuoted ? $"'{shown}…'" : $"'{shown}'";
    }

    /// <summary>Names the likeliest intended word, or else lists them all.</summary>
    internal static string Suggest(string given, IEnumerable<string> known)
    {
        string[] words = [.. known];
        string typed = given[..Math.Min(given.Length, LongestQuoted)].ToLowerInvariant();
        string? nearest = words.MinBy(word => EditDistance(typed, word));
        if (nearest is not null && EditDistance(typed, nearest) <= Math.Clamp(nearest.Length / 2, 1, MostTypos))
            return $"Did you mean '{nearest}'?";
        return $"Use one of: {string.Join(", ", words)}.";
    }

    // Levenshtein's distance, a row of the table at a time.
    private static int EditDistance(string from, string to)
    {
        int[] row = [.. Enumerable.Range(0, to.Length + 1)];
        foreach (char letter in from)
        {
            int diagonal = row[0];
            row[0]++;
            for (int j = 1; j <= to.Length; j++)
            {
                int byChange = diagonal + (letter == to[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(Math.Min(row[j], row[j - 1]) + 1, byChange);
            }
        }

        return row[^1];
    }
}
