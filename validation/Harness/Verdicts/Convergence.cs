namespace SurfaceModes.Harness;

/// <summary>How a table's errors behave.</summary>
internal enum Convergence
{
    /// <summary>They fall at the required rate to within the tolerance, or sit at the round-off floor.</summary>
    Converged,

    /// <summary>Every row is within the tolerance. Nothing is said about convergence.</summary>
    Matches,

    /// <summary>Another solver is shown right, and its finest error is within the tolerance.</summary>
    Within,

    /// <summary>Another solver is shown right by its limit alone.</summary>
    Extrapolated,

    /// <summary>They fall, but too slowly or not far enough.</summary>
    TooSlow,

    /// <summary>They have stopped falling, and the values still wander.</summary>
    Stalled,

    /// <summary>The values settle, but not on the reference.</summary>
    AnotherValue,

    /// <summary>They grow.</summary>
    Diverging,

    /// <summary>A row that should match the reference does not.</summary>
    Differs,

    /// <summary>There are too few distinct rows to tell.</summary>
    Unjudged,

    /// <summary>A value is NaN, infinite or missing.</summary>
    Invalid,

    /// <summary>The check is so posed that a wrong answer would pass it too.</summary>
    ShowsNothing,

    /// <summary>The rows show the solver neither right nor wrong.</summary>
    TooCoarse,
}

/// <summary>What a case asks of one check.</summary>
/// <param name="Rate">The largest factor by which the error may be multiplied for each added degree.</param>
/// <param name="Limit">Why the check is expected to fall short, if it is.</param>
/// <param name="LimitError">The most that the last error of a known limit may be.</param>
internal sealed record Requirement(
    double Tolerance,
    double Rate = Requirement.DefaultRate,
    Convergence Expected = Convergence.Converged,
    string? Limit = null,
    double? LimitError = null
)
{
    public const double DefaultRate = 0.9;
}

/// <summary>One row, as the judge sees it.</summary>
/// <param name="Step">The distance from the previous row's value, in the measure of the error.</param>
internal readonly record struct Sample(int Resolution, double Error, double Step);

/// <summary>What a table shows, and why.</summary>
/// <param name="Rate">The fitted factor for each degree, or the fitted order in the mesh width.</param>
internal sealed record Finding(Convergence Convergence, string Reason, double? Rate = null)
{
    /// <summary>Whether it rests on where the values are heading, so that a finer row could overturn it.</summary>
    public bool IsForecast { get; init; }

    public ExtrapolatedLimit? Limit { get; init; }
}
