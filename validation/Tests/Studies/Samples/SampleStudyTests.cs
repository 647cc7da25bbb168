namespace SurfaceModes.Tests;

public class SampleStudyTests : Scratch
{
    private const string InWater =
        "material = \"gold\"\nmedium = 1.333\nwavelengths = { from = 500, to = 1000, step = 4 }\n";

    // Made up.
    private const string Rods = "length,width\n50,20\n<b>,20\n66,22\n60,18\n";

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_mean_is_that_of_the_rows_spectra(bool retardation)
    {
        var light = Light.Of(Material.Find("gold"), Material.OfIndex(1.333), 500, 1000, 4);
        double[] Of(double length, double width) =>
            SolvedSpectrum
                .Of(new CylinderParticle(Cylinder.Rod(width, length)), light, retardation: retardation)
                .Spectrum.Extinction();

        double[][] each = [Of(50, 20), Of(66, 22), Of(60, 18)];
        var spectrum = Ensemble.Read(Study(retardation)).Run(PathTo("out")).Summary.Spectrum;
        Assert.NotNull(spectrum);
        Assert.All(spectrum.Mean.Extinction().Index(), point =>
            Near.Relative(each.Average(curve => curve[point.Index]), point.Item, 1e-4)
        );
        Assert.Equal(retardation, spectrum.IsRetarded);
        Assert.Equal(retardation, spectrum.ModelAccuracy is not null);
        Assert.Equal(retardation, spectrum.Warning is null);
    }

