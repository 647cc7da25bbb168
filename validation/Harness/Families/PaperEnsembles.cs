using System.Collections.Concurrent;

namespace SurfaceModes.Harness;

/// <summary>
/// The two ensembles of the paper's section IV, with its filter and without. Each is run once, when first asked for.
/// </summary>
internal sealed class PaperEnsembles
{
    public const long Seed = 1;

    public static readonly StudyMethod Filtered = new(Method.Projection, 7);

    // Under N = 3 the filter accepts nothing.
    private static readonly int[] FilteredDegrees = [3, 4, 5, 6];
    private static readonly int[] UnfilteredDegrees = [4, 5, 7, 10, 13, 17];

    private readonly ConcurrentDictionary<(string Name, int Degree), Lazy<Summary>> summaries = [];
    private readonly Func<string, Study, Summary> run;

    private PaperEnsembles(Dictionary<string, Study> studies)
        : this(studies, (_, study) => Summary.Of(study)) { }

    /// <param name="run">Gives the results of a study, which has this name.</param>
    public PaperEnsembles(IReadOnlyDictionary<string, Study> studies, Func<string, Study, Summary> run)
    {
        Studies = studies;
        this.run = run;
    }

    /// <summary>Sizes that take seconds. The degree is capped where the outside figures fixed it.</summary>
    public static PaperEnsembles Small { get; } =
        new(
            new()
            {
                ["spheres-filtered"] = Spheres(1000, 5, Filtered),
                ["spheres-unfiltered"] = Spheres(400, 5, new(Method.Auto, 13)),
                ["spheroids-filtered"] = Spheroids(2000, Filtered),
                ["spheroids-unfiltered"] = Spheroids(600, new(Method.Auto, 13)),
            }
        );

    /// <summary>The paper's own sizes.</summary>
    public static PaperEnsembles Full { get; } =
        new(
            new()
            {
                ["spheres-filtered"] = Spheres(1000, 100, Filtered),
                ["spheres-unfiltered"] = Spheres(1000, 100, new(Method.Auto, StudyMethod.DefaultCap)),
                ["spheroids-filtered"] = Spheroids(10_000, Filtered),
                ["spheroids-unfiltered"] = Spheroids(10_000, new(Method.Auto, StudyMethod.DefaultCap)),
            }
        );

    public IReadOnlyDictionary<string, Study> Studies { get; }

    /// <summary>At the study's own degree.</summary>
    public Summary this[string name] => At(name, Studies[name].Method.Degree);

    /// <summary>The same particles at rising degrees, up to the study's own. For auto, a degree is the cap.</summary>
    public (int Degree, Summary Summary)[] AcrossDegrees(string name)
    {
        var method = Studies[name].Method;
        int[] ladder = method.Method == Method.Projection ? FilteredDegrees : UnfilteredDegrees;
        var degrees = ladder.Where(degree => degree < method.Degree).Append(method.Degree);
        return [.. degrees.Select(degree => (degree, At(name, degree)))];
    }

    public static Study Spheroids(int particles, StudyMethod method) =>
        new("shape.semi_axes = [1, 1, 1.2]", particles, Seed, Roughness.OfThePaper, [0, 0, 1], 1, method);

    private Summary At(string name, int degree)
    {
        var study = Studies[name];
        var atDegree = study with { Method = study.Method with { Degree = degree } };
        return summaries.GetOrAdd((name, degree), _ => new(() => run(name, atDegree))).Value;
    }

    private static Study Spheres(int particles, int fields, StudyMethod method) =>
        new("", particles, Seed, Roughness.OfThePaper, null, fields, method);
}
