using System.Text.RegularExpressions;
using YamlDotNet.RepresentationModel;

namespace SurfaceModes.Tests;

/// <summary>A restore that is not locked rewrites a stale lock file, and a later check then passes.</summary>
public class WorkflowTests
{
    private const string LockedRestore = "dotnet restore --locked-mode";
    private const string Gate = ".ci/run";

    [Fact]
    public void Every_job_starts_with_a_locked_restore() =>
        Assert.All(Jobs(), commands => Assert.Equal(LockedRestore, commands[0]));

    [Fact]
    public void Nothing_else_restores_before_the_gate()
    {
        string[] job = Assert.Single(Jobs(), commands => commands.Contains(Gate));
        Assert.DoesNotContain(job.TakeWhile(command => command != Gate), MayRewriteLockFiles);
    }

    [Fact]
    public void The_gate_starts_with_a_locked_restore() =>
        Assert.Equal(LockedRestore, CommandsOf(File.ReadAllText(Repository.PathTo(Gate))).First(MayRestore));

    [Theory]
    [InlineData("dotnet run --project validation/Cli -- certify", true)]
    [InlineData("dotnet run --project validation/Cli -- --no-restore", true)]
    [InlineData("dotnet build --no-restore && dotnet test", true)]
    [InlineData("dotnet restore --locked-mode --force-evaluate", true)]
    [InlineData("scripts/install", true)]
    [InlineData("dotnet run --no-restore --project validation/Cli -- certify", false)]
    public void A_step_that_may_rewrite_them_is_found(string step, bool mayRewrite) =>
        Assert.Equal(mayRewrite, CommandsOf(step).Any(MayRewriteLockFiles));

    private static bool MayRestore(string command) => Regex.IsMatch(command, @"\bdotnet\b|\bscripts/");

    // What follows " -- " is for the program, and not for dotnet.
    private static bool MayRewriteLockFiles(string command) =>
        MayRestore(command)
        && command != LockedRestore
        && !Regex.IsMatch(command.Split(" -- ")[0], @"^dotnet .*--no-(restore|build)\b");

    private static IEnumerable<string> CommandsOf(string script) =>
        script
            .Split(["\n", "&&", "||", ";"], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Where(command => !command.StartsWith('#'));

    // The commands of each job of each workflow, in order.
    private static string[][] Jobs() =>
        [.. Directory.GetFiles(Repository.PathTo(".github", "workflows")).SelectMany(JobsOf).Select(CommandsOfJob)];

    private static IEnumerable<YamlNode> JobsOf(string path)
    {
        using var reader = File.OpenText(path);
        YamlStream workflow = [];
        workflow.Load(reader);
        return ((YamlMappingNode)workflow.Documents[0].RootNode["jobs"]).Children.Values;
    }

    private static string[] CommandsOfJob(YamlNode job)
    {
        var steps = ((YamlSequenceNode)job["steps"]).Cast<YamlMappingNode>();
        var scripts = steps.Where(step => step.Children.ContainsKey("run")).Select(step => step["run"].ToString());
        return [.. scripts.SelectMany(CommandsOf)];
    }
}
