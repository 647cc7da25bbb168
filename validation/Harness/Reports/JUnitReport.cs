using System.Xml.Linq;

namespace SurfaceModes.Harness;

/// <summary>
/// The report for any CI, in the schema that Jenkins checks: a suite for each case, and a test for each check. A known
/// limit, a finding or an unsupported case is neither a pass nor a failure, so it is written as skipped.
/// </summary>
internal static class JUnitReport
{
    private const string Declaration = "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n";

    public static string Of(Certificate certificate)
    {
        var declined = certificate.Unsupported;
        string[] names = Unique([
            .. certificate.Cases.Select(each => each.Name),
            .. declined.Select(each => each.Name),
        ]);
        List<XElement> suites = [];
        void Add(string name, XElement[] tests, double seconds = 0) =>
            suites.Add(Suite(name, tests, seconds, certificate.Format));

        foreach (var (name, result) in names.Zip(certificate.Cases))
        {
            Add(name, Tests(name, result), result.Seconds);
            if (result.Details is { } details)
                suites[^1].Add(new XElement("system-out", Table.Plain(details)));
        }

        foreach (var (name, unsupported) in names.Skip(certificate.Cases.Count).Zip(declined))
            Add(name, [Test(name, "is supported", new XElement("skipped", Message(unsupported.Reason)))]);
        if (certificate.ShowsNothing)
        {
            string test = names.Length == 0 ? "cases were found" : "something was shown";
            Add("run", [Test("run", test, Failure(certificate.Headline, ""))]);
        }

        if (certificate.Baseline is { } baseline)
        {
            string name = Unique([.. names, "baseline"])[^1];
            Add(name, Tests(name, baseline, [.. Failing.LossesOf(certificate)]));
        }

        var counts = Counts([.. suites.Elements("testcase")]);
        var root = new XElement("testsuites", new XAttribute("name", "surfmodes"), counts, suites);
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

    // A case's checks share their solves, and so its time.
    private static XElement Suite(string name, XElement[] tests, double seconds, int format)
    {
        foreach (var test in tests)
            test.Add(Time(seconds / tests.Length));

        var skipped = new XAttribute("skipped", tests.Elements("skipped").Count());
        var property = new XElement("property", new XAttribute("name", "format"), new XAttribute("value", format));
        var properties = new XElement("properties", property);
        return new("testsuite", new XAttribute("name", name), Counts(tests), skipped, Time(seconds), properties, tests);
    }

    // The schema allows three decimals.
    private static XAttribute Time(double seconds) => new("time", Invariant($"{seconds:0.000}"));

    private static XAttribute[] Counts(XElement[] tests) =>
        [new("tests", tests.Length), new("failures", tests.Elements("failure").Count()), new("errors", 0)];

    private static XElement Test(string suite, string name, params XElement[] outcome) =>
        new("testcase", new XAttribute("classname", suite), new XAttribute("name", name), outcome);
}
