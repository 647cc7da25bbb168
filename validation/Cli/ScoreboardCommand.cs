namespace SurfaceModes.Cli;

internal static class ScoreboardCommand
{
    public static Command Create(Terminal terminal)
    {
        var certificates = new Argument<string[]>("CERTIFICATE.json")
        {
            Description = "Certificates of our methods or of other solvers.",
            Arity = ArgumentArity.OneOrMore,
        };
        var folder = Arguments.Out("DIR", "Where scoreboard.html and scoreboard.csv go.", required: true);
        const string job =
            "Puts several certificates on one page: case by solver, and errors against unknowns and time.";
        var command = new Command("scoreboard", job) { certificates, folder };
        command.SetAction(parsed =>
            Run(Arguments.ReadPaths(parsed, certificates), parsed.GetRequiredValue(folder), terminal)
        );
        return command;
    }

    private static void Run(string[] certificates, string folder, Terminal terminal)
    {
        var board = new Scoreboard(certificates);
        string page = Path.Combine(folder, "scoreboard.html");
        OutputFile.Write(page, new ScoreboardPage(board).ToHtml());
        OutputFile.Write(Path.Combine(folder, "scoreboard.csv"), ScoreboardWords.ToCsv(board));
        terminal.Output.Write(ScoreboardWords.Overview(board).ToText());
        terminal.Output.WriteLine(string.Join('\n', Prose.Wrapped(ScoreboardWords.Key, width: 114)));
        terminal.Messages.WriteLine($"The page is {Table.Plain(page)}.");
    }
}
