using System.Text.Json;
using System.Text.RegularExpressions;
using SurfaceModes.Cli;

namespace SurfaceModes.Tests;

/// <summary>What the tool says about itself, and about what it did.</summary>
public class CommandLineTests : Scratch
{
    private const string Material = "--material --columns --unit --medium --medium-columns --medium-unit";
    private const string Sources = "--emitter --orientation --electron --voltage";
    private const string Method = "--method --degree --tolerance";

    [Theory]
    [InlineData("prepare", "<STUDY.toml> --out --shards")]
    [InlineData(
        "",
        "certify compare list add export kit references scoreboard "
            + "solve spectrum field modes sweep loss-map ensemble prepare merge particle"
    )]
    [InlineData(
        "certify",
        "<CASE.toml --baseline --only --verbose --results --solver --triangles --timeout --tolerance --out"
    )]
    [InlineData("compare", "<OLD.json> <NEW.json>")]
    [InlineData("add", "<SHAPE.toml> --out --force --tolerance")]
    [InlineData("export", "<CASE> --triangles --out")]
    [InlineData("solve", $"<SHAPE.toml> --eps --drive --field --json --all-modes {Method} --emitter")]
    [InlineData(
        "spectrum",
        $"<SHAPE.toml> {Material} --from --to --step --polarisation, --retardation --out {Sources} {Method}"
    )]
    [InlineData(
        "field",
        "<SHAPE.toml> --eps --wavelength --field --at --plane --out --center, --width --points --log "
            + $"{Material} {Sources} {Method}"
    )]
    [InlineData("modes", $"<SHAPE.toml> --count --dark --out {Material} {Method}")]
    [InlineData(
        "sweep",
        $"<SHAPE.toml> --vary --count --out {Material} --from --to --step --polarisation, --retardation {Method}"
    )]
    [InlineData(
        "loss-map",
        $"<SHAPE.toml> --energy --voltage --out {Material} --center, --width --points --log {Method}"
    )]
    [InlineData("ensemble", "<STUDY.toml> --out --shard --threads")]
    [InlineData("kit", "<CASE.toml --triangles --out")]
    [InlineData("references", "<CASE.toml")]
    [InlineData("scoreboard", "<CERTIFICATE.json> --out")]
    [InlineData("merge", "<DIR> --out")]
    [InlineData("particle", "<STUDY.toml> <INDEX> --out")]
    public void Help_explains_every_argument_and_option_in_sentences(string command, string entries)
    {
        string help = Run([.. command.Split(' ', StringSplitOptions.RemoveEmptyEntries), "--help"]).Exits(0).Output;
        string[] lines =
        [
            .. help.Split("Usage:")[1]
                .Split('\n')
                .Skip(2)
                .Where(line => Regex.IsMatch(line, @"^  (?!-\?|--version)\S")),
        ];
        Assert.Matches(@"^Description:\s+[A-Z].*\.\s+Usage:", help);
        Assert.Equal(entries, string.Join(" ", lines.Select(line => line.Trim().Split(' ')[0])));
        Assert.All(lines, line => Assert.Matches(@"\S  +[A-Z].*\S\.( \[default: .+\])?\s*$", line));
        Assert.DoesNotMatch(@"<(?!auto|xy|x\|)[a-z|]*>|\|\||is \.|: \.", help);
    }

    [Theory]
    [InlineData("add sphere", "--out")]
    [InlineData("export sphere", "--out")]
    [InlineData("field sphere --eps 4", "--out")]
    [InlineData("field sphere --out x", "--eps")]
    [InlineData("ensemble s.toml", "--out")]
    [InlineData("kit", "--out")]
    [InlineData("scoreboard a.json", "--out")]
    [InlineData("merge a", "--out")]
    [InlineData("spectrum sphere --from 1 --to 2", "--material")]
    [InlineData("spectrum sphere --material gold --to 2", "--from")]
    [InlineData("spectrum sphere --material gold --from 2", "--to")]
    public void What_is_required_is_asked_for(string words, string option) =>
        Run(words.Split(' ')).IsRefusal(option, "required", "surfmodes --help");

