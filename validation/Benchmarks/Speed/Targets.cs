using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using static SurfaceModes.Benchmarks.CoreBenchmarks;

namespace SurfaceModes.Benchmarks;

/// <summary>Measures every speed target in one run, and says of each whether it is met.</summary>
internal static class Targets
{
    private const string Spheroids = "shape.semi_axes = [1, 1, 1.2]\n[ensemble]\n";

    // Memory counts as the same within this factor, by which the collector's timing moves a peak.
    private const double SameMemory = 1.25;

    /// <param name="tool">The path of an installed surfmodes.</param>
    /// <param name="only">The names of the parts to measure. The default is all.</param>
    public static string Measure(string tool, string[] only)
    {
        (string Name, Func<string[][]> Rows)[] parts =
        [
            ("kernels", () => OfKernels(Warm<CoreBenchmarks>())),
            ("particles", OfParticles),
            ("solve", () => OfSolve(tool)),
            ("patches", () => PatchTargets.Rows(tool)),
            ("sources", () => SourceTargets.Rows(tool)),
            ("ensembles", () => OfEnsembles(tool)),
            ("chains", () => OfChains(tool)),
            ("sizes", () => OfSizes(tool)),
        ];
        if (only.Except(parts.Select(part => part.Name)).FirstOrDefault() is { } unknown)
            throw new ArgumentException($"{unknown} is none of {string.Join(", ", parts.Select(part => part.Name))}.");

        var rows = parts.Where(part => only.Length == 0 || only.Contains(part.Name)).SelectMany(part => part.Rows());
        return new Table(["work", "measured", "target", ""], [.. rows]).ToMarkdown();
    }

    private static Dictionary<string, double> Warm<T>()
    {
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(4).WithIterationCount(11);
        return BenchmarkRunner
            .Run<T>(DefaultConfig.Instance.AddJob(job).WithArtifactsPath("artifacts/benchmarks"))
            .Reports.ToDictionary(
                report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name,
                report =>
                    (report.ResultStatistics ?? throw new InvalidOperationException("A benchmark failed.")).Median / 1e9
            );
    }

    private static string[][] OfKernels(Dictionary<string, double> seconds)
    {
        double peak = 2.0 * PeakSteps * PeakChains * Lanes() / seconds["Peak"];
        double products = 2.0 * Size * Size * CoreBenchmarks.Points / seconds["Product"];
        return
        [
            Row("One random particle, projection, N = 7", 1e3 * seconds["Particle"], "ms", most: 2),
            Ratio("The appendix's form at 200 values of ε", seconds["Baseline"] / seconds["Particle"], least: 100),
            Row("The core's fused multiply-add peak", peak / 1e9, "GFlop/s"),
            Row("The matrix product, 64 × 240 × 64", 100 * products / peak, "% of that peak", least: 50),
            Ratio("MathNet's product", seconds["MathNetProduct"] / seconds["Product"]),
            Ratio("MathNet's eigen-solver, 64 × 64, against ours", seconds["MathNetEigen"] / seconds["Eigen"]),
            Row("four-bumps to 1e-8, warm", 1e3 * seconds["FourBumps"], "ms", most: 20),
        ];
    }

    private static string[][] OfParticles()
    {
        double rod = Alternating.WarmRatio(ParticleBenchmarks.Rod, ParticleBenchmarks.FourBumps);
        double pair = Alternating.WarmRatio(ParticleBenchmarks.Pair, ParticleBenchmarks.Rod);
        double shell = Alternating.WarmRatio(ParticleBenchmarks.ShellAtThousand, ParticleBenchmarks.ShellAtOne);
        return
        [
            Ratio("A rod of aspect 3.5 against that", rod, most: 3),
            Ratio("Two spheres 0.01 radii apart against that rod", pair, most: 10),
            Ratio("A shell of two materials, 1,000 wavelengths against one", shell, most: 10),
        ];
    }

