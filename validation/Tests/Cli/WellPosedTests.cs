namespace SurfaceModes.Tests;

/// <summary>Another solver is asked only for what a mesh can give.</summary>
public class WellPosedTests : Scratch
{
    private const string Header = "case,unknowns,quantity,permittivity,re,im\n";

    [Theory]
    [InlineData(-1.31, true)]
    [InlineData(-1.29, false)]
    [InlineData(-0.78, false)]
    [InlineData(-0.76, true)]
    public void A_mode_near_minus_one_is_asked_only_of_an_ellipsoid(double permittivity, bool isAsked)
    {
        Assert.Equal(isAsked, WellPosed.IsResonance(CaseLibrary.BuiltIn("rod-3").Particle, permittivity));
        Assert.True(WellPosed.IsResonance(CaseLibrary.BuiltIn("rod-5").Particle, permittivity));
    }

    [Theory]
    [InlineData("rod-5", 3, "-2+0.3i")]
    [InlineData("bicone", 1, "-2+0.3i")]
    [InlineData("cylinder-sharp", 3, "-8+1i")]
    public void The_template_leaves_out_what_is_ill_posed(string name, int resonances, string lossy)
    {
        Run("export", name, "--triangles", "200", "--out", PathTo("m.obj")).Exits(0);
        string[][] rows = [.. ReadBack("m.results.csv").Split('\n')[1..^1].Select(row => row.Split(','))];
        Assert.Equal(resonances, rows.Count(row => row[2] == "resonance"));
        Assert.Equal(["4", lossy], rows.Select(row => row[3]).Where(eps => eps != "").Distinct());
    }

    [Theory]
    [InlineData(1.0, 0)]
    [InlineData(1.1, 1)]
    public void Beside_crowded_modes_the_one_that_stands_alone_is_graded(double factor, int code)
    {
        var bicone = CaseLibrary.BuiltIn("bicone");
        double along = new PeerReferences(bicone, [], 1e-2).Of(BrightestQuantity.Resonances).Values.Min();
        var rows = ((double[])[-1.7, factor * along, -1.7]).Select(eps => Invariant($"bicone,99,resonance,,{eps},\n"));
        Assert.Contains("Not graded: 2 resonances among the modes", Certify(string.Concat(rows)).Exits(code).Output);
    }

    [Theory]
    [InlineData("bicone,99,resonance,,-1.13,", "crowd at -1")]
    [InlineData("cylinder-sharp,99,alpha_zz,-2+0.3i,1,1", "continuous spectrum")]
    public void What_is_ill_posed_is_no_pass(string row, string cause)
    {
        Certify(row).Exits(1);
        var result = Certificate.Read(PathTo("out/certificate.json")).Cases.Single();
        Assert.Contains("no result that is well posed", result.Checks.Single().Reason);
        Assert.Contains(cause, result.Details);
    }

    private Outcome Certify(string rows) =>
        Run("certify", "--results", Save("r.csv", Header + rows), "--out", PathTo("out"));
}
