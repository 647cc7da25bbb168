using System.Collections.Concurrent;

namespace SurfaceModes.Benchmarks;

/// <summary>How often the estimates of <c>auto</c> and of a field hold on <see cref="PatternedShapes"/>.</summary>
internal static class PatternStudy
{
    private const int TruthDegree = 28;

    // The truth's own uncertainty is its change since this degree.
    private const int UnderTruth = 23;

    // The degree at which a weak resonance is located.
    private const int Locating = 12;

    // Runs stop here, so that the truth is finer.
    private const int Cap = 22;

    // An estimate over this claims no digit, so it would be too easy a success.
    private const double LargestClaim = 0.1;

    // Fields come from the degrees below, and from auto at this tolerance, whose grids are coarser.
    private const double FieldTolerance = 1e-4;

    private static readonly double[] Tolerances = [3e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-8];
    private static readonly int[] FieldDegrees = [6, 9, 12, 15];
    private static readonly double[] Distances = [0.1, 0.6, 1.3, 2, 5, 30];

    /// <param name="count">The shapes of each family.</param>
    public static string Run(int seed, int count)
    {
        List<string[]> ofAuto = [];
        List<string[]> ofFields = [];
        foreach (var (stream, (name, draw)) in PatternedShapes.Families.Index())
        {
            var indices = Partitioner.Create(Enumerable.Range(0, count), EnumerablePartitionerOptions.NoBuffering);
            var measured = indices
                .AsParallel()
                .Select(index => Measure(draw, SplitMix64.For(seed, index, stream), Invariant($"{name}, {index}")))
                .ToList();
            ofAuto.Add(Row(name, "auto", [.. measured.SelectMany(shape => shape.Auto)]));
            ofFields.Add(Row(name, "field", [.. measured.SelectMany(shape => shape.Fields)]));
        }

        string[] header = ["shapes", "estimate of", .. CoverageTable.Titles];
        return new Table(header, [.. ofAuto, .. ofFields]).ToMarkdown();
    }

    private static (Outcome[] Auto, Outcome[] Fields) Measure(
        Func<SplitMix64, Shape> draw,
        SplitMix64 random,
        string what
    )
    {
        var shape = draw(random);
        var truth = BoundaryMethod.Solve(shape, TruthDegree);
        var underTruth = BoundaryMethod.Solve(shape, UnderTruth);
        Mode[] weak = [.. BoundaryMethod.Solve(shape, Locating).Modes.Skip(3).Take(12)];
        Complex[] permittivities =
        [
            new(truth.BrightModes[(int)random.Between(0, 3)].Permittivity, 0.03),
            new(weak[(int)random.Between(0, weak.Length)].Permittivity, 0.002),
            new(random.Between(-8, -2), 0.1),
            new(random.Between(-1.7, -1.1), random.Between(0.003, 0.1)),
            new(random.Between(-1, -0.3), random.Between(0.01, 0.2)),
        ];
        ModalResponse[] rough =
        [
            .. FieldDegrees.Select(degree => BoundaryMethod.Solve(shape, degree)),
            AutoMethod.Solve(shape, FieldTolerance, [], Cap).Response,
        ];
        return (
            [.. permittivities.SelectMany(eps => OfAuto(truth, underTruth, eps, what))],
            [.. permittivities.SelectMany(eps => OfFields(truth, underTruth, rough, eps, random, what))]
        );
    }

    // The tolerance falls until a run reaches the cap, since those after it would repeat that run.
    private static IEnumerable<Outcome> OfAuto(ModalResponse truth, ModalResponse underTruth, Complex eps, string what)
    {
        double uncertainty = TrueError.Of(underTruth, truth, eps);
        foreach (double tolerance in Tolerances)
        {
            var result = AutoMethod.Solve(truth.Shape, tolerance, [eps], Cap);
            double error = TrueError.Of(result.Response, truth, eps);
            string run = Invariant($"{what}, ε = {eps:0.###}, tolerance {tolerance:0e0}");
            yield return Outcome.Of(result.Unresolved is null, result.ErrorEstimate, error, uncertainty, run);
            if (result.Response.Degree == Cap)
                break;
        }
    }

    private static IEnumerable<Outcome> OfFields(
        ModalResponse truth,
        ModalResponse underTruth,
        ModalResponse[] rough,
        Complex eps,
        SplitMix64 random,
        string what
    )
    {
        var applied = new Vector3D(1, 2, 3).Normalized();
        var exactSolution = truth.InField(eps, applied);
        var solutionUnderTruth = underTruth.InField(eps, applied);
        var solutions = rough.Select(response => response.InField(eps, applied)).ToArray();
        foreach (double distance in Distances)
        {
            var (theta, phi) = random.Angles();
            var point = distance * Vector3D.FromAngles(theta, phi);
            var exact = exactSolution.At(point).Field;
            double Error(FieldSample sample) => (sample.Field - exact).Length / Math.Max(1, exact.Length);
            double uncertainty = Error(solutionUnderTruth.At(point));
            foreach (var (solution, degree) in solutions.Zip(rough.Select(response => response.Degree)))
            {
                var sample = solution.At(point);
                string run = Invariant($"{what}, ε = {eps:0.###}, the field at r = {distance} and N = {degree}");
                if (sample.ErrorEstimate is { } estimate and < LargestClaim)
                    yield return Outcome.Of(reached: true, estimate, Error(sample), uncertainty, run);
            }
        }
    }

    private static string[] Row(string family, string subject, Outcome[] outcomes)
    {
        double[] ratios = [.. outcomes.Select(outcome => outcome.Ratio).OfType<double>().Order()];
        return [family, subject, .. CoverageTable.Cells(outcomes.Length, ratios)];
    }
}
