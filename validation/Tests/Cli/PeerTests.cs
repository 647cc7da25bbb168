using System.Text;

namespace SurfaceModes.Tests;

/// <summary>Grading another solver. The made-up results are the exact ones with a known error.</summary>
public class PeerTests : Scratch
{
    private const string Header = "case,unknowns,quantity,permittivity,re,im\n";

    private static readonly Ellipsoid Exact = new(new(1, 1, 1.5));
    private static readonly string Clean = Results((alpha, h) => (1 + 20 * h * h + 30 * h * h * h) * alpha);

    public static TheoryData<string, string> WrongConventions =>
        new()
        {
            { "small", "factor 4π too small" },
            { "large", "factor 4π too large" },
            { "volume", "the volume" },
            { "conjugate", "opposite sign of Im ε" },
            { "axes", "swapped axes x and z" },
            { "both", "4π too small (4pi: Gaussian units), and the opposite sign" },
        };

    [Fact]
    public void A_code_that_converges_to_the_reference_passes_by_its_limit()
    {
        var check = Checks(Clean, 0)
            .First(each => each.Quantity.StartsWith("polarizability", StringComparison.Ordinal));
        Assert.Equal(Convergence.Extrapolated, check.Convergence);
        Near.Absolute(2, Assert.NotNull(check.Rate), 0.1);
        Assert.InRange(check.Limit?.Error ?? 1, 0, Math.Min(2e-4, check.Limit?.Uncertainty ?? 0));
        Assert.Matches("finest error, 7.1e-3.*uncertainty", check.Reason);
    }

    [Theory]
    [InlineData("another-value", false, 3e-3, -20, 2, 4)]
    [InlineData("within", true, 0, 1, 2, 4)]
    [InlineData("extrapolated", true, 0, 1, 1, 3)]
    [InlineData("too-coarse", false, 0, 0.1, 0.2, 4)]
    [InlineData("diverging", false, 0, 1e-4, -1, 4)]
    [InlineData("too-coarse", false, 0, 20, 2, 2)]
    [InlineData("unjudged", true, 0, 0.1, 2, 1)]
    [InlineData("invalid", false, double.NaN, 0, 2, 3)]
    public void Each_kind_of_table_is_told_apart(
        string expected,
        bool passes,
        double offset,
        double size,
        double order,
        int levels
    ) =>
        Assert.Equal(
            expected,
            Names.Of(
                Checks(Results((alpha, h) => (1 + offset + size * Math.Pow(h, order)) * alpha, levels), passes ? 0 : 1)[
                    0
                ].Convergence
            )
        );

    [Fact]
    public void A_spectral_code_is_seen_to_converge_geometrically() =>
        Assert.Contains(
            "geometrically, by a factor 0.80",
            Checks(Results((alpha, h) => (1 + Math.Pow(0.8, 1 / h)) * alpha), 0)[0].Reason
        );

    [Fact]
    public void Values_that_jump_about_are_not_extrapolated() =>
        Assert.Null(
            Checks(Results((alpha, h) => (1 + (Math.Abs(h * h * 1280 - 1) < 0.01 ? -20 : 20) * h * h) * alpha), 1)[
                0
            ].Limit
        );

    // The finest mesh is still 17% off, which no convention explains.
    [Fact]
    public void A_wrong_convention_is_named_from_the_limit_of_coarse_meshes() =>
        Assert.Contains(
            "factor 4π too large",
            Certify(Results((alpha, h) => 4 * Math.PI * (1 + 500 * h * h) * alpha)).Exits(1).Output
        );

    [Theory]
    [MemberData(nameof(WrongConventions))]
    public void A_wrong_convention_is_named(string fault, string named) =>
        Assert.Contains(
            named,
            Certify(
                    Results(
                        (alpha, h) =>
                            (1 + h * h)
                            * fault switch
                            {
                                "small" => 1 / (4 * Math.PI) * alpha,
                                "large" => 4 * Math.PI * alpha,
                                "volume" => 1 / Exact.Volume * alpha,
                                "axes" => ComplexTensor.Of((i, j) => alpha[2 - i, 2 - j]),
                                _ => ComplexTensor.Of(
                                    (i, j) => Complex.Conjugate(alpha[i, j]) / (fault == "both" ? 4 * Math.PI : 1)
                                ),
                            }
                    )
                )
                .Exits(1)
                .Output
        );

