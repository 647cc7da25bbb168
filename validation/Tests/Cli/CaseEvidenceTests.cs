namespace SurfaceModes.Tests;

/// <summary>
/// Cases that a wrong answer would pass too. Each fails with its cause, and the other checks still run.
/// </summary>
public class CaseEvidenceTests : Scratch
{
    private const string Spheroid = "semi_axes = [1, 1, 1.5]";
    private const string Bump = "bumps = [{ theta = 0.6, phi = 0.3, height = 0.2, width = 0.7 }]";
    private const string Exactly = "reference = 'ellipsoid'; method = 'boundary'; degrees = [1, 2, 3]";
    private const string Volume = $"quantity = 'volume'; {Exactly}; tolerance = 1e-9";

    // The 1:1:1.5 spheroid's transverse resonance is −1.607, twice, and its axial one −3.292.
    [Theory]
    [InlineData("[1, 1, 1.3]", -1.6075)]
    [InlineData("[1.41421356, 0, 1.3]", -1.6075)]
    [InlineData("[1, 1, 1.42]", -3.2922)]
    public void A_degenerate_level_counts_whole(string field, double resonance)
    {
        var check = Checks(0, Spheroid, $"quantity = 'resonance'; field = {field}; {Exactly}; tolerance = 1e-9")
            .Single();
        Near.Each([resonance, resonance], [check.Reference[0], check.Rows[^1].Values[0]], 1e-4);
    }

    [Theory]
    [InlineData(0.9e-6, -2)]
    [InlineData(1.1e-6, -3)]
    public void Modes_within_a_millionth_are_one_level(double split, double strongest)
    {
        Mode[] modes =
        [
            new(-2, 1, Vector3D.UnitX),
            new(-2 * (1 + split), 1, Vector3D.UnitY),
            new(-3, 1, Vector3D.UnitZ),
        ];
        Near.Absolute(strongest, ResonanceQuantity.Strongest(modes, new Vector3D(1, 1, 1.3).Normalized()), 1e-5);
    }

    [Theory]
    [InlineData(
        "has no e1",
        "quantity = 'e1'; field = [0, 0, 1]; reference = 'zero'; method = 'boundary'; degrees = [1, 2, "
            + "3]; tolerance = 1e-9"
    )]
    [InlineData(
        "[shape] is none of",
        $"quantity = 'depolarization'; semi_axes = [[1, 1, 1.52]]; {Exactly}; tolerance = 1e-9"
    )]
    [InlineData(
        "applied field alone",
        $"quantity = 'field'; eps = 4; field = [0, 0, 1]; points = [[0, 0, 99]]; {Exactly}; tolerance = 1e-3"
    )]
    [InlineData(
        "only good to 2.0e-3",
        "quantity = 'volume'; reference = 6.2832; origin = 'published'; uncertainty = 2e-3; method = "
            + "'boundary'; degrees = [1, 2, 3]; tolerance = 1e-3"
    )]
    [InlineData(
        "there are 3 modes, and the reference has 1",
        "quantity = 'modes'; up_to = 1; reference = -3.2922; origin = 'published'; method = 'boundary'; "
            + "degrees = [1, 2, 3]; tolerance = 1e-3"
    )]
    [InlineData(
        "cannot tell them apart",
        "quantity = 'modes'; reference = [-1.111, -1.099]; origin = 'published'; expect = 'matches'; "
            + "method = 'boundary'; degrees = [13]; tolerance = 2e-3"
    )]
    [InlineData(
        "modes that never move",
        "quantity = 'slopes'; level = 3; reference = 'perturbation'; method = 'boundary'; degrees = [3, "
            + "4, 5]; tolerance = 0.5"
    )]
    public void A_check_that_shows_nothing_fails_with_its_cause(string cause, string check)
    {
        var checks = Checks(1, Spheroid, check, Volume);
        Assert.Equal([Verdict.Fail, Verdict.Pass], checks.Select(each => each.Verdict));
        Assert.Equal(Convergence.ShowsNothing, checks[0].Convergence);
        Assert.Contains(cause, checks[0].Reason);
    }

