namespace SurfaceModes.Harness;

/// <summary>One benchmark: a particle, and what is checked on it.</summary>
/// <param name="Name">Its file's name, without the ending.</param>
/// <param name="Title">A sentence that says what it establishes.</param>
/// <param name="Source">Where its references came from.</param>
internal sealed record BenchmarkCase(
    string Name,
    string Title,
    string Source,
    Particle Particle,
    IReadOnlyList<Check> Checks
)
{
    public CaseFamily Family { get; init; } = CaseFamily.Other;

    /// <summary>What names it on a command line: its file, or the name of a built-in case.</summary>
    public string Place { get; init; } = Name;

    public CaseFilePath? File { get; init; }
}

/// <summary>One quantity, followed across degrees of one method against one reference.</summary>
internal sealed record Check(
    Quantity Quantity,
    Reference Reference,
    SolverMethod Method,
    TestFunctions TestFunctions,
    int[] Degrees,
    Requirement Requirement
)
{
    /// <summary>The quantity's keys and values in full.</summary>
    public string Settings { get; init; } = "";

    /// <summary>Where it stands in its case's file.</summary>
    public int? Line { get; init; }

    /// <summary>What the title calls the reference, where a case has several for one quantity.</summary>
    public string? Against { get; init; }

    /// <summary>Whether it needs only as many of its degrees as bring two rows running within the tolerance.</summary>
    public bool StopsEarly { get; init; }

    /// <summary>What the case file says that this check would have to ignore. The check then fails.</summary>
    public string? Conflict { get; init; }

    /// <summary>
    /// Which of our methods gave a numerical reference. If that is not said, it may have been this one.
    /// </summary>
    public SolverMethod? ComputedBy { get; init; }

    public string MethodLabel =>
        Method.Name + (TestFunctions == TestFunctions.Inner ? "" : $", {Names.Of(TestFunctions)} tests");

    /// <summary>What a pass shows.</summary>
    public Evidence Evidence =>
        Reference.Origin switch
        {
            Origin.Exact or Origin.Published => Evidence.Accuracy,
            Origin.Numerical when Method.HasSurfaceCharge && Method == (ComputedBy ?? Method) =>
                Evidence.SelfConvergence,
            Origin.Independent when IsOneRunOfTheScheme => Evidence.SameScheme,
            _ => Evidence.Agreement,
        };

    /// <summary>Whether the reference stands for the shape's true value, so that it can grade another solver.</summary>
    public bool HasConvergedReference =>
        Method.HasSurfaceCharge && Requirement.Expected == Convergence.Converged && Conflict is null;

    private bool IsOneRunOfTheScheme => !Method.HasSurfaceCharge && Degrees.Length == 1;
}