    [Theory]
    [InlineData("solve sphere --tolerance 1", "between 0 and 1")]
    [InlineData("solve sphere --eps 2e100", "--eps is '2e100'")]
    [InlineData("solve sphere --method auto --degree 3", "from 4 to 48")]
    [InlineData("field sphere --eps 4 --out x --field 1,2", "--field is '1,2'")]
    [InlineData("field sphere --eps 4 --out x --field 1,b,2", "a direction like")]
    [InlineData("field sphere --eps 4 --out x --field 1,inf,2", "a direction like")]
    [InlineData("field sphere --eps 4 --out= ", "is empty")]
    public void A_bad_value_is_refused(string words, string cause) =>
        Run(words.Replace("= ", " \t", StringComparison.Ordinal).Split(' ')).IsRefusal(cause);

    [Fact]
    public void A_folder_that_cannot_be_written_is_bad_input() =>
        Run("certify", "sphere", "--out", Save("file", "")).Exits(2);

    [Theory]
    [InlineData("--method projection", 0, "projection, degree 7", "^$")]
    [InlineData(
        "--degree 1 --tolerance 1e-9",
        1,
        "boundary, degree 1",
        "above the tolerance of 1.0e-9. It is that of the three brightest resonances. Use a higher degree"
    )]
    [InlineData(
        "--method auto --degree 4",
        1,
        "boundary, degree 4",
        "^surfmodes: The error estimate is .*1.0e-8. It is .* Not resolved at degree 4: bump"
    )]
    [InlineData("--degree 7 --tolerance 0.1", 0, "boundary, degree 7", "^$")]
    public void A_shortfall_is_said_and_fails_unless_the_degree_was_fixed_with_no_tolerance(
        string options,
        int code,
        string method,
        string said
    )
    {
        var outcome = Run(["solve", "four-bumps", .. options.Split(' ')]).Exits(code);
        Assert.Contains(method + "\n", outcome.Output);
        Assert.Matches(said, outcome.Messages);
    }

    [Theory]
    [InlineData(24, false, "all", 624)]
    [InlineData(25, false, "bright", 3)]
    [InlineData(25, true, "all", 675)]
    public void Above_degree_24_dark_modes_are_listed_only_if_asked_for(
        int degree,
        bool asked,
        string listed,
        int count
    )
    {
        var solved = new SolvedParticle(
            new ParametricShape(),
            new(MethodCatalogue.Boundary, BoundaryMethod.Solve(new ParametricShape(), degree), 0, null),
            0
        );
        var json = JsonElement.Parse(new SolveReport(solved, []).ToJson(asked));
        Assert.Equal(
            (listed, count),
            (json.GetProperty("modes_listed").GetString(), json.GetProperty("modes").GetArrayLength())
        );
    }

    [Fact]
    public void A_fits_error_stands_beside_the_solvers()
    {
        var fit = new MeshFit(Particles.FourBumps, [], 20, 2, 1e-3, IsSharp: true);
        var output = new SolveReport(
            new(
                new StarParticle(fit.Shape, fit),
                new Refiner(new(Particle.Of(fit.Shape).Arrangement, [])).At(MethodCatalogue.Boundary, 14) with
                {
                    ErrorEstimate = 1e-9,
                },
                2e-9
            ),
            []
        );
        Assert.Matches(
            @"estimate +3.0e-9 .*\n  of the solver 1.0e-9\n"
                + @"  of the fit +2.0e-9 \(20 triangles.*rounds\)\nvolume +6.440784\d\n",
            output.ToText()
        );
        Assert.Matches(
            @"estimate\n(  -\d.\d{6,8} +0.\d{3,4} +\((-?[\d.]{1,6}(, )?){3}\) +2.\de-9\n){3}",
            output.ToText()
        );
        Assert.Contains(
            "\"mesh\":{\"triangles\":20,\"sharp\":true,\"fit_error\":2E-09,\"solver_error\":1E-09}",
            output.ToJson(false)
        );
    }