    [Fact]
    public void The_report_has_both_peaks_the_sizes_and_their_share_of_the_width()
    {
        string text = Run("ensemble", Study(retardation: true), "--out", PathTo("out")).Exits(0).Output;
        var summary = Ensemble
            .Read(PathTo("study.toml"))
            .Run(PathTo("out"), new() { Page = EnsembleReport.ToHtml })
            .Summary;
        var ours = summary.Spectrum?.Mean.TallestPeak() ?? throw new InvalidOperationException();
        double share = 100 * (1 - summary.Spectrum.WeightedWidth / ours.WidthNm) ?? 0;
        Page.HasInOrder(
            Invariant($@"3 of 4 rows.*length \(nm\) +58.67 +8.08.*diameter \(nm\) +20 +2.*aspect ratio +2.944")
                + Invariant($".*or {share:0}%, comes")
                + Invariant($@".*measured +700.0 +100.0.*with retardation +{ours.WavelengthNm:0.0} +{ours.WidthNm:0.0}")
                + Invariant($@".*difference +\+{ours.WavelengthNm - 700:0.0} +\+{ours.WidthNm - 100:0.0}"),
            text
        );
        Assert.Contains("Left out of the sizes is line 3: 'length' is '<b>'", text);
        Assert.Contains("The measured curve is column 2 of its file, and runs from 400 to 1000 nm.", text);
        Near.Relative(ours.ExtinctionNm2 / 0.5, summary.Spectrum.Measured?.Scale ?? 0, 1e-3);

        string page = ReadBack("out/report.html");
        Page.IsWhole(page);
        Assert.Contains(Page.Legends(page), legend => legend is ["computed", "measured, scaled"]);
        Assert.Contains("The sample's aspect ratio.", Page.Texts(page, "figcaption"));
        Assert.Contains(Page.Texts(page, "td"), cell =>
            cell.StartsWith("line 3: 'length' is '<b>'", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Shards_merge_without_the_tables_into_what_one_run_gives()
    {
        string study = Study(retardation: true);
        Run("ensemble", study, "--out", PathTo("whole")).Exits(0);
        Run("ensemble", study, "--out", PathTo("0"), "--shard", "0/2").Exits(0);
        Run("ensemble", study, "--out", PathTo("1"), "--shard", "1/2").Exits(0);
        File.Delete(PathTo("tem.csv"));
        File.Delete(PathTo("uvvis.csv"));
        Run("merge", PathTo("0"), PathTo("1"), "--out", PathTo("merged")).Exits(0);
        Assert.Equal(ReadBack("whole/summary.json"), ReadBack("merged/summary.json"));
    }

    [Fact]
    public void A_folder_does_not_resume_with_other_sizes_or_another_model()
    {
        Run("ensemble", Study(retardation: true), "--out", PathTo("out")).Exits(0);
        Run("ensemble", Study(retardation: false), "--out", PathTo("out")).Exits(2);
        Run(
                "ensemble",
                Study(retardation: true, Rods.Replace("66", "67", StringComparison.Ordinal)),
                "--out",
                PathTo("out")
            )
            .Exits(2);
    }

    [Fact]
    public void A_folder_resumes_and_merges_whatever_words_it_has_on_the_tables()
    {
        string study = Study(retardation: false);
        Run("ensemble", study, "--out", PathTo("0"), "--shard", "0/2").Exits(0);
        Save("tem.csv", Rods.Replace("<b>", "none", StringComparison.Ordinal));
        Save("uvvis.csv", "nm,Abs\n" + ReadBack("uvvis.csv"));
        Run("ensemble", study, "--out", PathTo("1"), "--shard", "1/2").Exits(0);
        Run("ensemble", study, "--out", PathTo("0"), "--shard", "0/2").Exits(0);
        Run("merge", PathTo("0"), PathTo("1"), "--out", PathTo("merged")).Exits(0);
    }

    [Fact]
    public void One_particle_that_is_too_large_is_named()
    {
        string sizes = "length,width\n" + string.Concat(Enumerable.Repeat("50,25\n", 9)) + "110,40\n";
        string text = Run("ensemble", Study(retardation: true, sizes), "--out", PathTo("out")).Exits(0).Output;
        Assert.Contains("Of the largest particle, 40 × 110 nm: The particle is too large even for", text);
    }

    [Fact]
    public void The_paper_s_rough_particles_can_be_corrected_too()
    {
        double Peak(string name, string keys) =>
            Ensemble
                .Read(
                    Save(
                        name + ".toml",
                        $"[shape]\nsemi_axes = [25, 25, 25]\n[ensemble]\nparticles = 2\n{InWater}{keys}"
                    )
                )
                .Run(PathTo(name))
                .Summary.Spectrum?.Peaks[0]
                .WavelengthNm
            ?? double.NaN;

        Assert.InRange(Peak("with", "retardation = true") - Peak("without", "retardation = false"), 4, 15);
    }

    [Fact]
    public void Specks_beside_large_spheres_add_no_width()
    {
        Save("tem.csv", "d\n44\n" + string.Concat(Enumerable.Repeat("5\n", 5)));
        const string keys =
            "sizes = { file = \"tem.csv\", diameter = \"d\" }\nmaterial = \"silver\"\nretardation = true\n";
        string study = Save(
            "study.toml",
            $"[ensemble]\n{keys}medium = 1.333\nwavelengths = {{ from = 360, to = 560 }}"
        );
        Assert.Matches(
            "or [0-2]%, comes from the spread",
            Run("ensemble", study, "--out", PathTo("out")).Exits(0).Output
        );
    }

    [Fact]
    public void Light_in_a_sharp_edges_continuous_spectrum_is_flagged()
    {
        Save("tem.csv", "l,d\n60,20\n");
        string study = Save(
            "study.toml",
            """
            [shape]
            rod = { diameter = 20, length = 60, rounding = 0 }
            [ensemble]
            sizes = { file = "tem.csv", length = "l", diameter = "d" }
            degree = 9
            tolerance = 0.02
            material = "drude:9,0.05,4"
            wavelengths = { from = 300, to = 360, step = 20 }
            """
        );
        string text = Run("ensemble", study, "--out", PathTo("out")).Output;
        Page.HasInOrder("missed the tolerance: 1.*The sharp edges have a continuous spectrum", text);
    }

    [Fact]
    public void A_chain_is_not_corrected() =>
        Run(
                "particle",
                Save("c.toml", $"[ensemble]\nchain = {{ count = 2, spacing = 3 }}\n{InWater}retardation = true"),
                "0"
            )
            .IsRefusal("'retardation' cannot go with 'chain'");

    // The samples are from LandesLinkLab/AuNR_DA, by Katsuya Shiratori. The figures are an independent program's.
    [SharedTheory]
    [Trait("Size", "Large")]
    [InlineData("rods-25x85", "Major", "Minor", 736, 136, 732)]
    [InlineData("rods-zubarev", "length", "width", 768, 156, 789)]
    public void Real_colloids_give_the_independent_figures(
        string name,
        string length,
        string diameter,
        double peak,
        double width,
        double measured
    )
    {
        static string Shared(string folder, string file) => $"'{SharedTheoryAttribute.PathTo(folder, file)}'";

        string study = $$"""
            [ensemble]
            sizes = { file = {{Shared(
                "colloids",
                name + "-sizes.csv"
            )}}, length = "{{length}}", diameter = "{{diameter}}" }
            measured = {{Shared("colloids", name + "-uvvis.csv")}}
            material = {{Shared("materials", "Au-Johnson.yml")}}
            medium = 1.333
            retardation = true
            """;
        var spectrum = Ensemble.Read(Save("study.toml", study)).Run(PathTo("out")).Summary.Spectrum;
        Near.Absolute(peak, spectrum?.Mean.TallestPeak()?.WavelengthNm ?? 0, 3);
        Near.Absolute(width, spectrum?.Mean.TallestPeak()?.WidthNm ?? 0, 3);
        Near.Absolute(measured, spectrum?.Measured?.PeakNm ?? 0, 3);
    }

    private string Study(bool retardation, string sizes = Rods)
    {
        Save("tem.csv", sizes);
        var points = Light
            .Grid(400, 1000, 2)
            .Select(at => Numbers.CsvRow(at, 0.5 / (1 + Math.Pow((at - 700) / 50, 2))));
        Save("uvvis.csv", string.Join('\n', points));
        string keys =
            "sizes = { file = \"tem.csv\", length = \"length\", diameter = \"width\" }\nmeasured = \"uvvis.csv\"";
        return Save("study.toml", $"[ensemble]\n{keys}\n{InWater}retardation = {(retardation ? "true" : "false")}\n");
    }
}
