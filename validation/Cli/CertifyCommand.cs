namespace SurfaceModes.Cli;

internal static class CertifyCommand
{
    private const string DefaultFolder = "surfmodes-report";

    public static Command Create(Terminal terminal)
    {
        var cases = new Argument<string[]>("CASE.toml | FOLDER") { Description = "Case files, folders of them or built-in names. The default is every built-in case, and the paper's claims.", Arity = ArgumentArity.ZeroOrMore };
        var folder = Arguments.Out("DIR", $"Where the reports go. The default is {DefaultFolder}.");
        var peer = new Option<string>("--results") { Description = "Grade another solver's results, and not ours.", HelpName = "FILE.csv" };
        var tolerance = Arguments.Tolerance($"With --results: the relative error allowed. The default is {Numbers.Magnitude(PeerGrader.DefaultTolerance)}.");
        var command = new Command("certify", "Runs benchmark cases, and prints convergence tables and a verdict.") { cases, peer, tolerance, folder };
        command.SetAction(parsed =>
        {
            string[] places = parsed.GetValue(cases) ?? [];
            if (places.FirstOrDefault(place => place.StartsWith("--", StringComparison.Ordinal)) is { } unknown)
                throw new InputException($"Unknown option {InputException.Quote(unknown)}. See 'surfmodes certify --help'.");
            string destination = parsed.GetValue(folder) ?? DefaultFolder;
            double? allowed = Arguments.ReadTolerance(parsed.GetValue(tolerance));
            if (parsed.GetValue(peer) is { } path)
            {
                var graded = PeerGrader.Grade(path, places.Length == 0 ? [] : CaseLibrary.Find(places), allowed ?? PeerGrader.DefaultTolerance);
                terminal.Output.WriteLine(string.Concat(graded.Cases.Select(TextReport.Of)) + Table.Plain(graded.Note ?? ""));
                return Conclude(graded, destination, terminal);
            }

            if (allowed is not null)
                throw new InputException("--tolerance goes with --results. A case has its own tolerances.");
            var found = CaseLibrary.Find(places);
            Directory.CreateDirectory(destination);
            var results = new List<CaseResult>();
            foreach (var result in found.AsParallel().AsOrdered().WithMergeOptions(ParallelMergeOptions.NotBuffered).Select(CaseRunner.Run))
            {
                terminal.Output.Write(TextReport.Of(result));
                results.Add(result);
            }

            if (places.Length == 0)
                results.AddRange(CheckClaims(terminal));
            return Conclude(Certificate.Of(results), destination, terminal);
        });
        return command;
    }

    private static CaseResult[] CheckClaims(Terminal terminal)
    {
        CaseResult[] claims = [.. CodedChecks.Parts(PaperEnsembles.Small).Values.AsParallel().AsOrdered().SelectMany(part => part().ToArray())];
        foreach (var measured in claims.Where(result => result.Claim is null))
            terminal.Output.Write(TextReport.Of(measured));
        var table = Tables.Claims(claims);
        terminal.Output.WriteLine($"{Tables.Heading(Section.Paper)}\n{new Table(["claim", "status", "checks"], [.. table.Rows.Select(row => new[] { row[0], row[2], row[4] })]).ToText("  ")}");
        foreach (var failed in claims.Where(result => result is { Claim: not null, Passed: false }))
            terminal.Output.Write(TextReport.Of(failed));
        return claims;
    }

    private static int Conclude(Certificate certificate, string folder, Terminal terminal)
    {
        ReportFolder.Write(certificate, folder);
        terminal.Messages.WriteLine($"The reports are in {Table.Plain(folder)}.");
        foreach (var failed in certificate.Cases.Where(result => !result.Passed))
            terminal.Output.WriteLine($"Failed: {Table.Plain(failed.Name)}");
        terminal.Output.WriteLine(certificate.Headline);
        return certificate.Passed ? Program.Success : Program.Failed;
    }
}
