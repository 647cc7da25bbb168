using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace SurfaceModes.Harness;

/// <summary>A process and all that it starts. They are stopped together, also if this process is told to end.</summary>
/// <remarks>
/// On Linux and macOS a child whose parent has ended is no longer in its tree. It still has the environment that it
/// inherited, so the family is known by a variable that no other process has.
/// </remarks>
internal sealed class ProcessFamily : IDisposable
{
    // A member may start another just before it is stopped.
    private const int MostRounds = 20;

    private readonly string mark = $"SURFMODES_RUN_{Guid.NewGuid():N}";
    private readonly PosixSignalRegistration[] signals;

    /// <exception cref="Win32Exception">The program cannot be started.</exception>
    public ProcessFamily(ProcessStartInfo start)
    {
        start.Environment[mark] = "1";
        Head = Process.Start(start) ?? throw new Win32Exception("No process was started.");
        PosixSignal[] endings = [PosixSignal.SIGINT, PosixSignal.SIGQUIT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];
        signals = Array.ConvertAll(endings, signal => PosixSignalRegistration.Create(signal, _ => Stop()));
    }

    public Process Head { get; }

    public void Stop()
    {
        StopTree(() => Head.Kill(entireProcessTree: true));
        for (int round = 0; round < MostRounds && Marked() is { Length: > 0 } members; round++)
        {
            foreach (int id in members)
                StopTree(() => KillById(id));
        }
    }

    public void Dispose()
    {
        Array.ForEach(signals, signal => signal.Dispose());
        Head.Dispose();
    }

    /// <summary>The marked processes on a system with no /proc.</summary>
    internal int[] MarkedByPs()
    {
        var start = new ProcessStartInfo("ps", ["axeww", "-o", "pid=", "-o", "command="])
        {
            RedirectStandardOutput = true,
        };
        using var ps = Process.Start(start);
        string[] lines = ps?.StandardOutput.ReadToEnd().Split('\n') ?? [];
        var marked = lines.Where(line => line.Contains(mark, StringComparison.Ordinal));
        return [.. marked.Select(line => int.Parse(line.TrimStart().Split(' ')[0], CultureInfo.InvariantCulture))];
    }

    private static void KillById(int id)
    {
        using var member = Process.GetProcessById(id);
        member.Kill(entireProcessTree: true);
    }

    private static void StopTree(Action kill)
    {
        try
        {
            kill();
        }
        catch (Exception error)
            when (error is InvalidOperationException or ArgumentException or Win32Exception or AggregateException)
        {
            // It has ended by itself, or is not ours to stop.
        }
    }

    private int[] Marked()
    {
        if (OperatingSystem.IsWindows())
            return [];
        if (!OperatingSystem.IsLinux())
            return MarkedByPs();

        var names = Directory.EnumerateDirectories("/proc").Select(Path.GetFileName);
        var ids = names.Select(name => int.TryParse(name, CultureInfo.InvariantCulture, out int id) ? id : 0);
        return [.. ids.Where(id => id > 0 && HasMark(id))];
    }

    private bool HasMark(int id)
    {
        try
        {
            byte[] environment = File.ReadAllBytes(Invariant($"/proc/{id}/environ"));
            return environment.AsSpan().IndexOf(Encoding.ASCII.GetBytes(mark)) >= 0;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
