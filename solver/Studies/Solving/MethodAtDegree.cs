namespace SurfaceModes.Studies;

/// <summary>One method at one fixed degree.</summary>
internal sealed record MethodAtDegree(
    SolverMethod Method,
    int Degree,
    TestFunctions TestFunctions = TestFunctions.Inner
)
{
    public MethodAtDegree(Method released, int degree, TestFunctions testFunctions = TestFunctions.Inner)
        : this(released.InCatalogue(), degree, testFunctions) { }
}
