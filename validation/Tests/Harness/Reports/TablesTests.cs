namespace SurfaceModes.Tests;

public class TablesTests : Scratch
{
    [Fact]
    public void A_convergence_table_has_every_number_of_its_rows()
    {
        Row[] rows =
        [
            new(0, "a", "b", 0.02, null, 0.001, 9.9e-4, []),
            new(3, "c", "d", 1e-6, 0.256, null, 0.25, []),
            new(5, "e", "f", 0, null, null, null, []),
        ];
        Assert.Equal(
            [
                "N|value|reference|error|rate|e1|e2|verdict",
                "-|a|b|2.0e-2|-|0.001|9.9e-4|outside",
                "3|c|d|1.0e-6|0.26|-|0.250|within",
                "5|e|f|0|-|-|-|PASS",
            ],
            Lines(Tables.Convergence(Samples.Check() with { Rows = rows }))
        );
        Assert.StartsWith(
            "unknowns|value|reference|error|order|",
            Lines(Tables.Convergence(Samples.Check() with { ByUnknowns = true }))[0]
        );
    }

    [Fact]
    public void A_column_of_dashes_is_left_out()
    {
        Assert.Equal("N|value|reference|error|rate|verdict", Lines(Tables.Convergence(Samples.Check()))[0]);
        Assert.Equal(
            "value|reference|error|verdict",
            Lines(Tables.Convergence(ClaimChecks.AtMost("x", 1, [0], _ => 0)))[0]
        );
    }

    [Fact]
    public void A_check_stands_beside_its_earlier_self_at_every_degree_that_either_has()
    {
        var before = Samples.Check() with
        {
            Rows = [new(1, "a", "", 0.1, null, null, null, []), new(3, "b", "", 0.02, null, null, null, [])],
        };
        var after = Samples.Check() with
        {
            Rows = [new(2, "c", "", 0.5, null, null, null, []), new(3, "d", "", 0.03, null, null, null, [])],
        };
        Assert.Equal(
            [
                "N|value before|value now|error before|error now|change",
                "1|a|-|1.0e-1|-|",
                "2|-|c|-|5.0e-1|",
                "3|b|d|2.0e-2|3.0e-2|WORSE",
            ],
            Lines(Tables.BeforeAndAfter(before, after))
        );
    }

    [Fact]
    public void The_basis_of_a_check_names_its_reference()
    {
        Assert.Equal("Reference: exact. Shows: accuracy. Tolerance: 1.0e-6.", Tables.Basis(Samples.Check()));
        Assert.Contains(
            "from an independent program",
            Tables.Basis(Samples.Check() with { Origin = Origin.Independent })
        );
        Assert.Equal(
            "Reference: the range in the table, which is ours. The error is the distance outside it.",
            Tables.Basis(Samples.InRange(1, 0, 2))
        );
        Assert.Matches(
            "outside figure.*Shows: the same scheme.$",
            Tables.Basis(Samples.InRange(1, 0, 2).FromTheSameScheme())
        );
    }

    [Theory]
    [InlineData(0.5, 1, 2, "1 to 2", 0.5, "a row is outside the range")]
    [InlineData(2.25, double.NegativeInfinity, 2, "at most 2", 0.25, "a row is outside the range")]
    [InlineData(5, 1, double.PositiveInfinity, "at least 1", 0, "every row is in the range")]
    public void The_error_of_a_range_check_is_its_distance_outside(
        double value,
        double least,
        double most,
        string range,
        double error,
        string reason
    )
    {
        var check = Samples.InRange(value, least, most);
        Assert.Equal((range, error, reason), (check.Finest?.Reference, check.Finest?.Error, check.Reason));
    }

    [Fact]
    public void A_figure_is_held_within_its_margin_on_both_sides() =>
        Assert.Equal(new(2.75, 3.25), ClaimChecks.Equal("x", 3, 0.25, [0], _ => 3).Band);

    [Fact]
    public void A_median_has_no_value_if_one_of_its_values_has_none() =>
        Assert.Equal(
            [2.5, double.NaN, double.NaN],
            [ClaimChecks.Median([4, 1, 3, 2]), ClaimChecks.Median([1, 2, double.NaN]), ClaimChecks.Median([])]
        );

    [Fact]
    public void The_headline_counts_passes_apart_from_findings()
    {
        var finding = Samples.Claim(ClaimStatus.NotReproduced, Samples.Check(), Samples.Check());
        var certificate = Certificate.Of([
            Samples.Case(Samples.Check(), Samples.Check(Verdict.Fail), Samples.Check(Verdict.Limit)),
            Samples.Case(),
            finding,
        ]);
        Assert.Equal(
            "FAIL: 1 check passed, 1 failed, 1 known limit, in 2 cases and 1 claim of the paper; 1 case with no checks",
            certificate.Headline
        );
        Assert.Equal(
            "Not counted as passes: 2 findings that a claim of the paper does not reproduce.",
            certificate.Findings
        );
        Assert.Null(Certificate.Of([Samples.Case(Samples.Check())]).Findings);
    }

    [Fact]
    public void The_provenance_names_the_build_the_machine_and_each_seed_once()
    {
        var seeded = Samples.Case() with { Seed = 7 };
        var certificate = new Certificate(2, new("1.0", "abc", "R", "S", "C", "T"), [seeded, seeded, Samples.Case()]);
        Assert.Equal("Version 1.0, commit abc; R; S; C; T. Seeds: 7 (cases).", Tables.Provenance(certificate));
        Assert.Matches(
            @"^Version \d[^+]*, commit \w+; .NET.*; .+, \d+ cores; 20..-..-..T..:..:..Z. Seeds: none",
            Tables.Provenance(Certificate.Of([]))
        );
    }

    [Fact]
    public void A_stored_finding_of_format_1_is_read_as_one()
    {
        var claim = Samples.Claim(ClaimStatus.NotReproduced) with { Checks = [Samples.Check()] };
        string path = Save("old.json", Json.Write(Certificate.Of([claim]) with { Format = 1 }));
        Assert.Equal(Verdict.Finding, Certificate.Read(path).Cases[0].Checks[0].Verdict);
    }

    [Theory]
    [InlineData("cases")]
    [InlineData("checks")]
    [InlineData("rows")]
    public void A_null_in_a_list_is_damage(string list)
    {
        string text = Json.Write(Certificate.Of([Samples.Case(Samples.Check())]))
            .Replace($"\"{list}\": [", $"\"{list}\": [null,", StringComparison.Ordinal);
        Assert.Contains("damaged", Assert.Throws<InputException>(() => Certificate.Read(Save("c.json", text))).Message);
    }

    private static string[] Lines(Table table) =>
        [.. table.Rows.Prepend(table.Header).Select(row => string.Join("|", row))];
}