    [Fact]
    public void A_resonance_that_the_scheme_makes_complex_keeps_its_imaginary_part()
    {
        var response = ProjectionMethod.Solve(new ParametricShape(new(1, 1.5, 3), bumps: [new(1, 1, 0.4, 0.3)]), 7);
        var modes = JsonElement
            .Parse(
                new SolveReport(new(response.Shape, new(MethodCatalogue.Projection, response, 0, null), 0), []).ToJson(
                    true
                )
            )
            .GetProperty("modes")
            .EnumerateArray();
        Assert.Contains(response.Modes, mode => mode.ImaginaryPart != 0);
        Assert.Equal(
            response.Modes.Select(mode => mode.ImaginaryPart),
            modes.Select(mode => mode.TryGetProperty("eps_im", out var part) ? part.GetDouble() : 0)
        );
    }

    [Fact]
    public void A_particle_is_written_once_and_never_over_another_file()
    {
        string study = Save("study.toml", "ensemble.particles = 2");
        Assert.All([1, 2], _ => Run("particle", study, "1", "--out", PathTo("p.toml")).Exits(0));
        Assert.Equal(Run("particle", study, "1").Output, ReadBack("p.toml"));
        Assert.StartsWith("format = 1\n\n[shape]", ReadBack("p.toml"));
        Run("particle", study, "0", "--out", PathTo("p.toml")).IsRefusal("exists already");
        Run("particle", study, "2").IsRefusal("INDEX", "0 to 1");
    }

    [Fact]
    public void An_ensemble_prints_its_summary_and_where_it_is()
    {
        var outcome = Run(
                "ensemble",
                Save("s.toml", "ensemble = { particles = 1, degree = 2, max_residual = 9 }"),
                "--shard",
                "0/10000",
                "--out",
                PathTo("out")
            )
            .Exits(0);
        Assert.StartsWith("1 particles", outcome.Output);
        Assert.Equal($"The results are in {PathTo("out")}.", outcome.Messages.Trim());
        Run("ensemble", PathTo("s.toml"), "--shard", "x/2", "--out", PathTo("out")).IsRefusal("--shard is 'x/2'");
    }

    [Fact]
    public void Add_says_what_it_wrote_and_replaces_a_file_only_if_forced()
    {
        var outcome = Run(
                "add",
                Save("s.toml", "title = ' '\nshape.scale = 1"),
                "--out",
                Save("case.toml", "mine"),
                "--force"
            )
            .Exits(0);
        Assert.Matches(@"^Closed form.*R_D\.\s*$", outcome.Output);
        Assert.StartsWith($"Wrote {PathTo("case.toml")}.", outcome.Messages);
        Assert.StartsWith("format = 1\ntitle = \"This ellipsoid", ReadBack("case.toml"));
        Run("add", "sphere", "--out", PathTo(""), "--force").IsRefusal("exists");
    }

    [Fact]
    public void Export_leaves_a_template_for_its_mesh()
    {
        Assert.All([1, 2], _ =>
            Assert.Equal(
                "",
                Run("export", Save("a,b.toml", "shape.scale = 1"), "--out", PathTo("m.obj")).Exits(0).Messages
            )
        );
        string[] lines = File.ReadAllLines(PathTo("m.results.csv"));
        Assert.Equal(
            [
                "case,unknowns,quantity,permittivity,re,im,format",
                "\"a,b\",1280,resonance,,,,1",
                "\"a,b\",1280,alpha_zz,-2+0.3i,,,1",
            ],
            [lines[0], lines[3], lines[21]]
        );
    }

    [Fact]
    public void A_warning_is_marked_as_one() =>
        Assert.StartsWith(
            "surfmodes: warning: The particle is too large",
            Run(
                "spectrum",
                Save("s.toml", "shape.semi_axes = [90, 90, 90]"),
                "--material",
                "gold",
                "--from",
                "500",
                "--to",
                "500"
            ).Messages
        );

    [Fact]
    public void Progress_goes_by_this_runs_pace_pauses_between_lines_and_clears_the_last()
    {
        using StringWriter messages = new();
        var clock = new SetClock();
        var progress = new Progress(new(TextWriter.Null, messages, true), clock);
        foreach (var (done, seconds) in new[] { (20, 0), (20, 50), (30, 600), (31, 600), (100, 900) })
        {
            clock.Seconds = seconds;
            progress.Report(done, 100);
        }

        Assert.Matches(
            @"^Resuming: 20 of 100 particles are done.\s+\r30 of 100 particles, 1:10:00 left {26}\r {60}\r$",
            messages.ToString()
        );
    }
}
