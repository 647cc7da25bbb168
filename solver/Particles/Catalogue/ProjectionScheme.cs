namespace SurfaceModes;

/// <summary>The paper's scheme as an entry of the catalogue. See <see cref="ProjectionMethod"/>.</summary>
internal sealed class ProjectionScheme() : SolverMethod("projection", OwnTraits)
{
    private const string Refusal = "it takes only one smooth star-shaped body";

    // The default is the paper's degree.
    private static readonly MethodTraits OwnTraits = new(
        "projection scheme",
        LeastDegree: 1,
        ProjectionMethod.MaxDegree,
        DefaultDegree: 7,
        Ladder: [1, 3, 5, 7, 9, 11, 13]
    )
    {
        UsesSphericalHarmonics = true,
        HasTestFunctions = true,
        AllModesUpTo = ProjectionMethod.MaxDegree,
    };

    public override string? WhyNot(Arrangement bodies) =>
        bodies.LoneSolid is StarSolid { PlainCylinder: null } ? null : Refusal;

    public override IModalResponse Solve(Problem problem, Resolution resolution)
    {
        Require.That(problem.Sources.Count == 0, "method", $"is {Name}, which takes no other source than a field");
        var shape = problem.Bodies.LoneSolid?.Shape ?? throw new InvalidOperationException(Refusal);
        return ProjectionMethod.Solve(shape, resolution.Degree, resolution.TestFunctions);
    }
}
