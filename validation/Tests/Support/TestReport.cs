using System.Collections.Concurrent;

namespace SurfaceModes.Tests;

/// <summary>Gathers the tables of a test run into the report that <c>surfmodes certify</c> would write.</summary>
internal static class TestReport
{
    private static readonly ConcurrentQueue<CaseResult> Results = new();

    public static void RequireBuiltIn(string name) => Require(name, Section.Cases, () => BuiltInResults.Of(name));

    /// <summary>
    /// Runs something for the report, and fails the test with its tables unless it passes and is as good as the
    /// baseline. A crash is reported too.
    /// </summary>
    public static void Require(string name, Section section, Func<CaseResult> run)
    {
        CaseResult result;
        try
        {
            result = WithRerun(run());
            Results.Enqueue(result);
        }
        catch (Exception error)
        {
            Results.Enqueue(new(name, section, $"It could not be run: {error.Message}", "", []));
            throw;
        }

        if (!result.Passed)
            Assert.Fail(TextReport.Of(result));
        if (Failing.LossesOf(AcceptedBaseline.Hold(result)).ToArray() is [_, ..] losses)
        {
            const string advice = "If the change is right, run scripts/accept-baseline and say why in the commit.";
            Assert.Fail($"{Overview.LossesHeading}\n{string.Concat(losses.Select(TerminalReport.Of))}{advice}");
        }
    }

    /// <summary>A run that dies must not leave the report of the run before.</summary>
    public static void Clear(TestRun run)
    {
        if (Directory.Exists(run.Folder))
            Directory.Delete(run.Folder, recursive: true);
    }

    public static void Write(TestRun run)
    {
        // Claims keep the order in which the paper makes them.
        var results = Results
            .OrderBy(result => result.Section)
            .ThenBy(result => result.Claim is null ? result.Name : result.Name.Split('-')[0], StringComparer.Ordinal);
        ReportFolder.Write(run.Completed(Compared([.. results])), run.Folder);

        // The project file prints this once the runner has had its say.
        string page = Path.Combine(run.Folder, "report.html");
        File.WriteAllText(Path.Combine(AppContext.BaseDirectory, "report-path.txt"), page);
    }

    // A baseline that cannot be read has failed its tests already, and must not cost the report too.
    private static Certificate Compared(List<CaseResult> results)
    {
        try
        {
            return AcceptedBaseline.Hold(results);
        }
        catch (InputException)
        {
            return Certificate.Of(results);
        }
    }

    private static CaseResult WithRerun(CaseResult result)
    {
        string rerun = AcceptedBaseline.Covers(result)
            ? new SuiteOptions { Baseline = AcceptedBaseline.Name }.RerunOf(result.Name, [])
            : $"dotnet test --filter 'DisplayName~{result.Name}'";
        return result with { Rerun = result.Rerun ?? rerun };
    }
}
