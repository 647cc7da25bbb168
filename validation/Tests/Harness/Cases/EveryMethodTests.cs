namespace SurfaceModes.Tests;

/// <summary>A check with <c>method = "every"</c>, and the keys <c>against</c> and <c>rounding</c>.</summary>
public class EveryMethodTests : Scratch
{
    private const string Spheroid = "[1, 1, 1.2]";
    private const string Exact = "quantity = 'resonances'\nreference = 'ellipsoid'\n";
    private const string Every = Exact + "method = 'every'\ntolerance = 1e-6\n";

    private const string AlongZ = "quantity = 'resonance'\nfield = [0, 0, 1]\norigin = 'published'\n";

    // The exact resonance along z is −2.494944.
    private const string Printed =
        "quantity = 'resonance'\nfield = [0, 0, 1]\nreference = -2.495\norigin = 'published'\n"
        + "method = 'boundary'\ndegrees = [1, 3]\nexpect = 'matches'\ntolerance = 1e-4\n";

    [Theory]
    [InlineData(Spheroid, "projection boundary revolution patches")]
    [InlineData("[1, 1.1, 1.2]", "projection boundary patches")]
    public void Every_method_is_each_that_takes_the_shape(string semiAxes, string methods)
    {
        var result = CaseRunner.Run(Read(semiAxes, Every));
        Assert.Equal(methods.Split(' '), result.Checks.Select(check => check.Method));
        Assert.True(result.Passed);
    }

    [Fact]
    public void A_method_that_cannot_take_a_listed_ellipsoid_is_not_asked()
    {
        const string list = "quantity = 'depolarization'\nsemi_axes = [[1, 1, 1.2], [1, 1.1, 1.2]]\n";
        var checks = Read(Spheroid, list + "reference = 'ellipsoid'\nmethod = 'every'\ntolerance = 1e-6").Checks;
        Assert.Equal(["projection", "boundary", "patches"], checks.Select(check => check.Method.Name));
    }

    [Fact]
    public void A_method_climbs_until_two_rows_running_are_within_the_tolerance()
    {
        var checks = CaseRunner.Run(Read(Spheroid, Every)).Checks;
        Assert.Equal([false, false, false, true, true], checks[0].Rows.Select(row => row.Error <= 1e-6));
        Assert.Equal([1, 4, 7], checks[1].Rows.Select(row => row.Resolution));
    }

    // The resonance is at −8.19883, and the projection passes each of these on its way there.
    [Theory]
    [InlineData("-8.05", "0.015")]
    [InlineData("-8.1", "0.01")]
    [InlineData("-8.15", "0.005")]
    public void A_method_does_not_stop_where_it_crosses_a_wrong_reference(string reference, string tolerance)
    {
        string keys = $"{AlongZ}method = 'every'\nreference = {reference}\ntolerance = {tolerance}";
        Assert.All(CaseRunner.Run(Read("[1, 1, 3]", keys)).Checks, check => Assert.Equal(Verdict.Fail, check.Verdict));
    }

    [Fact]
    public void An_exact_method_converges_to_a_rounded_reference()
    {
        const string keys = AlongZ + "method = 'every'\nreference = -2.4945\nrounding = 1e-3\ntolerance = 1e-3";
        Assert.True(CaseRunner.Run(Read(Spheroid, keys)).Passed);
    }

    [Fact]
    public void A_known_limit_climbs_its_whole_ladder_and_one_method_may_be_free_of_it()
    {
        const string keys = Every + "expect = 'too-slow'\nlimit = 'Slow.'\nby.boundary.expect = 'converged'";
        Assert.Equal([false, true, false, false], Read(Spheroid, keys).Checks.Select(check => check.StopsEarly));
    }

    [Fact]
    public void A_method_that_never_arrives_fails_at_the_end_of_its_ladder()
    {
        var check = CaseRunner.Run(Read("[1, 1, 3]", Every)).Checks[0];
        Assert.Equal((Verdict.Fail, 13), (check.Verdict, check.Rows[^1].Resolution));
    }

    [Theory]
    [InlineData("quantity = 'modes'\nup_to = 4\nreference = 'legendre'\n", "5 7 9 11 13; 4 7 10; 4 6 9")]
    [InlineData(Exact + "expect = 'matches'\n", "5 7; 10 13; 12 16")]
    public void Its_usual_degrees_suit_the_check(string keys, string starts)
    {
        var checks = Read(Spheroid, keys + "method = 'every'\ntolerance = 1e-4").Checks;
        Assert.All(checks.Zip(starts.Split("; ")), pair =>
            Assert.StartsWith(pair.Second, string.Join(' ', pair.First.Degrees))
        );
    }

