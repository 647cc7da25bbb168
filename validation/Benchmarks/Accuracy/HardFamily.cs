namespace SurfaceModes.Benchmarks;

/// <summary>A particle's file, and that of the same particle with its axis along z, if it was turned.</summary>
internal sealed record HardParticle(string Text, string? Upright = null, Vector3D? Axis = null);

/// <summary>A kind of particle that is hard on an error bound.</summary>
/// <param name="Degrees">Those to try. Auto is tried up to the last.</param>
/// <param name="Truth">What gives a far better solution. Where it can, it is another method.</param>
internal sealed record HardFamily(
    string Name,
    Func<SplitMix64, HardParticle> Draw,
    BoundaryIntegralMethod Method,
    int[] Degrees,
    (BoundaryIntegralMethod Method, int Degree) Truth
)
{
    private static readonly BoundaryIntegralMethod Boundary = MethodCatalogue.Boundary;
    private static readonly BoundaryIntegralMethod Revolution = MethodCatalogue.Revolution;
    private static readonly BoundaryIntegralMethod Patches = MethodCatalogue.Patches;
    private static readonly string[] Fillings = ["", "", "", "permittivity = 2.1", "permittivity = \"-5+0.5i\""];

    public static HardFamily[] All { get; } =
    [
        new("narrow bumps", NarrowBump, Boundary, [1, 3, 7, 12], (Revolution, 20)),
        new(
            "two ripples about an axis",
            random => Ripples(random, hasAxis: true),
            Boundary,
            [1, 4, 9, 16],
            (Revolution, 16)
        ),
        new("two ripples", random => Ripples(random, hasAxis: false), Boundary, [1, 3, 6, 10], (Boundary, 22)),
        new("odd exponents", OddExponent, Boundary, [1, 3, 5, 7], (Boundary, 17)),
        new("rounded profiles", random => Profile(random, isSharp: false), Revolution, [3, 5, 8, 12], (Revolution, 22)),
        new(
            "sharp edges and tips",
            random => Profile(random, isSharp: true),
            Revolution,
            [3, 5, 8, 12],
            (Revolution, 22)
        ),
        new("gaps", random => Pair(random, Upright), Revolution, [3, 5, 8, 12], (Revolution, 20)),
        new("gaps", random => Pair(random, Ellipsoid), Boundary, [1, 3, 6, 10], (Revolution, 20)),
        new("specks", Speck, Revolution, [3, 5, 8, 12], (Revolution, 20)),
        new("specks", Speck, Boundary, [1, 3, 6, 10], (Revolution, 20)),
        new("substrates", random => OverSubstrate(random, Upright), Revolution, [3, 5, 8, 12], (Revolution, 20)),
        new("substrates", random => OverSubstrate(random, Ellipsoid), Boundary, [1, 3, 6, 10], (Revolution, 20)),
        new("shells", Shell, Revolution, [3, 5, 8, 12], (Revolution, 20)),
        new("shells", Shell, Boundary, [1, 3, 6, 10], (Revolution, 20)),
        new("narrow bumps", NarrowBump, Patches, [2, 3], (Revolution, 20)),
        new("rounded profiles", random => Profile(random, isSharp: false), Patches, [2, 4], (Revolution, 22)),
        new("sharp edges and tips", random => Profile(random, isSharp: true), Patches, [2, 3], (Revolution, 22)),
        new("gaps", random => Pair(random, Upright), Patches, [2, 3], (Revolution, 20)),
        new("specks", Speck, Patches, [2, 3], (Revolution, 20)),
        new("substrates", random => OverSubstrate(random, Upright), Patches, [2, 4], (Revolution, 20)),
        new("rounded polyhedra", random => Polyhedron(random, random.Across(0.02, 0.2)), Patches, [2, 3], (Patches, 4)),
        new("sharp polyhedra", random => Polyhedron(random, rounding: 0), Patches, [2, 3], (Patches, 4)),
    ];

    private static HardParticle NarrowBump(SplitMix64 random)
    {
        double width = random.Across(0.05, 0.4);
        double height = width * random.Pick(1, 1, -0.5) * random.Across(0.05, 1.2);
        var (theta, phi) = random.Angles();
        string With(double polar) =>
            Invariant($"[shape]\nbumps = [{{ theta = {polar}, phi = {phi}, height = {height}, width = {width} }}]\n");
        return new(With(theta), With(0), Vector3D.FromAngles(theta, phi));
    }

    private static HardParticle Ripples(SplitMix64 random, bool hasAxis)
    {
        string Ripple(int least, int most, double amplitude)
        {
            int l = (int)random.Between(least, most + 1);
            return Invariant(
                $"{{ l = {l}, m = {(hasAxis ? 0 : (int)random.Between(-l, l))}, amplitude = {amplitude} }}"
            );
        }

        string second = Ripple(6, hasAxis ? 18 : 9, random.Across(1e-6, 1e-2));
        return new($"[shape]\nharmonics = [{Ripple(2, 4, random.Across(1e-3, 0.1))}, {second}]\n");
    }

    private static HardParticle OddExponent(SplitMix64 random)
    {
        string semiAxes = TomlDocument.List([1, random.Between(1, 1.5), random.Between(1, 1.5)]);
        return new(Invariant($"[shape]\nsemi_axes = {semiAxes}\nexponent = {random.Across(1.5, 5)}\n"));
    }

    // One to three corners off the axis, at rising heights. A draw whose fillets do not fit is made again.
    private static HardParticle Profile(SplitMix64 random, bool isSharp)
    {
        double height = random.Across(0.4, 6);
        int count = (int)random.Between(3, 6);
        int sharpened = isSharp ? (int)random.Between(0, count) : -1;
        Corner At(double z, int i) =>
            new(i == 0 || i == count - 1 ? 0 : random.Across(0.4, 1), z, i == sharpened ? 0 : random.Across(0.03, 0.5));
        Corner[] corners = [.. Enumerable.Range(0, count).Select(_ => height * random.Uniform()).Order().Select(At)];
        try
        {
            CornerProfile.Of(corners);
        }
        catch (RuleException)
        {
            return Profile(random, isSharp);
        }

        var rows = corners.Select(corner => TomlDocument.List([corner.Rho, corner.Z, corner.Fillet]));
        return new($"[shape]\nprofile = [{string.Join(", ", rows)}]\n");
    }

    private static HardParticle Polyhedron(SplitMix64 random, double rounding)
    {
        var (edge, height, sides) = (random.Across(1, 2), random.Across(1, 3), (int)random.Between(3, 7));
        string keys = random.Pick(
            Invariant($"box = {{ size = [1, {edge}, {height}]"),
            Invariant($"prism = {{ sides = {sides}, edge = {edge}, height = {height}"),
            Invariant($"bipyramid = {{ sides = {sides}, edge = {edge}, length = {height}")
        );
        return new(Invariant($"[shape]\n{keys}, rounding = {rounding} }}\n"));
    }

    private static HardParticle Pair(SplitMix64 random, Func<SplitMix64, (string Keys, double Top)> draw)
    {
        var (first, second) = (draw(random), draw(random));
        double height = first.Top + random.Across(0.002, 0.6) + second.Top;
        return new(Body(first.Keys, 0) + Body($"{second.Keys}\n{random.Pick(Fillings)}", height));
    }

    private static HardParticle Speck(SplitMix64 random)
    {
        double radius = random.Across(0.01, 0.1);
        double offset = radius + random.Across(0.02, 0.2);
        bool isCore = random.Uniform() < 0.25;
        string filling = isCore ? random.Pick(Fillings[3..]) : random.Pick(Fillings);
        return new(Body("", 0) + Body($"{Ball(radius)}\n{filling}", isCore ? 1 - offset : 1 + offset));
    }

    private static HardParticle OverSubstrate(SplitMix64 random, Func<SplitMix64, (string Keys, double Top)> draw)
    {
        var (keys, top) = draw(random);
        string substrate = random.Pick("2.25", "12", "\"-10+1i\"", "inf");
        return new($"{Body(keys, top + random.Across(0.002, 0.6))}[substrate]\npermittivity = {substrate}\n");
    }

    private static HardParticle Shell(SplitMix64 random)
    {
        double thickness = random.Across(0.02, 0.7);
        double offset = thickness - random.Across(0.002, thickness);
        return new(Body("", 0) + Body($"{Ball(1 - thickness)}\n{random.Pick(Fillings[3..])}", offset));
    }

    private static string Body(string keys, double z) => Invariant($"[[bodies]]\n{keys}\nposition = [0, 0, {z}]\n");

    private static string Ball(double radius) => $"semi_axes = {TomlDocument.List([radius, radius, radius])}";

    // Each of these is its own mirror image in z, so its top tells its bottom too.
    private static (string Keys, double Top) Ellipsoid(SplitMix64 random)
    {
        double radius = random.Across(0.4, 1);
        double top = radius * random.Pick(1, random.Across(0.5, 2));
        return ($"semi_axes = {TomlDocument.List([radius, radius, top])}", top);
    }

    private static (string Keys, double Top) Upright(SplitMix64 random)
    {
        double radius = random.Across(0.4, 1);
        double top = radius * random.Across(1.1, 2);
        string rod = Invariant($"rod = {{ diameter = {2 * radius}, length = {2 * top} }}");
        return random.Uniform() < 0.3 ? (rod, top) : Ellipsoid(random);
    }
}
