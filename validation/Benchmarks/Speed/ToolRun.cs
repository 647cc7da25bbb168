using System.Diagnostics;

namespace SurfaceModes.Benchmarks;

/// <summary>One run of the installed tool, from start to exit.</summary>
internal sealed record ToolRun(double Seconds, double PeakMegabytes)
{
    public static ToolRun Of(string tool, params string[] args)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(
            new ProcessStartInfo(tool, args) { RedirectStandardOutput = true, RedirectStandardError = true }
        ) ?? throw new IOException($"{tool} did not start.");
        var output = process.StandardOutput.ReadToEndAsync();
        var messages = process.StandardError.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(50))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It ended between the two calls.
            }
        }

        return process.ExitCode == 0 && output.Result.Length > 0
            ? new(clock.Elapsed.TotalSeconds, peak / 1e6)
            : throw new IOException($"{tool} failed: {messages.Result}");
    }

    /// <summary>The run of median time, each in a fresh folder.</summary>
    /// <param name="sizes">The text of the file sizes.csv beside the study.</param>
    public static ToolRun OfStudy(string tool, string study, int threads, int repeats, string sizes = "") =>
        Median(repeats, () =>
            OnFile(study, ("sizes.csv", sizes), (path, folder) =>
                Of(tool, "ensemble", path, "--out", folder, "--threads", $"{threads}")
            )
        );

    /// <param name="mesh">The text of the file mesh.obj beside the shape.</param>
    public static ToolRun OfSolve(string tool, string shape, string[]? options = null, string mesh = "") =>
        OnFile(shape, ("mesh.obj", mesh), (path, _) => Of(tool, ["solve", path, "--json", .. options ?? []]));

    public static ToolRun Median(int repeats, Func<ToolRun> run) =>
        Enumerable.Range(0, repeats).Select(_ => run()).OrderBy(each => each.Seconds).ElementAt(repeats / 2);

    /// <summary>A run that gets a fresh folder.</summary>
    public static ToolRun InFolder(Func<string, ToolRun> run)
    {
        var folder = Directory.CreateTempSubdirectory("surfmodes-benchmark-");
        try
        {
            return run(folder.FullName);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static ToolRun OnFile(string text, (string Name, string Text) beside, Func<string, string, ToolRun> run) =>
        InFolder(folder =>
        {
            string path = Path.Combine(folder, "input.toml");
            File.WriteAllText(path, text);
            File.WriteAllText(Path.Combine(folder, beside.Name), beside.Text);
            return run(path, folder);
        });
}
