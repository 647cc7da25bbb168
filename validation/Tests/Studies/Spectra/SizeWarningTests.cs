using System.Text.RegularExpressions;
using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

/// <summary>The warning of retardation has a figure only where its model holds, and else the cause.</summary>
public class SizeWarningTests : Scratch
{
    private const string AnyFigure = @"by [+-]\d|\d%,|% either";
    private const string Glass = "material = 'n=1.45'";

    private static readonly Material Water = Material.OfIndex(1.333);
    private static readonly Light Gold = Light.Of(JohnsonChristy.Gold, Water, 450, 900, 2);
    private static readonly Light Silver = Light.Of(JohnsonChristy.Silver, Water, 370, 450, 0.5);

    // Mie's series moves this peak by 2.35 nm. It stands on gold's interband absorption, where ε hardly changes.
    [Fact]
    public void A_coated_sphere_is_told_the_cause_and_no_figure()
    {
        var light = Light.Of(Material.Find("gold"), Material.OfIndex(1), 450, 700);
        string? warning = WarningOf(Assembly(Ball(15), Ball(19) + Glass), light);
        Assert.Contains("unequal materials", warning);
        Assert.DoesNotMatch(@"\d", warning);
    }

    // Beside each row is the move of the peak by the series for a coated sphere (Bohren and Huffman, section 8.1), in a
    // separate program with Johnson and Christy's metals. A move matters from 2 nm or 5%.
    [Theory]
    [InlineData(false, 3, 5, false)] // +0.5 nm, −0.8%
    [InlineData(false, 5, 12, false)] // +1.0 nm, −3.5%
    [InlineData(false, 7, 13, true)] // +2.0 nm, −10%
    [InlineData(false, 10, 13, true)] // +4.0 nm, −29%
    [InlineData(true, 4, 5, false)] // +0.5 nm, +0.4%
    [InlineData(true, 13, 15, true)] // +5.5 nm, −8.8%
    public void A_coated_sphere_is_warned_where_Mies_peak_differs(bool isGoldShell, int core, int shell, bool isWarned)
    {
        string? warning = isGoldShell
            ? WarningOf(Assembly(Ball(core) + Glass, Ball(shell)), Light.Of(JohnsonChristy.Gold, Water, 550, 900, 2))
            : WarningOf(Assembly(Ball(core), Ball(shell) + Glass), Silver);
        Assert.Equal(isWarned, warning is not null);
        Assert.DoesNotMatch(AnyFigure, warning ?? "");
    }

    // The peak of the row above that moves by 4 nm lies at 390 nm.
    [Fact]
    public void A_range_on_the_flank_of_a_coated_spheres_peak_is_warned_of()
    {
        var flank = Light.Of(JohnsonChristy.Silver, Water, 400, 450);
        Assert.Contains("unequal materials", WarningOf(Assembly(Ball(10), Ball(13) + Glass), flank));
    }

    [Theory]
    [InlineData("semi_axes = [8, 8, 12]", "[substrate]\nheight = -16\npermittivity = 1", "a substrate reflects")]
    [InlineData("semi_axes = [10, 10, 10]", "[substrate]\nheight = -60\npermittivity = 9", "a substrate reflects")]
    [InlineData("semi_axes = [8, 8, 8]", "semi_axes = [1, 1, 1]\nposition = [0, 0, 10]\n" + Glass, "unequal materials")]
    public void What_is_no_lone_sphere_gets_no_spheres_figure(string body, string other, string cause)
    {
        string? warning = WarningOf(Assembly(body, other), Silver);
        Assert.Contains(cause, warning);
        Assert.DoesNotMatch(AnyFigure, warning);
    }

    // The correction lowers this peak by 9%, and a full-wave solver raises it by 6%.
    [Fact]
    public void A_close_pair_of_equal_spheres_is_told_of_the_mixing_and_no_figure()
    {
        string? warning = WarningOf(Assembly(Ball(20), Ball(20) + At(0, 0, 42)), Gold, Vector3D.UnitZ);
        Assert.Contains("retardation mixes modes", warning);
        Assert.DoesNotContain("unequal", warning);
        Assert.DoesNotMatch(AnyFigure, warning);
    }

    [Fact]
    public void A_sphere_beyond_the_correction_gets_no_figure_from_it()
    {
        string? warning = WarningOf(Of(Ball(50)), Gold);
        Assert.Contains("too large even for --retardation: k²D/L", warning);
        Assert.DoesNotMatch(AnyFigure, warning);
    }

