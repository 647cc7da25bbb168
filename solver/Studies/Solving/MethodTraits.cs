namespace SurfaceModes.Studies;

/// <summary>What commands and cases need to know about a method, so that none of them asks which one it is.</summary>
/// <param name="Title">What to call it in a sentence.</param>
/// <param name="DefaultDegree">The degree if none is given.</param>
/// <param name="Ladder">The degrees that a new case may use.</param>
[Experimental("SurfaceModesPlumbing")]
public sealed record MethodTraits(string Title, int LeastDegree, int MaxDegree, int DefaultDegree, int[] Ladder)
{
    // The default is the paper's degree.
    private static readonly MethodTraits Projection = new(
        "projection scheme",
        LeastDegree: 1,
        ProjectionMethod.MaxDegree,
        DefaultDegree: 7,
        Ladder: [1, 3, 5, 7, 9, 11, 13]
    )
    {
        UsesSphericalHarmonics = true,
    };

    // The default settles a smooth particle.
    private static readonly MethodTraits Boundary = new(
        "boundary method",
        LeastDegree: 1,
        BoundaryMethod.MaxDegree,
        DefaultDegree: 13,
        Ladder: [1, 4, 7, 10, 13, 17, 22, 28, 36]
    )
    {
        Converges = true,
        UsesSphericalHarmonics = true,
    };

    private static readonly MethodTraits Revolution = new(
        "method for bodies of revolution",
        RevolutionMethod.LeastDegree,
        RevolutionMethod.MaxDegree,
        DefaultDegree: 16,
        Ladder: [4, 6, 9, 12, 16, 20, 25]
    )
    {
        Converges = true,
        AllModesUpTo = 0,
    };

    // Its degree is a cap.
    private static readonly MethodTraits Auto = new(
        "automatic choice",
        AutoMethod.LeastCap,
        BoundaryMethod.MaxDegree,
        DefaultDegree: BoundaryMethod.MaxDegree,
        Ladder: []
    );

    /// <summary>Whether it converges on every particle that it takes, so that it can give references.</summary>
    public bool Converges { get; private init; }

    /// <summary>If so, it has a sphere's levels up to l = N, exactly.</summary>
    public bool UsesSphericalHarmonics { get; private init; }

    /// <summary>Above this degree, finding every mode takes far longer than the solution.</summary>
    public int AllModesUpTo { get; private init; } = 24;

    /// <summary>The traits of one method.</summary>
    public static MethodTraits Of(Method method) =>
        method switch
        {
            Method.Projection => Projection,
            Method.Boundary => Boundary,
            Method.Revolution => Revolution,
            Method.Auto => Auto,
            _ => throw new RuleException(nameof(method), "is none of the methods"),
        };
}
