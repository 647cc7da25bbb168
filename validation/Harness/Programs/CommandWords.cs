using System.Text;

namespace SurfaceModes.Harness;

/// <summary>Splits a command at blanks outside quotes. No shell sees it, and a backslash is a plain letter.</summary>
internal static class CommandWords
{
    /// <exception cref="InputException">A quote is not closed, or there is no program.</exception>
    public static string[] Of(string command)
    {
        List<string> words = [];
        StringBuilder? word = null;
        char? openQuote = null;
        foreach (char letter in command)
        {
            if (openQuote is null && char.IsWhiteSpace(letter))
            {
                if (word is not null)
                    words.Add(word.ToString());
                word = null;
                continue;
            }

            word ??= new();
            if (letter == openQuote)
                openQuote = null;
            else if (openQuote is null && (letter is '"' or '\''))
                openQuote = letter;
            else
                word.Append(letter);
        }

        if (openQuote is not null)
            throw new InputException($"--solver has a {openQuote} that is not closed. Close it.");
        if (word is not null)
            words.Add(word.ToString());
        if (words is [] or ["", ..])
            throw new InputException("--solver names no program. Give a command, as in \"python3 mine.py\".");
        return [.. words];
    }
}
