using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace SurfaceModes;

/// <summary>Work on all cores whose results come in order, so that no sum depends on the threads.</summary>
internal static class InOrder
{
    /// <param name="atOnce">No more results than this wait to be read.</param>
    public static IEnumerable<TResult> Map<T, TResult>(IEnumerable<T> items, Func<T, TResult> work, int atOnce = 48) =>
        items.Chunk(atOnce).SelectMany(batch => All(batch, work));

    /// <summary>For work that writes to places of its own.</summary>
    public static void Each<T>(IReadOnlyList<T> items, Action<T> work) => All(items, item =>
        {
            work(item);
            return item;
        });

    public static TResult[] All<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work)
    {
        var results = new TResult[items.Count];
        try
        {
            var oneByOne = Partitioner.Create(0, Math.Max(1, items.Count), 1);
            if (items.Count > 0)
                Parallel.ForEach(oneByOne, range => results[range.Item1] = work(items[range.Item1]));
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        return results;
    }
}
