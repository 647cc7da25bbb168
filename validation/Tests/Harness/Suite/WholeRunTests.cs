using SurfaceModes.Cli;

namespace SurfaceModes.Tests;

/// <summary>
/// A whole run, against the accepted baseline. Its sizes are promises of the manual. It shares its results with the
/// tests of the single cases; .ci/run runs the README's command from nothing.
/// </summary>
public class WholeRunTests : Scratch
{
    [Fact]
    [Trait("Size", "Large")]
    public void It_is_as_good_as_the_baseline_and_is_read_in_a_minute()
    {
        var options = new SuiteOptions { Baseline = Repository.PathTo(AcceptedBaseline.Name), Folder = PathTo("out") };
        using StringWriter output = new();
        using StringWriter messages = new();
        var terminal = new Terminal(output, messages);
        var run = new SuiteRun(options, terminal.Hold, CountProgress.OfSuite(terminal).Report)
        {
            RunCase = benchmark => BuiltInResults.Of(benchmark.Name),
            CodedParts = BuiltInResults.Parts(PaperEnsembles.Small),
        };
        var verdict = run.Run();
        terminal.Release();
        int code = terminal.Conclude(verdict);
        var outcome = new Outcome(code, output.ToString(), messages.ToString()).Exits(0);
        string page = ReadBack("out/report.html");

        Assert.InRange((outcome.Output + outcome.Messages).Count(letter => letter == '\n'), 20, 60);
        Assert.InRange(ReadBack("out/report.md").Length, 2000, 8000);
        Assert.InRange(new FileInfo(PathTo("out/report.html")).Length, 100_000, 2_500_000);
        Assert.Matches(
            @"\nPASS: \d+ checks passed, 0 failed, \d+ known limits, in \d+ cases and 29 claims of the paper\n$",
            outcome.Output
        );
        Assert.Contains("parts are done", outcome.Messages);
        Assert.DoesNotContain("more. report.html", outcome.Output);
        Assert.All([outcome.Output, ReadBack("out/report.md"), page], text =>
            Page.HasInOrder(
                "PASS.*ellipsoids.*perturbation.*sphere.*ensembles.*"
                    + "Known limits.*do not reproduce.*IV-sphere-angle",
                text
            )
        );
        Page.IsWhole(page);
        Page.HasInOrder(
            "ellipsoids, prolate-1.5.*perturbation, slopes-axial.*sphere, sphere-diagonal.*ensembles, spheroids-unf",
            ReadBack("out/report.md")
        );

        var certificate = Certificate.Read(PathTo("out/certificate.json"));
        Assert.All(certificate.Cases, result => Assert.Distinct(result.Checks.Select(check => check.Name)));
        Assert.DoesNotMatch("× in (osborn|III-drude|torus-conductor)", outcome.Output);
    }
}
