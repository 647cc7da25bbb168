namespace SurfaceModes.Harness;

/// <summary>Some numbers that follow from the reactions between sources, at each permittivity.</summary>
/// <param name="subject">What they are, with the sources' place.</param>
/// <param name="names">One for each of the complex numbers.</param>
internal abstract class SourceQuantity(string subject, SourceSet sources, Complex[] permittivities, string[] names)
    : ComplexQuantity(names.Length)
{
    public override string Label =>
        $"{subject}, at eps = {string.Join(", ", permittivities.Select(eps => Numbers.Exact(eps)))}";

    public override int? Count => 2 * permittivities.Length * names.Length;

    public override string[] ClosedForms => [];

    // The azimuthal orders come from a recurrence, and a near source has hundreds of them.
    public override double RoundOff => 1e-10;

    public Complex[] Permittivities => permittivities;

    public string[] Names => names;

    public string Subject => subject;

    public override IEnumerable<SolverMethod> MethodsOn(Particle particle) =>
        base.MethodsOn(particle).Where(method => method.HasSurfaceCharge);

    public override double[] Measure(Trial trial, double[] reference)
    {
        var reactions = trial.Answer.Reactions(sources);
        return ForEach(permittivity => From(reactions(permittivity)));
    }

    public override double[] ClosedForm(string name, Particle particle) => [];

    public override Residuals? Residuals(Answer answer) => null;

    protected abstract Complex[] From(Complex[,] reactions);

    protected double[] ForEach(Func<Complex, Complex[]> values) =>
        [.. permittivities.SelectMany(eps => Flatten(values(eps)))];

    protected override string EntryName(int index, int entry) =>
        $"{names[entry]} at eps = {Numbers.Exact(permittivities[index])}";

    protected override (string Name, Complex Permittivity) KeyOf(int index, int entry) =>
        (names[entry], permittivities[index]);
}

/// <summary>The reactions between the sources of any kind in the catalogue, row by row.</summary>
/// <param name="place">The numbers that place them.</param>
internal sealed class ReactionQuantity(SourceSet sources, double[] place, Complex[] permittivities)
    : SourceQuantity(
        $"reaction of {sources.Name} at {TomlDocument.List(place)}",
        sources,
        permittivities,
        NamesOf(sources.Sources.Count)
    )
{
    protected override Complex[] From(Complex[,] reactions) => [.. reactions.Cast<Complex>()];

    private static string[] NamesOf(int size) =>
        [.. Enumerable.Range(0, size * size).Select(entry => Invariant($"J_{entry / size + 1}{entry % size + 1}"))];
}
