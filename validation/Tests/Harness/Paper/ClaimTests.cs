namespace SurfaceModes.Tests;

/// <summary>Each part of the coded checks is one test, and each of its claims one entry of the report.</summary>
public class ClaimTests
{
    public static TheoryData<string> Parts => [.. OutsideTheFamilies(BuiltInResults.Sizes)];

    [Theory]
    [MemberData(nameof(Parts))]
    public void Part(string name)
    {
        var part = BuiltInResults.Parts(BuiltInResults.Sizes).Single(each => each.Name == name);
        CaseResult[] claims = [.. part.Run()];
        Assert.NotEmpty(claims);
        Assert.All(claims, claim => TestReport.Require(claim.Name, claim.Section, () => claim));
        Assert.All(claims, claim => Assert.True(part.MayHold(claim.Name), claim.Name));
        Assert.All(claims, ClaimWords.Hold);
        Assert.All(claims, ClaimValues.Hold);
    }

    [Fact]
    public void The_parts_go_by_the_papers_sections() =>
        Assert.Equal(
            ["bounds", "II", "III A, resonances", "III A, response", "III B", "IV", "spectra", "retardation"],
            OutsideTheFamilies(PaperEnsembles.Small)
        );

    // On narrow-bump the third resonance is −2.6658 at N = 7 and −1.8363 converged, by a separate numpy program. In
    // rising order, the worst pair is −2.6658 and −1.9639.
    [Fact]
    public void The_schemes_error_pairs_the_resonances_in_rising_order() =>
        Near.Absolute(2.665818 / 1.963922 - 1, SchemeError.WithOneBump(0.3, 0.25).ResonanceError, 1e-4);

    [Theory]
    [InlineData]
    [InlineData(0.1, double.NaN)]
    public void The_largest_of_no_values_or_of_a_NaN_fails_a_claim(params double[] errors) =>
        Assert.Equal(Verdict.Fail, ClaimChecks.AtMost("x", 1, [1], _ => Quantity.Largest(errors)).Verdict);

    [Theory]
    [InlineData(0.99, false)]
    [InlineData(1.5, true)]
    [InlineData(2.01, false)]
    [InlineData(double.NaN, false)]
    public void A_claim_passes_only_inside_its_range(double value, bool passes) =>
        Assert.Equal(passes, ClaimChecks.Between("x", 1, 2, [1], _ => value).Verdict == Verdict.Pass);

    [Theory]
    [InlineData(double.NaN, double.NaN, new double[0])]
    [InlineData(double.NaN, double.NaN, new[] { 1, 2, double.NaN })]
    [InlineData(3, 4, new[] { 9.0, 2, 4, 1 })]
    public void A_median_needs_every_value(double median, double upper, double[] values) =>
        Assert.Equal((median, upper), (ClaimChecks.Median(values), ClaimChecks.UpperMedian(values)));

    private static IEnumerable<string> OutsideTheFamilies(PaperEnsembles sizes) =>
        CodedChecks.Parts(sizes).Where(part => part.Family is null).Select(part => part.Name);
}
