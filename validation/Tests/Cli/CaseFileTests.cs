namespace SurfaceModes.Tests;

/// <summary>What a case file may say, and where cases are looked for.</summary>
public class CaseFileTests : Scratch
{
    [Fact]
    public void A_check_is_run_with_the_test_functions_that_it_names()
    {
        string text = CertifyTests.Case + "\ntest_functions = 'outer'";
        var check = CaseRunner.Run(CaseFile.Read(Save("case.toml", text))).Checks.Single();
        var usual = CaseRunner.Run(CaseFile.Read(Save("case.toml", CertifyTests.Case))).Checks.Single();
        Assert.NotEqual(usual.Rows[1].Value, check.Rows[1].Value);
    }

    [Theory]
    [InlineData("1e-4", "1e-4\norigin = 'published'", "'origin' belongs to a reference given as numbers")]
    [InlineData("1e-4", "1e-4\nuncertainty = 1e-6", "'uncertainty' belongs to a reference given as numbers")]
    [InlineData("1e-4", "1e-4\nlimit = 'Why.'", "'limit' needs an 'expect'")]
    [InlineData("1e-4", "1e-4\nlimit_error = 1", "'limit_error' needs an 'expect'")]
    [InlineData("1e-4", "1e-4\nexpect = 'stalled'", "no 'limit'")]
    [InlineData("1e-4", "1e-4\nrate = 0.99", "at most 0.98")]
    [InlineData("\"projection\"", "'boundary'\ntest_functions = 'outer'", "belongs to the projection method")]
    [InlineData("\"A spheroid.\"", "' '", "'title' is empty")]
    [InlineData("[1, 3, 5]", "[1, 3, 3]", "must rise")]
    [InlineData("\"ellipsoid\"", "{ re = 1, imag = 2 }", "unknown key 'imag'")]
    [InlineData("\"resonance\"\nfield = [0, 0, 1]", "'branches'", "has no closed form")]
    [InlineData("\"resonance\"\nfield = [0, 0, 1]", "'polarizability'\neps = { from = 2, to = 3, n = 2 }", "key 'n'")]
    public void A_check_that_contradicts_itself_is_refused(string from, string to, string cause) =>
        Certify(CertifyTests.Case.Replace(from, to, StringComparison.Ordinal)).IsRefusal("case.toml, line", cause);

    [Theory]
    [InlineData(
        "exponent = 4",
        "'slopes'; level = 1; reference = 'perturbation'",
        "'quantity' needs a shape that grows"
    )]
    [InlineData(
        "semi_axes = [1, 1, 2]",
        "'slopes'; level = 1; reference = 'bumps'",
        "'reference' holds only for bumps"
    )]
    [InlineData("semi_axes = [1, 2, 2]", "'modes'; up_to = 2; reference = 'legendre'", "'reference' holds only for a")]
    [InlineData("semi_axes = [1, 1, 2]", "'modes'; reference = 'legendre'", "'reference' needs 'up_to'")]
    [InlineData("exponent = 4", "'volume'; reference = 'ellipsoid'", "'reference' holds only for an ellipsoid")]
    [InlineData("", "'polarizability'; eps = -2; reference = 'ellipsoid'", "off the resonance")]
    public void A_closed_form_is_refused_where_it_does_not_hold(string shape, string quantity, string cause) =>
        Certify(Case(shape, quantity)).IsRefusal(cause);

    [Fact]
    public void A_list_of_ellipsoids_needs_no_shape() =>
        Certify(Case("", "'depolarization'; semi_axes = [[1, 2, 3]]; reference = 'ellipsoid'")).Exits(0);

    [Theory]
    [InlineData(100, 0)]
    [InlineData(101, 2)]
    public void A_case_has_up_to_a_hundred_checks(int count, int code)
    {
        string[] parts = Case("", "'volume'; reference = 'ellipsoid'").Split("[[checks]]");
        var outcome = Certify(parts[0] + string.Concat(Enumerable.Repeat("[[checks]]" + parts[1], count))).Exits(code);
        Assert.Equal(code == 2, outcome.Messages.Contains("more than 100", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("projection", true)]
    [InlineData("boundary", false)]
    public void Only_the_projection_has_an_e1(string method, bool hasE1)
    {
        var benchmark = CaseFile.Read(
            Save("c.toml", CertifyTests.Case.Replace("projection", method, StringComparison.Ordinal))
        );
        var row = CaseRunner.Run(benchmark).Checks[0].Rows[0];
        Assert.Equal((hasE1, true), (row.E1 is not null, row.E2 is not null));
    }

    [Theory]
    [InlineData("absent.TOML", "no such file")]
    [InlineData("absent/sphere", "no such file")]
    [InlineData("spere", "'spere' is no file and no built-in case. Did you mean 'sphere'?")]
    public void A_name_is_a_file_if_it_looks_like_one(string name, string cause) => Run("solve", name).IsRefusal(cause);

    [Fact]
    public void Cases_are_found_in_every_folder_below_in_order_and_once()
    {
        string twice = Save("all/b.toml", CertifyTests.Case);
        Save("all/a/deep.TOML", CertifyTests.Case);
        Save("all/notes.txt", "");
        Assert.Equal(
            ["deep", "b", "sphere"],
            CaseLibrary.Find([PathTo("all"), twice, "sphere"]).Select(found => found.Name)
        );
        Assert.Equal(CaseLibrary.BuiltInNames.Order(StringComparer.Ordinal), CaseLibrary.BuiltInNames);
    }

    private static string Case(string shape, string quantity) =>
        $"title = 'T.'\nsource = 'S.'\n[shape]\n{shape}\n[[checks]]\nmethod = 'boundary'\ndegrees = [1, 2, 3]\n"
        + $"tolerance = 1e-8\nquantity = {quantity.Replace("; ", "\n", StringComparison.Ordinal)}\n";

    private Outcome Certify(string text) => Run("certify", Save("case.toml", text), "--out", PathTo("out"));
}
