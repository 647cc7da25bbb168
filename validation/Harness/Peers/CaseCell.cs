using System.Text.RegularExpressions;

namespace SurfaceModes.Harness;

/// <summary>A case's name as a cell of CSV. It stays text in a spreadsheet, and reads back as itself.</summary>
internal static partial class CaseCell
{
    public static string Write(string name)
    {
        // An apostrophe keeps a spreadsheet from taking it for a formula, a number or a date, and us for a comment.
        bool looksLikeText = char.IsLetter(name.FirstOrDefault()) && !DateOrTruth().IsMatch(name);
        if (looksLikeText && Harmless().IsMatch(name))
            return name;

        string text = looksLikeText ? name : "'" + name;
        return $"\"{Table.Plain(text).Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    /// <summary>Words that start with ours, without the marks that would call for quotes.</summary>
    public static string OfWords(string words) =>
        string.Join(' ', Table.Plain(words).Split([',', ';', '"', ' '], StringSplitOptions.RemoveEmptyEntries));

    /// <summary>
    /// The names that a cell can stand for, the likeliest first. A spreadsheet may drop the apostrophe.
    /// </summary>
    public static IEnumerable<string> Read(string cell)
    {
        string text = cell.Trim() is ['"', .. var inside, '"']
            ? inside.Replace("\"\"", "\"", StringComparison.Ordinal)
            : cell;
        return text is ['\'', .. var rest] ? [rest, text] : [text];
    }

    [GeneratedRegex(
        @"^((jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec)[ -]?\d+|true|false)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex DateOrTruth();

    [GeneratedRegex(@"^[\p{L}\d._+-]*\z")]
    private static partial Regex Harmless();
}
