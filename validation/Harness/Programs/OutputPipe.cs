namespace SurfaceModes.Harness;

/// <summary>Gathers what a program writes to one pipe, up to a limit, on a thread of its own.</summary>
internal sealed class OutputPipe
{
    // A child that could not be stopped would keep the pipe open for ever.
    private static readonly TimeSpan LongestDrain = TimeSpan.FromSeconds(5);

    private readonly List<byte> gathered = [];
    private readonly Thread reader;
    private readonly int limit;

    public OutputPipe(Stream pipe, int limitInMebibytes)
    {
        limit = limitInMebibytes << 20;
        reader = new(() => Gather(pipe)) { IsBackground = true };
        reader.Start();
    }

    public bool IsFlooded
    {
        get
        {
            lock (gathered)
                return gathered.Count > limit;
        }
    }

    /// <summary>All that was written, once the program has ended.</summary>
    public byte[] Drained()
    {
        reader.Join(LongestDrain);
        lock (gathered)
            return [.. gathered];
    }

    private void Gather(Stream pipe)
    {
        byte[] buffer = new byte[1 << 16];
        using (pipe)
        {
            while (!IsFlooded && pipe.Read(buffer) is > 0 and var count)
            {
                lock (gathered)
                    gathered.AddRange(buffer.AsSpan(0, count));
            }
        }
    }
}
