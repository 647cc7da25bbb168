namespace SurfaceModes;

/// <summary>
/// Takes degrees from a list. It steps over those at which the error, at the rate so far, would still be far too large.
/// This is only a guess, with empirical constants: the bound decides whether a degree is enough.
/// </summary>
/// <param name="degrees">Rising, from the first to try.</param>
internal sealed class DegreeLadder(int[] degrees, Func<Resolution, IModalResponse> solve) : ILadder
{
    // The grids aim this far beyond the error, and gain so much with each degree.
    private const double FirstShare = 1e-2;
    private const double LoosestAccuracy = 5e-5;
    private const double SharePerLevel = 0.15;

    private const double FarTooLarge = 10;
    private const double MostGrowth = 1.8;

    private int next;
    private int? lastDegree;
    private (int Degree, double Error)? before;
    private double accuracy = double.PositiveInfinity;

    public IModalResponse? Next(double aim, RefinementLevel? last)
    {
        if (lastDegree is { } reached && last?.Worst.Error is { } error)
        {
            bool MayStepOver() => next + 1 < degrees.Length && degrees[next + 1] <= MostGrowth * reached;
            while (MayStepOver() && Expected(reached, error) > FarTooLarge * aim)
                next++;
            before = (reached, error);
        }

        if (next == degrees.Length)
            return null;

        lastDegree = degrees[next];
        var finest = new Resolution(degrees[next++]);
        accuracy = Math.Min(SharePerLevel * accuracy, Math.Min(LoosestAccuracy, FirstShare * aim));
        return solve(finest with { Accuracy = Math.Max(accuracy, finest.Accuracy) });
    }

    private double Expected(int last, double error) =>
        before is var (degree, earlier)
            ? error * Math.Pow(error / earlier, (double)(degrees[next] - last) / (last - degree))
            : 0;
}
