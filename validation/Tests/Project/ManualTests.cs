using System.Text.RegularExpressions;

namespace SurfaceModes.Tests;

/// <summary>
/// Runs the manual. In each page, a block that opens with ```toml NAME (or csv) is saved under that name,
/// and every line of an sh block that starts with surfmodes must exit 0, or as its comment says. A text
/// block after it holds lines that those commands must print.
/// </summary>
public partial class ManualTests : Scratch
{
    public static TheoryData<string> Pages =>
        [
            .. All.Where(page => Commands().IsMatch(File.ReadAllText(page)))
                .Select(page => Path.GetRelativePath(Repository.PathTo(), page)),
        ];

    private static IEnumerable<string> All =>
        Directory.GetFiles(Repository.PathTo("docs"), "*.md").Append(Repository.PathTo("README.md"));

    [Theory]
    [MemberData(nameof(Pages))]
    public void Its_commands_run(string page)
    {
        string text = File.ReadAllText(Repository.PathTo(page));
        foreach (Match file in Files().Matches(text))
            Save(file.Groups["name"].Value, file.Groups["text"].Value);
        foreach (Match block in Blocks().Matches(text))
        {
            string printed = string.Concat(Commands().Matches(block.Value).Select(Printed));
            string[] promised = block.Groups["result"].Value.Split('\n', StringSplitOptions.RemoveEmptyEntries);
            Assert.All(promised, line => Assert.Contains(line, printed));
        }
    }

    [Fact]
    public void Each_recipe_shows_a_result()
    {
        var blocks = Blocks().Matches(File.ReadAllText(Repository.PathTo("docs", "recipes.md")));
        Assert.Equal(18, blocks.Count(block => block.Groups["result"].Length > 0));
    }

    [Fact]
    public void Its_links_lead_somewhere() =>
        Assert.All(
            from page in All
            from link in Links().Matches(File.ReadAllText(page))
            select Path.Combine(Path.GetDirectoryName(page) ?? "", link.Groups[1].Value),
            path => Assert.True(Path.Exists(path), path)
        );

    [GeneratedRegex(@"^```\w+ (?<name>\S+)\n(?<text>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    internal static partial Regex Files();

    private string Printed(Match command)
    {
        string[] words = command.Groups["words"].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        bool IsPath(string word, int i) =>
            (i > 0 && words[i - 1] == "--out") || FileName().IsMatch(word) || Directory.Exists(PathTo(word));

        var outcome = Run([.. words.Select((word, i) => IsPath(word, i) ? PathTo(word) : word)]);
        outcome.Exits(command.Value.Split("# exits ") is [_, [var code]] ? code - '0' : 0);
        return outcome.Output + outcome.Messages;
    }

    [GeneratedRegex(@"```sh\n[^`]*```(\n\n```text\n(?<result>[^`]*)```)?")]
    private static partial Regex Blocks();

    [GeneratedRegex(@"(?<=```sh\n(?:[^`\n]*\n)*)surfmodes (?<words>[^#\n]*).*")]
    private static partial Regex Commands();

    [GeneratedRegex(@"\.(toml|json|csv|stl|obj|msh|yml)$")]
    private static partial Regex FileName();

    [GeneratedRegex(@"\]\((?!http)([^)#]+)")]
    private static partial Regex Links();
}
