namespace SurfaceModes.Tests;

/// <summary>Another solver's results, with awkward names and in bulk.</summary>
public class LargeResultsTests : Scratch
{
    private const string Header = "case,unknowns,quantity,permittivity,re,im\n";

    [Theory]
    [InlineData("rod-1.5", "rod-1.5")]
    [InlineData("a,b", "\"a,b\"")]
    [InlineData("a;b c", "\"a;b c\"")]
    [InlineData("5\" rod \"x\"", "\"'5\"\" rod \"\"x\"\"\"")]
    [InlineData("=1+1", "\"'=1+1\"")]
    [InlineData("-a", "\"'-a\"")]
    [InlineData("@a", "\"'@a\"")]
    [InlineData("#1", "\"'#1\"")]
    [InlineData("%a", "\"'%a\"")]
    [InlineData("'a'", "\"''a'\"")]
    [InlineData(" a ", "\"' a \"")]
    [InlineData("007", "\"'007\"")]
    [InlineData("mar-1", "\"'mar-1\"")]
    public void A_name_stays_text_in_the_template_and_reads_back_as_itself(string name, string cell)
    {
        var question = new Question(CaseLibrary.BuiltIn("sphere") with { Name = name });
        string template = ResultsTemplate.Of([(question, 20)]);
        Assert.StartsWith(cell + ",20,", template.Split('\n')[1]);
        string filled = template.Replace("resonance,,,", "resonance,,-2,", StringComparison.Ordinal);
        Assert.Equal([name], ResultsFile.Read(Save("r.csv", filled), [name, "a", "1+1"]).Cases);
    }

    [Theory]
    [InlineData("#1")]
    [InlineData("=1+1")]
    public void A_name_is_read_after_a_spreadsheet_dropped_its_apostrophe(string name)
    {
        string text = $"{Header}{name},20,volume,,4\n#a,20,volume,,4\n";
        Assert.Equal([name], ResultsFile.Read(Save("r.csv", text), [name, "a", "1+1"]).Cases);
    }

    [Theory]
    [InlineData(16, "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16")]
    [InlineData(17, "1 … 4 5 6 7 8 9 10 11 12 13 14 15 16 17")]
    public void A_long_table_shows_its_first_row_and_its_finest(int count, string shown)
    {
        var rows = Enumerable.Range(1, count).Select(unknowns => Invariant($"sphere,{unknowns},resonance,,-2\n"));
        Run("certify", "--results", Save("r.csv", Header + string.Concat(rows)), "--out", PathTo("out")).Exits(0);
        var check = Certificate.Read(PathTo("out/certificate.json")).Cases[0].Checks[0];
        Assert.Equal(count, check.Rows.Count);
        Assert.Equal(shown, string.Join(' ', Tables.Convergence(check).Rows.Select(row => row[0])));
        Assert.Equal(
            count > 16,
            ReadBack("out/report.html").Contains(">2 more in certificate", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(100)]
    [InlineData(101)]
    public void A_page_has_a_hundred_tables_for_a_case_and_its_failures_are_among_them(int count)
    {
        var failed = Samples.Check(Verdict.Fail) with { Quantity = "failed" };
        var result = Samples.Case([.. Enumerable.Repeat(Samples.Check(), count - 1), failed]);
        string cases = HtmlReport.Of(Certificate.Of([result])).Split("<h2>Every case")[1];
        Assert.Equal((100, "failed [m]"), (Page.Texts(cases, "h4").Length, Page.Texts(cases, "h4")[^1]));
        Assert.Equal(count > 100, cases.Contains("Tables of 1 more checks", StringComparison.Ordinal));
    }
}
