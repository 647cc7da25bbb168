namespace SurfaceModes.Benchmarks;

/// <summary>Jobs on bodies of revolution and assemblies, each from the text of its file, and their yardstick.</summary>
internal static class ParticleBenchmarks
{
    public const string RodFile = "shape.rod = { diameter = 2, length = 7 }";

    private static readonly Shape Bumps = CaseLibrary.BuiltInShape("four-bumps");
    private static readonly string PairFile = Sphere(1) + Sphere(1) + "position = [0, 0, 2.01]";
    private static readonly string ShellFile = Sphere(12) + Sphere(10) + "material = 'silver'";
    private static readonly Light OneWavelength = GoldInWater(600, 600);
    private static readonly Light Wavelengths = GoldInWater(400, 899.5);

    public static void FourBumps() => AutoMethod.Solve(Bumps, 1e-8);

    public static void Rod() => Read(RodFile).SolveTo(1e-8, []);

    public static void Pair() => Read(PairFile).SolveTo(1e-8, []);

    public static void ShellAtOne() => SolvedSpectrum.Of(Read(ShellFile), OneWavelength);

    public static void ShellAtThousand() => SolvedSpectrum.Of(Read(ShellFile), Wavelengths);

    private static string Sphere(int radius) => Invariant($"[[bodies]]\nsemi_axes = [{radius}, {radius}, {radius}]\n");

    private static Light GoldInWater(double from, double to) =>
        Light.Of(Material.Find("gold"), Material.OfIndex(1.333), from, to, step: 0.5);

    private static Particle Read(string text) => ParticleFile.From(TomlDocument.Parse(text, "the benchmark"));
}
