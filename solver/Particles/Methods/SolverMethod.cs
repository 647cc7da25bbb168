namespace SurfaceModes;

/// <summary>How fine a method's discretisation is.</summary>
/// <param name="TestFunctions">For a method that has a choice of them.</param>
internal sealed record Resolution(int Degree, TestFunctions TestFunctions = TestFunctions.Inner)
{
    /// <summary>The relative error that the quadrature aims at. The default is round-off.</summary>
    public double Accuracy { get; init; } = 2e-15;
}

/// <summary>What commands and cases need to know about a method, so that none of them asks which one it is.</summary>
/// <param name="Title">What to call it in a sentence.</param>
/// <param name="DefaultDegree">The degree if none is given.</param>
/// <param name="Ladder">The degrees of a table across N.</param>
internal sealed record MethodTraits(string Title, int LeastDegree, int MaxDegree, int DefaultDegree, int[] Ladder)
{
    /// <summary>If so, it has a sphere's levels up to l = N, exactly.</summary>
    public bool UsesSphericalHarmonics { get; init; }

    /// <summary>Whether each mode comes with its azimuthal order.</summary>
    public bool TellsOrders { get; init; }

    /// <summary>Whether it has a choice of test functions.</summary>
    public bool HasTestFunctions { get; init; }

    /// <summary>Above this degree, finding every mode of a lone body takes far longer than the solution.</summary>
    public int AllModesUpTo { get; init; }
}

/// <summary>One way to solve an arrangement. It has no state, and is safe to share between threads.</summary>
/// <param name="name">As files and options spell it.</param>
internal abstract class SolverMethod(string name, MethodTraits traits)
{
    public string Name => name;

    public MethodTraits Traits => traits;

    /// <summary>
    /// Whether it solves for a surface charge. It then converges on all that it takes, and takes any source.
    /// </summary>
    public bool HasSurfaceCharge => this is BoundaryIntegralMethod;

    /// <summary>Why it does not take these bodies, as a clause. Null if it takes them.</summary>
    public abstract string? WhyNot(Arrangement bodies);

    /// <summary>Solves bodies that it takes at one degree.</summary>
    /// <exception cref="ArgumentException">The degree is out of range for them.</exception>
    public abstract IModalResponse Solve(Problem problem, Resolution resolution);

    /// <summary>
    /// The tolerance that it is refined to if neither a degree nor a tolerance is given. Null if it then takes its
    /// default degree, or under auto the command's tolerance.
    /// </summary>
    public virtual double? OwnTolerance(Arrangement bodies) => null;

    /// <summary>A response to compare one of its own with. Null if that at another degree serves.</summary>
    public virtual IModalResponse? Coarser(IModalResponse response) => null;

    public override string ToString() => name;
}
