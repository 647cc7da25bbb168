namespace SurfaceModes.Tests;

/// <summary>The operators of the orders 0 and 1 on lanes, against their plain form.</summary>
public class RingLaneTests
{
    private static readonly Dictionary<string, Profile?> Profiles = new()
    {
        ["rod"] = Cylinder.Rod(2, 7).Profile,
        ["sharp disc"] = Cylinder.Disc(5, 1, 0).Profile,
        ["torus"] = Profile.Torus(1.2, 1),
        ["cone"] = CornerProfile.Of([new(0, 0, 0), new(1, 0, 0.2), new(0, 2, 0)]),
        ["nearly a rod"] = CornerProfile.Of([new(0, -2, 0), new(1, -2, 0.5), new(1, 2, 0.500001), new(0, 2, 0)]),
        ["pear"] = Meridian.Of(new ParametricShape(bumps: [new(0, 0, 0.3, 0.5)])),
    };

    [Theory]
    [InlineData("rod", 9, true)]
    [InlineData("sharp disc", 5, true)]
    [InlineData("torus", 6, true)]
    [InlineData("cone", 8, false)]
    [InlineData("nearly a rod", 4, false)]
    [InlineData("pear", 7, false)]
    public void On_the_body_itself(string name, int degree, bool isMirrored)
    {
        var grid = GridOf(name, degree);
        var fast = NystromOperator.OfDipoles(grid);
        Assert.Equal(isMirrored, MirrorImages.Of(grid) is not null);
        Assert.All([0, 1], order => AreSame(new NystromOperator(grid, order).Assemble(), fast[order]));
    }

    [Theory]
    [InlineData("rod")]
    [InlineData("torus")]
    [InlineData("nearly a rod")]
    public void A_mirror_spares_rows_of_any_kernel(string name)
    {
        static double Kernel(Target target, Spot source, Planar chord) =>
            target.Normal.Dot(chord) + source.Rho * chord.Length;

        var quadrature = new RingQuadrature(GridOf(name, 4), Kernel);
        AreSame(quadrature.OnItself(), quadrature.OnItselfByMirror());
    }

    [Theory]
    [InlineData(1e-9, 1.4)]
    [InlineData(0.3, 9)]
    [InlineData(0.29, 0.1)]
    [InlineData(40, -3)]
    public void Towards_another_surface(double rho, double z)
    {
        var grid = GridOf("rod", 6);
        Target[] targets = [new(new(rho, z), new(0.6, -0.8), 0.7)];
        var fast = new DipoleQuadrature(grid).Towards(targets);
        Assert.All([0, 1], order => AreSame(new NystromOperator(grid, order).Towards(targets), fast[order]));
    }

    private static NodeGrid GridOf(string name, int degree) =>
        new(new PanelLayout(Profiles[name] ?? throw new ArgumentException(name)), degree);

    private static void AreSame(RealMatrix plain, RealMatrix fast)
    {
        double[] Entries(RealMatrix matrix) =>
            [.. Enumerable.Range(0, matrix.Rows).SelectMany(i => matrix[i].ToArray())];

        var differences = Entries(plain).Zip(Entries(fast), (a, b) => Math.Abs(a - b));
        Assert.InRange(Quantity.Largest(differences) / Entries(plain).Max(Math.Abs), 0, 1e-12);
    }
}
