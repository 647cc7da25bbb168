namespace SurfaceModes.Tests;

/// <summary>What the report of <c>dotnet test</c> says about the run itself.</summary>
public class TestRunTests
{
    private static readonly TestRun Filtered = new(["BTests", "ATests", "BTests"], IsWhole: false) { Passed = 3 };

    [Fact]
    public void A_filtered_run_has_a_folder_of_its_own() =>
        Assert.NotEqual(Filtered.Folder, (Filtered with { IsWhole = true }).Folder);

    [Fact]
    public void A_filtered_run_with_no_tables_says_what_it_ran()
    {
        var report = Filtered.Completed(AcceptedBaseline.Hold());
        Assert.StartsWith("PASS: 1 check passed", report.Headline);
        Assert.Equal("A filter chose 3 tests, of ATests, BTests. No other test was run.", report.Note);
    }

    [Theory]
    [InlineData(3, 0, true, true)]
    [InlineData(2, 1, true, false)]
    [InlineData(2, 1, false, false)]
    [InlineData(0, 0, false, false)]
    public void It_passes_only_if_a_test_passed_and_none_failed(int passed, int failed, bool hasTables, bool passes)
    {
        var tables = Certificate.Of(hasTables ? [Samples.Case(Samples.Check())] : []);
        Assert.Equal(passes, (Filtered with { Passed = passed, Failed = failed }).Completed(tables).Passed);
    }
}
