namespace SurfaceModes.Tests;

/// <summary>What each quantity is called, how many numbers it has, and what it asks of a solver.</summary>
public class QuantityTests
{
    private const string Along = "field = [0, 3, 4]";
    private const string Direction = "(0, 0.6, 0.8)";

    private static readonly Answer Sphere = Answer.Solve(new ParametricShape(), new(Method.Boundary, 1));

    // Certificates are compared by these labels, so they are part of the format.
    [Theory]
    [InlineData("volume", "", "volume", 1, "ellipsoid")]
    [InlineData("resonance", Along, $"resonance for field {Direction}", 1, "ellipsoid")]
    [InlineData("resonances", "", "three brightest resonances", 3, "ellipsoid")]
    [InlineData("strengths", "", "three brightest strengths", 3, "ellipsoid")]
    [InlineData("modes", "", "listed modes", null, "legendre")]
    [InlineData("modes", "up_to = 2", "all modes up to degree 2", null, "legendre")]
    [InlineData(
        "depolarization",
        "semi_axes = [[1, 2, 3], [1, 1, 2]]",
        "depolarization factors of 2 ellipsoids",
        6,
        "ellipsoid"
    )]
    [InlineData("peaks", Along, $"peaks for field {Direction}", null, "ellipsoid")]
    [InlineData(
        "polarizability",
        "eps = [2, 3, '4+1i']",
        "polarizability at eps = 2, 3, 4+1i",
        54,
        "ellipsoid coated-ellipsoid multipoles"
    )]
    [InlineData(
        "polarizability",
        $"eps = {{ from = 2, to = 8, count = 4 }}; {Along}",
        $"dipole for field {Direction} at eps = 2 to 8 (4 values)",
        24,
        "ellipsoid coated-ellipsoid multipoles"
    )]
    [InlineData(
        "field",
        $"eps = 4; {Along}; points = [[0, 0, 2], [3, 0, 0]]",
        $"field at (0, 0, 2), (3, 0, 0), eps = 4, along {Direction}",
        12,
        "ellipsoid multipoles"
    )]
    [InlineData("slopes", "level = 1", "slopes of level 1", 3, "perturbation bumps")]
    [InlineData("slopes", "level = 3", "slopes of level 3", 7, "perturbation")]
    [InlineData("slope-sum", "level = 2", "sum of the slopes of level 2", 1, "zero")]
    [InlineData("remainder-order", "level = 2", "order in s of the remainder of level 2", 1, "perturbation")]
    [InlineData("branches", "", "ends of the dipole branches", 3, "")]
    [InlineData("other-mode", "", "resonance and strength of the brightest mode off the dipole branches", 2, "")]
    [InlineData("e1", Along, $"e1 at resonance, field {Direction}", 1, "zero")]
    [InlineData("e2", $"eps = 4; {Along}", $"e2 at eps = 4, field {Direction}", 1, "zero")]
    public void Its_label_count_and_closed_forms(string name, string keys, string label, int? count, string forms)
    {
        var quantity = Read(name, keys);
        Assert.Equal((label, count, forms), (quantity.Label, quantity.Count, string.Join(' ', quantity.ClosedForms)));
    }

    [Theory]
    [InlineData("volume", "", "-2+0.3i", 1)]
    [InlineData("polarizability", "eps = [2, 3, 4, 5, 6]", "4", 1)]
    [InlineData("polarizability", $"eps = 2; {Along}", "2", 0.8)]
    [InlineData("field", $"eps = 7; {Along}; points = [[0, 0, 2]]", "7", 0.8)]
    [InlineData("resonance", Along, "-2+0.01i", 0.8)]
    [InlineData("peaks", Along, "-2+0.01i", 0.8)]
    [InlineData("e1", Along, "-2+0.01i", 0.8)]
    [InlineData("e2", $"eps = 5; {Along}", "5", 0.8)]
    public void Residuals_are_taken_where_the_quantity_is(string name, string keys, string eps, double alongZ)
    {
        (Complex Eps, Vector3D Field) asked = default;
        Residuals Note(Complex permittivity, Vector3D field)
        {
            asked = (permittivity, field);
            return new(0, 0);
        }

        Read(name, keys).Residuals(Sphere with { Residuals = Note });
        Assert.Equal(eps, Numbers.Rounded(asked.Eps, 6));
        Near.Absolute(alongZ, asked.Field.Z, 1e-15);
    }