    // A substrate of the medium's index changes nothing, but leaves only the sphere of equal volume to go by.
    [Theory]
    [InlineData("gold", 1, 20, false)]
    [InlineData("gold", 1, 20, true)]
    [InlineData("gold", 1.333, 14, true)]
    [InlineData("gold", 1.333, 28, false)]
    [InlineData("silver", 1.333, 12, true)]
    [InlineData("silver", 1.333, 20, false)]
    public void A_figure_that_is_given_agrees_with_Mies_series(string metal, double index, int radius, bool isOver)
    {
        var light = Light.Of(Material.Find(metal), Material.OfIndex(index), metal == "gold" ? 470 : 380, 600, 0.5);
        var particle = isOver
            ? Assembly(Ball(radius), "[substrate]\nheight = -50\npermittivity = 1")
            : Of(Ball(radius));
        var solved = SolvedSpectrum.Of(particle, light);
        var series = light.Permittivities().Select((eps, i) => ScatteringTheory.Mie(radius, light.Wavenumber(i), eps));
        double[] extinction = [.. series.Select(sections => sections.Extinction)];
        var truth = new PeakFinder(light.Wavelengths, extinction).Peaks().MaxBy(peak => peak.ExtinctionNm2);
        var own = solved.Spectrum.TallestPeak();
        Assert.NotNull(truth);
        Assert.NotNull(own);

        var said = Regex.Match(solved.Warnings[0], @"by \+([\d.]+) nm.*?height by \+?(-?\d+)%, give or take (\d+)%");
        Assert.True(said.Success, solved.Warnings[0]);
        double[] figures = [.. said.Groups.Values.Skip(1).Select(group => Page.Numbers(group.Value)[0])];
        Near.Relative(truth.WavelengthNm - own.WavelengthNm, figures[0], 0.2);
        double change = 100 * (truth.ExtinctionNm2 / own.ExtinctionNm2 - 1);
        Assert.InRange(change, figures[1] - figures[2], figures[1] + figures[2]);
    }

    [Theory]
    [InlineData(0.9, 0.05, "by -10%, give or take 5%")]
    [InlineData(0.975, 0.05, "by up to 8% either way")]
    public void A_change_of_height_within_its_doubt_has_no_sign(double ratio, double doubt, string words) =>
        Assert.EndsWith(words, new PeakMove(new(500, 1, null), new(510, ratio, null)).InWords(doubt));

    [Fact]
    public void A_peak_that_is_no_plasmon_gets_no_figure()
    {
        string dye = Save("dye.csv", "wavelength_nm,n,k\n450,2.4,0.01\n500,2.4,0.3\n550,2.4,0.01\n");
        string? warning = WarningOf(Of(Ball(28)), Light.Of(Material.Find(dye), Water, 450, 550, 2));
        Assert.Contains("no plasmon", warning);
        Assert.DoesNotMatch(AnyFigure, warning);
    }

    [Theory]
    [InlineData(10, 22)]
    [InlineData(12, 32)]
    public void The_doubt_of_a_height_includes_the_mixing_of_modes(int radius, int distance)
    {
        var pair = Assembly(Ball(radius), Ball(radius) + At(0, 0, distance));
        var solved = SolvedSpectrum.Of(pair, Gold, Vector3D.UnitZ);
        var retarded = new Retarded(solved.Solved.Particle, solved.Solved.Response, Gold, isForAWarning: true);
        var move = PeakMove.ThatMatter(solved.Spectrum, share => retarded.Spectrum(Vector3D.UnitZ, share))[0];
        Assert.NotNull(move.After);

        int top = solved.Spectrum.IndexOf(move.After);
        double ofSize = ModelError.HeightErrorPerSize * retarded.SizeAt(top);
        double ofMixing = 2 * Math.Abs(retarded.Mixing(Vector3D.UnitZ)[top]) / move.After.ExtinctionNm2;
        Assert.NotEqual(move.InWords(ofSize), move.InWords(ofSize + ofMixing));
        Assert.Contains(move.InWords(ofSize + ofMixing), solved.Warnings[0]);
    }

    [Theory]
    [InlineData(0.09, true)]
    [InlineData(0.11, false)]
    public void A_rough_solution_gets_no_figure_from_the_sphere_of_its_volume(double estimate, bool hasFigure)
    {
        var sound = SolvedSpectrum.Of(Of(Ball(12)), Silver);
        var (particle, response) = (sound.Solved.Particle, sound.Solved.Response);
        var solved = new SolvedParticle(particle, new(sound.Solved.Solver, response, estimate, null), fitError: 0);
        var model = new SphereOfEqualVolume(solved, Silver, Silver.TensorsOf(particle, response), null);
        string? warning = model.WarningOf(sound.Spectrum);
        Assert.NotNull(warning);
        Assert.Equal(hasFigure, Regex.IsMatch(warning, AnyFigure));
    }

    private static string? WarningOf(Particle particle, Light light, Vector3D? field = null) =>
        SolvedSpectrum
            .Of(particle, light, field)
            .Warnings.SingleOrDefault(text => text.Contains("too large for", StringComparison.Ordinal));
}
