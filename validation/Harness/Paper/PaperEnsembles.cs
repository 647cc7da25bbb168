namespace SurfaceModes.Harness;

/// <summary>
/// The two ensembles of the paper's section IV, with its filter and without. Each is run once, when first asked for.
/// </summary>
internal sealed class PaperEnsembles
{
    public const long Seed = 1;

    public static readonly StudyMethod Filtered = new(Method.Projection, 7);

    private readonly Dictionary<string, Lazy<Summary>> summaries;

    private PaperEnsembles(Dictionary<string, Study> studies)
        : this(studies, name => Summary.Of(studies[name])) { }

    /// <param name="run">Gives the results of the study of one name.</param>
    public PaperEnsembles(IReadOnlyDictionary<string, Study> studies, Func<string, Summary> run)
    {
        Studies = studies;
        summaries = studies.Keys.ToDictionary(name => name, name => new Lazy<Summary>(() => run(name)));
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

    public Summary this[string name] => summaries[name].Value;

    public static Study Spheroids(int particles, StudyMethod method) =>
        new("shape.semi_axes = [1, 1, 1.2]", particles, Seed, Roughness.OfThePaper, [0, 0, 1], 1, method);

    private static Study Spheres(int particles, int fields, StudyMethod method) =>
        new("", particles, Seed, Roughness.OfThePaper, null, fields, method);
}
