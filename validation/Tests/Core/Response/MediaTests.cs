namespace SurfaceModes.Tests;

/// <summary>γ, against distances from plane geometry.</summary>
[Trait("Layer", "Core")]
public class MediaTests
{
    [Theory]
    [InlineData(4, 0, 1)]
    [InlineData(0.25, 0, 0.25)]
    [InlineData(1, 5, 1)]
    [InlineData(-2, 4, 0.8)]
    [InlineData(-2, -4, 0.8)]
    [InlineData(0.03, 0.04, 0.05)]
    [InlineData(-2, 3e-12, 1e-12)]
    public void Coercivity_of_one_body_is_the_distance_of_the_segment_from_one(
        double real,
        double loss,
        double gamma
    ) => Near.Relative(gamma, Media.OfOneBody(new(real, loss)).Coercivity, 1e-12);

    [Theory]
    [InlineData(-2, 0.0)]
    [InlineData(-3, -0.0)]
    [InlineData(0, 0.0)]
    [InlineData(-1e-9, 0.0)]
    public void Coercivity_vanishes_for_a_real_permittivity_of_at_most_zero(double real, double loss) =>
        Assert.Equal(0, Media.OfOneBody(new(real, loss)).Coercivity);

    [Fact]
    public void Coercivity_vanishes_for_gain_beside_loss_only_if_the_hull_holds_zero()
    {
        Assert.Equal(0, Two(new(-2, 0.3), new(-5, -0.1)).Coercivity);
        Near.Relative(0.5, Two(new(0.5, 2), new(0.5, -1)).Coercivity, 1e-12);
    }

    [Fact]
    public void Coercivity_counts_the_substrate()
    {
        Near.Relative(0.8, new Media([4], [1], Substrate: new(-2, 4), Asked: 4).Coercivity, 1e-12);
        Assert.Equal(0, new Media([4], [1], Substrate: -9, Asked: 4).Coercivity);
    }

    [Theory]
    [InlineData(9999, false)]
    [InlineData(10001, true)]
    [InlineData(-10001, true)]
    public void A_body_is_held_against_a_conductor_beyond_ten_thousand(double permittivity, bool conducts)
    {
        var media = new Media([permittivity, 2], [1, permittivity], Substrate: 1, Asked: permittivity);
        var limit = media.AsConductors(beyond: 1e4);

        Assert.Equal((false, conducts), (media.HasConductor, limit.HasConductor));
        Assert.Equal([conducts ? 1e50 : permittivity, 2], limit.Inside);
        Assert.Equal([1, conducts ? 1e50 : permittivity], limit.Outside);
    }

    private static Media Two(Complex first, Complex second) => new([first, second], [1, 1], Substrate: 1, Asked: first);
}
