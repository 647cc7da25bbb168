namespace SurfaceModes.Studies;

/// <summary>The ways to solve a particle.</summary>
internal enum Method
{
    Projection,
}

/// <summary>A method at a fixed degree.</summary>
internal sealed record Discretisation(Method Method, int Degree, TestFunctions TestFunctions = TestFunctions.Inner)
{
    public static int MaxDegree(Method method) => ProjectionMethod.MaxDegree;

    public ModalResponse Solve(Shape shape) => ProjectionMethod.Solve(shape, Degree, TestFunctions);
}
