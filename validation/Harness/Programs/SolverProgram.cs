using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace SurfaceModes.Harness;

/// <summary>One run of another solver's program.</summary>
/// <param name="Failure">Why its output is no answer, as a clause. Null if it ended well.</param>
internal sealed record ProgramRun(byte[] Output, byte[] Messages, double Seconds, string? Failure)
{
    private const int TailInBytes = 8192;

    /// <summary>The end of its standard error, or else of its standard output.</summary>
    public string[] LastLines => LinesOf(Messages) is [_, ..] lines ? lines : LinesOf(Output);

    private static string[] LinesOf(byte[] written)
    {
        string tail = Encoding.UTF8.GetString(written.AsSpan(Math.Max(0, written.Length - TailInBytes)));
        return [.. tail.Split('\n', '\r').Select(line => Table.Plain(line).TrimEnd()).Where(line => line != "")];
    }
}

/// <summary>Another solver, as a program that reads a request and writes an answer.</summary>
internal sealed class SolverProgram(string command, double timeoutInSeconds)
{
    public const double DefaultTimeout = 600;
    public const int OutputLimitInMebibytes = 1;
    public const int MessagesLimitInMebibytes = 32;

    /// <summary>Names a file with the same request, for a language with no plain way to read its input.</summary>
    public const string RequestVariable = "SURFMODES_REQUEST";

    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(50);

    private readonly string[] words = CommandWords.Of(command);

    public string Command => command;

    /// <summary>Runs it once. Nothing that it started is left running.</summary>
    /// <param name="requestPath">Where the request has been saved.</param>
    /// <exception cref="InputException">It cannot be started.</exception>
    public ProgramRun Run(string request, string requestPath)
    {
        var clock = Stopwatch.StartNew();
        using var family = Start(requestPath);
        var process = family.Head;
        var output = new OutputPipe(process.StandardOutput.BaseStream, OutputLimitInMebibytes);
        var messages = new OutputPipe(process.StandardError.BaseStream, MessagesLimitInMebibytes);
        var input = process.StandardInput;
        new Thread(() => Send(request, input)) { IsBackground = true }.Start();

        bool MustStop() => output.IsFlooded || messages.IsFlooded || clock.Elapsed.TotalSeconds > timeoutInSeconds;
        bool hasEnded = process.WaitForExit(Glance);
        while (!hasEnded && !MustStop())
            hasEnded = process.WaitForExit(Glance);
        double seconds = clock.Elapsed.TotalSeconds;
        int? exitCode = hasEnded ? process.ExitCode : null;
        family.Stop();

        byte[] answer = output.Drained();
        byte[] said = messages.Drained();
        return new(answer, said, seconds, FailureOf(exitCode, output, messages));
    }

    private static void Send(string request, StreamWriter input)
    {
        try
        {
            using (input)
                input.Write(request);
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            // It ended without reading, which its exit code or its answer will show.
        }
    }

    private string? FailureOf(int? exitCode, OutputPipe output, OutputPipe messages)
    {
        if (output.IsFlooded)
            return Invariant($"it flooded its standard output with over {OutputLimitInMebibytes} MiB");
        if (messages.IsFlooded)
            return Invariant($"it flooded its standard error with over {MessagesLimitInMebibytes} MiB");
        return exitCode switch
        {
            0 => null,
            null => $"it ran past the --timeout of {Numbers.Exact(timeoutInSeconds)} s, and was stopped",
            _ => Invariant($"it ended with exit code {exitCode}"),
        };
    }

    private ProcessFamily Start(string requestPath)
    {
        var start = new ProcessStartInfo(words[0], words[1..])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            Environment = { [RequestVariable] = requestPath },
        };
        try
        {
            return new(start);
        }
        catch (Win32Exception error)
        {
            string cause = new Win32Exception(error.NativeErrorCode).Message.TrimEnd('.');
            throw new InputException(
                $"--solver: {InputException.Quote(words[0])} cannot be started: {cause}. "
                    + "No shell is used, so name the program first, as in \"python3 mine.py\"."
            );
        }
    }
}
