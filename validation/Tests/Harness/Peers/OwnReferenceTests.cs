namespace SurfaceModes.Tests;

/// <summary>A solver that gives a case's own reference values breaks no law that another solver is held to.</summary>
public class OwnReferenceTests
{
    public static TheoryData<string> Names => [.. CaseLibrary.BuiltInNames.Where(name => TensorsOf(name).Length > 0)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Its_tensors_pass(string name)
    {
        var graded = new PeerGrader(CaseLibrary.BuiltIn(name), TensorsOf(name), tolerance: 1e-3).Grade();

        Assert.All(graded.Checks, check => Assert.True(check.Verdict == Verdict.Pass, $"{check.Name}: {check.Reason}"));
    }

    [Theory]
    [InlineData("sphere-pair", "the size of Im α")]
    [InlineData("dimer-0.1", "the tensor's norm")]
    [InlineData("sphere-on-mirror", null)]
    public void Passivity_goes_by_the_loss_of_every_body_and_needs_a_substrate_with_none(string name, string? scale)
    {
        PeerSeries[] atFour = [.. TensorsOf(name).Where(series => series.Permittivity == 4)];
        var checks = new PeerGrader(CaseLibrary.BuiltIn(name), atFour, tolerance: 1e-3).Grade().Checks;

        var law = checks.SingleOrDefault(check => check.Quantity == "passivity at eps = 4");
        Assert.Equal(scale, law?.Reason.Split(" of ", 2)[1]);
    }

    [Theory]
    [InlineData("far-emitter", true)]
    [InlineData("dimer-0.1", false)]
    public void A_case_that_is_about_something_else_says_so(string name, bool isAboutSomethingElse)
    {
        var graded = new PeerGrader(CaseLibrary.BuiltIn(name), TensorsOf(name), tolerance: 1e-3).Grade();

        Assert.Equal(isAboutSomethingElse, graded.Details?.Contains("Only its shape", StringComparison.Ordinal));
        Assert.Equal(isAboutSomethingElse, graded.Family == CaseFamily.Other);
    }

    // The whole tensors that its table has, of those that are asked.
    private static PeerSeries[] TensorsOf(string name)
    {
        var benchmark = CaseLibrary.BuiltIn(name);
        var entries = ReferenceTable.Of(benchmark).Where(row => ResultReader.EntryNames.Contains(row.Quantity));
        var tensors = entries.ToLookup(row => row.Permittivity, row => row.Value);
        var stored = new Question(benchmark).Permittivities.Where(eps =>
            tensors[eps].Count() == PeerSeries.AllEntries.Length
        );
        return
        [
            .. stored.Select(eps => new PeerSeries(
                name,
                PeerQuantity.Alpha,
                eps,
                PeerSeries.AllEntries,
                [new(320, [.. tensors[eps]])]
            )),
        ];
    }
}
