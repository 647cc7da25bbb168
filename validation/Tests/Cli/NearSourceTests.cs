namespace SurfaceModes.Tests;

/// <summary>Emitters and electrons, from the command line to the printed columns.</summary>
public class NearSourceTests : Scratch
{
    private const double Radius = 10;
    private const double Water = 1.33;
    private const string Ball = "[shape]\nsemi_axes = [10, 10, 10]\n";
    private const string OnGlass =
        "[[bodies]]\nsemi_axes = [10, 10, 10]\nposition = [0, 0, 12]\n[substrate]\npermittivity = 2.25\n";

    private static readonly string[] Gold =
    [
        "--material",
        "gold",
        "--medium",
        "1.33",
        "--from",
        "450",
        "--to",
        "840",
        "--step",
        "10",
    ];
    private static readonly SphereSeries Series = new(Bodies.Of(Bodies.Ball(Radius)));

    [Fact]
    public void Solve_warns_that_an_emitter_sees_the_fit_of_a_mesh()
    {
        Run("export", Save("ball.toml", Ball), "--triangles", "1280", "--out", PathTo("ball.stl")).Exits(0);
        string[] solve = ["solve", Save("mesh.toml", "[shape]\nmesh = \"ball.stl\"\n"), "--eps", "4"];

        Assert.Contains(SourceSpectrum.OfAFit, Run([.. solve, "--emitter", "0,0,20"]).Exits(0).Messages);
        Assert.DoesNotContain(SourceSpectrum.OfAFit, Run(solve).Exits(0).Messages);
    }

    [Fact]
    public void Solve_gives_an_emitters_tensor_within_its_bound()
    {
        var json = Run(
                "solve",
                Save("ball.toml", Ball),
                "--eps",
                "4",
                "--eps",
                "-3+0.5i",
                "--emitter",
                "4,8,8",
                "--json"
            )
            .Exits(0)
            .Json;

        var entry = json.GetProperty("emitters")[1];
        var found = ComplexTensor.Of(
            (i, j) => new(entry.GetProperty("re")[i][j].GetDouble(), entry.GetProperty("im")[i][j].GetDouble())
        );
        double bound = entry.GetProperty("error_bound").GetDouble();
        Near.Relative(found, Series.OfEmitter(new(4, 8, 8), new(-3, 0.5)), bound);
        Assert.InRange(bound, 0, 1e-8);
    }

    // The radiative rates are |1 + 2α₁/r³|² along the radius, and |1 − α₁/r³|² across it.
    [Theory]
    [InlineData(1.0 / 3)]
    [InlineData(1, "--orientation", "1,2,2")]
    [InlineData(0, "--orientation", "0,1,-1")]
    public void An_emitters_rates_are_those_of_the_sphere_within_each_rows_bound(double radial, params string[] options)
    {
        var rows = Csv.Rows(
            Run(["spectrum", Save("ball.toml", Ball), .. Gold, "--emitter", "4,8,8", .. options]).Exits(0).Output
        );

        Assert.Equal(40, rows.Length);
        foreach (var row in rows)
        {
            var (eps, wavenumber) = (GoldAt(row.Of("wavelength_nm")), 2 * Math.PI * Water / row.Of("wavelength_nm"));
            Complex dipole = (eps - 1) / (eps + 2) * Math.Pow(Radius / 12, 3);
            double radiative =
                radial * Math.Pow((1 + 2 * dipole).Magnitude, 2) + (1 - radial) * Math.Pow((1 - dipole).Magnitude, 2);
            var onAxis = Series.OfEmitter(new(0, 0, 12), eps);
            double nonradiative =
                6 * Math.PI * (radial * onAxis[2, 2] + (1 - radial) * onAxis[0, 0]).Imaginary / Math.Pow(wavenumber, 3);
            double bound = row.Of("error_bound");
            Near.Relative(row.Of("radiative"), radiative, bound);
            Near.Relative(row.Of("nonradiative"), nonradiative, bound);
            Near.Relative(row.Of("quantum_yield"), radiative / (radiative + nonradiative), bound);
            Assert.InRange(bound, 0, 1e-4);
        }
    }

