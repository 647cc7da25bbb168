namespace SurfaceModes.Cli;

/// <summary>Where a command writes: results to <see cref="Output"/>, all else to <see cref="Messages"/>.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Messages, bool IsInteractive = false)
{
    private readonly List<Note> held = [];

    /// <summary>Keeps a note about the input until <see cref="Release"/>, so that a refusal stands alone.</summary>
    public void Hold(Note note) => held.Add(note);

    /// <summary>Tells what was held. A command that ends well need not call this.</summary>
    public void Release()
    {
        held.ForEach(Tell);
        held.Clear();
    }

    /// <summary>Warns of a rough result. It goes before the result, and before what is held.</summary>
    public void Lead(string? warning)
    {
        if (warning is not null)
            Warn(warning);
    }

    /// <summary>Says any shortfall in the accuracy, and returns the exit code.</summary>
    public int Conclude(SolvedParticle solved)
    {
        Release();
        if (solved.Shortfall is { } shortfall)
            Messages.WriteLine("surfmodes: " + shortfall);
        return solved.Failed ? Program.Failed : Program.Success;
    }

    /// <summary>Prints the lines that close a run, and returns the exit code.</summary>
    public int Conclude(CertificationResult result)
    {
        Output.Write(result.Report);
        return result.Passed ? Program.Success : Program.Failed;
    }

    public void Warn(string warning) => Tell(new(warning, IsWarning: true));

    public void Tell(Note note) =>
        Messages.WriteLine((note.IsWarning ? "surfmodes: warning: " : "") + Table.Plain(note.Text));
}
