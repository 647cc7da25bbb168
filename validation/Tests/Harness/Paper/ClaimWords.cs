using System.Text.RegularExpressions;

namespace SurfaceModes.Tests;

/// <summary>What a reader must be able to find in each claim.</summary>
internal static class ClaimWords
{
    // A pattern for the title and the finding; then for each figure its axes and curves.
    private static readonly Dictionary<string, string[]> Expected = new()
    {
        ["bound-ellipsoid"] = ["spheroid.*covers"],
        ["bound-two-spheres"] =
        [
            "two unequal spheres.*covers",
            "degree N; bound [boundary]; true error [boundary]; bound [revolution]; true error [revolution]",
        ],
        ["bound-substrate"] = ["lossy substrate.*covers"],
        ["bound-coated-ellipsoid"] = ["confocal core.*covers"],
        ["II-sphere"] = ["decouples.*round-off"],
        ["II-test-functions"] =
        [
            "fastest.*1:1:1.3",
            "degree N; relative error of the resonance; inner; angular; outer",
        ],
        ["II-degree"] = ["128 × 128.*median"],
        ["II-rayleigh"] = ["Rayleigh.*height 0.2 and width 0.2.*over 1% off"],
        ["II-cost"] = ["matrices.*multiplications"],
        ["II-t-matrix"] = ["T-matrix.*without a conjugate.*conjugates them.*appendix's polarizability"],
        ["II-gamma"] = ["constant field.*−√2"],
        ["III-depolarization"] = ["L.R.*0.177"],
        ["III-drude"] = ["Drude.*squared"],
        ["III-resonances"] =
        [
            "spheroid.*5%",
            "aspect ratio R; resonant permittivity; exact; N = 1; N = 3; N = 7",
            "aspect ratio R; N = 7",
        ],
        ["III-prolate"] = ["−3.29.*−3.2922"],
        ["III-triaxial"] = ["three different axes.*0.9:1:1.25"],
        ["III-potential"] =
        [
            "continuous.*5%",
            "x (in the shape's unit); Im potential",
            "z (in short semi-axes); Im potential / its maximum; N = 7; N = 1",
        ],
        ["III-residuals-near"] =
        [
            "0.8 to 1.3.*odd degree",
            "aspect ratio R; residual e1; N = 1; N = 3; N = 5; N = 7",
            "aspect ratio R; residual e2",
        ],
        ["III-residuals-far"] = ["grow large.*over 0.5.*still falls"],
        ["III-better-than-residuals"] = ["far better.*no error estimate"],
        ["III-rule-of-thumb"] = [@"up to 0.2.*median of the \d+ random.*good to 1e-3.*narrow bump.*over 1% off"],
        ["III-e2"] = ["above 0.1.*0.248.*either way"],
        ["III-polarizability"] = ["R = 0.8.*2%.*5%", "permittivity, Re ε; |α| / that of the unit sphere; exact; N = 3"],
        ["III-coefficients"] = ["dominates.*1%", "degree l; |beta(l, 0)| / |beta(1, 0)|"],
        ["III-branches"] =
        [
            "three branches.*larger s.*1%.*three-bumps",
            "x",
            "scale s of the bumps; resonant permittivity; dipole 1; dipole 3; quadrupole",
        ],
        ["III-stable"] = ["stable.*N = 13.*three-bumps"],
        ["III-quadrupole"] =
        [
            "s = 0.4.*excites.*-1.596 with strength 0.71.*avoided crossing",
            "scale s of the bumps; strength; dipole 2; quadrupole",
        ],
        ["spectrum-rayleigh"] = ["5 nm.*Rayleigh", "extinction"],
        ["spectrum-gans"] = ["4 × 4 × 6 nm.*Gans", "extinction"],
        ["spectrum-mie"] =
        [
            "Mie.*square of its size",
            "radius (nm); relative difference in extinction; against Mie; the square of the radius",
        ],
        ["retarded-mie"] =
        [
            "Mie.*fourth power.*second",
            "ka; error of the resonant permittivity; quasi-static; corrected",
        ],
        ["retarded-table"] =
        [
            "independent program.*full-wave",
            "cross-section (nm²); extinction by Mie; corrected extinction; quasi-static absorption, k·Im α",
            "extinction by Mie; corrected extinction",
        ],
    };

    public static void Hold(CaseResult result)
    {
        IsWhole(result);
        if (result.Section == Section.Ensembles || result.Name.StartsWith("IV-", StringComparison.Ordinal))
            return;

        string[] expected = Expected[result.Name];
        Assert.Matches(expected[0], $"{result.Title} {result.Claim?.Finding}");
        Assert.Equal(expected.Length - 1, result.Figures.Count);
        foreach (var (labels, figure) in expected.Skip(1).Zip(result.Figures))
            Assert.Empty(labels.Split("; ").Except(Page.Labels(figure)));
    }

    private static void IsWhole(CaseResult result)
    {
        foreach (string prose in new[] { result.Title, result.Source, result.Claim?.Finding }.OfType<string>())
        {
            Assert.Matches(@"^(?![a-z]{3})[^\s.,].*\S\.$", prose);
            Assert.DoesNotMatch(@"NaN|  | [.,]( |$)", prose);
        }

        Assert.All(result.Checks, check => Assert.Matches(@"^\S.*\S \[\w.*\]$", check.Name));
        Assert.Distinct(result.Checks.Select(check => check.Name));
        Assert.All(result.Figures, figure => Assert.EndsWith(".", figure.Caption));
        if (result.Claim is not null)
            Assert.Contains($"section {Regex.Match(result.Name, "^[IV]+").Value},", result.Source);
    }
}