    // A degree that is too low shows whether the bound is that of Im J, and not of |J|.
    [Theory]
    [InlineData(1e-4)]
    [InlineData(1e3, "--method", "boundary", "--degree", "9")]
    [InlineData(1e3, "--method", "revolution", "--degree", "3")]
    [InlineData(1e-4, "--method", "revolution", "--degree", "12")]
    public void An_electrons_loss_is_that_of_the_sphere_within_each_rows_bound(double most, params string[] options)
    {
        var rows = Csv.Rows(
            Run(["spectrum", Save("ball.toml", Ball), .. Gold, "--electron", "5,12", "--voltage", "100", .. options])
                .Exits(0)
                .Output
        );

        Assert.Equal(40, rows.Length);
        foreach (var row in rows)
        {
            Near.Relative(
                row.Of("loss_per_ev"),
                LossOfBall(5, 12, row.Of("wavelength_nm")),
                row.Of("error_bound") + 1e-9
            );
            Assert.InRange(row.Of("error_bound"), 0, most);
        }
    }

    [Fact]
    public void A_body_may_name_its_own_material_beside_an_electron()
    {
        string ball = Save("ball.toml", "[[bodies]]\nsemi_axes = [10, 10, 10]\nmaterial = 'gold'\n");
        string[] light = ["--medium", "1.33", "--from", "500", "--to", "600", "--step", "100"];

        var rows = Csv.Rows(
            Run(["spectrum", ball, .. light, "--electron", "9,12", "--voltage", "100"]).Exits(0).Output
        );

        Assert.Equal(2, rows.Length);
        foreach (var row in rows)
            Near.Relative(row.Of("loss_per_ev"), LossOfBall(9, 12, row.Of("wavelength_nm")), 1e-4);
    }

    // There |ε| is about 1,000, and the bound multiplies whatever the check neglects by about 1e9.
    [Theory]
    [InlineData(9, 12)]
    [InlineData(40, 0)]
    [InlineData(-60, 80)]
    public void In_the_infrared_an_electrons_loss_still_meets_the_tolerance(double x, double y)
    {
        string[] light = ["--material", "gold", "--medium", "1.33", "--from", "5000", "--to", "6000", "--step", "1000"];
        string[] electron = ["--electron", Invariant($"{x},{y}"), "--voltage", "100"];

        var rows = Csv.Rows(Run(["spectrum", Save("ball.toml", Ball), .. light, .. electron]).Exits(0).Output);

        Assert.Equal(2, rows.Length);
        foreach (var row in rows)
        {
            Near.Relative(row.Of("loss_per_ev"), LossOfBall(x, y, row.Of("wavelength_nm")), row.Of("error_bound"));
            Assert.InRange(row.Of("error_bound"), 0, 1e-4);
        }
    }

    [Theory]
    [InlineData(14.9, "a source so near a surface")]
    [InlineData(15.1, "the body's own features")]
    public void A_source_is_blamed_only_if_it_is_near(double x, string cause)
    {
        var ball = Bodies.Of(Bodies.Ball(Radius));
        var light = Light.Of(Material.Find("gold"), Material.OfIndex(1), 520, 520, 1);
        var electron = new ElectronLoss(ball.Arrangement, new(200), x, 0);
        var refiner = new Refiner(light.WithSources(ball, electron.SourcesIn(light)));

        var refined = refiner.To(_ => 1e-9, [(MethodCatalogue.Revolution, 4)]);

        Assert.Equal(cause, refined.Unresolved);
    }

    [Fact]
    public void Over_a_substrate_the_radiative_rate_is_withheld()
    {
        var outcome = Run([
                "spectrum",
                Save("glass.toml", OnGlass),
                .. Gold[..6],
                "--to",
                "460",
                "--emitter",
                "0,0,26",
                "--out",
                PathTo("out"),
            ])
            .Exits(0);

        Assert.Contains("withheld", outcome.Messages);
        Assert.All(Csv.Rows(outcome.Output), row =>
            Assert.True(row["radiative"] is null && row["quantum_yield"] is null && row["nonradiative"] > 0)
        );
        Page.IsWhole(ReadBack("out/spectrum.html"));
    }

