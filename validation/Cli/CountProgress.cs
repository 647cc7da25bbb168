namespace SurfaceModes.Cli;

/// <summary>Shows how many parts of a job are done: on one line of a terminal, and at each quarter in a log.</summary>
/// <param name="job">As in "Checking".</param>
/// <param name="parts">What is counted, in the plural.</param>
/// <param name="leastForALog">A job of fewer parts is over before a log needs a sign of life.</param>
internal sealed class CountProgress(Terminal terminal, string job, string parts, int leastForALog)
{
    private const int LinesInALog = 4;

    private int? before;

    public static CountProgress OfSuite(Terminal terminal) => new(terminal, "Checking", "parts", leastForALog: 8);

    public void Report(int done, int total)
    {
        string line = Invariant($"{job}: {done} of {total} {parts} are done.");
        if (terminal.IsInteractive)
        {
            terminal.Messages.Write(done == total ? $"\r{"".PadRight(line.Length)}\r" : $"\r{line}");
            return;
        }

        int last = before < done ? before.Value : done - 1;
        before = done;
        bool passesAQuarter = done > 0 && LinesInALog * done / total > LinesInALog * last / total;
        if (total >= leastForALog && passesAQuarter)
            terminal.Messages.WriteLine(line);
    }
}