    [Fact]
    public void Broken_reciprocity_and_passivity_are_named()
    {
        string output = Certify(
                Results((alpha, _) => ComplexTensor.Of((i, j) => (i, j) == (0, 1) ? 1 : Complex.Conjugate(alpha[i, j])))
            )
            .Exits(1)
            .Output;
        Assert.All(["is not symmetric", "is not passive"], phrase => Assert.Contains(phrase, output));
    }

    [Fact]
    public void What_the_file_lacks_is_listed_and_any_permittivity_has_a_reference()
    {
        string output = Certify(
                Header
                    + "four-bumps,99,resonance,,-2.0326,0\nfour-bumps,99,alpha_zz,1e12,19.5,\n"
                    + "sphere,99,volume,,65.45,0",
                "0.1"
            )
            .Exits(0)
            .Output;
        Assert.All(
            ["2 of the three resonances", "alpha_xx, alpha_xy", "cannot be judged", "this project's own solver"],
            phrase => Assert.Contains(phrase, output)
        );
    }

    [Fact]
    public void The_file_gives_the_same_verdict_however_it_was_saved()
    {
        string expected = Certify(Clean).Exits(0).Output;
        string semicolons = Clean.Replace(',', ';').Replace('.', ',');
        string Each(Func<string[], IEnumerable<string>> cells, string separator = ",") =>
            string.Join(
                "\r\n",
                Clean.TrimEnd().Split('\n').Select(line => string.Join(separator, cells(line.Split(','))))
            );
        string[] texts =
        [
            "sep=;\nMy results;;;\n\n" + semicolons + ";;;;;\n",
            Each(cells => cells.Reverse()).ToUpperInvariant(),
            Each(cells => cells.Select(cell => $"\"{cell}\""), "\t").Replace("0.3i", "0.3j", StringComparison.Ordinal),
            Each(cells => ["", .. cells, "note"], " , ").Replace(" 1280 ", " 1.28E+03 ", StringComparison.Ordinal),
            "# " + Clean + Clean.Replace(",2880,", ",\"2,880\",", StringComparison.Ordinal),
        ];
        Assert.All(texts, text => Assert.Equal(expected, Certify(text).Output));
        Assert.Equal(
            expected,
            Run(
                "certify",
                "--results",
                Save("r.csv", Encoding.Unicode.GetBytes('\uFEFF' + semicolons)),
                "--verbose",
                "--out",
                PathTo("out")
            ).Output
        );
    }

    [Theory]
    [InlineData("prolat-1.5,9,volume,,1,0", "line 2", "Did you mean 'prolate-1.5'")]
    [InlineData("sphere,9,alpha,4,1,0", "line 2", "'alpha' is unknown")]
    [InlineData("sphere,9,alpha_xx,4,1,0\nsphere,9,alpha_xx,4.0,2,0", "line 3", "conflicts with line 2")]
    [InlineData(
        "sphere,9,resonance,,-1\nsphere,9,resonance,,-2\nsphere,9,resonance,,-3\nsphere,9,resonance,,-4",
        "line 5",
        "conflict"
    )]
    [InlineData("sphere,9,alpha_xx,4,1,0\nsphere,9,alpha_yy,4,1,0\nsphere,19,alpha_xx,4,1,0", "line 4", "same entries")]
    [InlineData("sphere,9,alpha_xx,4,1,5,0,2", "line 2", "semicolons")]
    [InlineData("sphere,9,alpha_xx,4,\"1,500\",0", "line 2", "thousands")]
    [InlineData("sphere,5.000,alpha_xx,4,1,0", "line 2", "thousands")]
    [InlineData("sphere,0,alpha_xx,4,1,0", "line 2", "above 0")]
    [InlineData("sphere,9,alpha_xx,,1,0", "line 2", "'permittivity'")]
    [InlineData("sphere,9,alpha_xx,-2+0.3i,1,", "line 2", "'im' is missing")]
    [InlineData("sphere,9,alpha_xx,4", "line 2", "ends before")]
    [InlineData("sphere,9,alpha_xx,4,\"1,0", "line 2", "quote")]
    [InlineData("sphere,9,alpha_xx,4,,", "r.csv", "no results")]
    [InlineData("sphere,9,alpha_xy,4,0,0", "sphere", "test nothing")]
    [InlineData("sphere,9,alpha_xx,-2,1,0", "-2", "resonance")]
    [InlineData("", "r.csv", "no results")]
    public void A_bad_file_is_refused(string rows, string place, string cause) =>
        Certify(Header + rows).IsRefusal(place, cause);

