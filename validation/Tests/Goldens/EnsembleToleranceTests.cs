namespace SurfaceModes.Tests;

public class EnsembleToleranceTests
{
    private static readonly GoldenComparer Comparer = new(field => EnsembleTolerance.Of(field, accepted: 200));

    [Theory]
    [InlineData("mean", 0.005)]
    [InlineData("deviation", 0.005)]
    [InlineData("two_thirds", 0.02)]
    [InlineData("accepted", 1)]
    [InlineData("flagged", 1)]
    [InlineData("counts", 1)]
    [InlineData("below", 1)]
    [InlineData("above", 1)]
    [InlineData("standard_error", 0.1)]
    [InlineData("deviation_error", 0.1)]
    [InlineData("acceptance_error", 0.1)]
    [InlineData("smooth", 2e-9)]
    [InlineData("from", 2e-9)]
    [InlineData("width", 2e-9)]
    public void A_field_may_move_by_what_one_flipped_case_can_do_and_no_more(string field, double allowed)
    {
        Assert.Empty(Mismatches(field, 0.99 * allowed));
        Assert.Single(Mismatches(field, 1.01 * allowed));
    }

    [Fact]
    public void Any_other_field_must_be_exact() => Assert.Single(Mismatches("particles", 1e-12));

    private static IReadOnlyList<string[]> Mismatches(string field, double move)
    {
        string Text(double value) => $$"""{ "largest": { "{{field}}": [{{Numbers.Exact(value)}}] } }""";
        return Comparer.Mismatches(Text(2), Text(2 + move)).Rows;
    }
}
