namespace SurfaceModes.Tests;

/// <summary>The rules of the estimate, on made-up ladders whose changes are known.</summary>
public class ChangeEstimateTests
{
    private static readonly Mode[] Modes =
    [
        new(-3, 1, Vector3D.UnitZ),
        new(-2, 0.9, Vector3D.UnitX),
        new(-2, 0.9, Vector3D.UnitY),
    ];

    [Theory]
    [InlineData(1e-2, 1e-4, 1e-4)]
    [InlineData(1e-2, 1e-7, 1e-5)]
    [InlineData(1e-4, 0.75e-4, 6 * 0.75e-4)]
    [InlineData(1e-4, 2e-4, 18 * 2e-4)]
    public void The_last_change_counts_by_how_quickly_the_changes_fall(double before, double last, double estimate) =>
        Near.Relative(estimate, Top(before, last, findings => findings).Estimate, 1e-3);

    [Fact]
    public void What_the_search_leaks_and_what_the_degree_misses_are_added()
    {
        double plain = Top(1e-2, 1e-4, findings => findings).Estimate;
        Near.Relative(
            plain + 16.0 / 3 * 1e-3,
            Top(1e-2, 1e-4, findings => findings with { RitzResidual = 1e-3 }).Estimate,
            1e-9
        );
        Near.Relative(plain + 2e-3, Top(1e-2, 1e-4, findings => findings with { Missed = 1e-3 }).Estimate, 1e-9);
    }

    [Fact]
    public void A_known_remainder_overrules_changes_that_fall_quickly() =>
        Near.Relative(
            2 * 6 * 1e-4,
            Top(1e-2, 1e-4, findings => findings with { LeastRemainder = lower => lower - 6 }).Estimate,
            1e-3
        );

    [Theory]
    [InlineData(0.75, 6 * 0.75e-2)]
    [InlineData(0.6, 3 * 1e-4)]
    public void At_a_slow_edge_a_small_change_is_taken_for_chance(double ratio, double estimate)
    {
        double decay = -Math.Log(ratio) / 4;
        Near.Relative(estimate, Top(1e-2, 1e-4, findings => findings with { DecayAtEdges = decay }).Estimate, 1e-3);
    }

    [Theory]
    [InlineData(-4, 0.01, 0, 4e-4)]
    [InlineData(-4, 1, 0, 1e-4)]
    [InlineData(4, 0, 0, 1e-4)]
    [InlineData(-1.1, 0.2, 0.06, 1e-2)]
    [InlineData(-1.1, 0.2, 0.04, 1e-4)]
    [InlineData(-1, 0.0012, 0.01, 4 * 100 * 1e-2)]
    public void Among_modes_it_is_more_cautious(double real, double loss, double band, double estimate) =>
        Near.Relative(
            estimate,
            Top(1e-2, 1e-4, findings =>
                findings with
                {
                    Contrasts = [new(real, loss)],
                    UnresolvedBand = band,
                }
            ).Estimate,
            1e-3
        );

    [Fact]
    public void Round_off_is_the_least_that_it_says()
    {
        var rung = Top(0, 0, findings => findings with { RoundOffGain = 50 });
        Near.Relative(1e-13 * 50 * 10, rung.Estimate, 1e-12);
        Assert.True(rung.IsAtFloor);
    }

    [Theory]
    [InlineData(0.17, "the tensors changed by only 1.0e-4")]
    [InlineData(0.16, null)]
    public void A_bright_mode_in_the_crowd_is_named(double band, string? words)
    {
        string? crowding = Top(1e-2, 1e-4, findings => findings with { UnresolvedBand = band }).Crowding;
        Assert.Equal(words, crowding?.Split("; ")[1]);
    }

    // The rival's strength rose by 0.01, and may do so twice more.
    [Theory]
    [InlineData(0.881, 0.25)]
    [InlineData(0.879, 0)]
    public void A_fourth_mode_that_may_overtake_the_third_counts_by_their_gap(double strength, double distance)
    {
        static Observables With(double strength) => new(1, [], [.. Modes, new(-1.6, strength, Vector3D.UnitZ)]);
        Near.Absolute(distance, With(strength).DistanceOf(With(strength - 0.01)), 1e-12);
    }

    // With no change before it, the changes are taken to fall by 0.7.
    [Fact]
    public void A_first_change_is_not_trusted_to_fall_quickly()
    {
        var second = new ChangeEstimate(Reading(12, 10), new(Reading(8, 10.001), null));
        Near.Relative(2 * 0.7 / 0.3 * 1e-4, second.Estimate, 1e-6);
    }

    // The tensor has settled, and the resonance has not. Only a band that no degree could resolve ends the climb.
    [Theory]
    [InlineData(0.02, 16)]
    [InlineData(0.0005, 24)]
    public void It_gives_up_on_a_mode_in_the_crowd_from_degree_16_on(double band, int lastDegree)
    {
        Findings At(int degree)
        {
            Mode restless = new(-1.001 - 1e-3 * (degree / 4 % 2), 0.9, Vector3D.UnitX);
            return Reading(degree, 10, [Modes[0], restless, restless]) with { UnresolvedBand = band * 16 / degree };
        }

        int reached = 4;
        var change = new ChangeEstimate(At(reached), null);
        while (!change.IsFinal && reached < 24)
        {
            reached += 4;
            change = new(At(reached), change);
        }

        Assert.Equal(lastDegree, reached);
    }

    // The value is 10 at the degrees 8, 12 and 16, but for these relative changes.
    private static ChangeEstimate Top(double before, double last, Func<Findings, Findings> qualify)
    {
        double[] values = [10 * (1 + last) * (1 + before), 10 * (1 + last), 10];
        var ladder = values.Select((value, k) => qualify(Reading(8 + 4 * k, value)));
        return ladder.Aggregate((ChangeEstimate?)null, (under, findings) => new(findings, under))!;
    }

    private static Findings Reading(int degree, double value, Mode[]? modes = null)
    {
        Complex[] tensor = [value];
        return new(degree, new(Volume: 1, [tensor], modes ?? Modes));
    }
}
