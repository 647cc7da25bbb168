namespace SurfaceModes.Tests;

public class KnownLimitTests
{
    [Theory]
    [InlineData(0.2, "Limit", "found. It is known.")]
    [InlineData(0.201, "Fail", "found; the known limit got worse: it ends at 2.0e-1, above its limit_error of 2.0e-1")]
    [InlineData(0.0201, "Limit", "found. It is known.")]
    [InlineData(
        0.0199,
        "Fail",
        "too far under its limit_error of 2.0e-1 for that to pin it. Write limit_error = 3.0e-2"
    )]
    public void A_limit_is_held_to_its_pin_and_the_pin_to_the_limit(double error, string verdict, string reason)
    {
        var judged = Judge(Convergence.Diverging, 0.2, error);
        Assert.Equal(verdict, judged.Verdict.ToString());
        Assert.EndsWith(reason, judged.Reason);
    }

    [Theory]
    [InlineData("Diverging", 400, "Limit", "not pinned: add limit_error = 6.0e2")]
    [InlineData("Unjudged", 0.51, "Fail", "Check the reference")]
    [InlineData("AnotherValue", 0.49, "Limit", "not pinned")]
    [InlineData("AnotherValue", 0.51, "Fail", "Check the reference")]
    public void A_stored_limit_with_no_pin_holds_unless_its_reference_is_far_off(
        string kind,
        double error,
        string verdict,
        string reason
    )
    {
        var judged = Judge(Enum.Parse<Convergence>(kind), null, error);
        Assert.Equal(verdict, judged.Verdict.ToString());
        Assert.Contains(reason, judged.Reason);
    }

    [Fact]
    public void A_limit_with_no_answer_has_no_size_to_pin() =>
        Assert.Equal((Verdict.Limit, "found. It is known."), Judge(Convergence.Invalid, null, double.NaN));

    [Fact]
    public void Every_built_in_limit_is_pinned()
    {
        var requirements = CaseLibrary
            .BuiltInNames.Select(CaseLibrary.BuiltIn)
            .SelectMany(benchmark => benchmark.Checks)
            .Select(check => check.Requirement);
        Requirement[] limits = [.. requirements.Where(requirement => requirement.Limit is not null)];
        Assert.NotEmpty(limits);
        Assert.All(limits, limit => Assert.NotNull(limit.LimitError));
    }

    private static (Verdict Verdict, string Reason) Judge(Convergence kind, double? pin, double error) =>
        KnownLimit.Judge(new(kind, "found"), new(1e-6, Expected: kind, Limit: "It is known.", LimitError: pin), error);
}
