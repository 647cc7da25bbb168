namespace SurfaceModes.Tests;

/// <summary>A mirrored body solved on half of its nodes, against the plain solution on all of them.</summary>
public class MirrorHalfTests
{
    private static readonly Complex Permittivity = new(-2.3, 0.4);

    private static readonly Dictionary<string, Profile> Profiles = new()
    {
        ["rod"] = Cylinder.Rod(2, 5).Profile,
        ["blunt disc"] = Cylinder.Disc(3, 1, 0.3).Profile,
        ["torus"] = Profile.Torus(2, 1),
    };

    public static TheoryData<string, int> Orders() =>
        new()
        {
            { "rod", 0 },
            { "rod", 1 },
            { "blunt disc", 0 },
            { "blunt disc", 1 },
            { "torus", 0 },
            { "torus", 1 },
        };

    [Theory]
    [MemberData(nameof(Orders))]
    public void The_charges_and_the_dipole_are_the_same(string name, int order)
    {
        var (half, whole) = SystemsOf(name, order);
        var charges = whole.Charges(Permittivity);
        var misses = half.Charges(Permittivity).Zip(charges, (folded, plain) => (folded - plain).Magnitude);
        Assert.Equal(charges.Length, half.Charges(Permittivity).Length);
        Assert.InRange(Quantity.Largest(misses) / charges.Max(charge => charge.Magnitude), 0, 1e-11);
        Assert.InRange(
            (half.Polarizability(Permittivity) / whole.Polarizability(Permittivity) - 1).Magnitude,
            0,
            1e-12
        );
    }

    [Theory]
    [MemberData(nameof(Orders))]
    public void The_two_halves_have_all_the_eigenvalues(string name, int order)
    {
        var (half, whole) = SystemsOf(name, order);
        static double[] Places(OrderSystem system) =>
            [.. system.AllPoles().Select(pole => pole.Depolarization.Real).Order()];

        Assert.Equal(whole.Nodes, 2 * half.DrivenPoles.Length);
        Assert.Equal(Places(whole), Places(half), (plain, folded) => Math.Abs(plain - folded) < 1e-9);
    }

    [Fact]
    public void A_body_that_is_only_nearly_mirrored_is_solved_whole()
    {
        var profile = CornerProfile.Of([new(0, -2, 0), new(1, -2, 0.5), new(1, 2, 0.500001), new(0, 2, 0)]);
        Assert.Null(MirrorHalf.DrivenIn(new(new(profile), 4), order: 0));
    }

    private static (OrderSystem Half, OrderSystem Whole) SystemsOf(string name, int order)
    {
        var grid = new NodeGrid(new(Profiles[name]), 6);
        var matrix = new RingOperator(grid, order).Assemble();
        double[] drive = grid.Drive(order);
        var whole = new OrderSystem(matrix, new(matrix, drive), drive, grid.Readout(order), volume: 1);
        return (OrderSystem.Of(grid, order, matrix, volume: 1), whole);
    }
}