    [Theory]
    [InlineData(
        "quantity = 'depolarization'; semi_axes = [[1, 2, 3], [3.02, 2, 2]]; reference = 'ellipsoid'; "
            + "method = 'boundary'; degrees = [1, 2, 3]; tolerance = 1e-9"
    )]
    [InlineData($"quantity = 'field'; eps = 4; field = [0, 0, 1]; points = [[0, 0, 9]]; {Exactly}; tolerance = 1e-3")]
    [InlineData(
        "quantity = 'modes'; reference = -3.2922; origin = 'published'; expect = 'matches'; method = "
            + "'boundary'; degrees = [5]; tolerance = 0.4"
    )]
    public void The_same_checks_pass_where_they_can_tell_right_from_wrong(string check) =>
        Assert.Equal(Verdict.Pass, Checks(0, Spheroid, check).Single().Verdict);

    [Fact]
    public void A_shape_with_bumps_conflicts_with_any_list_of_ellipsoids() =>
        Assert.Contains(
            "[shape]",
            Checks(1, Bump, $"quantity = 'depolarization'; semi_axes = [[1, 1, 1]]; {Exactly}; tolerance = 1e-9")[
                0
            ].Reason
        );

    // The mode at −2 has neighbours at these distances. The tolerance is 0.01.
    [Theory]
    [InlineData(0.0099, 1, true)]
    [InlineData(0.0101, 1, false)]
    [InlineData(1, 0.0099, true)]
    [InlineData(0.0199, 0.015, true)]
    [InlineData(0.0201, 0.015, false)]
    [InlineData(1e-10, 1, false)]
    public void A_mode_is_told_apart_if_a_wrong_number_nearby_would_fail(double below, double above, bool ambiguous)
    {
        Mode[] modes = [new(-2 - below, 0, default), new(-2, 0, default), new(-2 + above, 0, default)];
        var trial = Trial.Of(BoundaryMethod.Solve(new ParametricShape(), 1));
        var withModes = trial with { Answer = trial.Answer with { Modes = () => modes } };
        Assert.Equal(ambiguous, new ModesQuantity(null).Ambiguity(withModes, [-2], 0.01) is not null);
    }

    [Theory]
    [InlineData("slope-sum", "zero")]
    [InlineData("remainder-order", "perturbation")]
    public void A_degree_that_lacks_the_level_gives_no_answer(string quantity, string reference)
    {
        string check = $"quantity = '{quantity}'; level = 3; reference = '{reference}'; expect = 'matches'";
        var result = Checks(1, Bump, check + "; method = 'boundary'; degrees = [2]; tolerance = 0.4").Single();
        Assert.Equal(
            (Convergence.Invalid, "at N = 2: level 3 has 7 modes, and this degree lacks them"),
            (result.Convergence, result.Reason)
        );
    }

    [Fact]
    public void A_run_of_known_limits_alone_is_no_pass()
    {
        string limit =
            "quantity = 'volume'; reference = 6; origin = 'published'; method = 'boundary'; degrees = [1, 3, 5]; "
            + "tolerance = 1e-9; expect = 'another-value'; limit = 'It is known.'; limit_error = 0.06";
        Assert.EndsWith(
            "FAIL: 0 checks passed, 0 failed, 1 known limit, in 1 case; nothing was shown",
            Certify(Spheroid, limit).Exits(1).Output.TrimEnd()
        );
        Assert.Equal([Verdict.Limit, Verdict.Pass], Checks(0, Spheroid, limit, Volume).Select(check => check.Verdict));
    }

    [Fact]
    public void A_reference_that_is_the_schemes_own_last_value_is_only_crossed()
    {
        double atFive = ResonanceQuantity.Strongest(
            ProjectionMethod.Solve(Particles.Spheroid(2), 5).BrightModes,
            Vector3D.UnitZ
        );
        string check =
            $"quantity = 'resonance'; field = [0, 0, 1]; reference = {Numbers.Exact(atFive)}; origin = 'published'";
        var result = Checks(
                1,
                "semi_axes = [1, 1, 2]",
                check + "; method = 'projection'; degrees = [1, 3, 5]; tolerance = 1e-6"
            )
            .Single();
        Assert.Contains("only cross the reference", result.Reason);
        Assert.Equal([1, 3, 5], result.Rows.Select(row => row.Resolution));
    }

