using System.Collections.Concurrent;

namespace SurfaceModes.Benchmarks;

/// <summary>How often a field's estimate holds on bodies of revolution and on assemblies.</summary>
internal static class FieldStudy
{
    // The truth is the method for bodies of revolution. Its own uncertainty is its change since the lower degree.
    private const int TruthDegree = 25;
    private const int UnderTruth = 20;

    // An estimate over this claims no digit, so it would be too easy a success.
    private const double LargestClaim = 0.1;

    // In radians from the axis.
    private const double UnderSatellite = 0.15;

    private static readonly int[] Degrees = [6, 9, 13];
    private static readonly double[] Distances = [0.1, 0.5, 0.9, 0.99, 1.01, 1.1, 1.5, 4];

    /// <param name="count">The particles of each family.</param>
    public static string Run(int seed, int count)
    {
        (string Name, Func<SplitMix64, string> Draw, Method Method)[] families =
        [
            ("a rod or a disc", Cylinder, Method.Revolution),
            ("a sphere with a core or a satellite", TwoSpheres, Method.Revolution),
            ("a sphere with a core or a satellite", TwoSpheres, Method.Boundary),
            ("a sphere with a speck near its surface", Speck, Method.Boundary),
        ];
        List<string[]> rows = [];
        foreach (var (stream, (name, draw, method)) in families.Index())
        {
            var indices = Partitioner.Create(Enumerable.Range(0, count), EnumerablePartitionerOptions.NoBuffering);
            var outcomes = indices
                .AsParallel()
                .SelectMany(index => Measure(draw, method, SplitMix64.For(seed, index, stream)))
                .ToList();
            double[] ratios = [.. outcomes.Select(outcome => outcome.Ratio).OfType<double>().Order()];
            rows.Add([name, Names.Of(method), .. CoverageTable.Cells(outcomes.Count, ratios)]);
        }

        string[] header = ["particles", "method", .. CoverageTable.Titles];
        return new Table(header, rows).ToMarkdown();
    }

    private static string Cylinder(SplitMix64 random)
    {
        double height = InLogarithm(random, 0.3, 8);
        double rounding = random.Between(0.1, 0.5) * Math.Min(2, height);
        string form = height > 2 ? "rod = { diameter = 2, length" : "disc = { diameter = 2, height";
        return Invariant($"[shape]\n{form} = {height}, rounding = {rounding} }}\n");
    }

    private static string TwoSpheres(SplitMix64 random)
    {
        string[] fillings = ["", "permittivity = 2.25", "permittivity = 12", "permittivity = \"-10+1i\""];
        bool isCore = random.Uniform() < 0.25;
        double radius = isCore ? random.Between(0.2, 0.7) : InLogarithm(random, 0.05, 1);
        double height = isCore ? random.Between(0, 0.2) : 1 + radius + InLogarithm(random, 0.15, 4);
        return WithSphere(radius, height, fillings[(int)random.Between(isCore ? 1 : 0, fillings.Length)]);
    }

    private static string Speck(SplitMix64 random)
    {
        string[] fillings = ["2.25", "inf", "\"-10+1i\"", "\"-2+0.3i\""];
        double radius = InLogarithm(random, 0.003, 0.05);
        double offset = radius + InLogarithm(random, 0.02, 0.2);
        double height = random.Uniform() < 0.25 ? 1 - offset : 1 + offset;
        return WithSphere(radius, height, $"permittivity = {fillings[(int)random.Between(0, fillings.Length)]}");
    }

    private static string WithSphere(double radius, double height, string filling)
    {
        string semiAxes = TomlDocument.List([radius, radius, radius]);
        return Invariant($"[[bodies]]\n[[bodies]]\nsemi_axes = {semiAxes}\nposition = [0, 0, {height}]\n{filling}\n");
    }

    private static double InLogarithm(SplitMix64 random, double least, double most) =>
        least * Math.Pow(most / least, random.Uniform());

    private static IEnumerable<Outcome> Measure(Func<SplitMix64, string> draw, Method method, SplitMix64 random)
    {
        string text = draw(random);
        var particle = ParticleFile.From(TomlDocument.Parse(text, "drawn.toml"));
        var truth = particle.SolveAt(new(Method.Revolution, TruthDegree));
        var underTruth = particle.SolveAt(new(Method.Revolution, UnderTruth));
        var rough = Degrees.Select(degree => particle.SolveAt(new(method, degree))).ToArray();
        foreach (var eps in Permittivities(random))
        {
            var applied = random.Uniform() < 0.5 ? Vector3D.UnitX : Vector3D.UnitZ;
            var exactSolution = truth.InField(eps, applied);
            var solutionUnderTruth = underTruth.InField(eps, applied);
            var solutions = rough.Select(response => response.InField(eps, applied)).ToArray();
            foreach (var point in PointsAround(particle, random))
            {
                var exact = exactSolution.At(point).Field;
                double Error(FieldSample sample) => (sample.Field - exact).Length / Math.Max(1, exact.Length);
                double uncertainty = Error(solutionUnderTruth.At(point));
                foreach (var (sample, degree) in solutions.Select(solution => solution.At(point)).Zip(Degrees))
                {
                    string run = Invariant($"ε = {eps:0.#####}, N = {degree}, {point}:\n{text}");
                    if (sample.ErrorEstimate is { } estimate and < LargestClaim)
                        yield return Outcome.Of(reached: true, estimate, Error(sample), uncertainty, run);
                }
            }
        }
    }

    private static Complex[] Permittivities(SplitMix64 random)
    {
        Complex OnResonanceOfSphere(int l) => new(-(l + 1.0) / l, InLogarithm(random, 1e-4, 0.03));
        return
        [
            4,
            new(random.Between(-12, -2), InLogarithm(random, 0.01, 1)),
            OnResonanceOfSphere((int)random.Between(2, 6)),
            OnResonanceOfSphere((int)random.Between(6, 16)),
        ];
    }

    private static IEnumerable<Vector3D> PointsAround(Particle particle, SplitMix64 random)
    {
        var bodies = particle.Arrangement.Bodies.Select(body => (body.Position, body.Solid.Reach));
        foreach (var (centre, reach) in bodies ?? [(particle.Arrangement.Centre, particle.Arrangement.Extent)])
        {
            foreach (double distance in Distances)
            {
                var (theta, phi) = random.Angles();
                yield return centre + distance * reach * Vector3D.FromAngles(theta, phi);
            }
        }

        if (particle.Arrangement.IsLone)
            yield break;

        // The second sphere lies on the z axis, and the first one's error peaks under it.
        foreach (double distance in Distances)
        {
            double theta = InLogarithm(random, UnderSatellite / 100, UnderSatellite);
            yield return distance * Vector3D.FromAngles(theta, random.Angles().Phi);
        }
    }
}
