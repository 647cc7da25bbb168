namespace SurfaceModes.Tests;

public class PassRuleTests
{
    [Theory]
    [InlineData(true, 0.0)]
    [InlineData(false)]
    [InlineData(false, double.NaN, 0.0)]
    [InlineData(false, 0.0, double.PositiveInfinity)]
    public void No_answer_is_never_agreement(bool hasAnswers, params double[] errors) =>
        Assert.Equal(hasAnswers, PassRule.HasAnswers(errors));

    [Theory]
    [InlineData(true, "Pass")]
    [InlineData(true, "Limit", "Pass", "Finding")]
    [InlineData(false, "Pass", "Fail")]
    [InlineData(false, "Limit")]
    [InlineData(false, "Finding", "Limit")]
    public void A_run_passes_if_nothing_fails_and_something_passes(bool passes, params string[] verdicts)
    {
        CaseResult[] run = [.. verdicts.Select(verdict => Samples.Case(Samples.Check(Enum.Parse<Verdict>(verdict))))];
        Assert.Equal(passes, PassRule.Passes(run));
    }
}
