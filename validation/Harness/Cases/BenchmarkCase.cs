namespace SurfaceModes.Harness;

/// <summary>One benchmark: a shape, and what is checked on it.</summary>
/// <param name="Name">Its file's name, without the ending.</param>
/// <param name="Title">A sentence that says what it establishes.</param>
/// <param name="Source">Where its references came from.</param>
internal sealed record BenchmarkCase(
    string Name,
    string Title,
    string Source,
    Shape Shape,
    IReadOnlyList<Check> Checks
);

/// <summary>One quantity, followed across degrees of one method against one reference.</summary>
internal sealed record Check(
    Quantity Quantity,
    Reference Reference,
    Method Method,
    TestFunctions TestFunctions,
    int[] Degrees,
    Requirement Requirement
)
{
    /// <summary>The quantity's keys and values in full.</summary>
    public string Settings { get; init; } = "";

    /// <summary>What the case file says that this check would have to ignore. The check then fails.</summary>
    public string? Conflict { get; init; }

    public string MethodLabel =>
        Names.Of(Method) + (TestFunctions == TestFunctions.Inner ? "" : $", {Names.Of(TestFunctions)} tests");

    /// <summary>What a pass shows.</summary>
    public Evidence Evidence =>
        Reference.Origin switch
        {
            Origin.Exact or Origin.Published => Evidence.Accuracy,
            Origin.Numerical when Method == Method.Boundary => Evidence.SelfConvergence,
            Origin.Independent when IsOneRunOfTheScheme => Evidence.SameScheme,
            _ => Evidence.Agreement,
        };

    /// <summary>Whether the reference stands for the shape's true value, so that it can grade another solver.</summary>
    public bool HasConvergedReference =>
        Method == Method.Boundary && Requirement.Expected == Convergence.Converged && Conflict is null;

    private bool IsOneRunOfTheScheme => Method == Method.Projection && Degrees.Length == 1;
}

/// <summary>Where a reference value came from.</summary>
internal enum Origin
{
    /// <summary>A closed form, evaluated without any solver.</summary>
    Exact,

    /// <summary>A published table or formula.</summary>
    Published,

    /// <summary>A numerical result of a program that shares no code with this one.</summary>
    Independent,

    /// <summary>A converged result of this project's own boundary method.</summary>
    Numerical,

    /// <summary>A range that puts a claim into numbers.</summary>
    Stated,
}

/// <param name="Uncertainty">
/// In the measure of the check's error. Errors below it say nothing about convergence.
/// </param>
internal sealed record Reference(double[] Values, Origin Origin, double Uncertainty);
