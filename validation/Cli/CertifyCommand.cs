namespace SurfaceModes.Cli;

internal sealed class CertifyCommand
{
    private readonly Argument<string[]> cases = Arguments.Cases(
        "The default is every built-in case and the paper's claims, or with --solver six to start with."
    );

    private readonly Option<string> folder = Arguments.Out(
        "DIR",
        $"Where the reports go. The default is {SuiteOptions.DefaultFolder}."
    );
    private readonly Option<string> results = Arguments.File(
        "--results",
        "FILE.csv",
        "Grade another solver's results, and not ours."
    );

    private readonly Option<string> solver = new("--solver")
    {
        Description = "Run this program on each mesh, and grade it. It reads one JSON object, and writes one.",
        HelpName = "COMMAND",
    };

    private readonly Option<string> triangles = Arguments.Triangles();

    private readonly Option<string> timeout = new("--timeout")
    {
        Description = Invariant($"How long it may take on one mesh. The default is {SolverProgram.DefaultTimeout}."),
        HelpName = "SECONDS",
    };

    private readonly Option<string> tolerance = Arguments.Tolerance(
        $"Another solver's allowed relative error. The default is {Numbers.Magnitude(SuiteOptions.PeerTolerance)}."
    );

    private readonly Option<string> baseline = Arguments.File(
        "--baseline",
        "CERTIFICATE.json",
        "Fail if a check is worse than in this earlier run, or is missing or changed."
    );

    private readonly Option<string[]> only = new("--only")
    {
        Description = "Run and compare just this case or claim. May be repeated.",
        HelpName = "NAME",
    };

    private readonly Option<bool> verbose = new("--verbose") { Description = "Print every convergence table." };

    public static Command Create(Terminal terminal) => new CertifyCommand().ToCommand(terminal);

    private Command ToCommand(Terminal terminal)
    {
        const string job = "Runs benchmark cases, and gives a verdict and a report.";
        var command = new Command("certify", job)
        {
            cases,
            baseline,
            only,
            verbose,
            results,
            solver,
            triangles,
            timeout,
            tolerance,
            folder,
        };
        command.SetAction(parsed => Run(Read(parsed, terminal), terminal));
        return command;
    }

    private static int Run(SuiteOptions options, Terminal terminal)
    {
        var progress = options.Solver is null
            ? CountProgress.OfSuite(terminal)
            : new(terminal, "Running and grading", "cases", leastForALog: 4);
        var verdict = new SuiteRun(options, terminal.Hold, progress.Report).Run();
        terminal.Release();
        terminal.Messages.WriteLine($"The reports are in {Table.Plain(options.Folder)}.");
        return terminal.Conclude(verdict);
    }

    private SuiteOptions Read(ParseResult parsed, Terminal terminal)
    {
        string[] places = Arguments.ReadPaths(parsed, cases);
        Arguments.RequireApart(parsed, solver, results);
        Arguments.RequireWith(parsed, triangles, solver);
        Arguments.RequireWith(parsed, timeout, solver);
        string? seconds = parsed.GetValue(timeout);
        return new()
        {
            Places = places,
            Solver = parsed.GetValue(solver),
            Triangles = Arguments.ReadTriangles(parsed.GetValue(triangles)),
            Timeout = seconds is null ? null : Arguments.Positive(timeout.Name, seconds, "a number of seconds above 0"),
            GitHubWorkspace = terminal.GitHubWorkspace,
            Folder = parsed.GetValue(folder) ?? SuiteOptions.DefaultFolder,
            Results = parsed.GetValue(results),
            Tolerance = Arguments.ReadTolerance(parsed.GetValue(tolerance)),
            Baseline = parsed.GetValue(baseline),
            Only = parsed.GetValue(only) ?? [],
            Verbose = parsed.GetValue(verbose),
        };
    }
}
