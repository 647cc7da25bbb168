namespace SurfaceModes.Harness;

/// <summary>Something that a check measures, as a list of numbers, with its own measure of error.</summary>
internal abstract class Quantity
{
    /// <summary>The paper's Im ε.</summary>
    public const double Loss = 0.01;

    /// <summary>Where residuals are taken for a quantity that has no permittivity of its own.</summary>
    public static readonly Complex StandardPermittivity = new(-2, 0.3);

    /// <summary>Where a new case, and a template for another solver, ask for the polarizability.</summary>
    public static readonly Complex[] StandardPermittivities = [4, StandardPermittivity];

    /// <summary>Names the quantity and its settings. Certificates are compared by it.</summary>
    public abstract string Label { get; }

    /// <summary>How many numbers a reference has, if that is fixed.</summary>
    public abstract int? Count { get; }

    /// <summary>
    /// The error that round-off alone can cause: 1e-16, times some thousands for sums over the surface and an
    /// eigen-decomposition.
    /// </summary>
    public virtual double RoundOff => 2e-12;

    /// <summary>Under this degree, spherical harmonics lack some of what it measures.</summary>
    public virtual int LeastDegree => 1;

    /// <summary>What <see cref="Error"/> is, unless it is simply the relative error of the value shown.</summary>
    public virtual string? ErrorInWords => HasAbsoluteError ? "The error is absolute." : null;

    protected virtual bool HasAbsoluteError => false;

    /// <summary>The names that <see cref="ClosedForm"/> knows.</summary>
    public virtual string[] ClosedForms => ["ellipsoid"];

    /// <summary>
    /// The round-off on one shape. It grows with the aspect ratio, because the faces of a rod or a disc are close
    /// together: <c>scripts/study floor</c> measures how.
    /// </summary>
    public virtual double RoundOffOn(Particle particle) => RoundOff * Math.Pow(particle.Arrangement.AspectRatio, 2);

    /// <summary>The methods that take every shape that it solves.</summary>
    public virtual IEnumerable<SolverMethod> MethodsOn(Particle particle) =>
        MethodCatalogue.Taking(particle.Arrangement);

    /// <summary>Why this quantity says nothing about the shape that its case states, or null.</summary>
    public virtual string? ConflictWith(Particle particle) => null;

    /// <summary>Why no result of this method could be evidence at this tolerance, or null.</summary>
    public virtual string? Objection(SolverMethod method, double[] reference, double tolerance) => null;

    /// <summary>Why this solution would have met a wrong reference as well, or null.</summary>
    public virtual string? Ambiguity(Trial trial, double[] reference, double tolerance) => null;

    public abstract double[] Measure(Trial trial, double[] reference);

    /// <summary>An exact reference. It never calls a solver.</summary>
    public abstract double[] ClosedForm(string name, Particle particle);

    /// <summary>The largest error of any number, unless overridden.</summary>
    public virtual double Error(double[] value, double[] reference) =>
        LargestOver(value, reference, (a, b) => Math.Abs(a - b) / (HasAbsoluteError ? 1 : Math.Abs(b)));

    /// <summary>The number that stands for the list in a table: the one furthest from its reference.</summary>
    public virtual ShownEntry Show(double[] value, double[] reference)
    {
        int shown = Enumerable.Range(0, reference.Length).MaxBy(i => Error([value[i]], [reference[i]]));
        string? name = reference.Length == 1 ? null : NameOf(shown, reference.Length);
        return new(Numbers.Rounded(value[shown], 12), Numbers.Rounded(reference[shown], 12), name);
    }

    /// <summary>Each number of a reference, with its name.</summary>
    public virtual IEnumerable<NamedValue> Named(double[] reference) =>
        from entry in reference.Index()
        let scale = HasAbsoluteError ? 1 : Math.Abs(entry.Item)
        select new NamedValue(FullNameOf(entry.Index, reference.Length), null, entry.Item, scale);

    public virtual Residuals? Residuals(Answer answer) => answer.Residuals(StandardPermittivity, Vector3D.UnitZ);

    /// <summary>The standard permittivities, with one that is clear of any sharp edges' continuous spectrum.</summary>
    public static Complex[] PermittivitiesFor(Particle particle)
    {
        if (particle.Arrangement.Continuum is not { } continuum)
            return StandardPermittivities;
        return [StandardPermittivities[0], new(Math.Round(3 * continuum.From + 1), 1)];
    }

    /// <summary>
    /// The maximum, or NaN if there is no value or any is NaN: <see cref="Enumerable.Max(IEnumerable{double})"/> would
    /// pass over it.
    /// </summary>
    public static double Largest(IEnumerable<double> values) =>
        values.DefaultIfEmpty(double.NaN).Aggregate(0.0, Math.Max);

    /// <summary>The largest distance between two lists, or NaN if one is shorter.</summary>
    public static double LargestOver(double[] value, double[] reference, Func<double, double, double> distance) =>
        value.Length == reference.Length ? Largest(value.Zip(reference, distance)) : double.NaN;

    public static double LargestDifference(double[] value, double[] reference) =>
        LargestOver(value, reference, (a, b) => Math.Abs(a - b));

    /// <summary>What to call one number of its list.</summary>
    protected virtual string NameOf(int index, int count) => Invariant($"mode {index + 1} of {count}");

    /// <summary>The same for a list that has other quantities too.</summary>
    protected virtual string FullNameOf(int index, int count) =>
        count == 1 ? Label : $"{Label}: {NameOf(index, count)}";

    protected static Ellipsoid ExactEllipsoid(Particle particle) =>
        Ellipsoid.Of(particle)
        ?? throw new RuleException(
            "reference",
            "holds only for an ellipsoid, and this shape is none. Give numbers, which 'surfmodes add' computes"
        );
}
