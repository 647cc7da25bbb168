namespace SurfaceModes.Tests;

/// <summary>
/// Results of another solver that look right and are not. The made-up ones are exact but for a known error.
/// </summary>
public class PeerEvidenceTests : Scratch
{
    private const string Header = "case,unknowns,quantity,permittivity,re,im\n";
    private const string RightVolume = "prolate-1.5,320,volume,,6.2832,\n";

    private static readonly Ellipsoid Exact = new(new(1, 1, 1.5));
    private static readonly int[] Meshes = [320, 720, 1280, 2880];
    private static readonly Complex LowLoss = new(-100, 1.2);

    [Theory]
    [InlineData("another-value", -0.15, -0.0388888888888889, 0.0)]
    [InlineData("diverging", 1e-6, 1e-5, 1e-4, 9e-4)]
    [InlineData("too-coarse", -8e-2, -5e-2, -2.5e-2, 0.0)]
    [InlineData("too-coarse", -2e-2, -5e-2, -2.5e-2, 0.0)]
    [InlineData("too-coarse", 1.7e-3, 1.1e-3, 2e-4, -7e-4)]
    [InlineData("too-coarse", 4e-4, 1.1e-3, 2e-4, -7e-4)]
    [InlineData("too-coarse", 8e-3, 8e-3, 5e-4, 5e-4)]
    [InlineData("diverging", -8e-3, -4e-3, 0.0)]
    public void A_finest_value_within_the_tolerance_does_not_excuse_its_trend(string finding, params double[] errors) =>
        Assert.Equal(finding, Names.Of(Checks(1, AlongZ(errors))[0].Convergence));

    [Theory]
    [InlineData(5e-4)]
    [InlineData(1e-13, 1e-12, 9e-11)]
    [InlineData(1e-10, 9e-10, 3e-9, 8e-9)]
    [InlineData(1e-4, 2e-5, -5e-5, 9e-5)]
    [InlineData(-3e-3, 9e-4, -2e-4, 1e-4)]
    [InlineData(-1.5e-3, 1.6e-4, 4.8e-4, 5.1e-4)]
    [InlineData(1e-6, -3e-6)]
    public void A_single_mesh_a_noise_floor_and_uneven_steps_pass(params double[] errors) =>
        Assert.Equal(Verdict.Pass, Checks(0, AlongZ(errors))[0].Verdict);

    // The volume is 6.2831853.
    [Theory]
    [InlineData(0, "6.283185", "6.283185", "6.283186")]
    [InlineData(0, "6.283185", "6.283186", "6.283188")]
    [InlineData(1, "6.283", "6.284", "6.285")]
    public void A_drift_in_the_last_digits_counts_only_if_it_could_add_up(int code, params string[] volumes) =>
        Certify(
                Header
                    + string.Concat(
                        volumes.Zip(Meshes, (volume, n) => Invariant($"prolate-1.5,{n},volume,,{volume},\n"))
                    )
            )
            .Exits(code);

    [Theory]
    [InlineData("too-coarse", 10, 12, 14)]
    [InlineData("within", 8, 10, 12, 14)]
    public void It_takes_four_values_to_tell_a_spectral_code_from_a_power_law(string outcome, params int[] degrees)
    {
        static double Volume(int degree) => Exact.Volume * (1 + 9e-4 * Math.Pow(0.85, degree - 14));
        Certify(Header + string.Concat(degrees.Select(n => Invariant($"prolate-1.5,{n * n},volume,,{Volume(n)},\n"))));
        Assert.Equal(outcome, Names.Of(Stored()[0].Convergence));
    }

    [Theory]
    [InlineData("1e-3", 1)]
    [InlineData("3e-3", 0)]
    public void The_tolerance_is_the_one_given(string tolerance, int code) =>
        Certify(AlongZ([2e-3]), "--tolerance", tolerance).Exits(code);

    // α_zz is about 5.5 / Im ε times α_xx there.
    [Theory]
    [InlineData(0.01, true)]
    [InlineData(0.1, false)]
    public void Entries_that_a_resonant_axis_hides_are_named(double loss, bool hidden)
    {
        string reason = Checks(0, Tensor(new(Exact.Modes[2].Permittivity, loss), (alpha, _) => alpha))[0].Reason;
        Assert.Equal(hidden, reason.EndsWith("to be tested here: alpha_xx, alpha_yy", StringComparison.Ordinal));
    }

    [Fact]
    public void A_wrong_sign_of_a_small_loss_fails_and_names_the_convention()
    {
        var checks = Checks(1, Tensor(LowLoss, (alpha, _) => Map(alpha, (_, _, value) => Complex.Conjugate(value))));
        Assert.Equal([Verdict.Pass, Verdict.Pass, Verdict.Fail], checks.Select(check => check.Verdict));
        Assert.Matches("not passive.*sign convention.*1.0e0 of the size of Im α", checks[2].Reason);
    }

