using FsCheck;
using FsCheck.Fluent;

namespace SurfaceModes.Tests;

/// <summary>A law that every specimen must obey, as a defect that should be zero.</summary>
/// <param name="InTheLimit">The law holds only as N grows, so its defect must fall with N.</param>
internal sealed record Law(
    string Name,
    string Statement,
    Arbitrary<Specimen> Specimens,
    double Tolerance,
    Func<Specimen, MethodAtDegree, double> Defect,
    bool InTheLimit = false
)
{
    public const int Seed = SphereProperty.Seed;

    private const int Trials = 20;

    // The projection's quadrature aims at 1e-10; the tests of the quadrature hold it to that.
    private const double Floor = 1e-10;

    public Method[] Methods { get; init; } = [Method.Projection, Method.Boundary];

    private int[] Degrees => InTheLimit ? [3, 5, 7, 9, 11] : [1, 2, 4, 7];

    /// <summary>
    /// Each method's worst defects across N; or, if a specimen fails, the table of the simplest one that does.
    /// </summary>
    public CaseResult Run()
    {
        (CheckResult Table, Specimen? Counterexample)[] outcomes = [.. Methods.Select(Run)];
        string[] counterexamples = [.. outcomes.Select(outcome => outcome.Counterexample?.ToString()).OfType<string>()];
        return new(
            Name,
            Section.Properties,
            Statement,
            Invariant($"A law that needs no reference, on {Trials} specimens from FsCheck."),
            [.. outcomes.Select(outcome => outcome.Table)]
        )
        {
            Seed = Seed,
            Details = counterexamples.Length == 0 ? null : string.Join("\n", counterexamples),
        };
    }

    private (CheckResult, Specimen?) Run(Method method)
    {
        double[] worst = new double[Degrees.Length];
        (CheckResult, Specimen?)? failure = null;
        bool Holds(Specimen specimen)
        {
            double[] defects = [.. Degrees.Select(degree => Defect(specimen, new(method, degree)))];
            worst = [.. worst.Zip(defects, Math.Max)];
            var table = Judge("defect of the counterexample", method, defects);
            failure = table.Verdict == Verdict.Fail ? (table, specimen) : failure;
            return table.Verdict == Verdict.Pass;
        }

        try
        {
            FsCheck.Check.One(
                Config.QuickThrowOnFailure.WithMaxTest(Trials).WithReplay(Seed, 1).WithQuietOnSuccess(true),
                Prop.ForAll(Specimens, Holds)
            );
            return (Judge("largest defect", method, worst), null);
        }
        catch (Exception) when (failure is { } shrunk)
        {
            return shrunk;
        }
    }

    private CheckResult Judge(string label, Method method, double[] defects)
    {
        var series = Series.OfDefects(label, Names.Of(method));
        foreach (var (degree, defect) in Degrees.Zip(defects))
            series.Add(degree, [defect]);
        return series.Judge(
            new(Tolerance, Expected: InTheLimit ? Convergence.Converged : Convergence.Matches),
            new(Origin.Exact, Floor),
            Evidence.Law
        );
    }
}
