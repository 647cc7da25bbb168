using System.Xml.Linq;

namespace SurfaceModes.Harness;

/// <summary>The report for any CI: a suite for each case, and a test for each check.</summary>
internal static class JUnitReport
{
    public static string Of(Certificate certificate)
    {
        XElement[] suites = certificate.Cases.Count == 0
            ? [Suite("run", [Test("run", "cases were found", certificate.Headline, "")])]
            : [.. certificate.Cases.Select(result => Suite(result.Name, Tests(result)))];
        var root = new XElement("testsuites", new XAttribute("name", "surfmodes"), new XAttribute("format", certificate.Format), Counts(suites.Elements()), suites);
        return "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n" + root.ToString().ReplaceLineEndings("\n") + "\n";
    }

    private static XElement[] Tests(CaseResult result) => result.Checks.Count == 0
        ? [Test(result.Name, "has checks", Tables.NoChecks, Table.Plain(result.Title))]
        : [.. result.Checks.Select(check => Test(result.Name, check.Name, check.Verdict == Verdict.Fail ? Tables.Conclusion(check) : null, Table.Plain(result.Title) + "\n" + TextReport.Of(check)))];

    private static XElement Suite(string name, XElement[] tests) => new("testsuite", new XAttribute("name", Table.Plain(name)), Counts(tests), tests);

    private static XAttribute[] Counts(IEnumerable<XElement> tests) => [new("tests", tests.Count()), new("failures", tests.Elements("failure").Count()), new("errors", 0)];

    private static XElement Test(string suite, string name, string? failure, string output) => new(
        "testcase",
        new XAttribute("classname", Table.Plain(suite)),
        new XAttribute("name", Table.Plain(name)),
        failure is null ? new XElement("system-out", output) : new XElement("failure", new XAttribute("message", Table.Plain(failure)), output));
}
