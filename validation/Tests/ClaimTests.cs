namespace SurfaceModes.Tests;

/// <summary>Each part of the coded checks is one test, and each of its claims one entry of the report.</summary>
public class ClaimTests
{
    public static TheoryData<string> Parts => [.. CodedChecks.Parts(GoldenTests.Sizes).Keys];

    [Theory]
    [MemberData(nameof(Parts))]
    public void Part(string part)
    {
        CaseResult[] claims = [.. CodedChecks.Parts(GoldenTests.Sizes)[part]()];
        Assert.NotEmpty(claims);
        Assert.All(claims, claim => TestReport.Require(claim.Name, claim.Section, () => claim));
        Assert.All(claims, IsFullyLabelled);
    }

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

    // A reader must be able to tell what each number and each picture is.
    private static void IsFullyLabelled(CaseResult result)
    {
        const string sentences = @"^(?![a-z]{3})[^\s.,].*[^\s][.]$";
        Assert.Matches(@"^\w+(-[\w.]+)*$", result.Name);
        foreach (string prose in new[] { result.Title, result.Source, result.Claim?.Finding }.OfType<string>())
        {
            Assert.Matches(sentences, prose);
            Assert.DoesNotMatch(@"NaN|  | [.,]( |$)", prose);
        }

        Assert.All(result.Checks, check => Assert.Matches(@"^\S.*\S \[\w.*\]$", check.Name));
        Assert.Distinct(result.Checks.Select(check => check.Name));
        Assert.All(result.Figures, figure => Assert.EndsWith(".", figure.Caption));
        Assert.All(result.Figures, figure => Assert.Matches("0,114,178|<image|<path color", figure.Svg));
    }
}