    [Theory]
    [InlineData(0, 0.0)]
    [InlineData(0, -0.9e-3)]
    [InlineData(1, -1.1e-3)]
    public void Each_axis_is_held_to_its_own_loss(int code, double factor)
    {
        ComplexTensor Spoilt(ComplexTensor alpha) =>
            Map(alpha, (i, j, value) => i + j == 0 ? new(value.Real, factor * value.Imaginary) : value);
        Certify(Tensor(LowLoss, (alpha, _) => Spoilt(alpha))).Exits(code);
    }

    [Fact]
    public void A_lossy_particle_that_absorbs_nothing_fails() =>
        Assert.Contains(
            "not passive",
            Certify(Tensor(LowLoss, (alpha, _) => Map(alpha, (_, _, value) => value.Real))).Exits(1).Output
        );

    [Fact]
    public void Gain_along_an_oblique_direction_fails()
    {
        ComplexTensor Spoilt(ComplexTensor alpha) =>
            Map(alpha, (i, j, value) => i + j == 1 ? new(0, 1.5 * alpha[0, 0].Imaginary) : value);
        Assert.Equal(Verdict.Fail, Checks(1, Tensor(LowLoss, (alpha, _) => Spoilt(alpha)))[2].Verdict);
    }

    [Fact]
    public void With_gain_in_the_material_the_right_sign_is_negative() =>
        Assert.Contains(
            "gains no energy",
            Certify(Tensor(Complex.Conjugate(LowLoss), (alpha, _) => alpha)).Exits(0).Output
        );

    [Theory]
    [InlineData(0.9e-3, "Pass")]
    [InlineData(1.1e-3, "Fail")]
    public void Without_loss_Im_alpha_is_held_to_the_tensors_norm(double share, string verdict)
    {
        Certify(
            Tensor(4, (alpha, _) =>
                Map(alpha, (i, j, value) => i + j == 0 ? value + new Complex(0, share * alpha.Norm) : value)
            )
        );
        Assert.Equal(verdict, Stored()[2].Verdict.ToString());
    }

    // The asymmetry is lasting + fading·h², as a share of the norm, and so is the error of the diagonal.
    [Theory]
    [InlineData(0, 20, 0, "Pass", "converges away")]
    [InlineData(0, 20, 0.01, "Fail", "not symmetric")]
    [InlineData(8e-4, 0, 0, "Fail", "defect on the finest mesh is 1.1e-3 of the tensor's norm")]
    [InlineData(7e-4, 0, 0.01, "Pass", "the tensor is symmetric")]
    public void A_broken_law_is_excused_only_if_it_fades_and_the_tensor_passes(
        double lasting,
        double fading,
        double bias,
        string verdict,
        string said
    )
    {
        Certify(
            Tensor(4, (alpha, h) =>
                Map(alpha, (i, j, value) =>
                    (i, j) == (0, 1) ? (lasting + fading * h * h) * alpha.Norm : (1 + bias) * value
                )
            )
        );
        Assert.Equal((verdict, Evidence.Law), (Stored()[1].Verdict.ToString(), Stored()[1].Evidence));
        Assert.Contains(said, Stored()[1].Reason);
    }

    [Theory]
    [InlineData(1e-8, "Pass")]
    [InlineData(2e-7, "Fail")]
    public void A_defect_within_the_tolerance_fails_if_it_is_growing_out_of_it(double size, string verdict)
    {
        Certify(
            Tensor(4, (alpha, h) => Map(alpha, (i, j, value) => (i, j) == (0, 1) ? size / (h * h) * alpha.Norm : value))
        );
        Assert.InRange(Stored()[1].Rows[^1].Error, 0, 1e-3);
        Assert.Equal(verdict, Stored()[1].Verdict.ToString());
    }

    [Theory]
    [InlineData("prolate-1.5,720,volume,,,")]
    [InlineData("prolate-1.5,720,volume,,NaN,")]
    [InlineData("prolate-1.5,720,volume,,,0.0")]
    [InlineData("prolate-1.5,80,volume,,inf,")]
    public void A_blank_or_NaN_cell_is_invalid_with_its_line(string row)
    {
        var check = Checks(1, Header + RightVolume + row).Single();
        Assert.Equal(Convergence.Invalid, check.Convergence);
        Assert.Matches(@"^line 3, at \d+ unknowns, is empty or not a finite number", check.Reason);
    }

