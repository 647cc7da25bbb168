namespace SurfaceModes.Studies;

/// <summary>The one rule for when a result must lead with its own error estimate, whatever the tolerance.</summary>
internal static class RoughResult
{
    private const double LargestSoundEstimate = 0.1;

    /// <summary>Whether a relative error estimate is over 10%, or is no number.</summary>
    public static bool IsRough(double estimate) => estimate is not <= LargestSoundEstimate;

    /// <summary>The warning that a solution leads with. Null unless it is rough.</summary>
    public static string? WarningOf(SolvedParticle solved)
    {
        string remedy =
            solved.FitError > solved.SolverError ? "Most of that comes from fitting the mesh."
            : solved.Shortfall is null ? "Ask for a higher degree or a smaller tolerance."
            : "The accuracy asked for was not reached.";
        return WarningOf("The error estimate", solved.ErrorEstimate, remedy);
    }

    /// <summary>The warning that any result leads with. Null unless it is rough.</summary>
    /// <param name="subject">What the estimate is called, as the start of a sentence.</param>
    /// <param name="remedy">Whole sentences.</param>
    public static string? WarningOf(string subject, double estimate, string remedy)
    {
        if (!IsRough(estimate))
            return null;

        string size = double.IsFinite(estimate) ? $"{Numbers.Plain(100 * estimate, 2)}%" : "unbounded";
        return $"{subject} is {size}, so this result is not reliable. {remedy}";
    }
}
