using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

/// <summary>The exact references for assemblies, held to the independent program and to their own limits.</summary>
public class AssemblyReferenceTests
{
    [Theory]
    [InlineData("dimer-0.1")]
    [InlineData("sphere-on-glass")]
    [InlineData("sphere-on-mirror")]
    public void The_multipole_series_has_the_independent_values(string name)
    {
        var benchmark = CaseLibrary.BuiltIn(name);
        var check = benchmark.Checks.Single(each => each.Quantity is PolarizabilityQuantity);
        Assert.InRange(
            check.Quantity.Error(check.Quantity.ClosedForm("multipoles", benchmark.Particle), check.Reference.Values),
            0,
            1e-12
        );
    }

    [Fact]
    public void A_coat_of_the_medium_leaves_the_core()
    {
        var coated = new CoatedEllipsoid(Assembly("semi_axes = [6, 6, 9]\npermittivity = 1", "semi_axes = [2, 2, 7]"));
        Near.Relative(
            new Ellipsoid(new Vector3D(2, 2, 7)).Polarizability(Particles.Lossy),
            coated.Polarizability(Particles.Lossy),
            1e-13
        );
    }

    [Theory]
    [InlineData("coated-ellipsoid", "semi_axes = [0.5, 0.5, 0.6]")]
    [InlineData("coated-ellipsoid", "semi_axes = [0.5, 0.5, 0.5]\nposition = [0, 0, 1e-6]")]
    [InlineData("coated-ellipsoid", "semi_axes = [0.5, 0.5, 0.5]\n[substrate]\nheight = -2\npermittivity = 2")]
    [InlineData("coated-ellipsoid", "semi_axes = [0.5, 0.5, 0.5]\nmaterial = \"gold\"")]
    [InlineData("multipoles", "semi_axes = [0.5, 0.5, 0.5]")]
    [InlineData("multipoles", "semi_axes = [1, 1, 1.001]\nposition = [0, 0, 3]")]
    [InlineData("multipoles", "position = [3, 0, 0]\n[substrate]\nheight = -2\npermittivity = 2")]
    [InlineData("multipoles", "position = [3, 0, 0]\n[[bodies]]\nposition = [6, 1e-6, 0]")]
    [InlineData("ellipsoid", "position = [3, 0, 0]")]
    public void A_closed_form_is_refused_where_it_does_not_hold(string form, string second) =>
        Assert.Throws<RuleException>(() =>
            new PolarizabilityQuantity([4], null).ClosedForm(form, Assembly("", second))
        );

    [Fact]
    public void Dipoles_too_far_apart_to_show_a_coupling_are_no_evidence()
    {
        var quantity = new DipolesQuantity(4, new(1, Vector3D.UnitZ), 2);
        double[] exact = quantity.ClosedForm("multipoles", Assembly("", At(0, 0, 100)));
        Assert.NotNull(quantity.Objection(MethodCatalogue.Revolution, exact, 2e-6));
        Assert.Null(quantity.Objection(MethodCatalogue.Revolution, exact, 0.5e-6));
    }
}
