namespace SurfaceModes.Harness;

/// <summary>Holds a shortfall to what its case declares: its kind, and its size.</summary>
internal static class KnownLimit
{
    // A pin this many times the error would let the limit grow unseen.
    private const double MostSlack = 10;

    // Values that settle this far off, in a case with no pin, more likely have a wrong reference than a known limit.
    private const double MostUnpinned = 0.5;

    private const double ProposedSlack = 1.5;

    /// <summary>The pin to propose for a limit that ends at this error.</summary>
    public static double PinFor(double error) => Numbers.Significant(ProposedSlack * error, 2);

    /// <param name="error">The error of the last row.</param>
    public static (Verdict Verdict, string Reason) Judge(Finding finding, Requirement requirement, double error)
    {
        string found = finding.Reason.TrimEnd('.');
        if (finding.Convergence != requirement.Expected)
            return (Verdict.Fail, $"{found}, but the case declares the limit '{Names.Of(requirement.Expected)}'");

        string declared = $"{found}. {requirement.Limit?.TrimEnd('.')}.";
        if (finding.Convergence == Convergence.Invalid)
            return (Verdict.Limit, declared);

        string ends = $"it ends at {Numbers.Magnitude(error)}";
        string advice = $"limit_error = {Numbers.Magnitude(PinFor(error))}";
        if (requirement.LimitError is not { } pin)
        {
            bool maySettle = finding.Convergence is Convergence.AnotherValue or Convergence.Unjudged;
            return error < MostUnpinned || !maySettle
                ? (Verdict.Limit, $"{declared} Its size is not pinned: add {advice}")
                : (Verdict.Fail, $"{found}; {ends}, and a limit so large must be pinned. Check the reference");
        }

        string pinned = $"its limit_error of {Numbers.Magnitude(pin)}";
        if (error > pin)
            return (Verdict.Fail, $"{found}; the known limit got worse: {ends}, above {pinned}");
        if (error < pin / MostSlack)
            return (Verdict.Fail, $"{found}; {ends}, too far under {pinned} for that to pin it. Write {advice}");
        return (Verdict.Limit, declared);
    }
}
