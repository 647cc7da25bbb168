using FsCheck;
using FsCheck.Fluent;

namespace SurfaceModes.Harness;

/// <summary>
/// The property that a sphere's response is diagonal, for one method. FsCheck draws the radius, ε, the field and the
/// degree. The same spheres then give the tables across N.
/// </summary>
internal sealed class SphereProperty(SolverMethod method, Solver solver)
{
    public const string Name = "sphere-diagonal";
    public const int Seed = 20_261_221;

    private const int Samples = 20;

    // Spherical harmonics are exact on a sphere, which leaves the quadrature. That aims at this.
    private const double Floor = 1e-10;

    // Degrees are drawn up to this far above the method's usual one.
    private const int FurtherDegrees = 3;

    private readonly MethodTraits traits = method.Traits;

    // Any other method must converge to what the solver promises by default, and have that from its usual degree on.
    private Requirement Requirement =>
        traits.UsesSphericalHarmonics ? new(Floor, Expected: Convergence.Matches) : new(Particle.DefaultTolerance);

    private int LeastDrawn => traits.UsesSphericalHarmonics ? traits.LeastDegree : traits.DefaultDegree;

    /// <summary>The property for every method that takes a sphere.</summary>
    public static CaseResult OfEveryMethod(Solver solver)
    {
        Particle sphere = new ParametricShape();
        var checks = MethodCatalogue
            .Taking(sphere.Arrangement)
            .SelectMany(method => new SphereProperty(method, solver).Tables());
        return new(
            Name,
            Section.Properties,
            "At any radius, permittivity, field and degree, a sphere's response is diagonal, and each level l "
                + "resonates at -(l+1)/l, 2l+1 times.",
            Invariant(
                $"Closed forms, on {Samples} spheres from FsCheck for each method. A row has their worst defect."
            ),
            [.. checks]
        )
        {
            Family = CaseFamily.Sphere,
            Seed = Seed,
        };
    }

    /// <summary>One for each defect. If the property fails, they are of the simplest sphere on which it does.</summary>
    public IEnumerable<CheckResult> Tables()
    {
        var (samples, counterexample) = Draw();
        int[] degrees = [.. traits.Ladder.Where(degree => degree <= traits.DefaultDegree)];
        if (counterexample is null)
            return TablesOf(samples, degrees);

        CheckResult Refuted(CheckResult table)
        {
            var row = table.Rows.Single(each => each.Resolution == counterexample.Degree);
            if (row.Error <= table.Tolerance)
                return table;
            string reason = $"it is {Numbers.Magnitude(row.Error)} off for {counterexample}";
            return table.Convergence == Convergence.Invalid
                ? table
                : table with
                {
                    Verdict = Verdict.Fail,
                    Convergence = Convergence.Differs,
                    Reason = reason,
                };
        }

        return TablesOf([counterexample], [.. degrees.Union([counterexample.Degree]).Order()]).Select(Refuted);
    }

    private (List<SphereSample> Samples, SphereSample? Counterexample) Draw()
    {
        List<SphereSample> samples = [];
        SphereSample? lastToFail = null;
        bool IsDiagonal(SphereSample sample)
        {
            samples.Add(sample);
            var before = lastToFail;

            // A solver that throws fails too.
            lastToFail = sample;
            bool holds = SphereDefects.Of(sample, method, solver).All(defect => defect <= Requirement.Tolerance);
            lastToFail = holds ? before : sample;
            return holds;
        }

        int highest = Math.Min(traits.DefaultDegree + FurtherDegrees, traits.MaxDegree);
        var property = Prop.ForAll(SphereSample.Between(LeastDrawn, highest), IsDiagonal);
        var config = Config.QuickThrowOnFailure.WithMaxTest(Samples).WithReplay(Seed, 1).WithQuietOnSuccess(true);
        try
        {
            FsCheck.Check.One(config, property);
        }
        catch (Exception) when (lastToFail is not null)
        {
            // FsCheck has shrunk the failure, so the last sample that failed is the simplest.
        }

        return (samples, lastToFail);
    }

    private IEnumerable<CheckResult> TablesOf(List<SphereSample> samples, int[] degrees)
    {
        double[][] DefectsAt(int degree) =>
            [.. samples.Select(sample => SphereDefects.Of(sample with { Degree = degree }, method, solver))];

        var defects = degrees.ToDictionary(degree => degree, degree => new Lazy<double[][]>(() => DefectsAt(degree)));
        foreach (var (kind, title) in SphereDefects.Titles.Index())
        {
            var series = Series.OfDefects(title, method.Name);
            foreach (int degree in degrees)
                series.Add(degree, () => ([Quantity.Largest(defects[degree].Value.Select(each => each[kind]))], null));
            yield return series.Judge(Requirement, new(Origin.Exact, Floor), Evidence.Accuracy);
        }
    }
}