    [Fact]
    public void A_file_with_no_header_or_past_the_limit_is_refused()
    {
        Certify("sphere,9,volume,,1,0").IsRefusal("names the columns");
        Certify(new string('\n', 5 << 20)).IsRefusal("4 MiB");
    }

    [SharedTheory]
    [InlineData("mnpbem-curved.csv", 0, @"order (1\.[89]|2\.[01]) in the mesh width")]
    [InlineData("scuff-mended.csv", 0, "PASS \\(converging to a limit within")]
    [InlineData("scuff-static.csv", 1, @"(?s)limit [45]\.\de-3.*not symmetric")]
    public void Real_solvers_get_their_verdicts(string file, int code, string said) =>
        Assert.Matches(
            said,
            Run(
                    "certify",
                    "--results",
                    SharedTheoryAttribute.PathTo("reference", "peers", file),
                    "--tolerance",
                    "1e-3",
                    "--verbose",
                    "--out",
                    PathTo("out")
                )
                .Exits(code)
                .Output
        );

    [Fact]
    public void A_solver_in_C_sharp_is_graded_in_the_same_way()
    {
        static SolverResult Found(Shape shape, int degree, double factor)
        {
            var response = BoundaryMethod.Solve(shape, degree);
            return new(degree * degree)
            {
                Polarizability = eps => factor * response.Polarizability(eps),
                Resonances = [.. response.BrightModes.Take(3).Select(mode => mode.Permittivity)],
            };
        }

        Assert.True(
            Certification
                .Run(
                    new Stub(shape => [Found(shape, 4, 1), Found(shape, 6, 1), Found(shape, 8, 1)]),
                    "four-bumps",
                    1e-5,
                    PathTo("out")
                )
                .Passed
        );
        Assert.True(Certificate.Read(PathTo("out/certificate.json")).Passed);
        Assert.Contains(
            "4π too large",
            Certification.Run(new Stub(shape => [Found(shape, 2, 4 * Math.PI)]), "sphere").Report
        );
        Assert.All([new Stub(_ => []), new Stub(_ => [new(5)])], silent =>
            Assert.False(Certification.Run(silent, "sphere").Passed)
        );
        Assert.ThrowsAny<ArgumentException>(() => Certification.Run(new Stub(_ => [new(5), new(5)]), "sphere"));
    }

    private static string Results(Func<ComplexTensor, double, ComplexTensor> atWidth, int levels = 4) =>
        Header
        + string.Concat(
            from unknowns in new[] { 320, 720, 1280, 2880 }.TakeLast(levels)
            from eps in Quantity.StandardPermittivities
            from entry in Enumerable.Range(0, 9)
            let value = atWidth(Exact.Polarizability(eps), 1 / Math.Sqrt(unknowns))[entry / 3, entry % 3]
            select Invariant($"prolate-1.5,{unknowns},{PeerSeries.EntryName(entry)},")
                + Invariant($"{Numbers.Exact(eps)},{value.Real},{value.Imaginary}\n")
        );

    private Outcome Certify(string text, string tolerance = "1e-3") =>
        Run("certify", "--results", Save("r.csv", text), "--tolerance", tolerance, "--verbose", "--out", PathTo("out"));

    private IReadOnlyList<CheckResult> Checks(string text, int code)
    {
        Certify(text).Exits(code);
        return Certificate.Read(PathTo("out/certificate.json")).Cases.Single().Checks;
    }

    private sealed class Stub(Func<Shape, SolverResult[]> solve) : IPlasmonSolver
    {
        public IEnumerable<SolverResult> Solve(Shape shape) => solve(shape);
    }
}