    [Theory]
    [InlineData(
        "sphere,9,resonance,,-2,\nsphere,9,resonance,,-2,\nsphere,99,resonance,,-2,\nsphere,99,resonance,,,",
        "line 5"
    )]
    [InlineData(
        "sphere,9,alpha_xx,4,785.4,\nsphere,9,alpha_yy,4,,\nsphere,99,alpha_xx,4,785.4,\nsphere,99,alpha_yy,4,785.4,",
        "line 3"
    )]
    public void So_is_one_blank_among_the_values_of_a_mesh(string rows, string line) =>
        Assert.All(Checks(1, Header + rows), check => Assert.StartsWith(line, check.Reason));

    [Fact]
    public void What_is_blank_at_every_mesh_is_not_covered_and_a_filled_row_replaces_a_blank_one()
    {
        string rows = "prolate-1.5,320,volume,,,\nprolate-1.5,320,resonance,,,\nprolate-1.5,720,resonance,,,\n";
        string output = Certify(Header + rows + RightVolume).Exits(0).Output;
        Assert.Contains(
            "Not covered: the resonances; the polarizability at eps = 4; the polarizability at eps = " + "-2+0.3i.",
            output
        );
    }

    [Fact]
    public void Only_what_was_asked_for_is_listed_as_not_covered() =>
        Assert.Contains(
            "Not covered: the resonances; the polarizability at eps = 4.",
            Certify(Tensor(Particles.Lossy, (alpha, _) => alpha)).Output
        );

    [Fact]
    public void A_case_that_is_named_and_not_graded_fails()
    {
        Assert.Contains("Failed: sphere", Certify(Header + RightVolume + "sphere,320,volume,,,").Exits(1).Output);
        Assert.Matches(
            "(?s)not graded.*Failed: lentil",
            Certify(Header + RightVolume, Save("lentil.toml", "")).Exits(1).Output
        );
        Directory.CreateDirectory(PathTo("none"));
        Certify(Header + RightVolume, PathTo("none")).IsRefusal("no case files");
    }

    [Theory]
    [InlineData(",im_part", ",-5", "'im_part'")]
    [InlineData(",,format", ",3,1", "number 6")]
    [InlineData(",phase", ",1+2i", "'phase'")]
    public void A_column_of_numbers_that_is_not_understood_is_refused_by_name(
        string titles,
        string cells,
        string name
    ) =>
        Certify($"case,unknowns,quantity,permittivity,re{titles}\nprolate-1.5,320,volume,,6.2832{cells}")
            .IsRefusal("line 1", name, "not understood");