    private static string[][] OfSolve(string tool)
    {
        ToolRun Bumps() => ToolRun.Of(tool, "solve", "four-bumps", "--json");
        ToolRun Rod() => ToolRun.OfSolve(tool, ParticleBenchmarks.RodFile);
        return
        [
            Row("surfmodes solve four-bumps, start to exit", ToolRun.Median(11, Bumps).Seconds, "s", most: 0.5),
            Ratio("The rod against that", Alternating.Ratio(() => Rod().Seconds, () => Bumps().Seconds), most: 1.5),
        ];
    }

    private static string[][] OfEnsembles(string tool)
    {
        ToolRun auto = ToolRun.OfStudy(tool, Spheroids + "method = 'auto'", 2, 1);
        ToolRun paper = ToolRun.OfStudy(tool, Spheroids, 2, 3);
        ToolRun large = ToolRun.OfStudy(tool, Spheroids + "particles = 100000", 2, 1);
        ToolRun fields = ToolRun.OfStudy(tool, "[ensemble]\nparticles = 1000\nrandom_fields = 100", 2, 3);
        ToolRun oneThread = ToolRun.OfStudy(tool, Spheroids, 1, 3);
        return
        [
            Row("10,000 spheroids", paper.Seconds, "s", most: 15),
            Ratio("The same by auto at 1e-3, against that", auto.Seconds / paper.Seconds, most: 5),
            Row("1,000 spheres × 100 fields", fields.Seconds, "s", most: 4),
            Row(
                "Two threads against one, 10,000 spheroids",
                oneThread.Seconds / paper.Seconds,
                "times as fast",
                least: 1.8
            ),
            Row("Peak memory, 10,000 spheroids", paper.PeakMegabytes, "MB", most: 500),
            Row("Peak memory, 100,000 spheroids", large.PeakMegabytes, "MB", most: 500),
            Ratio("100,000 spheroids against 10,000", large.Seconds / paper.Seconds, most: 11),
        ];
    }

    private static string[][] OfChains(string tool)
    {
        ToolRun Of(int chains) =>
            ToolRun.OfStudy(
                tool,
                Spheroids + Invariant($"particles = {chains}\nchain = {{ count = 10, spacing = 3.6 }}"),
                2,
                1
            );

        var (few, many) = (Of(100), Of(1000));
        return [.. Growth("1,000 chains against 100", few, many)];
    }

    // The sizes are made up.
    private static string[][] OfSizes(string tool)
    {
        const string study =
            "[ensemble]\nsizes = { file = 'sizes.csv', length = 'l', diameter = 'd' }\nmaterial = 'gold'";
        static string Rod(int row) => Invariant($"{70 + 10 * Math.Sin(row):0.0},{22 + 3 * Math.Sin(row * row):0.0}");
        ToolRun Of(int rows) =>
            ToolRun.OfStudy(tool, study, 2, 1, string.Join('\n', Enumerable.Range(0, rows).Select(Rod).Prepend("l,d")));

        return Growth("2,000 rows of sizes against 200", Of(200), Of(2000));
    }

    private static string[][] Growth(string work, ToolRun small, ToolRun large) =>
        [
            Ratio(work, large.Seconds / small.Seconds, most: 11),
            Row("Their peak memory", large.PeakMegabytes / small.PeakMegabytes, "times as much", most: SameMemory),
        ];

    public static string[] Ratio(string work, double value, double? most = null, double? least = null) =>
        Row(work, value, "times as long", most, least);

    public static string[] Row(string work, double value, string unit, double? most = null, double? least = null)
    {
        static string Verdict(bool isMet) => isMet ? "met" : "MISSED";
        string measured = $"{Numbers.Rounded(value, 3)} {unit}";
        if (most is not null)
            return [work, measured, $"at most {most}", Verdict(value <= most)];
        if (least is not null)
            return [work, measured, $"at least {least}", Verdict(value >= least)];
        return [work, measured, "", ""];
    }
}
