namespace SurfaceModes.Harness;

/// <summary>The reactions between the sources of one kind, row by row, at each permittivity.</summary>
/// <param name="place">The numbers that place them.</param>
internal sealed class ReactionQuantity(SourceSet sources, double[] place, Complex[] permittivities)
    : ComplexQuantity(sources.Sources.Count * sources.Sources.Count)
{
    public override string Label =>
        $"reaction of {sources.Name} at {TomlDocument.List(place)}, "
        + $"at eps = {string.Join(", ", permittivities.Select(eps => Numbers.Exact(eps)))}";

    public override int? Count => 2 * permittivities.Length * Size * Size;

    public override string[] ClosedForms => [];

    private int Size => sources.Sources.Count;

    public override IEnumerable<SolverMethod> MethodsOn(Particle particle) =>
        base.MethodsOn(particle).Where(method => method.HasSurfaceCharge);

    public override double[] Measure(Trial trial, double[] reference)
    {
        var matrices = permittivities.Select(trial.Answer.Reactions(sources));
        return [.. matrices.SelectMany(matrix => Flatten([.. matrix.Cast<Complex>()]))];
    }

    public override double[] ClosedForm(string name, Particle particle) => [];

    public override Residuals? Residuals(Answer answer) => null;

    protected override string EntryName(int index, int entry) =>
        Invariant($"J_{entry / Size + 1}{entry % Size + 1} at eps = {Numbers.Exact(permittivities[index])}");
}
