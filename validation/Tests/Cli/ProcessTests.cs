using System.Diagnostics;

namespace SurfaceModes.Tests;

/// <summary>
/// What only a process of its own can show: limits, and the script for Slurm with stand-ins for its commands.
/// </summary>
public class ProcessTests : Scratch
{
    private const string Study = "[ensemble]\nparticles = 150\ndegree = 1\nmax_residual = 9\n";

    private static readonly string Submit = Repository.PathTo("scripts", "slurm-submit");

    [LinuxTheory]
    [InlineData("--time=30", "--time=30", "--time=30")]
    [InlineData("--array=1,3 -t 5", "-t 5 --array=1,3", "-t 5")]
    [InlineData("--dependency afterok:7 --arr 0-3%2", "--dependency afterok:7 --arr 0-3%2", "")]
    [InlineData("-d singleton -a1 --deadline=now", "--deadline=now -d singleton -a1", "--deadline=now")]
    [InlineData("-Hdafterany:7", "-H -dafterany:7", "-H")]
    public void The_merge_always_waits_for_its_shards(string options, string ofShards, string ofMerge)
    {
        Assert.Equal(
            "42\n",
            Bash([Submit, Save("s.toml", Study), PathTo("out"), "4", .. options.Split(' ')]).Exits(0).Output
        );
        string[] calls = File.ReadAllLines(PathTo("calls"));
        Assert.Equal(2, calls.Length);
        Assert.Contains($"%a.log {ofShards} /dev/stdin", calls[0]);
        Assert.Contains(
            $"merge.log {ofMerge} --dependency afterok:42 ".Replace("  ", " ", StringComparison.Ordinal),
            calls[1]
        );
        Assert.All(calls, call => Assert.StartsWith("array=:", call));
    }

    [LinuxTheory]
    [InlineData(Study + "material = 'glod'", "--time=1", "'gold'")]
    [InlineData(Study + "material = 'absent.yml'", "--time=1", "absent.yml: no such file")]
    [InlineData("shape.mesh = 'absent.stl'\n" + Study, "--time=1", "absent.stl: no such file")]
    [InlineData(Study, "--wrap=true", "replace or split")]
    [InlineData(Study, "--array", "needs a value")]
    public void A_study_that_would_fail_is_not_submitted(string study, string option, string cause)
    {
        Assert.Contains(cause, Bash(Submit, Save("s.toml", study), PathTo("out"), "4", option).Exits(2).Messages);
        Assert.False(File.Exists(PathTo("calls")));
    }

    // By slurm.conf(5), the largest index is MaxArraySize − 1, the default is 1001, and 0 turns arrays off.
    [LinuxTheory]
    [InlineData("MaxArraySize            = 4", 4, null)]
    [InlineData("MaxArraySize            = 4", 5, "at most 4. That is this cluster's MaxArraySize")]
    [InlineData("MaxArraySize            = 0", 1, "no job arrays")]
    [InlineData("MaxArraySize = 9\nSchedulerParameters = bf_continue,max_array_tasks=4", 4, null)]
    [InlineData("MaxArraySize = 9\nSchedulerParameters = bf_continue,max_array_tasks=4", 5, "max_array_tasks")]
    [InlineData("MaxArraySize = 4\nSchedulerParameters = max_array_tasks=9", 5, "MaxArraySize")]
    [InlineData("MaxArraySize            = 4000001", 1002, null)]
    [InlineData(null, 1001, null)]
    [InlineData(null, 1002, "at most 1001. That is Slurm's default")]
    public void The_cluster_is_asked_before_a_folder_is_claimed(string? config, int shards, string? refusal)
    {
        if (config is not null)
            Save("config", $"MailProg                = /bin/mail\n{config}\nMaxJobCount             = 10000\n");
        string study = Save("s.toml", "[ensemble]\nparticles = 2000\ndegree = 1\n");
        var outcome = Bash(Submit, study, PathTo("out"), Invariant($"{shards}"));
        if (refusal is null)
        {
            outcome.Exits(0);
            Assert.Contains(Invariant($"--array 0-{shards - 1} "), ReadBack("calls"));
            return;
        }

        Assert.Contains(refusal, outcome.Exits(2).Messages);
        Assert.False(Directory.Exists(PathTo("out")));
        Assert.False(File.Exists(PathTo("calls")));
    }

    [LinuxTheory]
    [InlineData(150, 128)]
    public void Merge_takes_more_shards_than_it_may_open_files(int shards, int files)
    {
        var study = StudyFile.From(TomlDocument.Parse(Study, "s.toml"), _ => { });
        for (int index = 0; index < shards; index++)
        {
            using var folder = ResultFolder.Open(PathTo(Invariant($"shards/{index}")), study, new(index, shards));
            folder.Append(Journal.Encode(new ParticleSolver(study).Solve(index)));
        }

        var merged = Bash("-c", Invariant($"ulimit -n {files}; surfmodes merge shards/* --out merged")).Exits(0);
        Assert.StartsWith("150 particles", merged.Output);
    }

    [LinuxTheory]
    [InlineData("solve four-bumps --degree 48", "--degree")]
    [InlineData("field sphere --eps 4 --degree 1 --points 400 --out map", "--points")]
    [InlineData("ensemble large.toml --threads 2 --out large", "--threads")]
    public void Running_out_of_memory_ends_with_what_to_lower(string command, string option)
    {
        Save("large.toml", "[ensemble]\nparticles = 4\nmethod = 'boundary'\ndegree = 48\n");
        Bash("-c", "DOTNET_GCHeapHardLimit=0x1000000 surfmodes " + command).IsRefusal("ran out of memory", option);
    }

    private Outcome Bash(params string[] words)
    {
        string tool = Path.Combine(AppContext.BaseDirectory, "surfmodes.dll");
        SaveProgram("surfmodes", "exec dotnet \"$TOOL\" \"$@\"");
        SaveProgram("sbatch", "cat >/dev/null; echo \"array=${SBATCH_ARRAY_INX:-}: $*\" >>calls; echo '42;cluster'");
        SaveProgram("scontrol", "[ \"$*\" = 'show config' ] && cat config");
        var start = new ProcessStartInfo("bash", words)
        {
            WorkingDirectory = PathTo(""),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["PATH"] = $"{PathTo("bin")}:{start.Environment["PATH"]}";
        start.Environment["TOOL"] = tool;
        start.Environment["SBATCH_ARRAY_INX"] = "1-2";
        start.Environment.Remove("SURFMODES");
        using var process = Process.Start(start) ?? throw new InvalidOperationException("bash did not start.");
        string output = process.StandardOutput.ReadToEnd();
        string messages = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, messages);
    }

    private void SaveProgram(string name, string script)
    {
        string path = Save("bin/" + name, $"#!/usr/bin/env bash\n{script}\n");
        if (OperatingSystem.IsLinux())
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
    }
}
