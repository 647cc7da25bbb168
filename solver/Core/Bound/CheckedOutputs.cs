namespace SurfaceModes;

/// <summary>What is to be checked in a solution.</summary>
/// <param name="Tolerance">What the errors will be held to, or 0. It sets what the check may neglect.</param>
internal sealed record CheckedOutputs(IReadOnlyList<Media> Media, double Tolerance)
{
    private const double LeastNegligible = 1e-11;

    // How much of the tolerance the bound may spend on what is neglected.
    private const double ShareOfBound = 1e-2;

    private readonly double gain = Media.Select(each => each.BoundGainInLoss).Append(1).Max();

    /// <summary>The charge of an image in the arrangement's modes, over its original's.</summary>
    public double Reflection { get; init; }

    /// <summary>If not, the rule need only see the residual's size, and may step over faint features.</summary>
    public bool NeedsBound { get; init; } = Media.Count > 0;

    /// <summary>Whether the sector is one of more than a uniform field ever drives.</summary>
    public bool HasManySectors { get; init; }

    /// <summary>The part of a charge or a source that may be left out. The bound gains by its square.</summary>
    /// <param name="shareOfTolerance">What it is where the bound's gain is small.</param>
    public double Negligible(double shareOfTolerance)
    {
        double allowedByBound = Math.Sqrt(ShareOfBound * Tolerance / gain);
        return Math.Max(LeastNegligible, Math.Min(shareOfTolerance * Tolerance, allowedByBound));
    }
}