    // Each of these is the most by which the errors given can change the value.
    [Fact]
    public void The_error_of_a_rate_or_a_loss_is_all_that_the_reactions_allow()
    {
        var bodies = Bodies.Of(Bodies.Ball(Radius)).Arrangement;
        var light = Light.Of(Material.Find("gold"), Material.OfIndex(1), 500, 500);
        var (media, reactions) = (bodies.MediaAt(new(-3, 1)), BoundedReactions.Zero(4));
        (reactions.Values[0, 0], reactions.Values[1, 1]) = (new(5, 1), new(5, 3));
        (reactions.Errors[0, 0], reactions.Errors[1, 1]) = (0.1, 0.3);
        Near.Relative(0.1, new ElectronBeam(200).LossOf(reactions, 1, media).RelativeError, 1e-14);

        var rates = new EmitterRates(bodies, new(0, 0, 13), Vector3D.UnitZ);
        reactions.Errors[3, 0] = 1e-5;
        var bounded = rates.ReadingsOf(reactions, light, 0, media);
        reactions.Values[3, 0] = 1e-5;
        Near.Relative(rates.ReadingsOf(reactions, light, 0, media)[0].Value - 1 ?? 0, bounded[0].Error, 1e-12);
        Near.Relative(0.1, bounded[1].RelativeError, 1e-14);
    }

    [Fact]
    public void An_electrons_field_between_the_nodes_of_a_spectrum_is_interpolated_to_round_off()
    {
        var bodies = Bodies.Of(Bodies.Ball(Radius)).Arrangement;
        double[] wavenumbers = [.. Enumerable.Range(0, 50).Select(k => 0.02 + 0.001 * k)];
        var set = Electron.AlongSpectrum(13, 0, wavenumbers, bodies);
        var point = Radius * Particles.Oblique;

        var weights = set.SharedWeights()(bodies.MediaAt(4) with { Row = 17 })[1];

        var sum = set
            .Sources.Zip(weights, (source, weight) => weight.Real * source.Field(point))
            .Aggregate((a, b) => a + b);
        var exact = Electron.WavesOf(13, 0, wavenumbers[17], bodies)[1].Field(point);
        Near.Relative(exact, sum, 1e-9);
        Assert.InRange(set.FieldErrorIn(bodies.MediaAt(4) with { Row = 17 }), (exact - sum).Length, 1e-11);
        Assert.InRange(set.Sources.Count, 8, 40);
    }

    [Fact]
    public void Without_loss_nothing_is_lost()
    {
        string[] light = ["spectrum", Save("ball.toml", Ball), "--material", "n=2", "--from", "500", "--to", "500"];
        var emitter = Csv.Rows(Run([.. light, "--emitter", "0,0,13"]).Exits(0).Output)[0];
        Assert.Equal((0, 1), (emitter.Of("nonradiative"), emitter.Of("quantum_yield")));
        Assert.Equal(0, Csv.Rows(Run([.. light, "--electron", "0,13"]).Exits(0).Output)[0].Of("loss_per_ev"));
    }

    [Fact]
    public void A_loss_map_warns_of_the_size_at_any_of_its_energies()
    {
        // At 1.5 eV the loss is small, and so has the larger relative error.
        string ball = Save("ball.toml", "shape.semi_axes = [15, 15, 15]");
        string Messages(params string[] energies) =>
            Run(["loss-map", ball, "--material", "gold", "--points", "6", .. energies, "--out", PathTo("out")])
                .Exits(0)
                .Messages;

        Assert.DoesNotContain("too large", Messages("--energy", "1.5"));
        Assert.Contains("too large", Messages("--energy", "1.5", "--energy", "4.9"));
    }

