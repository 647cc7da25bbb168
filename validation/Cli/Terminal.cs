using System.Text;

namespace SurfaceModes.Cli;

/// <summary>Where a command writes: results to <see cref="Output"/>, all else to <see cref="Messages"/>.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Messages, bool IsInteractive = false)
{
    private readonly List<Note> held = [];

    /// <summary>In GitHub Actions, the top of the repository.</summary>
    public string? GitHubWorkspace { get; init; }

    /// <summary>This process's own, with the same letters and line ends on every system.</summary>
    public static Terminal OfConsole()
    {
        // Windows would write its old code page, which has no ε. A change of it outlasts this process.
        if (OperatingSystem.IsWindows())
        {
            var before = Console.OutputEncoding;
            AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.OutputEncoding = before;
            Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        }

        Console.Out.NewLine = "\n";
        Console.Error.NewLine = "\n";

        bool isOnGitHub = Environment.GetEnvironmentVariable("GITHUB_ACTIONS") == "true";
        string top = Environment.GetEnvironmentVariable("GITHUB_WORKSPACE") is { Length: > 0 } given ? given : ".";
        return new(Console.Out, Console.Error, !Console.IsErrorRedirected)
        {
            GitHubWorkspace = isOnGitHub ? top : null,
        };
    }

    /// <summary>Keeps a note about the input until <see cref="Release"/>, so that a refusal stands alone.</summary>
    public void Hold(Note note) => held.Add(note);

    /// <summary>Tells what was held. A command that ends well need not call this.</summary>
    public void Release()
    {
        held.ForEach(Tell);
        held.Clear();
    }

    /// <summary>Warns of a rough result. It goes before the result, and before what is held.</summary>
    public void Lead(string? warning)
    {
        if (warning is not null)
            Warn(warning);
    }

    /// <summary>Says any shortfall in the accuracy, and returns the exit code.</summary>
    public int Conclude(SolvedParticle solved)
    {
        Release();
        if (solved.Shortfall is { } shortfall)
            Messages.WriteLine("surfmodes: " + shortfall);
        return solved.Failed ? Program.Failed : Program.Success;
    }

    /// <summary>Prints the lines that close a run, and returns the exit code.</summary>
    public int Conclude(CertificationResult result)
    {
        Output.Write(result.Report);
        return result.Passed ? Program.Success : Program.Failed;
    }

    public void Warn(string warning) => Tell(new(warning, IsWarning: true));

    public void Tell(Note note) =>
        Messages.WriteLine((note.IsWarning ? "surfmodes: warning: " : "") + Table.Plain(note.Text));
}