    [Fact]
    public void Keys_for_one_method_leave_the_others_alone()
    {
        var checks = Read(Spheroid, Every + "by.boundary = { degrees = [2, 3, 4], tolerance = 1e-9 }").Checks;
        Assert.Equal([1e-6, 1e-9, 1e-6, 1e-6], checks.Select(check => check.Requirement.Tolerance));
        Assert.Equal([true, false, true, true], checks.Select(check => check.StopsEarly));
        Assert.Equal([2, 3, 4], checks[1].Degrees);
    }

    [Theory]
    [InlineData(Every + "degrees = [1, 3, 5]", "by.projection.degrees")]
    [InlineData(Every + "test_functions = 'outer'", "by.projection.test_functions")]
    [InlineData(Every + "by.revolution.rate = 0.5", "unknown key 'revolution'")]
    [InlineData(Every + "by.boundary.reference = 1", "unknown key 'reference'")]
    [InlineData(Every + "by.boundary.test_functions = 'outer'", "belongs to the projection")]
    [InlineData(Every + "rounding = 1e-7", "given as numbers")]
    [InlineData(Exact + "method = 'boundary'\ntolerance = 1e-6", "has no 'degrees'")]
    [InlineData(Printed + "by.boundary.rate = 0.5", "belongs to method")]
    public void A_key_that_would_be_ignored_is_refused(string keys, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read("[1, 1.1, 1.2]", keys)).Message);

    [Fact]
    public void No_two_checks_share_a_title_and_each_still_pairs_with_its_earlier_self()
    {
        var now = CaseRunner.Run(Read(Spheroid, Printed, Printed, Printed + "against = 'a table'", Printed));
        Assert.Equal(
            ["", " (2)", ", against a table", " (3)"],
            now.Checks.Select(check => check.Quantity.Split("1)")[1])
        );

        CheckResult Untitled(CheckResult check) => check with { Quantity = now.Checks[0].Quantity, PairedBy = null };
        var before = Certificate.Of([now with { Checks = [.. now.Checks.Select(Untitled)] }]);
        string compact = Save("baseline.json", CompactBaseline.Write(Certificate.Of([now])));
        Assert.All([before, Certificate.Read(compact)], old =>
            Assert.EndsWith("0 new, 4 unchanged\n", new Comparison(old, Certificate.Of([now])).ToText())
        );
    }

    // The error is 2.2e-5.
    [Theory]
    [InlineData("", "4.5× in case", false)]
    [InlineData("rounding = 2.1e-5", "4.5× in case", false)]
    [InlineData("rounding = 2.3e-5", "within rounding", true)]
    [InlineData("rounding = 1.1e-4", "0× in case", false)]
    public void An_error_within_the_references_rounding_is_no_narrow_margin(string key, string margin, bool saysSo)
    {
        var result = CaseRunner.Run(Read(Spheroid, Printed + key));
        Assert.Equal(margin, new FamilyRow(CaseFamily.Other, [result]).Cells(hasLoss: false)[4]);
        Assert.Equal(saysSo, Tables.Conclusion(result.Checks[0]).Contains("own rounding", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(-2.0449, true)]
    [InlineData(-2.0451, false)]
    [InlineData(-2.0349, false)]
    [InlineData(double.NaN, false)]
    public void A_printed_figure_is_met_only_within_its_rounding(double value, bool isMet)
    {
        var check = ClaimChecks.RoundsTo("x", -2.04, decimals: 2, [0], _ => value);
        Assert.Equal((isMet, isMet), (check.Verdict == Verdict.Pass, check.IsWithinRounding()));
    }

    [Theory]
    [InlineData(0.9, false)]
    [InlineData(0.99, true)]
    [InlineData(1.1, false)]
    public void A_value_in_a_wide_range_is_within_rounding_only_near_its_middle(double value, bool isWithin) =>
        Assert.Equal(isWithin, (Samples.InRange(value, 0, 2) with { Rounding = 0.05 }).IsWithinRounding());

    private static BenchmarkCase Read(string semiAxes, params string[] checks)
    {
        string tables = string.Concat(checks.Select(keys => $"[[checks]]\n{keys}\n"));
        string text = $"title = 'T.'\nsource = 'S.'\nshape.semi_axes = {semiAxes}\n{tables}";
        return CaseFile.From(TomlDocument.Parse(text, "case.toml"));
    }
}
