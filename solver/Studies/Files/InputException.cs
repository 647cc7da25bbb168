namespace SurfaceModes.Studies;

/// <summary>Bad input. The message names the place, the cause and the mend, and is all that a user needs to see.</summary>
internal sealed class InputException(string message) : ArgumentException(message)
{
    public static InputException At(string file, int line, string problem) => new(Invariant($"{file}, line {line}: {problem}"));

    /// <summary>A user's text, made short and safe to print in a message.</summary>
    public static string Quote(string text) =>
        "'" + string.Concat(text.Take(60).Select(c => char.IsControl(c) ? ' ' : c)) + (text.Length > 60 ? "…'" : "'");

    /// <summary>Names the likeliest intended word, or else lists them all.</summary>
    public static string Suggest(string given, IEnumerable<string> known)
    {
        string[] words = [.. known];
        string typed = given[..Math.Min(given.Length, 60)].ToLowerInvariant();
        string? nearest = words.MinBy(word => EditDistance(typed, word));
        return nearest is not null && EditDistance(typed, nearest) <= Math.Max(1, Math.Min(3, nearest.Length / 2))
            ? $"Did you mean '{nearest}'?"
            : $"Use one of: {string.Join(", ", words)}.";
    }

    private static int EditDistance(string from, string to)
    {
        int[] row = [.. Enumerable.Range(0, to.Length + 1)];
        foreach (char letter in from)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= to.Length; j++)
                (diagonal, row[j]) = (row[j], Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (letter == to[j - 1] ? 0 : 1)));
        }

        return row[^1];
    }
}
