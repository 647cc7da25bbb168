namespace SurfaceModes.Tests;

/// <summary>
/// The statistics of the paper's random particles across N: against an independent program, and against the goldens.
/// scripts/full-ensembles runs them at the paper's sizes.
/// </summary>
[Trait("Family", "ensembles")]
public class EnsembleFamily
{
    public static TheoryData<string> Cases => [.. BuiltInResults.NamesOf(CaseFamily.Ensembles)];

    public static TheoryData<string> GoldenNames => [.. Goldens.All.Keys];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Case(string name) => TestReport.RequireBuiltIn(name);

    [Theory]
    [Trait("Kind", "golden")]
    [MemberData(nameof(GoldenNames))]
    public async Task Golden(string name)
    {
        var result = await Goldens.All[name]();
        string rerun = $"dotnet test --filter 'Kind=golden&DisplayName~{name}'";
        TestReport.Require(name, Section.Goldens, () => result with { Rerun = rerun });
    }

    // So scripts/accept-goldens, which runs the test above, reaches every file.
    [Fact]
    public void Every_golden_is_used() => Assert.Empty(Goldens.Unused());
}
