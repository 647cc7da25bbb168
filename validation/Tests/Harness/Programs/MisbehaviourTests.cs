using System.Diagnostics;
using System.Globalization;

namespace SurfaceModes.Tests;

/// <summary>A program that goes wrong on the sphere fails that case alone, and leaves nothing running.</summary>
public class MisbehaviourTests : Scratch
{
    private const int Mebibyte = 1 << 20;

    [Fact]
    public void A_crash_fails_with_its_last_message_though_its_answer_was_right()
    {
        string output = Certify("sphere/80", "answer-and-crash").Exits(1).Output;

        Assert.Equal(
            "on 80 triangles, it ended with exit code 3. Its last message: The matrix is singular.",
            OnlyFailure().Checks.Single().Reason
        );
        Assert.Contains("Assembling.", OnlyFailure().Details);
        Assert.Contains("The matrix is singular.", output);
        Assert.Contains("Run the program by itself", output);
    }

    [Theory]
    [InlineData("output", Mebibyte, "standard output with over 1 MiB")]
    [InlineData("error", 32 * Mebibyte + 1, "standard error with over 32 MiB")]
    public void A_flood_fails(string pipe, int blanks, string cause)
    {
        Certify("sphere", "write", pipe, Invariant($"{blanks}")).Exits(1);
        Assert.Contains(cause, OnlyFailure().Checks.Single().Reason);
    }

    [Theory]
    [InlineData("output", Mebibyte - 4096)]
    [InlineData("error", 32 * Mebibyte)]
    public void Just_under_the_limit_is_no_flood(string pipe, int blanks) =>
        Certify("sphere/80", "write", pipe, Invariant($"{blanks}")).Exits(0);

    [Fact]
    public void An_endless_flood_is_cut_off_before_the_timeout()
    {
        Certify("sphere", "babble").Exits(1);

        Assert.Contains("flooded its standard output", OnlyFailure().Checks.Single().Reason);
        Assert.True(OnlyFailure().Seconds < SolverProgram.DefaultTimeout);
    }

    [Fact]
    public void A_key_that_is_not_graded_is_named_in_the_terminal_and_in_JUnit()
    {
        string output = Certify("sphere", "say", Save("answer", """{"resonances": [-2, -2, -2], "cpu": 2}"""))
            .Exits(0)
            .Output;

        Assert.Contains("'cpu'", output);
        Assert.Contains("Not asked for, and not graded: 'cpu'.", ReadBack("out/junit.xml"));
    }

    [Fact]
    public void A_hang_is_stopped_with_its_child()
    {
        var program = new SolverProgram(
            StandInSolver.Command("start-child", PathTo("id"), "hang"),
            timeoutInSeconds: 10
        );

        var run = program.Run("{}", PathTo("request.json"));

        Assert.Equal("it ran past the --timeout of 10 s, and was stopped", run.Failure);
        Assert.Equal(["Still iterating."], run.LastLines);
        Assert.True(ChildHasEnded());
    }

    [LinuxTheory]
    [InlineData("sphere", 0)]
    [InlineData("answer-and-crash", 1)]
    public void A_child_that_outlives_its_parent_is_stopped(string behaviour, int code)
    {
        Certify("sphere/80", "start-child", PathTo("id"), behaviour).Exits(code);
        Assert.True(ChildHasEnded());
    }

    [LinuxTheory]
    [InlineData("sleep")]
    public void A_family_is_found_without_proc_as_on_macOS(string behaviour)
    {
        string[] words = CommandWords.Of(StandInSolver.Command(behaviour));
        using var family = new ProcessFamily(new(words[0], words[1..]));
        int[] found = family.MarkedByPs();
        family.Stop();

        Assert.Equal([family.Head.Id], found);
    }

    [LinuxTheory]
    [InlineData("TERM")]
    public void A_signal_to_the_tool_stops_the_program_and_its_child(string signal)
    {
        string tool = Path.Combine(AppContext.BaseDirectory, "surfmodes.dll");
        string command = StandInSolver.Command("start-child", PathTo("id"), "hang");
        using var certify = Process.Start(
            "dotnet",
            [tool, "certify", "sphere", "--solver", command, "--out", PathTo("out")]
        );
        SpinWait.SpinUntil(() => File.Exists(PathTo("id")) && ReadBack("id") != "", TimeSpan.FromMinutes(2));

        using var kill = Process.Start("bash", ["-c", Invariant($"kill -{signal} {certify.Id}")]);
        certify.WaitForExit();

        Assert.True(ChildHasEnded());
    }

    [Fact]
    public void An_unsupported_case_is_listed_and_is_no_pass()
    {
        string output = Certify("sphere", "say", Save("answer", """{"unsupported": "too round"}""")).Exits(0).Output;

        Assert.Contains("sphere: unsupported: too round", output);
        Assert.Equal(["ball"], Stored().Cases.Select(result => result.Name));
        Page.HasInOrder(
            "<testcase classname=.sphere. name=.is supported.*<skipped message=.too round",
            ReadBack("out/junit.xml")
        );
    }

    [Theory]
    [InlineData("sphere", "{}", "no result")]
    [InlineData("sphere", """{"volume": 65.45}""", "no result that is wanted")]
    [InlineData("sphere/320", """{"unsupported": "it diverged"}""", "declined a case that it had begun: it diverged")]
    [InlineData("sphere", "Done!", "not one JSON object")]
    [InlineData("sphere/80", """{"resonances": [-2]}""", "on 80 triangles, a value is missing")]
    [InlineData("sphere/180", "{}", "on 180 triangles, a value is missing")]
    [InlineData("sphere/80", """{"resonances": [-2, null, -2]}""", "on 80 triangles, a value is missing")]
    public void An_answer_that_is_empty_or_nonsense_on_any_mesh_fails(string where, string answer, string cause)
    {
        Certify(where, "say", Save("answer", answer)).Exits(1);
        Assert.Contains(cause, OnlyFailure().Checks[0].Reason);
    }

    [Fact]
    public void Each_row_has_at_least_the_time_that_its_mesh_took()
    {
        Certify("sphere/180", "pause", "2").Exits(0);
        var rows = Stored().Cases[0].Checks.Single().Rows;

        Assert.All(rows, row => Assert.True(row.Seconds > 0));
        Assert.True(rows[1].Seconds >= 2);
    }

    private Outcome Certify(string where, params string[] behaviour)
    {
        string command = StandInSolver.Command(["on", where, .. behaviour]);
        string[] options = ["--triangles", "80,180,320", "--out", PathTo("out")];
        return Run([
            "certify",
            "sphere",
            Save("ball.toml", "shape.semi_axes = [3, 3, 3]"),
            "--solver",
            command,
            .. options,
        ]);
    }

    private Certificate Stored() => Certificate.Read(PathTo("out/certificate.json"));

    private CaseResult OnlyFailure()
    {
        var cases = Stored().Cases;
        Assert.Equal([("sphere", false), ("ball", true)], cases.Select(result => (result.Name, result.Passed)));
        return cases[0];
    }

    // With no parent to collect it, a process that has ended may stay in the list. It then has no memory.
    private bool ChildHasEnded()
    {
        int id = int.Parse(ReadBack("id"), CultureInfo.InvariantCulture);
        bool IsRunning() => Process.GetProcesses().Any(process => process.Id == id && process.WorkingSet64 > 0);
        return SpinWait.SpinUntil(() => !IsRunning(), TimeSpan.FromMinutes(1));
    }
}
