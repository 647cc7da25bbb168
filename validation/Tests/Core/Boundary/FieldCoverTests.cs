namespace SurfaceModes.Tests;

/// <summary>
/// Fields whose error a lower degree on the same grids does not show. A truth is a far higher degree on its own
/// grids.
/// </summary>
[Trait("Layer", "Core")]
public class FieldCoverTests
{
    private static readonly Vector3D Applied = new Vector3D(1, 2, 3).Normalized();
    private static readonly Vector3D Point = new(3, -2, 3.4);

    // The targets mistake the ring's sixteenth order for a lower one, which moves a weak resonance.
    [Fact]
    public void A_ring_of_dents_that_the_targets_alias_is_covered_near_a_weak_resonance()
    {
        var dents = Enumerable.Range(0, 16).Select(k => new Bump(Math.PI / 2, k * Math.PI / 8, -0.02, 0.2365));
        Covers(new ParametricShape(bumps: dents), degree: 9, new(-1.36, 0.004), 1000);
    }

    // What the targets make of the bump is of first order in its height, and what the degree leaves of second.
    [Fact]
    public void A_faint_bump_between_the_targets_counts_in_the_dipoles_error()
    {
        var shape = new ParametricShape(bumps: [new(1, 2, 1e-5, 0.25)]);
        var rough = (BoundaryResponse)BoundaryMethod.Solve(shape, 5);
        var exact = BoundaryMethod.Solve(shape, 22).Polarizability(4);
        double error = (rough.Polarizability(4) - exact).Norm / exact.Norm;
        Assert.InRange(ErrorBudget.SharedByLowerDegrees(rough, 4), error, 1000 * error);
    }

    // The shear makes this sphere an ellipsoid, so all of its error is round-off.
    [Fact]
    public void Round_off_is_magnified_on_a_resonance()
    {
        var shape = new ParametricShape().Transformed(new(new(1, 1, 0), new(0, 1, 0.5), new(0, 0, 1)));
        Covers(shape, degree: 12, new(BoundaryMethod.Solve(shape, 1).BrightModes[0].Permittivity, 0.003), 1e4);
    }

    private static void Covers(Shape shape, int degree, Complex permittivity, double mostCaution)
    {
        var exact = BoundaryMethod.Solve(shape, 22).InField(permittivity, Applied).At(Point).Field;
        var sample = BoundaryMethod.Solve(shape, degree).InField(permittivity, Applied).At(Point);
        double error = (sample.Field - exact).Length / Math.Max(1, exact.Length);
        Assert.InRange(sample.ErrorEstimate ?? 0, error, mostCaution * error);
    }
}
