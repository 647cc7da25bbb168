using System.Diagnostics;
using MathNet.Numerics.Statistics;

namespace SurfaceModes.Benchmarks;

/// <summary>
/// Times two short jobs in turn. A shared machine's speed drifts by half within a minute, which spoils the ratio of two
/// times that are taken one after the other.
/// </summary>
internal static class Alternating
{
    private const int Rounds = 51;

    /// <summary>The median over the rounds of the one's time over the other's.</summary>
    public static double Ratio(Func<double> seconds, Func<double> otherSeconds) =>
        Enumerable.Range(0, Rounds).Select(_ => seconds() / otherSeconds()).Median();

    /// <summary>The same for two jobs in this process, once the runtime has optimised both.</summary>
    public static double WarmRatio(Action job, Action other)
    {
        const double warmingSeconds = 8;
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < warmingSeconds; )
        {
            job();
            other();
        }

        return Ratio(() => SecondsOf(job), () => SecondsOf(other));
    }

    // Several calls together bear their share of the collections.
    private static double SecondsOf(Action job)
    {
        const int calls = 5;
        var clock = Stopwatch.StartNew();
        for (int call = 0; call < calls; call++)
            job();
        return clock.Elapsed.TotalSeconds;
    }
}
