using System.Text.RegularExpressions;

namespace SurfaceModes.Harness;

/// <summary>Gives out the ids of one page. They come from names, so that a link outlasts the run.</summary>
internal sealed partial class Anchors
{
    private const int Longest = 120;

    private readonly HashSet<string> taken = [];

    public string OfCase(string name) => Free("case-" + NotPlain().Replace(name, "-"));

    /// <param name="place">The id of what holds it.</param>
    public string OfTable(string place, string title)
    {
        string words = string.Join('-', NotPlain().Split(title).Where(word => word != ""));
        return Free($"{place}--{words[..Math.Min(words.Length, Longest)]}");
    }

    private string Free(string wanted)
    {
        string anchor = wanted;
        for (int count = 2; !taken.Add(anchor); count++)
            anchor = Invariant($"{wanted}-{count}");
        return anchor;
    }

    [GeneratedRegex("[^A-Za-z0-9.]")]
    private static partial Regex NotPlain();
}
