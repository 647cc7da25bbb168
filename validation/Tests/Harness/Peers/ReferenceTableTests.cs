using System.Globalization;

namespace SurfaceModes.Tests;

public class ReferenceTableTests : Scratch
{
    private static readonly ReferenceValue[] All = [.. ReferenceTable.OfAll()];

    // Closed forms differ in their last digits from one system's library to another's.
    [Fact]
    public void The_table_in_golden_is_that_of_the_cases()
    {
        string[] kept = File.ReadAllLines(Repository.PathTo("golden", "references.csv"));
        string[] printed = Run("references").Exits(0).Output.TrimEnd().Split('\n');

        Assert.Equal("case,quantity,permittivity,re,im,uncertainty,origin", kept[0]);
        Assert.Equal(printed.Select(WithoutValue), kept.Select(WithoutValue));
        var sizes = All.GroupBy(row => row.Case)
            .ToDictionary(rows => rows.Key, rows => rows.Max(row => row.Value.Magnitude));
        Assert.All(All.Zip(kept.Skip(1)), pair =>
        {
            var (row, line) = pair;
            double roundOff = 1e-11 * row.Value.Magnitude + 1e-15 * sizes[row.Case];
            Assert.InRange((ValueOf(line) - row.Value).Magnitude, 0, row.Origin == Origin.Exact ? roundOff : 0);
        });
    }

    [Fact]
    public void A_value_is_spelt_as_in_a_results_file_and_has_all_its_digits()
    {
        string[] lines = Run("references", "sphere").Exits(0).Output.Split('\n');

        // The sphere has a radius of 2.5.
        var lossy = new Complex(-2, 0.3);
        Complex expected = 4 * Math.PI * Math.Pow(2.5, 3) * (lossy - 1) / (lossy + 2);
        string line = Assert.Single(lines, each =>
            each.StartsWith("sphere,alpha_zz,-2+0.3i,", StringComparison.Ordinal)
        );
        Assert.InRange((ValueOf(line) / expected - 1).Magnitude, 0, 1e-14);
        Assert.EndsWith(",0,exact", line);
    }

    [Fact]
    public void Every_case_is_there_and_an_entry_of_a_tensor_has_one_row()
    {
        var entries = All.Where(row => row.Quantity.StartsWith("alpha_", StringComparison.Ordinal));

        Assert.Empty(CaseLibrary.BuiltInNames.Except(All.Select(row => row.Case)));
        Assert.Distinct(entries.Select(row => (row.Case, row.Quantity, row.Permittivity)));
        Assert.Equal(3, All.Count(row => row is { Case: "prolate-1.5", Quantity: "resonance" }));
    }

    [Fact]
    public void It_has_all_that_the_starters_ask_of_another_solver()
    {
        var asked =
            from name in GradedCases.Starters
            from row in new Question(CaseLibrary.BuiltIn(name)).Rows
            select (name, row.Quantity, row.Permittivity);

        Assert.Empty(asked.Except(All.Select(row => (row.Case, row.Quantity, row.Permittivity))));
    }

    [Fact]
    public void Only_an_exact_value_has_no_uncertainty() =>
        Assert.All(All, row => Assert.Equal(row.Origin == Origin.Exact, row.Uncertainty == 0));

    [Fact]
    public void The_uncertainty_of_our_own_tensor_covers_its_bound()
    {
        var solved = Run("solve", "axial-bumps", "--eps", "4", "--tolerance", "1e-11", "--json").Json;
        var tensor = solved.GetProperty("polarizability")[0];
        double[] entries =
        [
            .. tensor
                .GetProperty("re")
                .EnumerateArray()
                .SelectMany(row => row.EnumerateArray())
                .Select(entry => entry.GetDouble()),
        ];
        double bound = tensor.GetProperty("error_bound").GetDouble() * Math.Sqrt(entries.Sum(entry => entry * entry));

        ReferenceValue[] listed = [.. All.Where(row => row.Case == "axial-bumps" && row.Permittivity == 4)];
        Assert.Equal(entries.Length, listed.Length);
        Assert.All(listed.Zip(entries), pair =>
            Assert.InRange((pair.First.Value - pair.Second).Magnitude + bound, 0, pair.First.Uncertainty)
        );
    }

    [Theory]
    [InlineData("uncertainty = 1.01e-5", "4.1e-5")]
    [InlineData("", "4.0e-3")]
    public void The_uncertainty_is_absolute_and_rounded_up_and_is_the_tolerance_if_none_is_stated(
        string stated,
        string listed
    )
    {
        string text = $"""
            title = "A rounded cube has a published volume."
            source = "Made up for this test."
            shape.exponent = 4

            [[checks]]
            quantity = "volume"
            reference = 4
            origin = "published"
            method = "boundary"
            degrees = [1, 2, 3]
            tolerance = 1e-3
            {stated}
            """;
        string path = Save("own.toml", text);

        Assert.EndsWith($"\nown,volume,,4,0,{listed},published\n", Run("references", path).Exits(0).Output);
    }

    [Fact]
    public void Of_two_values_the_more_certain_has_the_plain_name()
    {
        static string Check(string origin, string value, string uncertainty) =>
            $"[[checks]]\nquantity = 'volume'\nreference = {value}\norigin = '{origin}'\nuncertainty = {uncertainty}\n"
            + $"method = 'boundary'\ndegrees = [1, 2, 3]\ntolerance = {uncertainty}\n";
        string checks = Check("published", "6.48", "1e-3") + Check("independent", "6.481987", "1e-6");
        string path = Save("own.toml", $"title = 'T'\nsource = 'S'\nshape.exponent = 4\n{checks}");

        Page.HasInOrder(
            @"own,volume,,6.481987.*own,volume \(published\),,6.48,",
            Run("references", path).Exits(0).Output
        );
    }

    [Fact]
    public void Resonances_that_differ_in_one_of_three_are_both_listed()
    {
        string check =
            "quantity = 'resonances'\nreference = [-2, -2, -2.001]\norigin = 'published'\nmethod = 'boundary'\n";
        string limits = "degrees = [1, 2, 3]\ntolerance = 1e-3";
        string path = Save(
            "own.toml",
            $"title = 'T'\nsource = 'S'\nshape.semi_axes = [1, 1, 1]\n[[checks]]\n{check}{limits}"
        );

        Page.HasInOrder(
            @"own,resonance,,-[\d.]+,0,0,exact.*own,resonance \(published\),,-2.001,",
            Run("references", path).Output
        );
    }

    [Fact]
    public void An_ensemble_can_be_named()
    {
        var lines = Run("references", "spheres-filtered").Exits(0).Output.TrimEnd().Split('\n').Skip(1);
        Assert.Equal(["spheres-filtered"], lines.Select(line => line.Split(',')[0]).Distinct());
    }

    [Fact]
    public void A_shape_with_no_checks_is_refused() =>
        Run("references", Save("bare.toml", "shape.semi_axes = [1, 1, 2]")).IsRefusal("no checks");

    private static string WithoutValue(string line)
    {
        string[] cells = line.Split(',');
        return string.Join(',', [.. cells[..^4], .. cells[^2..]]);
    }

    private static Complex ValueOf(string line)
    {
        double[] parts = Array.ConvertAll(line.Split(',')[^4..^2], cell =>
            double.Parse(cell, CultureInfo.InvariantCulture)
        );
        return new(parts[0], parts[1]);
    }
}
