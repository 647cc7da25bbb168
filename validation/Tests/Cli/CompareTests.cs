namespace SurfaceModes.Tests;

public class CompareTests : Scratch
{
    private static readonly CheckResult Base = Check(1e-3, 1e-6, 1e-9);

    [Theory]
    [InlineData(0, "1 unchanged", 1e-3, 1e-6, 1.0001e-9)]
    [InlineData(1, "worse", 1e-3, 1e-6, 2e-9)]
    [InlineData(1, "the error at 3", 1e-3, 2e-6, 1e-9)]
    [InlineData(1, "the verdict", 1e-3, 1e-6, double.NaN)]
    [InlineData(0, "1 better", 1e-3, 1e-6, 1e-10)]
    [InlineData(0, "1 better", 1e-3, 1e-6, 1e-9, 1e-12)]
    public void Lost_accuracy_exits_1_even_inside_the_tolerance(int code, string said, params double[] errors) =>
        Assert.Contains(said, Compare([Base], [Check(errors)]).Exits(code).Output);

    [Fact]
    public void Noise_at_the_floor_is_no_change() =>
        Assert.Contains("1 unchanged", Compare([Check(1e-3, 1e-15, 0)], [Check(1e-3, 8e-13, 5e-13)]).Exits(0).Output);

    [Fact]
    public void A_lost_check_a_lost_degree_or_a_looser_tolerance_exits_1()
    {
        Assert.Contains("1 missing", Compare([Base, Base with { Quantity = "other" }], [Base]).Exits(1).Output);
        Assert.Contains("the finest error", Compare([Check(1e-3, 1e-6, 1e-9, 1e-11)], [Base]).Exits(1).Output);
        Assert.Contains("the tolerance", Compare([Base], [Base with { Tolerance = 1e-3 }]).Exits(1).Output);
    }

    [Fact]
    public void A_new_check_of_the_same_name_does_not_displace_the_old() =>
        Assert.Contains(
            "0 worse, 0 missing, 0 better, 1 new, 1 unchanged",
            Compare([Base], [Check(1e-1, 1e-4, 1e-7) with { Reference = [5] }, Base]).Exits(0).Output
        );

    [Theory]
    [InlineData("{}", "no 'format'")]
    [InlineData("{ \"format\": 3 }", "newer")]
    [InlineData("{ \"format\": 1, \"cases\": [", "damaged")]
    [InlineData("{ \"format\": 1 }", "damaged")]
    public void A_file_that_is_no_certificate_is_refused(string text, string cause) =>
        Run("compare", Store("old.json", [Base]), Save("new.json", text)).IsRefusal("new.json", cause);

    private static CheckResult Check(params double[] errors) => VerdictTests.Judge(new(1e-6), errors);

    private string Store(string name, CheckResult[] checks) =>
        Save(name, Json.Write(Certificate.Of([new("case", Section.Cases, "", "", checks)])));

    private Outcome Compare(CheckResult[] before, CheckResult[] after) =>
        Run("compare", Store("old.json", before), Store("new.json", after));
}