    [Theory]
    [InlineData("", "0", false)]
    [InlineData("Unnamed: 0", "0", false)]
    [InlineData("note: seconds", "12", false)]
    [InlineData("comments", "12", false)]
    [InlineData("solver", "", false)]
    [InlineData("solver", "mine", true)]
    public void Row_numbers_and_notes_are_skipped_and_other_text_is_named(string title, string cell, bool named)
    {
        string output = Certify($"{title},{Header}{cell},{RightVolume}").Exits(0).Output;
        Assert.Equal(named, output.Contains("Columns of text that were skipped: 'solver'.", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("case,unknowns,quantity,value,real\n", "'re' is there twice")]
    [InlineData("case,unknowns,quantity,im\n", "no column 're'")]
    [InlineData("sphere,9,volume,,1,0\n" + Header, "stands above")]
    [InlineData("case,unknowns,quantity,re,format\nsphere,9,volume,1,2", "reads format 1")]
    [InlineData(Header + "sphere,9,alpha_xx,1,1,0", "other than 1")]
    [InlineData(Header + "sphere,9,alpha_xx,1e101,1,0", "finite number")]
    [InlineData(Header + "sphere,9,alpha_xx,4,1+2i,3", "both 're' and 'im'")]
    [InlineData(Header + "sphere,9,alpha_xx,4,1,3i", "both 're' and 'im'")]
    [InlineData(Header + "sphere,9,alpha_xx,4,one,0", "'re' is 'one'")]
    [InlineData(Header + "sphere,9.5,volume,,1,0", "whole number")]
    [InlineData(
        Header + "sphere,9,resonance,,-2\nsphere,19,resonance,,-2\nsphere,19,resonance,,-2",
        "number of resonances"
    )]
    public void A_file_that_could_be_misread_is_refused(string text, string cause) =>
        Certify(text).IsRefusal("r.csv, line", cause);

    [Fact]
    public void Other_names_for_the_columns_and_blanks_between_them_are_read() =>
        Certify("# case unknowns quantity epsilon real imaginary\nPROLATE-1.5 1.280 alpha_zz 4 11.095 0").Exits(0);

    [Theory]
    [InlineData(200, false)]
    [InlineData(201, true)]
    public void A_quantity_has_up_to_200_resolutions(int count, bool refused)
    {
        var rows = Enumerable.Range(1, count).Select(n => Invariant($"prolate-1.5,{n},volume,,6.2832,\n"));
        Assert.Equal(
            refused,
            Certify(Header + string.Concat(rows)).Messages.Contains("over 200 resolutions", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(3.3e-4, 0)]
    [InlineData(3.4e-4, 1)]
    public void A_reference_must_be_three_times_better_than_the_tolerance(double uncertainty, int code)
    {
        string check = Invariant(
            $"quantity = 'volume'\nreference = 7\norigin = 'published'\nuncertainty = {uncertainty}\n"
        );
        string text =
            $"title = 'T'\nsource = 'S'\nshape.exponent = 4\n[[checks]]\n{check}method = "
            + "'boundary'\ndegrees = [1, 3, 5]\ntolerance = 0.1";
        Certify(Header + "cube,99,volume,,7,", Save("cube.toml", text)).Exits(code);
    }

    [Fact]
    public void An_empty_list_from_a_solver_in_C_sharp_is_no_answer()
    {
        var solver = new Stub(shape =>
            new(9) { Resonances = [], Polarizability = BoundaryMethod.Solve(shape, 1).Polarizability }
        );
        var result = Certification.Run(solver, "sphere");
        Assert.False(result.Passed);
        Assert.Contains("the solver's list is empty", result.Report);
    }

    [Fact]
    public void A_solver_in_C_sharp_gives_at_most_three_resonances_and_some_unknowns()
    {
        Assert.True(Certification.Run(new Stub(_ => new(1) { Resonances = [-2, -2, -2] }), "sphere").Passed);
        Assert.ThrowsAny<ArgumentException>(() =>
            Certification.Run(new Stub(_ => new(1) { Resonances = [-2, -2, -2, -2] }), "sphere")
        );
        Assert.ThrowsAny<ArgumentException>(() =>
            Certification.Run(new Stub(_ => new(0) { Resonances = [-2] }), "sphere")
        );
        Assert.All([0, 1], tolerance =>
            Assert.ThrowsAny<ArgumentException>(() => Certification.Run(new Stub(_ => new(1)), "sphere", tolerance))
        );
    }

    [Fact]
    public void A_table_shows_the_entry_furthest_off_and_the_order_in_the_mesh_width()
    {
        var check = Checks(
            0,
            Tensor(4, (alpha, h) => Map(alpha, (i, j, value) => i + j == 4 ? (1 + 9 * h * h) * value : value))
        )[0];
        Assert.Equal(("11.129535", "11.094863"), (check.Finest?.Value, check.Finest?.Reference));
        Assert.Equal(
            [null, 2, 2, 2],
            check.Rows.Select(row => row.Rate is { } order ? Math.Round(order, 6) : (double?)null)
        );
        Assert.Equal((Evidence.Accuracy, true), (check.Evidence, check.ByUnknowns));
    }

    private static ComplexTensor Map(ComplexTensor alpha, Func<int, int, Complex, Complex> entry) =>
        ComplexTensor.Of((i, j) => entry(i, j, alpha[i, j]));

    private static string AlongZ(double[] errors)
    {
        double exact = Exact.Polarizability(4)[2, 2].Real;
        return Header
            + string.Concat(
                errors.Zip(Meshes, (error, n) => Invariant($"prolate-1.5,{n},alpha_zz,4,{exact * (1 + error)},0\n"))
            );
    }

    private static string Tensor(Complex eps, Func<ComplexTensor, double, ComplexTensor> atWidth) =>
        Header
        + string.Concat(
            from unknowns in Meshes
            from entry in PeerSeries.AllEntries
            let value = atWidth(Exact.Polarizability(eps), 1 / Math.Sqrt(unknowns))[entry / 3, entry % 3]
            let what = $"{PeerSeries.EntryName(entry)},{Numbers.Exact(eps)}"
            select Invariant($"prolate-1.5,{unknowns},{what},{value.Real},{value.Imaginary}\n")
        );

    private Outcome Certify(string text, params string[] cases) =>
        Run(["certify", .. cases, "--results", Save("r.csv", text), "--verbose", "--out", PathTo("out")]);

    private IReadOnlyList<CheckResult> Stored() =>
        Certificate.Read(PathTo("out/certificate.json")).Cases.Single().Checks;

    private IReadOnlyList<CheckResult> Checks(int exitCode, string text)
    {
        Certify(text).Exits(exitCode);
        return Stored();
    }

    private sealed class Stub(Func<Shape, SolverResult> solve) : IPlasmonSolver
    {
        public IEnumerable<SolverResult> Solve(Shape shape) => [solve(shape)];
    }
}
