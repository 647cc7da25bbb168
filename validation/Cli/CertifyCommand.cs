namespace SurfaceModes.Cli;

internal sealed class CertifyCommand
{
    private readonly Argument<string[]> cases = new("CASE.toml | FOLDER")
    {
        Description =
            "Case files, folders of them or built-in names. "
            + "The default is every built-in case, and the paper's claims.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string> folder = Arguments.Out(
        "DIR",
        $"Where the reports go. The default is {SuiteOptions.DefaultFolder}."
    );
    private readonly Option<string> results = Arguments.File(
        "--results",
        "FILE.csv",
        "Grade another solver's results, and not ours."
    );
    private readonly Option<string> tolerance = Arguments.Tolerance(
        $"With --results: the relative error allowed. The default is {Numbers.Magnitude(SuiteOptions.PeerTolerance)}."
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
        var command = new Command("certify", job) { cases, baseline, only, verbose, results, tolerance, folder };
        command.SetAction(parsed => Run(Read(parsed), terminal));
        return command;
    }

    private static int Run(SuiteOptions options, Terminal terminal)
    {
        var verdict = new SuiteRun(options, terminal.Hold, CountProgress.OfSuite(terminal).Report).Run();
        terminal.Release();
        terminal.Messages.WriteLine($"The reports are in {Table.Plain(options.Folder)}.");
        return terminal.Conclude(verdict);
    }

    private SuiteOptions Read(ParseResult parsed)
    {
        string[] places = parsed.GetValue(cases) ?? [];
        if (places.FirstOrDefault(place => place.StartsWith("--", StringComparison.Ordinal)) is { } unknown)
        {
            throw new InputException(
                $"Unknown option {InputException.Quote(unknown)}. See 'surfmodes certify --help'."
            );
        }

        return new()
        {
            Places = places,
            Folder = parsed.GetValue(folder) ?? SuiteOptions.DefaultFolder,
            Results = parsed.GetValue(results),
            Tolerance = Arguments.ReadTolerance(parsed.GetValue(tolerance)),
            Baseline = parsed.GetValue(baseline),
            Only = parsed.GetValue(only) ?? [],
            Verbose = parsed.GetValue(verbose),
        };
    }
}
