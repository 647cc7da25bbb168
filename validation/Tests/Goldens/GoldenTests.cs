namespace SurfaceModes.Tests;

/// <summary>The seeded statistics of the paper's ensembles. scripts/full-ensembles runs them at the paper's sizes.</summary>
public class GoldenTests
{
    private const string AcrossDegrees = "spheroids-across-degrees", FullSuffix = "-full";

    private const int SmoothParticles = 10;

    public static TheoryData<string> Ensembles => [.. PaperEnsembles.Small.Studies.Keys];

    internal static PaperEnsembles Sizes { get; } = Environment.GetEnvironmentVariable("SURFMODES_FULL_ENSEMBLES") == "1" ? PaperEnsembles.Full : PaperEnsembles.Small;

    [Theory]
    [MemberData(nameof(Ensembles))]
    public async Task Statistics(string name)
    {
        var (study, summary) = (Sizes.Studies[name], Sizes[name]);

        // These pass no threshold, so they are held tightly and catch what the allowance for a flipped case would hide.
        var smooth = Enumerable.Range(0, SmoothParticles).Select(index => new Discretisation(study.Method.Method, 7).Solve(study.Particle(index)).Polarizability(Particles.Lossy).Norm);
        var result = await Golden.Compare(
            Golden.Folder,
            name + (Sizes == PaperEnsembles.Full ? FullSuffix : ""),
            $"The statistics and histograms of {name} are unchanged.",
            new { summary.Format, Smooth = smooth.ToArray(), Summary = summary },
            field => ToleranceOf(field, summary));
        TestReport.Require(result.Name, Section.Goldens, () => result);
    }

    [Fact]
    public async Task Statistics_across_degrees()
    {
        StudyMethod[] methods = [.. new[] { 3, 5, 7, 9 }.Select(n => new StudyMethod(Method.Projection, n, MaxResidual: 1e9)), .. new[] { 3, 5, 7, 10, 13, 16 }.Select(n => new StudyMethod(Method.Boundary, n))];
        Summary[] runs = [.. methods.Select(method => Summary.Of(PaperEnsembles.Spheroids(60, method)))];
        var rows = methods.Zip(runs, (method, run) => new { method.Method, method.Degree, Eps = run.Largest.Eps.Mean, run.Largest.Eps.Deviation, Polarizability = run.Largest.Polarizability.Mean, Angle = run.Largest.Angle.Mean }).ToArray();
        var result = await Golden.Compare(
            Golden.Folder, AcrossDegrees, "On the same 60 spheroids, with no filter, the means converge across N as they did before.", new { Format = 1, Rows = rows }, _ => new(1e-7, 0));

        double[] Means(int k) => [rows[k].Eps ?? double.NaN, rows[k].Polarizability ?? double.NaN, rows[k].Angle ?? double.NaN];
        double?[] errors = [runs[^1].Largest.Eps.StandardError, runs[^1].Largest.Polarizability.StandardError, runs[^1].Largest.Angle.StandardError];
        var series = new Series(
            "means of eps, polarizability and angle; the error is in standard errors",
            "boundary",
            Means(rows.Length - 1),
            (means, finest) => Quantity.Largest(errors.Select((error, i) => Math.Abs(means[i] - finest[i]) / error ?? double.NaN)),
            BrightestQuantity.Resonances.Show);
        foreach (int k in Enumerable.Range(0, rows.Length - 1).Where(k => rows[k].Method == Method.Boundary))
            series.Add(rows[k].Degree, Means(k));
        var table = new Table(["method", "N", "mean eps", "deviation", "mean polarizability", "mean angle"], [.. rows.Select(row =>
            Invariant($"{Names.Of(row.Method)} {row.Degree} {row.Eps:0.00000} {row.Deviation:0.00000} {row.Polarizability:0.00000} {row.Angle:0.00000}").Split(' '))]);

        // A bias of a quarter of a standard error adds only 3% to it.
        TestReport.Require(AcrossDegrees, Section.Goldens, () => result with
        {
            Checks = [.. result.Checks, series.Judge(new(0.25), 1e-9, Origin.Numerical, Evidence.SelfConvergence)],
            Details = table.ToText() + result.Details,
        });
    }

    [Fact]
    public void Every_golden_is_used() =>
        Assert.Empty(Golden.Unused(Golden.Folder, PaperEnsembles.Small.Studies.Keys.SelectMany(name => new[] { name, name + FullSuffix }).Append(AcrossDegrees)));

    // Math differs between processors, so one case may cross a threshold. That moves a count by one, and a
    // statistic by up to a value's range, about 1, over the number of cases. A quantile moves by the gap to its neighbour.
    private static Tolerance ToleranceOf(string field, Summary summary) => field.Split('.')[^1].Split('[')[0] switch
    {
        "smooth" or "from" or "width" => new(0, 1e-9),
        "accepted" or "flagged" or "counts" or "below" or "above" => new(1, 0),
        "mean" or "deviation" => new(1.0 / summary.Accepted, 0),
        "two_thirds" => new(4.0 / summary.Accepted, 0),
        "standard_error" or "deviation_error" or "acceptance_error" => new(0, 0.05),
        _ => new(0, 0),
    };
}
