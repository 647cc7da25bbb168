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
        var media = new RevolvedSolid(Profiles[name]).Alone.MediaAt(Permittivity);
        var (folded, plain) = (half.Charges(media).Single(), whole.Charges(media).Single());
        var misses = folded.Zip(plain, (first, second) => (first - second).Magnitude);

        Assert.Equal(plain.Length, folded.Length);
        Assert.InRange(Quantity.Largest(misses) / plain.Max(charge => charge.Magnitude), 0, 1e-11);
        Near.Relative(whole.Driven.Moments(media, 0, null)[0], half.Driven.Moments(media, 0, null)[0], 1e-12);
    }

    [Theory]
    [MemberData(nameof(Orders))]
    public void The_two_halves_have_all_the_eigenvalues(string name, int order)
    {
        var systems = SystemsOf(name, order);
        var half = new RitzSearch(systems.Half, volume: 1);
        var whole = new RitzSearch(systems.Whole, volume: 1);
        static double[] Places(RitzSearch system) =>
            [.. system.AllPoles().Select(pole => pole.Depolarization.Real).Order()];

        Assert.Equal(whole.Nodes, 2 * half.DrivenPoles.Length);
        Assert.Equal(Places(whole), Places(half), (plain, folded) => Math.Abs(plain - folded) < 1e-9);
    }

    [Fact]
    public void A_body_that_is_only_nearly_mirrored_is_solved_whole()
    {
        var profile = CornerProfile.Of([new(0, -2, 0), new(1, -2, 0.5), new(1, 2, 0.500001), new(0, 2, 0)]);
        Assert.Null(MirrorHalf.DrivenIn(new(new PanelLayout(profile), 4), order: 0));
    }

    private static (DipoleOrder Half, DipoleOrder Whole) SystemsOf(string name, int order)
    {
        var lone = new RevolvedSolid(Profiles[name]).Alone;
        var half = ((NystromDiscretisation)MethodCatalogue.Revolution.Discretise(lone, new(6))).DipoleOrders[order];
        return (half, new(lone, half.Whole, half: null));
    }
}
