namespace SurfaceModes.Tests;

public class CertifyTests : Scratch
{
    internal const string Case = """
        title = "A spheroid."
        source = "Closed form."
        shape.semi_axes = [1, 1, 1.2]
        [[checks]]
        quantity = "resonance"
        field = [0, 0, 1]
        reference = "ellipsoid"
        method = "projection"
        degrees = [1, 3, 5]
        tolerance = 1e-4
        """;

    [Fact]
    public void A_passing_case_prints_its_table_and_stores_a_certificate()
    {
        string output = Certify(Case).Exits(0).Output;
        Assert.Matches(@"N +value +reference +error +rate +e1 +e2 +verdict", output);
        Assert.EndsWith("PASS: 1 check passed, 0 failed, 0 known limits, in 1 case\n", output.ReplaceLineEndings("\n"));
        Assert.Equal(
            [1, 3, 5],
            Certificate
                .Read(PathTo("out/certificate.json"))
                .Cases.Single()
                .Checks.Single()
                .Rows.Select(row => row.Resolution)
        );
        Assert.StartsWith("# PASS", File.ReadAllText(PathTo("out/report.md")));
    }

    [Theory]
    [InlineData("1e-4", "1e-9", "too slow")]
    [InlineData("\"ellipsoid\"", "-2.6\norigin = \"published\"", "converging to another value")]
    [InlineData("1e-4", "1e-4\nexpect = \"diverging\"\nlimit = \"It is not so.\"", "declares the limit")]
    public void A_failing_case_exits_1_and_is_still_reported(string from, string to, string reason)
    {
        Assert.Contains(reason, Certify(Case.Replace(from, to, StringComparison.Ordinal)).Exits(1).Output);
        Assert.False(Certificate.Read(PathTo("out/certificate.json")).Passed);
    }

    [Theory]
    [InlineData("tolerance", "tolerence", "Did you mean 'tolerance'")]
    [InlineData("\"resonance\"", "\"resonanse\"", "Did you mean 'resonance'")]
    [InlineData("\"resonance\"", "\"volume\"", "'field' does not apply")]
    [InlineData("[1, 3, 5]", "[1, 3, 25]", "from 1 to 24")]
    [InlineData("[1, 3, 5]", "[3, 1, 5]", "must rise")]
    [InlineData("[1, 3, 5]", "[5]", "three degrees")]
    [InlineData("[0, 0, 1]", "[0, 0, 0]", "not zero")]
    [InlineData("1e-4", "inf", "finite")]
    [InlineData("1e-4", "1e3", "at most 0.5")]
    [InlineData("\"ellipsoid\"", "-2.5", "'origin'")]
    [InlineData("\"ellipsoid\"", "[1, 2]", "2 numbers")]
    [InlineData("semi_axes = [1, 1, 1.2]", "exponent = 4", "only for an ellipsoid")]
    [InlineData("source = \"Closed form.\"", "", "'source'")]
    public void A_bad_case_is_refused(string from, string to, string cause) =>
        Certify(Case.Replace(from, to, StringComparison.Ordinal)).IsRefusal("case.toml, line", cause);

    [Fact]
    public void A_case_with_no_checks_fails() => Assert.Contains("no checks", Certify("[shape]").Exits(1).Output);

    [Fact]
    public void A_folder_with_no_cases_fails() =>
        Assert.Contains("no cases", Run("certify", PathTo(""), "--out", PathTo("out")).Exits(1).Output);

    [Fact]
    public void Two_cases_of_one_name_are_refused() =>
        Run("certify", Save("a/x.toml", Case), Save("b/x.toml", Case), "--out", PathTo("out")).IsRefusal("'x'");

