using System.Xml.Linq;

namespace SurfaceModes.Harness;

/// <summary>
/// The report for any CI: a suite for each case, and a test for each check. A known limit or a finding is neither a
/// pass nor a failure, so it is written as skipped.
/// </summary>
internal static class JUnitReport
{
    private const string Declaration = "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n";

    public static string Of(Certificate certificate)
    {
        string[] names = Unique(certificate.Cases.Select(result => result.Name));
        List<XElement> suites = [.. names.Zip(certificate.Cases, (name, result) => Suite(name, Tests(name, result)))];
        if (certificate.ShowsNothing)
        {
            string test = certificate.Cases.Count == 0 ? "cases were found" : "something was shown";
            suites.Add(Suite("run", [Test("run", test, Failure(certificate.Headline, ""))]));
        }

        if (certificate.Baseline is { } baseline)
        {
            string name = Unique([.. names, "baseline"])[^1];
            suites.Add(Suite(name, Tests(name, baseline, [.. Failing.LossesOf(certificate)])));
        }

        var root = new XElement(
            "testsuites",
            new XAttribute("name", "surfmodes"),
            new XAttribute("format", certificate.Format),
            Counts([.. suites.Elements()]),
            suites
        );
        return Declaration + root.ToString().ReplaceLineEndings("\n") + "\n";
    }

    // A CI keeps one result for each name, so a pass could hide a failure.
    private static string[] Unique(IEnumerable<string> names)
    {
        var taken = new HashSet<string>();
        string Free(string name)
        {
            string free = name;
            for (int count = 2; !taken.Add(free); count++)
                free = Invariant($"{name} #{count}");
            return free;
        }

        return [.. names.Select(Table.Plain).Select(Free)];
    }

    private static XElement[] Tests(string suite, CaseResult result)
    {
        string title = Table.Plain(result.Title);
        if (result.Checks.Count == 0)
            return [Test(suite, "has checks", Failure(Tables.NoChecks, title))];

        string[] names = Unique(result.Checks.Select(check => check.Name));
        return [.. names.Zip(result.Checks, (name, check) => Test(suite, name, Outcome(check, title)))];
    }

    private static XElement[] Tests(string suite, BaselineResult baseline, Failing[] losses)
    {
        const string whole = "nothing is worse";
        string counts = Table.Plain($"{baseline.Counts}. {baseline.Note}");
        if (losses.Length == 0)
            return [Test(suite, whole, baseline.Passed ? new("system-out", counts) : Failure(counts, ""))];
        string[] names = Unique(losses.Select(loss => loss.Heading));
        return [.. names.Zip(losses, (name, loss) => Test(suite, name, Failure(loss.Cause, TerminalReport.Of(loss))))];
    }

    private static XElement[] Outcome(CheckResult check, string title)
    {
        string table = $"{title}\n{TextReport.Of(check)}";
        return check.Verdict switch
        {
            Verdict.Pass => [new("system-out", table)],
            Verdict.Fail => [Failure(Tables.Conclusion(check), table)],
            _ => [new("skipped", Message(Tables.Conclusion(check))), new("system-out", table)],
        };
    }

    private static XElement Failure(string message, string output) => new("failure", Message(message), output);

    private static XAttribute Message(string text) => new("message", Table.Plain(text));

    private static XElement Suite(string name, XElement[] tests) =>
        new("testsuite", new XAttribute("name", name), Counts(tests), tests);

    private static XAttribute[] Counts(XElement[] tests) =>
        [
            new("tests", tests.Length),
            new("failures", tests.Elements("failure").Count()),
            new("errors", 0),
            new("skipped", tests.Elements("skipped").Count()),
        ];

    private static XElement Test(string suite, string name, params XElement[] outcome) =>
        new("testcase", new XAttribute("classname", suite), new XAttribute("name", name), outcome);
}
