using System.Xml.Linq;

namespace SurfaceModes.Tests;

public class JUnitTests
{
    [Fact]
    public void Every_count_is_that_of_the_checks_and_a_limit_or_finding_is_skipped()
    {
        Verdict[] verdicts =
        [
            Verdict.Pass,
            Verdict.Limit,
            Verdict.Fail,
            Verdict.Finding,
            Verdict.Limit,
            Verdict.Fail,
            Verdict.Pass,
            Verdict.Pass,
            Verdict.Pass,
        ];
        var root = Report(Samples.Case([.. verdicts.Select(Samples.Check)]), Samples.Case(Samples.Check()));
        Assert.Equal("testsuites name=surfmodes tests=10 failures=2 errors=0", Tag(root));
        Assert.Equal(
            [
                "testsuite name=case tests=9 failures=2 errors=0 skipped=3",
                "testsuite name=case #2 tests=1 failures=0 errors=0 skipped=0",
            ],
            root.Elements().Select(Tag)
        );
    }

    [Theory]
    [InlineData("Pass", "system-out")]
    [InlineData("Limit", "skipped message=LIMIT (converged): why.", "system-out")]
    [InlineData("Fail", "failure message=FAIL (converged): why.")]
    public void Each_test_has_its_outcome_and_its_table(string verdict, params string[] parts)
    {
        var test = Report(Samples.Case(Samples.Check(Enum.Parse<Verdict>(verdict)) with { Reason = "why" }))
            .Descendants("testcase")
            .First();
        Assert.Equal("testcase classname=case name=q [m]", Tag(test));
        Assert.Equal(parts, test.Elements().Select(Tag));
        Assert.Matches("(?s)^Title.*1.0e-3.*1.0e-6.*1.0e-9", test.Value);
    }

    [Fact]
    public void Names_are_unique()
    {
        var names = Report(Samples.Case(Samples.Check(), Samples.Check(Verdict.Fail), Samples.Check()))
            .Descendants("testcase")
            .Attributes("name");
        Assert.Equal(["q [m]", "q [m] #2", "q [m] #3"], names.Select(name => name.Value));
    }

    [Fact]
    public void A_run_that_fails_with_no_failing_check_has_a_failure_that_says_why()
    {
        static string Failing(XElement root) => Tag(Assert.Single(root.Descendants("failure")).Parent ?? root);
        Assert.Equal(
            "testcase classname=run name=something was shown",
            Failing(Report(Samples.Case(Samples.Check(Verdict.Limit))))
        );
        Assert.Equal("testcase classname=run name=cases were found", Failing(Report()));
        Assert.Equal("testcase classname=case name=has checks", Failing(Report(Samples.Case())));
    }

    [Fact]
    public void A_cases_checks_share_its_time_and_the_format_is_a_property()
    {
        var root = Report(Samples.Case(Samples.Check(), Samples.Check(), Samples.Check()) with { Seconds = 1 });

        var times = root.Descendants().Attributes("time").Select(time => time.Value);
        Assert.Equal(["1.000", "0.333", "0.333", "0.333"], times);
        Assert.Equal("property name=format value=2", Tag(Assert.Single(root.Descendants("property"))));
    }

    // The attributes that junit-10.xsd of Jenkins' xUnit plugin allows, of those that a report could have.
    [Theory]
    [InlineData("testsuites", "name time tests failures errors", "name")]
    [InlineData("testsuite", "name tests failures errors skipped time", "name tests failures errors")]
    [InlineData("testcase", "name classname time", "name time")]
    public void Every_element_has_the_attributes_of_Jenkins_schema(string tag, string allowed, string required)
    {
        var certificate = Certificate.Of([Samples.Case(Samples.Check(Verdict.Limit)), Samples.Case()]) with
        {
            Unsupported = [new("declined", "why")],
        };
        var elements = XElement.Parse(JUnitReport.Of(certificate)).DescendantsAndSelf(tag).ToArray();

        Assert.NotEmpty(elements);
        foreach (var element in elements)
        {
            HashSet<string> names = [.. element.Attributes().Select(attribute => attribute.Name.LocalName)];
            Assert.Subset(allowed.Split(' ').ToHashSet(), names);
            Assert.Superset(required.Split(' ').ToHashSet(), names);
        }
    }

    private static XElement Report(params CaseResult[] cases) => XElement.Parse(JUnitReport.Of(Certificate.Of(cases)));

    private static string Tag(XElement element) =>
        string.Join(
            " ",
            element
                .Attributes()
                .Where(attribute => attribute.Name != "time")
                .Select(attribute => $"{attribute.Name}={attribute.Value}")
                .Prepend(element.Name.LocalName)
        );
}