    [Theory]
    [InlineData(1, 0, "PASS: 2 checks passed")]
    [InlineData(3, 1, "(?s)IV-claim: x.*outside the range.*Failed: IV-claim\nFAIL: 1 check passed, 1 failed")]
    public void The_exit_code_counts_the_papers_claims(double value, int code, string said) =>
        Assert.Matches(
            said,
            Coded(Samples.Case(Samples.Check()), Samples.Claim(ClaimStatus.Reproduced, Samples.InRange(value, 0, 2)))
                .Exits(code)
                .Output
        );

    [Theory]
    [InlineData("cases/case.toml", "", true)]
    [InlineData("cases", "", false)]
    [InlineData("cases", "--verbose", true)]
    [InlineData("cases", "--only case", true)]
    public void Tables_are_printed_for_a_case_that_is_named_and_on_request(string place, string options, bool printed)
    {
        Save("cases/case.toml", Case);
        var outcome = Run([
            "certify",
            PathTo(place),
            "--out",
            PathTo("out"),
            .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        ]);
        Assert.Equal(printed, outcome.Exits(0).Output.Contains("PASS (converged)", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("sphere", "20 checks passed.*in 1 case")]
    [InlineData("II-sphere", "1 check passed.*in 0 cases and 1 claim")]
    [InlineData("spectrum-gans", "2 checks passed.*in 1 case")]
    public void One_case_or_claim_runs_alone(string name, string verdict) =>
        Assert.Matches(verdict, Run("certify", "--only", name, "--out", PathTo("out")).Exits(0).Output);

    [Fact]
    public void Every_case_that_is_named_runs_and_no_other()
    {
        Save("cases/one.toml", Case);
        Save("cases/other.toml", Case);
        string ofFolder = Run("certify", PathTo("cases"), "--only", "other", "--out", PathTo("a")).Exits(0).Output;
        string builtIn = Run("certify", "--only", "sphere", "--only", "triaxial", "--out", PathTo("b")).Exits(0).Output;
        Assert.Matches("1 check passed.*in 1 case", ofFolder);
        Assert.Matches("checks passed.*in 2 cases", builtIn);
    }

    [Theory]
    [InlineData("spher")]
    [InlineData("II-cube")]
    public void A_name_that_no_case_has_is_refused(string name) =>
        Run("certify", "--only", "sphere", "--only", name, "--out", PathTo("out"))
            .IsRefusal($"'{name}'", "no such case");

    [Theory]
    [InlineData("sphere", "surfmodes certify sphere")]
    [InlineData("my cases/a $(x).toml", @"surfmodes certify 'my cases/a $(x).toml'")]
    [InlineData("-a.toml", "surfmodes certify ./-a.toml")]
    public void A_path_stays_one_word_in_the_command_that_reruns_it(string place, string command) =>
        Assert.Equal(command, new SuiteOptions().RerunOf("name", [place]));

    [Fact]
    public void Another_solvers_case_is_rerun_with_its_results_and_tolerance()
    {
        string results = Save(
            "r.csv",
            "case,unknowns,quantity,permittivity,re,im\nsphere,20,resonance,,-2.1\nprolate-2,20,volume,,1\n"
        );
        string output = Run("certify", "--results", results, "--tolerance", "0.01", "--verbose", "--out", PathTo("out"))
            .Exits(1)
            .Output;
        string rerun = ShellWords.Join(["certify", "--results", results, "--tolerance", "0.01", "--only", "sphere"]);
        Assert.Contains($"Rerun: surfmodes {rerun}\n", output);
        Assert.EndsWith(
            "in 1 case\n",
            Run("certify", "--results", results, "--only", "sphere", "--out", PathTo("out")).Output
        );
    }

    [Fact]
    public void Another_solvers_rerun_names_the_cases_that_were_given()
    {
        string results = Save("r.csv", "case,unknowns,quantity,permittivity,re,im\ncase,20,volume,,1\n");
        string output = Run(
                "certify",
                Save("case.toml", Case),
                "--results",
                results,
                "--verbose",
                "--out",
                PathTo("out")
            )
            .Exits(1)
            .Output;
        string rerun = ShellWords.Join(["certify", PathTo("case.toml"), "--results", results, "--only", "case"]);
        Assert.Contains($"Rerun: surfmodes {rerun}\n", output);
    }

    [Theory]
    [InlineData("cases/ellipsoids", "ellipsoids")]
    [InlineData("cases/mine", "other")]
    [InlineData("sphere", "other")]
    public void A_case_belongs_to_the_family_of_its_folder(string folder, string family) =>
        Assert.Matches(
            $"\n  {family} +PASS",
            Run("certify", Save(folder + "/case.toml", Case), "--out", PathTo("out")).Output
        );

    [Theory]
    [InlineData(false, 7, "")]
    [InlineData(false, 8, "2 of 8.\n4 of 8.\n6 of 8.\n8 of 8.\n")]
    [InlineData(true, 2, "\r1 of 2.\r                                \r")]
    public void Progress_is_one_line_of_a_terminal_and_four_of_a_log(bool isInteractive, int total, string shown)
    {
        using StringWriter messages = new() { NewLine = "\n" };
        var progress = Cli.CountProgress.OfSuite(new(TextWriter.Null, messages, isInteractive));
        for (int done = 1; done <= total; done++)
            progress.Report(done, total);
        Assert.Equal(
            shown,
            System.Text.RegularExpressions.Regex.Replace(messages.ToString(), "Checking: | parts are done", "")
        );
    }

    [Fact]
    public void The_list_has_a_line_on_every_case_and_material()
    {
        string list = Run("list").Exits(0).Output;
        Assert.All(CaseLibrary.BuiltInNames.Select(CaseLibrary.BuiltIn), each =>
            Assert.Matches($"\n  {each.Name} +{Names.Of(each.Family)} +{each.Title[..8]}", list)
        );
        Assert.Matches("\n  rod-5 +ellipsoids", list);
        Assert.All(["gold", "silver"], name =>
            Assert.Matches(
                Invariant($"\n  {name} .*from {Material.Find(name).From:N0} to {Material.Find(name).To:N0} nm"),
                list
            )
        );
        var coded = AcceptedBaseline.Certificate.Cases.Where(result =>
            result.Section is Section.Ensembles or Section.Spectra
        );
        Assert.All(coded, result => Assert.Contains(result.Name, list));
    }

    [Fact]
    public void Findings_are_counted_on_the_line_before_the_verdict()
    {
        var outcome = Coded(
            Samples.Case(Samples.Check()),
            Samples.Claim(ClaimStatus.NotReproduced, Samples.InRange(1, 0, 2))
        );
        Assert.Matches("Not counted as passes: 1 finding.*\nPASS: 1 check passed", outcome.Exits(0).Output);
    }

    [Fact]
    public void It_says_where_the_reports_are() =>
        Assert.Contains(
            $"The reports are in {PathTo("out")}.",
            Run("certify", "sphere", "--out", PathTo("out")).Messages
        );

    [Fact]
    public void Named_cases_run_without_the_papers_claims() =>
        Assert.DoesNotContain("claim", Certify(Case).Exits(0).Output);

    [Theory]
    [InlineData("--tolerance 1e-3", "goes with --results")]
    [InlineData("--verbatim", "Unknown option '--verbatim'")]
    public void A_bad_option_is_refused(string options, string cause) =>
        Run(["certify", "sphere", .. options.Split(' ')]).IsRefusal(cause);

    private Outcome Coded(params CaseResult[] results)
    {
        using StringWriter output = new() { NewLine = "\n" };
        using StringWriter messages = new();
        var verdict = new SuiteRun(new() { Folder = PathTo("out") }, Note.Ignore, (_, _) => { }).Conclude(
            Certificate.Of(results)
        );
        int code = new Cli.Terminal(output, messages).Conclude(verdict);
        return new(code, output.ToString(), messages.ToString());
    }

    private Outcome Certify(string text) => Run("certify", Save("case.toml", text), "--out", PathTo("out"));
}
