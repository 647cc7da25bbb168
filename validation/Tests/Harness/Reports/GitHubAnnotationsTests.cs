using SurfaceModes.Cli;

namespace SurfaceModes.Tests;

public class GitHubAnnotationsTests : Scratch
{
    [Fact]
    public void A_failure_is_on_its_checks_line_of_its_case_file()
    {
        string poor = CertifyTests.Case.Replace("1e-4", "1e-9", StringComparison.Ordinal);
        int line = Array.FindIndex(poor.Split('\n'), each => each.Contains("[[checks]]", StringComparison.Ordinal)) + 1;
        Save("cases/good.toml", CertifyTests.Case);
        Save("cases/100%,poor.toml", poor);

        string annotation = Assert.Single(Annotations(PathTo("cases")));
        Assert.StartsWith(
            Invariant($"::error file=cases/100%25%2Cpoor.toml,line={line},title=100%25%2Cpoor"),
            annotation
        );
    }

    [Fact]
    public void A_built_in_case_is_known_by_its_place_in_the_repository()
    {
        string results = Save("r.csv", "case,unknowns,quantity,permittivity,re,im\ntriaxial,20,volume,,1\n");

        string annotation = Assert.Single(Annotations("--results", results));
        Assert.StartsWith("::error file=validation/cases/ellipsoids/triaxial.toml,line=1,", annotation);
    }

    [Fact]
    public void A_pass_has_none() => Assert.Empty(Annotations(Save("good.toml", CertifyTests.Case)));

    [Fact]
    public void A_run_that_shows_nothing_has_one_with_no_file() =>
        Assert.StartsWith("::error::FAIL", GitHubAnnotations.Of(Certificate.Of([]), "."));

    private string[] Annotations(params string[] arguments)
    {
        using StringWriter output = new();
        var terminal = new Terminal(output, TextWriter.Null) { GitHubWorkspace = PathTo("") };
        Program.Run(["certify", .. arguments, "--out", PathTo("out")], terminal);
        return [.. output.ToString().Split('\n').Where(line => line.StartsWith("::", StringComparison.Ordinal))];
    }
}
