using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

public class RetardedSpectrumTests : Scratch
{
    private const string Rod = "rod = { diameter = 25, length = 75 }";

    private static readonly Material Water = Material.OfIndex(1.333);
    private static readonly Light Gold = Light.Of(JohnsonChristy.Gold, Water, 450, 900, 2);
    private static readonly Light Silver = Light.Of(JohnsonChristy.Silver, Water, 350, 500, 0.5);

    [Theory]
    [InlineData(Rod)]
    [InlineData("semi_axes = [10, 14, 25]")]
    public void A_lossless_particle_absorbs_nothing_and_scatters_no_more_than_a_dipole_can(string shape)
    {
        var light = Light.Of(Material.Find("drude:9,0,9.5"), Water, 550, 800, 0.5);
        var spectrum = Corrected(Of(shape), light, Vector3D.UnitZ).Spectrum;
        Assert.All(spectrum.Absorption, value => Assert.Equal(0, value));
        var shares = spectrum.Scattering.Select((value, i) => value * Math.Pow(light.Wavenumber(i), 2) / (6 * Math.PI));
        Assert.InRange(shares.Max(), 0.99, 1 + 1e-12);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_polarisation_must_be_a_direction(double z) =>
        Assert.Equal(
            "polarisation",
            Assert.ThrowsAny<ArgumentException>(() => SolvedSpectrum.Of(Of(Ball(5)), Gold, new(0, 0, z))).ParamName
        );

    // The full-wave figures are 726.4 nm and 46,457 nm², and ours without the flag 690.1 nm.
    [Fact]
    public void Without_the_flag_the_warning_says_what_would_change()
    {
        string warning = Assert.Single(SolvedSpectrum.Of(Of(Rod), Gold, Vector3D.UnitZ).Warnings);
        Page.HasInOrder(
            @"peak at 690.\d nm by \+38.\d nm, to 728.\d nm, and change its height by -47%.*Use --retardation",
            warning
        );
    }

    [Theory]
    [InlineData("silver", 4, false)]
    [InlineData("silver", 7, true)]
    [InlineData("silver", 13, true)]
    [InlineData("gold", 9, false)]
    [InlineData("gold", 13, true)]
    public void A_sphere_is_warned_of_where_Mies_peak_differs(string metal, double radius, bool isWarned)
    {
        var light = metal == "gold" ? Gold : Silver;
        var solved = SolvedSpectrum.Of(Of(Ball(radius)), light);
        var fullWave = light
            .Permittivities()
            .Select((eps, i) => ScatteringTheory.Mie(radius, light.Wavenumber(i), eps));
        double[] extinction = [.. fullWave.Select(sections => sections.Extinction)];
        double[] own = solved.Spectrum.Extinction();
        double shift =
            light.Wavelengths[Array.IndexOf(extinction, extinction.Max())]
            - light.Wavelengths[Array.IndexOf(own, own.Max())];
        Assert.Equal(isWarned, Math.Abs(shift) > 2 || Math.Abs(extinction.Max() / own.Max() - 1) > 0.05);
        Assert.Equal(isWarned, solved.Warnings.Any());
    }

    [Theory]
    [InlineData(1.9, 1.049, false)]
    [InlineData(-2.1, 1, true)]
    [InlineData(0, 1.051, true)]
    [InlineData(0, 0.949, true)]
    public void A_move_matters_from_two_nanometres_or_five_percent(double shift, double factor, bool matters) =>
        Assert.Equal(matters, new PeakMove(new(500, 10, null), new(500 + shift, 10 * factor, null)).Matters);

    [Theory]
    [InlineData(650, 710, "out of this range")]
    [InlineData(720, 800, @"change the extinction at 720 nm by something like \d")]
    public void A_range_that_misses_one_of_the_peaks_is_still_warned_of(double from, double to, string expected) =>
        Assert.Matches(
            expected,
            SolvedSpectrum.Of(Of(Rod), Light.Of(JohnsonChristy.Gold, Water, from, to)).Warnings[0]
        );

    // This is where the limit comes from.
    [Theory]
    [InlineData("gold", 10, false)]
    [InlineData("gold", 30, false)]
    [InlineData("gold", 34, true)]
    [InlineData("gold", 40, true)]
    [InlineData("silver", 10, false)]
    [InlineData("silver", 23, false)]
    [InlineData("silver", 26, true)]
    public void The_stated_model_error_covers_the_distance_from_Mie(string metal, double radius, bool isTooLarge)
    {
        var (material, light) = metal == "gold" ? (JohnsonChristy.Gold, Gold) : (JohnsonChristy.Silver, Silver);
        var result = Corrected(Of(Ball(radius)), light);
        Assert.Equal(
            isTooLarge,
            result.Warnings.Any(text => text.Contains("too large even for", StringComparison.Ordinal))
        );
        Assert.Equal(isTooLarge, result.ModelAccuracy is null);
        if (result.ModelAccuracy is not { } stated)
            return;

        double Mie(double at, int i) =>
            ScatteringTheory.Mie(radius, light.Wavenumber(i), material.At(at) / (1.333 * 1.333)).Extinction;
        double percent = Page.Numbers(
            stated[stated.IndexOf("still be", StringComparison.Ordinal)..stated.IndexOf('%')]
        )[0];
        Assert.InRange(
            100 * Math.Abs(result.Spectrum.Extinction().Max() / light.Wavelengths.Select(Mie).Max() - 1),
            percent / 10,
            percent
        );
    }

    [Theory]
    [InlineData(24, "n=3.5", null)]
    [InlineData(26, "n=3.5", "k·r inside it reaches 1.27")]
    [InlineData(53, "n=1.4", null)]
    [InlineData(55, "n=1.4", "k·r reaches 1.02")]
    public void A_dielectric_is_limited_by_its_phases(double radius, string material, string? cause)
    {
        var warnings = Corrected(Of(Ball(radius)), Light.Of(Material.Find(material), Water, 450, 600, 10)).Warnings;
        string[] ofSize = [.. warnings.Where(text => text.Contains("too large", StringComparison.Ordinal))];
        Assert.Equal(cause is null ? 0 : 1, ofSize.Length);
        Assert.All(ofSize, text => Assert.Contains(cause ?? "", text));
    }

    [Theory]
    [InlineData(Method.Boundary, 2)]
    [InlineData(Method.Boundary, 7)]
    [InlineData(Method.Projection, 5)]
    [InlineData(Method.Auto, null)]
    public void The_estimate_covers_the_corrected_spectrum(Method method, int? degree)
    {
        var particle = Particle.Of(Particles.FourBumps.Transformed(15 * Matrix3D.Identity));
        var light = Light.Of(JohnsonChristy.Silver, Water, 400, 440, 1);
        var result = Corrected(particle, light, settings: new() { Method = method, Degree = degree });
        var truth = new Retarded(particle, particle.SolveAt(new(Method.Boundary, 18)), light);
        Assert.InRange(
            new Retarded(particle, result.Solved.Response, light).DistanceFrom(truth),
            1e-10,
            result.Solved.ErrorEstimate
        );
        Assert.False(result.Solved.Failed);
    }

    [Fact]
    public void A_resonance_that_moves_into_the_range_magnifies_the_estimate()
    {
        double Magnification(double from, double to) =>
            new Retarded(
                Of(Ball(20)),
                BoundaryMethod.Solve(new ParametricShape(new(20, 20, 20)), 1),
                Light.Of(JohnsonChristy.Silver, Water, from, to)
            ).Magnification();

        Assert.InRange(Magnification(398, 410), 4, 7);
        Assert.Equal(1, Magnification(360, 385));
    }

    [Fact]
    public void Bodies_of_their_own_material_have_the_spectrum_that_the_option_gives()
    {
        string[] Words(string name, string text, params string[] more) =>
            ["spectrum", Save(name, text), "--from", "500", "--to", "600", "--step", "20", "--retardation", .. more];

        string own = TextOf(Ball(15) + "material = \"gold\"", Ball(10) + At(0, 0, 30) + "material = \"gold\"");
        string plain = TextOf(Ball(15), Ball(10) + At(0, 0, 30));
        var expected = CsvNumbers.Of(Run(Words("plain.toml", plain, "--material", "gold")).Exits(0).Output);
        var actual = CsvNumbers.Of(Run(Words("own.toml", own)).Exits(0).Output);
        Near.Each(expected.Select(row => row[1]), actual.Select(row => row[1]), 1e-9);
    }

    [Theory]
    [InlineData("[substrate]\nheight = -12\npermittivity = 2.25", "a substrate reflects")]
    [InlineData("semi_axes = [5, 5, 5]\npermittivity = 2", "unequal materials")]
    public void Elsewhere_it_is_refused_with_the_cause(string other, string cause)
    {
        string file = Save("bodies.toml", TextOf(Ball(10), other));
        Run("spectrum", file, "--material", "gold", "--from", "500", "--to", "510", "--retardation")
            .IsRefusal("retardation", cause);
    }

    [Fact]
    public void The_tool_keeps_the_model_error_apart_from_the_estimate()
    {
        string file = Save("s.toml", "[shape]\n" + Ball(20));
        var outcome = Run(
            "spectrum",
            file,
            "--material",
            "gold",
            "--from",
            "450",
            "--to",
            "600",
            "--retardation",
            "--out",
            PathTo("out")
        );
        Page.HasInOrder(
            @"error estimate is \d.\de-\d+, relative.*Corrected for retardation",
            outcome.Exits(0).Messages
        );
        Assert.Contains("Corrected for retardation", ReadBack("out/spectrum.html"));
    }

    // The larger sphere is beyond the range in which the model's error is stated.
    [Theory]
    [InlineData(20, false, @"bound is [^<]*extinction\. Quasi-static\.")]
    [InlineData(20, true, @"relative\. Corrected for retardation[^<]*%")]
    [InlineData(70, true, @"relative\. Corrected for retardation\. The estimate")]
    public void The_page_names_the_model(double radius, bool retardation, string words)
    {
        string file = Save("s.toml", "[shape]\n" + Ball(radius));
        string[] light = ["--material", "gold", "--from", "450", "--to", "600", "--step", "5"];
        string[] flag = retardation ? ["--retardation"] : [];
        Run(["spectrum", file, .. light, .. flag, "--out", PathTo("out")]).Exits(0);
        Assert.Matches(words, ReadBack("out/spectrum.html"));
    }

    // Mie's series gives 20% less than the quasi-static value here, and the correction would give 19% more.
    [Fact]
    public void The_correction_is_neither_advised_nor_trusted_without_a_plasmon_peak()
    {
        var light = Light.Of(Material.OfIndex(1.59), Water, 400, 800, 50);
        Page.HasInOrder(
            "at 400 nm by something like 20%.*this range has none",
            Assert.Single(SolvedSpectrum.Of(Of(Ball(45)), light).Warnings)
        );

        var corrected = Corrected(Of(Ball(45)), light);
        Assert.Null(corrected.ModelAccuracy);
        Assert.Contains("may be no better", Assert.Single(corrected.Warnings));
    }

    // Two of Mie's dipoles, coupled by the full Green's function in a separate program, are 16% from the first
    // spectrum, and 3.3% from the second.
    [Theory]
    [InlineData(15, true)]
    [InlineData(10, false)]
    public void Unequal_spheres_mix_their_modes(double radius, bool isWarned)
    {
        var pair = ParticleFile.From(TomlDocument.Parse(TextOf(Ball(radius), Ball(10) + At(0, 0, 60)), "pair"));
        var result = Corrected(pair, Light.Of(JohnsonChristy.Silver, Water, 370, 420, 0.5), Vector3D.UnitX);
        Assert.Equal(isWarned, result.Warnings.Any(text => text.Contains("mixes modes", StringComparison.Ordinal)));
    }

    // By Mie's series, a radius of 12 nm moves the peak by 5.9 nm, and takes 42% of its height.
    [Theory]
    [InlineData(12, @"roughly move the peak at 383.\d nm by \+[56].\d nm.*height by -[34]\d%")]
    [InlineData(4, "^Over a substrate")]
    public void Where_nothing_can_be_corrected_the_warning_goes_by_a_sphere(double radius, string expected)
    {
        string text = TextOf(Ball(radius) + At(0, 0, 16)) + "\n[substrate]\nheight = 0\nmaterial = \"n=1.333\"";
        var light = Light.Of(JohnsonChristy.Silver, Water, 370, 400);
        Assert.Matches(
            expected,
            SolvedSpectrum.Of(ParticleFile.From(TomlDocument.Parse(text, "file")), light).Warnings[0]
        );
    }

    [Fact]
    public void A_long_particle_is_limited_by_the_phase_at_its_ends()
    {
        var light = Light.Of(JohnsonChristy.Gold, Water, 460, 560, 5);
        var warnings = Corrected(Of("semi_axes = [8, 8, 65]"), light, Vector3D.UnitX).Warnings;
        Assert.Contains("k·r reaches 1.", Assert.Single(warnings));
    }

    [Fact]
    public void The_further_error_is_the_magnified_estimate_and_twice_the_change()
    {
        var particle = Particle.Of(Particles.FourBumps.Transformed(15 * Matrix3D.Identity));
        var light = Light.Of(JohnsonChristy.Silver, Water, 440, 450, 2);
        Retarded At(int degree) => new(particle, particle.SolveAt(new(Method.Boundary, degree)), light);

        var response = particle.SolveAt(new(Method.Boundary, 7));
        var accuracy = new RetardedAccuracy(particle, light);
        double With(double quasiStatic, double ofFit) =>
            accuracy.ErrorOf(MethodCatalogue.Boundary, new(response, new(quasiStatic, [], null)), ofFit).Error;

        Near.Relative(2 * At(7).DistanceFrom(At(4)), With(0, 0), 1e-9);
        Near.Relative(At(7).Magnification(), With(1, 0) - With(0, 0), 1e-9);
        Near.Relative(At(7).Magnification() - 1, With(0, 1) - With(0, 0), 1e-9);
    }

    [Fact]
    public void Sharp_edges_say_what_is_not_corrected()
    {
        var sharp = Of("rod = { diameter = 10, length = 30, rounding = 0 }");
        var result = Corrected(
            sharp,
            Light.Of(JohnsonChristy.Gold, Water, 700, 800, 50),
            settings: new() { Degree = 4 }
        );
        Assert.Contains(
            "The continuous spectrum is not corrected for retardation, since it has no modes.",
            result.Warnings
        );
    }

    private static SolvedSpectrum Corrected(
        Particle particle,
        Light light,
        Vector3D? field = null,
        SolveSettings? settings = null
    ) => SolvedSpectrum.Of(particle, light, field, settings, retardation: true);
}