    [Theory]
    [InlineData("independent", "projection", "[7]", "SameScheme")]
    [InlineData("independent", "projection", "[5, 7]", "Agreement")]
    [InlineData("independent", "boundary", "[7]", "Agreement")]
    [InlineData("numerical", "boundary", "[7]", "SelfConvergence")]
    [InlineData("numerical", "projection", "[7]", "Agreement")]
    [InlineData("published", "projection", "[7]", "Accuracy")]
    public void The_label_says_what_was_shown(string origin, string method, string degrees, string shown)
    {
        string check =
            $"quantity = 'volume'; reference = 6.2832; origin = '{origin}'; method = '{method}'; degrees = {degrees}";
        Assert.Equal(
            shown,
            Checks(0, Spheroid, check + "; expect = 'matches'; tolerance = 1e-4").Single().Evidence.ToString()
        );
    }

    [Theory]
    [InlineData("quantity = 'resonances'", 2e-12 * 2.25)]
    [InlineData("quantity = 'volume'", 2e-12)]
    [InlineData("quantity = 'polarizability'; eps = '-2+0.01i'", 2e-11 * 2.25)]
    [InlineData("quantity = 'polarizability'; eps = [4, '-2+1e-5i']", 2e-10 * 2.25)]
    [InlineData("quantity = 'depolarization'; semi_axes = [[1, 1, 1.5], [1, 3, 1]]", 2e-12 * 9)]
    public void The_floor_grows_as_the_squared_aspect_ratio_where_a_kernel_is_summed(string quantity, double floor) =>
        Near.Relative(floor, Checks(0, Spheroid, $"{quantity}; {Exactly}; tolerance = 1e-8").Single().Floor, 1e-9);

    [Fact]
    public void The_certificate_holds_the_shape_and_the_settings_in_full()
    {
        string check =
            "quantity = 'field'; eps = '-2+0.3i'; field = [0, 3, 4]; points = [[0, 0, 2.000001], [3, 0, "
            + $"0]]; {Exactly}";
        var result = Checks(0, Spheroid, check + "; tolerance = 1e-6").Single();
        Assert.Matches(
            @"^eps = \[-2, 0.3\]; field = \[0, 0.6\d*, 0.8\]; points = \[0, 0, 2.000001\] \[3, 0, 0\]$",
            result.Settings
        );
        Assert.Equal($"[shape]\n{Spheroid}\n", Certificate.Read(PathTo("out/certificate.json")).Cases[0].ShapeToml);
    }

    // The scheme's own value at N = 3 is 2e-3 from the truth.
    [Theory]
    [InlineData(1, "reference = [-3.28541741907]; origin = 'published'; tolerance = 1e-8", 4)]
    [InlineData(0, "reference = [-3.2885]; origin = 'published'; uncertainty = 5e-3; tolerance = 5e-3", 3)]
    public void A_pass_that_rests_on_one_step_is_tried_at_a_higher_degree(int code, string reference, int rows)
    {
        string check = "quantity = 'resonance'; field = [0, 0, 1]; method = 'projection'; degrees = [1, 2, 3]";
        Assert.Equal(rows, Checks(code, Spheroid, $"{check}; {reference}").Single().Rows.Count);
    }

    [Theory]
    [InlineData("quantity = 'field'; points = [[0, 0, 2]]; reference = 'ellipsoid'")]
    [InlineData("quantity = 'e2'; reference = 'zero'")]
    public void A_particle_of_the_mediums_permittivity_shows_nothing(string quantity)
    {
        string check = "eps = 1; field = [0, 0, 1]; method = 'boundary'; degrees = [1, 2, 3]; tolerance = 1e-8";
        Assert.Equal(Convergence.ShowsNothing, Checks(1, Spheroid, $"{quantity}; {check}").Single().Convergence);
    }

    [Fact]
    public void A_folder_with_no_cases_is_not_hidden_by_the_others()
    {
        Directory.CreateDirectory(PathTo("none"));
        Run("certify", "sphere", PathTo("none"), "--out", PathTo("out")).IsRefusal("none", "no case files");
    }

    private Outcome Certify(string shape, params string[] checks)
    {
        var tables = checks.Select(check => $"[[checks]]\n{check.Replace("; ", "\n", StringComparison.Ordinal)}\n");
        string text = $"title = 'T.'\nsource = 'S.'\n[shape]\n{shape}\n{string.Concat(tables)}";
        return Run("certify", Save("case.toml", text), "--out", PathTo("out"));
    }

    private IReadOnlyList<CheckResult> Checks(int exitCode, string shape, params string[] checks)
    {
        Certify(shape, checks).Exits(exitCode);
        return Certificate.Read(PathTo("out/certificate.json")).Cases.Single().Checks;
    }
}
