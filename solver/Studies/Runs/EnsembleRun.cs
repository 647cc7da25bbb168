using System.Runtime.ExceptionServices;

namespace SurfaceModes.Studies;

/// <summary>Runs or resumes one shard. Threads take particles as they come free, and results reach the disk in order.</summary>
internal static class EnsembleRun
{
    /// <param name="progress">Told how many particles are done, first at the start. It is called by one thread at a time.</param>
    public static Summary Run(Study study, Shard shard, string path, int threads, Action<int> progress)
    {
        using var folder = ResultFolder.Open(path, study, shard);
        var solver = new ParticleSolver(study);
        var waiting = new Dictionary<int, byte[]>();
        int size = shard.SizeOf(study), taken = folder.Done;
        ExceptionDispatchInfo? failure = null;
        progress(folder.Done);

        void Work()
        {
            try
            {
                for (int position; Volatile.Read(ref failure) is null && (position = Interlocked.Increment(ref taken) - 1) < size;)
                {
                    byte[] record = Journal.Encode(solver.Solve(shard.ParticleAt(position)));
                    lock (waiting)
                    {
                        // A record that fails to be written is gone from here, so nothing is written after it.
                        for (waiting[position] = record; waiting.Remove(folder.Done, out byte[]? next);)
                            folder.Append(next);
                        progress(folder.Done);
                    }
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        }

        Task.WaitAll([.. Enumerable.Range(0, threads).Select(_ => Task.Factory.StartNew(Work, TaskCreationOptions.LongRunning))]);
        failure?.Throw();
        return folder.Finish();
    }
}
