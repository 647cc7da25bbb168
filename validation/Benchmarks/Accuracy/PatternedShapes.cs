namespace SurfaceModes.Benchmarks;

/// <summary>Random shapes whose error can stand still over several degrees, and so mislead an estimate.</summary>
internal static class PatternedShapes
{
    private static readonly int[] Signs = [1, -1];

    public static (string Name, Func<SplitMix64, Shape> Draw)[] Families { get; } =
    [
        ("a ring of bumps or dents", Ring),
        ("bumps or dents on a polyhedron's corners", OnPolyhedron),
        ("a high ripple over a low one", TwoRipples),
        ("a ripple around the equator", Fluted),
        ("a rod or disc with a bump", Stretched),
        ("a sheared sphere with a bump", Sheared),
        ("a low, narrow bump", Speck),
    ];

    private static ParametricShape Ring(SplitMix64 random)
    {
        int count = (int)random.Between(3, 17);
        double height = SignedHeight(random, 0.01, 0.2);
        double width = count > 8 ? random.Between(0.18, 0.35) : random.Between(0.25, 0.7);
        Bump At(int index) => new(Math.PI / 2, 2 * Math.PI * index / count, height, width);
        return new ParametricShape(bumps: Enumerable.Range(0, count).Select(At));
    }

    private static ParametricShape OnPolyhedron(SplitMix64 random)
    {
        double golden = (1 + Math.Sqrt(5)) / 2;
        static Vector3D[] Cycled(double x, double y, double z) => [new(x, y, z), new(y, z, x), new(z, x, y)];
        IEnumerable<Vector3D>[] polyhedra =
        [
            Signs.SelectMany(i => Signs.Select(j => new Vector3D(i, j, i * j))),
            Signs.SelectMany(i => Cycled(i, 0, 0)),
            Signs.SelectMany(i => Signs.SelectMany(j => Cycled(0, i, j * golden))),
        ];
        var corners = polyhedra[(int)random.Between(0, polyhedra.Length)];
        double height = SignedHeight(random, 0.01, 0.25);
        double width = random.Between(0.2, 0.5);
        Bump At(Vector3D corner) =>
            new(Math.Acos(corner.Normalized().Z), Math.Atan2(corner.Y, corner.X), height, width);
        double length = random.Uniform() < 0.5 ? 1 : random.Between(0.6, 1.8);
        return new ParametricShape(new(1, 1, length), bumps: corners.Select(At));
    }

    private static ParametricShape TwoRipples(SplitMix64 random)
    {
        int Order(int l) => random.Uniform() < 0.5 ? l : (int)random.Between(-l, l);
        int low = (int)random.Between(2, 5);
        int high = (int)random.Between(5, 14);
        Ripple under = new(low, Order(low), SignedHeight(random, 0.02, 0.35));
        Ripple over = new(high, Order(high), SignedHeight(random, 3e-4, 0.05));
        return new ParametricShape(harmonics: [under, over]);
    }

    private static ParametricShape Fluted(SplitMix64 random)
    {
        int l = (int)random.Between(3, 12);
        Vector3D axes = new(1, random.Between(1, 1.2), random.Between(0.8, 1.25));
        return new ParametricShape(axes, harmonics: [new(l, l, SignedHeight(random, 0.005, 0.6 / l))]);
    }

    private static ParametricShape Stretched(SplitMix64 random)
    {
        double length = random.Uniform() < 0.5 ? random.Between(1.5, 5) : random.Between(0.25, 0.7);
        double breadth = random.Uniform() < 0.5 ? 1 : random.Between(0.7, 1.4);
        var (theta, phi) = random.Angles();
        Bump bump = new(theta, phi, SignedHeight(random, 0.002, 0.15), random.Between(0.25, 0.7));
        return new ParametricShape(new(1, breadth, length), bumps: [bump]);
    }

    private static Shape Sheared(SplitMix64 random)
    {
        var (theta, phi) = random.Angles();
        Bump bump = new(theta, phi, SignedHeight(random, 0.01, 0.5), random.Between(0.3, 1));
        double shear = random.Between(0.2, 1.2);
        return new ParametricShape(bumps: [bump]).Transformed(
            new(new(1, shear, 0), new(0, 1, shear / 2), new(0, 0, 1))
        );
    }

    private static ParametricShape Speck(SplitMix64 random)
    {
        var (theta, phi) = random.Angles();
        double polar = random.Uniform() < 0.3 ? 0 : theta;
        Bump bump = new(polar, phi, SignedHeight(random, 1e-5, 5e-3), random.Between(0.1, 0.25));
        double length = random.Uniform() < 0.5 ? 1 : random.Between(0.6, 1.6);
        return new ParametricShape(new(1, 1, length), bumps: [bump]);
    }

    // Evenly in the logarithm of its size.
    private static double SignedHeight(SplitMix64 random, double least, double most) =>
        Math.Sign(random.Normal()) * least * Math.Pow(most / least, random.Uniform());
}
