namespace SurfaceModes.Harness;

/// <summary>An emitter's reaction tensor, or some of its entries.</summary>
/// <param name="entries">3·row + column of each.</param>
internal sealed class EmitterQuantity(Arrangement bodies, Vector3D place, Complex[] permittivities, int[] entries)
    : SourceQuantity(
        $"{(entries.Length < 9 ? "diagonal " : "")}reaction of an emitter at {Numbers.Rounded(place)}",
        Emitter.SourcesOf(Emitter.AlongAxes(place), bodies),
        permittivities,
        Array.ConvertAll(entries, NameOf)
    )
{
    public static readonly int[] All = [.. Enumerable.Range(0, 9)];
    public static readonly int[] Diagonal = [0, 4, 8];

    public override string[] ClosedForms => ["sphere"];

    public Vector3D Place => place;

    public int[] Entries => entries;

    public static string NameOf(int entry) => $"emitter_{"xyz"[entry / 3]}{"xyz"[entry % 3]}";

    public override double[] ClosedForm(string name, Particle particle)
    {
        var sphere = new SphereSeries(particle);
        return ForEach(eps => From(BoundedReactions.MatrixOf(sphere.OfEmitter(place, eps))));
    }

    protected override Complex[] From(Complex[,] reactions) =>
        reactions.Length == 0 ? [] : Array.ConvertAll(entries, entry => reactions[entry / 3, entry % 3]);
}

/// <summary>The reaction of an electron that passes along z.</summary>
internal sealed class ElectronQuantity(
    Arrangement bodies,
    double x,
    double y,
    double wavenumber,
    Complex[] permittivities
)
    : SourceQuantity(
        $"reaction of an electron at ({Numbers.Rounded(x)}, {Numbers.Rounded(y)}) "
            + $"with q = {Numbers.Rounded(wavenumber)}",
        Electron.SourcesOf(x, y, wavenumber, bodies),
        permittivities,
        [Electron.Name]
    )
{
    public override string[] ClosedForms => ["sphere"];

    public (double X, double Y) Path => (x, y);

    public double Wavenumber => wavenumber;

    public override double[] ClosedForm(string name, Particle particle)
    {
        var sphere = new SphereSeries(particle);
        return ForEach(eps => [sphere.OfElectron(x, y, wavenumber, eps)]);
    }

    protected override Complex[] From(Complex[,] reactions) =>
        reactions.Length == 0 ? [] : [reactions[0, 0] + reactions[1, 1]];
}

/// <summary>
/// The polarizability as a far emitter sees it. Its field T·p is nearly uniform on the bodies, so J = T·α·T.
/// </summary>
internal sealed class FarEmitterQuantity(Arrangement bodies, Vector3D place, Complex[] permittivities)
    : SourceQuantity(
        $"polarizability seen by an emitter at {Numbers.Rounded(place)}",
        Emitter.SourcesOf(Emitter.AlongAxes(place), bodies),
        permittivities,
        [.. EmitterQuantity.All.Select(TensorEntryName)]
    )
{
    private const double Quadrupole = 10;

    private readonly Matrix3D inverse = FieldsAt(bodies.Centre, Emitter.AlongAxes(place)).Inverse();

    public override string[] ClosedForms => ["ellipsoid"];

    // The field's gradient drives the quadrupole, which adds about the square of the size over the distance.
    public override double RoundOffOn(Particle particle) =>
        Math.Max(base.RoundOffOn(particle), Quadrupole * Math.Pow(bodies.Extent / (place - bodies.Centre).Length, 2));

    public override string? ConflictWith(Particle particle) =>
        particle.Arrangement.Substrate is null
            ? null
            : "over a substrate, a far emitter's field is not that of one dipole";

    public override double[] ClosedForm(string name, Particle particle) =>
        new PolarizabilityQuantity(Permittivities, null).ClosedForm(name, particle);

    protected override Complex[] From(Complex[,] reactions)
    {
        Complex EntryOf(int entry) =>
            EmitterQuantity
                .All.Select(term =>
                    inverse[entry / 3, term / 3] * reactions[term / 3, term % 3] * inverse[entry % 3, term % 3]
                )
                .Aggregate(Complex.Add);
        return reactions.Length == 0 ? [] : Array.ConvertAll(EmitterQuantity.All, EntryOf);
    }

    private static Matrix3D FieldsAt(Vector3D point, PointDipole[] dipoles) =>
        Matrix3D.Of((i, j) => dipoles[j].Field(point)[i]);
}

/// <summary>
/// How far the field that one emitter causes at another is from the field that it gets back, over that field.
/// </summary>
internal sealed class ReciprocityQuantity(Arrangement bodies, Vector3D first, Vector3D second, Complex permittivity)
    : Quantity
{
    // What the substrate sends back by itself is reciprocal in any case, and would only hide the bodies' part.
    private readonly SourceSet sources = Emitter.SourcesOf(
        [.. Emitter.AlongAxes(first), .. Emitter.AlongAxes(second)],
        bodies
    ) with
    {
        WithoutBodies = null,
    };

    public override string Label =>
        $"reciprocity of emitters at {Numbers.Rounded(first)} and {Numbers.Rounded(second)}, "
        + $"at eps = {Numbers.Exact(permittivity)}";

    public override int? Count => 1;

    public override double RoundOff => 1e-10;

    public override string[] ClosedForms => ["reciprocity"];

    protected override bool HasAbsoluteError => true;

    public override IEnumerable<SolverMethod> MethodsOn(Particle particle) =>
        base.MethodsOn(particle).Where(method => method.HasSurfaceCharge);

    public override string? Objection(SolverMethod method, double[] reference, double tolerance) =>
        first == second ? "the two emitters are in one place. Move one" : null;

    public override double[] Measure(Trial trial, double[] reference)
    {
        var reactions = trial.Answer.Reactions(sources)(permittivity);
        if (reactions.Length == 0)
            return [];

        var there = ComplexTensor.Of((i, j) => reactions[3 + i, j]);
        var back = ComplexTensor.Of((i, j) => reactions[j, 3 + i]);
        return [(there - back).Norm / there.Norm];
    }

    public override double[] ClosedForm(string name, Particle particle) => [0];

    public override Residuals? Residuals(Answer answer) => null;
}