    [Fact]
    public void A_loss_map_has_the_spheres_series_at_each_energy_and_masks_the_body()
    {
        string ball = Save("ball.toml", "[[bodies]]\nsemi_axes = [10, 10, 10]\nposition = [3, -1, 7]\n");
        string[] window = ["--points", "6", "--width", "36", "--centre", "5,0"];

        Run([
                "loss-map",
                ball,
                .. Gold[..4],
                "--energy",
                "2",
                "--energy",
                "2.4",
                "--voltage",
                "100",
                .. window,
                "--out",
                PathTo("out"),
            ])
            .Exits(0);

        var rows = Csv.Rows(ReadBack("out/loss.csv"));
        Assert.Equal(72, rows.Length);
        foreach (var row in rows)
        {
            var (x, y) = (row.Of("x") - 3, row.Of("y") + 1);
            Assert.Equal(double.Hypot(x, y) < Radius + 3 ? 1 : 0, row.Of("masked"));
            if (row["loss_per_ev"] is { } loss)
            {
                Near.Relative(
                    loss,
                    LossOfBall(x, y, 1239.8419843320026 / row.Of("energy_ev")),
                    row.Of("error_bound") + 1e-9
                );
            }
            Assert.Equal(row["error_estimate"], row["error_bound"]);
            Assert.Equal(row.Of("masked") == 1, row["loss_per_ev"] is null);
        }

        Assert.Contains("<svg", ReadBack("out/loss-2.4eV.svg"));
        Page.IsWhole(ReadBack("out/loss.html"));
    }

    // A mirror makes two points equal only if it keeps the beam's line. The inversion of a box always does.
    [Theory]
    [InlineData("axis = [1, 0, 0]", 4)]
    [InlineData("axis = [1, 0, 1]", 4)]
    [InlineData("axis = [1, 2, 2]\nspin = 0.4", 2)]
    public void A_map_solves_mirrored_points_once(string turn, int copies)
    {
        var bodies = Bodies.Assembly("box = { size = [2, 3, 5], rounding = 0.5 }\n" + turn).Arrangement;
        var points = new ImpactPoints(bodies, new("xy", Width: 30), count: 4);
        Assert.All(points.Paths, path => Assert.Equal(copies, path.Cells.Length));
        Assert.NotEmpty(points.Paths);
    }

    // Inside a sphere in a uniform field, E = 3/(ε + 2).
    [Fact]
    public void Field_takes_a_material_and_single_points()
    {
        var rows = Csv.Rows(
            Run([
                    "field",
                    Save("ball.toml", Ball),
                    .. Gold[..4],
                    "--wavelength",
                    "520",
                    "--at",
                    "1,2,3",
                    "--at",
                    "0,0,10",
                ])
                .Exits(0)
                .Output
        );

        Near.Relative(3 / (GoldAt(520) + 2), new Complex(rows[0].Of("ez_re"), rows[0].Of("ez_im")), 1e-8);
        Assert.Null(rows[1]["field_magnitude"]);
    }

    // A body of the medium itself leaves the electron's own field, whose potential is K₀(qρ)·exp(iqz).
    [Fact]
    public void Field_takes_an_electron()
    {
        string[] source = ["--wavelength", "500", "--electron", "13,0", "--voltage", "100"];

        var row = Csv.Rows(
            Run(["field", Save("ball.toml", Ball), "--eps", "1", .. source, "--at", "13,4,20"]).Exits(0).Output
        )[0];

        double q = 2 * Math.PI / (500 * SpeedAt100);
        var exact = MathNet.Numerics.SpecialFunctions.BesselK0(4 * q) * Complex.Exp(new(0, 20 * q));
        Near.Relative(exact, new Complex(row.Of("potential_re"), row.Of("potential_im")), 1e-8);
        Near.Relative(1, row.Of("enhancement"), 1e-12);
    }

    [Theory]
    [InlineData(Ball, "--emitter is inside the body", "--emitter", "1,2,3")]
    [InlineData(Ball, "--emitter is within 0.01 of the body", "--emitter", "0,0,10.0099")]
    [InlineData(Ball, "--emitter is over a million times", "--emitter", "0,0,2e7")]
    [InlineData(Ball, "write a point like", "--emitter", "1,2")]
    [InlineData(OnGlass, "--emitter is inside the substrate", "--emitter", "30,0,-1")]
    [InlineData(OnGlass, "of the substrate, which is the limit", "--emitter", "30,0,0.009")]
    [InlineData(Ball, "--electron passes through the body", "--electron", "3,4")]
    [InlineData(Ball, "--electron passes through the body", "--electron", "0,10.0099")]
    [InlineData(OnGlass, "through the substrate", "--electron", "30,0")]
    [InlineData(Ball, "too far away", "--electron", "1e5,0")]
    [InlineData(Ball, "--voltage is 200000; it is in kV", "--electron", "13,0", "--voltage", "200000")]
    [InlineData(Ball, "--voltage goes with --electron", "--voltage", "100")]
    [InlineData(Ball, "--orientation goes with --emitter", "--orientation", "z")]
    [InlineData(Ball, "--electron does not go with --emitter", "--electron", "13,0", "--emitter", "13,0,0")]
    [InlineData(Ball, "--retardation does not go with --emitter", "--emitter", "13,0,0", "--retardation")]
    [InlineData(Ball, "takes no other source", "--emitter", "13,0,0", "--method", "projection")]
    public void A_source_that_cannot_be_solved_is_refused(string shape, string cause, params string[] options) =>
        Run(["spectrum", Save("shape.toml", shape), .. Gold, .. options]).IsRefusal(cause);