    [Fact]
    public void A_range_of_permittivities_includes_both_ends()
    {
        var quantity = Read("polarizability", "eps = { from = '2+3i', to = 8, count = 4 }");
        Assert.Equal([new(2, 3), new(4, 2), new(6, 1), 8], ((PolarizabilityQuantity)quantity).Permittivities);
    }

    [Theory]
    [InlineData("slopes", "level = 1", 4e-8)]
    [InlineData("modes", "", 2e-11)]
    [InlineData("polarizability", "eps = [4, '2-0.05i']", 4e-12)]
    public void Its_round_off(string name, string keys, double roundOff) =>
        Near.Relative(roundOff, Read(name, keys).RoundOff, 1e-9);

    [Fact]
    public void A_table_shows_the_number_that_is_furthest_off_for_its_size() =>
        Assert.Equal(new("1.2", "1", "mode 2 of 3"), BrightestQuantity.Resonances.Show([110, 1.2, 3], [100, 1, 3]));

    // The second dipole is the further off, and its y entry is.
    [Fact]
    public void A_table_shows_the_worst_entry_of_the_worst_vector()
    {
        var dipoles = Read("polarizability", $"eps = [2, 3]; {Along}");
        double[] exact = [9, 0, 0, 0, 0, 0, 0, 1, 2, 0, 4, 2];
        double[] computed = [9.1, 0, 0, 0, 0, 0, 3, 1, 2, 0, 8, 2];
        Assert.Equal(new("1+8i", "1+4i", "p_y at 3", 4 / Math.Sqrt(17)), dipoles.Show(computed, exact));
        Near.Absolute(1, dipoles.Error(computed, exact), 1e-15);
        Assert.Equal(double.NaN, dipoles.Error(computed[..6], exact));
    }

    // With one axis driven, |αE|² ∝ ((x − 1)² + γ²) / ((x − x₀)² + γ²), whose maximum solves a quadratic.
    [Fact]
    public void The_peak_of_one_axis_is_where_its_derivative_vanishes()
    {
        var shape = Particles.Spheroid(1.5);
        double gap = 1 - new Ellipsoid(shape.SemiAxes).Modes[2].Permittivity;
        double place = 1 - (gap + Math.Sqrt(gap * gap + 4e-4)) / 2;
        Near.Each([place], Read("peaks", "field = [0, 0, 1]").ClosedForm("ellipsoid", shape), 1e-12);
    }

    // A peak is as tall as its share of the field times 1/(9L²) of the sphere's, which is 0.755 across this shape.
    [Theory]
    [InlineData(0.125, 1)]
    [InlineData(0.14, 2)]
    public void A_peak_counts_from_a_tenth_of_the_spheres(double across, int count) =>
        Assert.Equal(
            count,
            Read("peaks", Invariant($"field = [{across}, 0, 1]"))
                .ClosedForm("ellipsoid", Particles.Spheroid(1.5))
                .Length
        );

    // The field is oblique, and mostly across the spheroid or mostly along it.
    [Theory]
    [InlineData("[1, 0, 0.1]", 1, 0)]
    [InlineData("[0.1, 0, 1]", 0, 1)]
    public void The_retardation_is_that_of_the_mode_that_the_field_excites_most(string field, double x, double z)
    {
        var spheroid = Particles.Spheroid(1.5);
        var trial = Trial.Of(BoundaryMethod.Solve(spheroid, 6));
        double exact = SpheroidRetardation.Of(new(new(1, 1, 1.5)), new(x, 0, z));
        Near.Each([exact], Read("retardation", $"field = {field}").Measure(trial, []), 1e-6);
    }

    [Theory]
    [InlineData(1.009, true)]
    [InlineData(1.011, false)]
    public void A_cases_shape_is_one_of_its_ellipsoids_to_a_hundredth(double stretch, bool agrees)
    {
        var quantity = Read("depolarization", "semi_axes = [[1, 1, 2], [2, 4, 6]]");
        Assert.Equal(agrees, quantity.ConflictWith(new ParametricShape(new(3, 2 * stretch, 1))) is null);
    }

    private static Quantity Read(string name, string keys)
    {
        string text = $"[[checks]]\nquantity = '{name}'\n{keys.Replace("; ", "\n", StringComparison.Ordinal)}";
        var table = TomlDocument.Parse(text, "case.toml").Required("checks").Items()[0];
        return QuantityCatalogue.Read(table, new ParametricShape(), ["quantity"]);
    }
}