    [Fact]
    public void An_emitter_just_beyond_the_limit_is_solved() =>
        Run("solve", Save("ball.toml", Ball), "--eps", "4", "--emitter", "0,0,10.0101", "--tolerance", "1e-4").Exits(0);

    [Theory]
    [InlineData("needs --wavelength", "--material", "gold", "--at", "0,0,0")]
    [InlineData(
        "--material does not go with --eps",
        "--material",
        "gold",
        "--eps",
        "4",
        "--wavelength",
        "500",
        "--at",
        "0,0,0"
    )]
    [InlineData("Add --wavelength", "--eps", "4", "--electron", "13,0", "--at", "0,0,0")]
    [InlineData("--log does not go with --at", "--eps", "4", "--log", "--at", "0,0,0")]
    [InlineData(
        "--field does not go with --emitter",
        "--eps",
        "4",
        "--field",
        "x",
        "--emitter",
        "13,0,0",
        "--at",
        "0,0,0"
    )]
    public void Field_refuses_what_it_would_ignore(string cause, params string[] options) =>
        Run(["field", Save("ball.toml", Ball), .. options]).IsRefusal(cause);

    // The factor is on the imaginary parts alone.
    [Theory]
    [InlineData("emitter-by-rod", 1, 0)]
    [InlineData("emitter-by-rod", 1.002, 1)]
    [InlineData("electron-by-sphere", 1, 0)]
    [InlineData("electron-by-sphere", double.NaN, 1)]
    public void Another_solver_is_graded_on_the_rows_that_export_writes(string name, double factor, int code)
    {
        Run("export", name, "--triangles", "80", "--out", PathTo("mesh.obj")).Exits(0);
        var check = CaseLibrary.BuiltIn(name).Checks[0];
        int count = ((SourceQuantity)check.Quantity).Names.Length;
        string Filled(string row, int k)
        {
            var parts = check.Reference.Values.Skip(k / count * 2 * count + k % count);
            return row.Replace(
                ",,,",
                Invariant($",{parts.First()},{factor * parts.ElementAt(count)},"),
                StringComparison.Ordinal
            );
        }

        string[] template = ReadBack("mesh.results.csv").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        string results = Save("results.csv", string.Join('\n', [template[0], .. template[1..].Select(Filled)]));

        Run("certify", "--results", results, "--out", PathTo("out")).Exits(code);
        Assert.Equal(4, Certificate.Read(PathTo("out/certificate.json")).Cases.Single().Checks.Count);
    }

    [Fact]
    public void A_result_that_its_case_has_no_reference_for_is_refused() =>
        Run(
                "certify",
                "--results",
                Save("results.csv", "case,unknowns,quantity,permittivity,re,im\nsphere,80,electron,4,1,0\n"),
                "--out",
                PathTo("out")
            )
            .IsRefusal("the case has no reference for that");

    // β of an electron of 100 keV.
    private static double SpeedAt100 => Math.Sqrt(1 - Math.Pow(510.99895 / 610.99895, 2));

    private static Complex GoldAt(double wavelength) =>
        Material.Find("gold").Permittivity(wavelength) / (Water * Water);

    private static double LossOfBall(double x, double y, double wavelength)
    {
        Complex reaction = Series.OfElectron(x, y, 2 * Math.PI / (wavelength * SpeedAt100), GoldAt(wavelength));
        return reaction.Imaginary / 137.035999084 / (Math.Pow(Math.PI * SpeedAt100 * Water, 2) * 197.3269804);
    }
}
