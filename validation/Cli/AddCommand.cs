namespace SurfaceModes.Cli;

internal static class AddCommand
{
    public static Command Create(Terminal terminal)
    {
        var shape = Arguments.Shape();
        var file = Arguments.Out("CASE.toml", "The case to write.", required: true);
        var force = new Option<bool>("--force") { Description = "Replace the file if it exists." };
        var tolerance = Arguments.Tolerance(
            "The relative error that the reference must reach. The default is 1e-6, or that of patches."
        );
        var command = new Command(
            "add",
            "Turns a shape into a benchmark case, with a reference, degrees and tolerances."
        )
        {
            shape,
            file,
            force,
            tolerance,
        };
        command.SetAction(parsed =>
        {
            string destination = parsed.GetRequiredValue(file);
            string source = NewCase.Write(
                parsed.GetRequiredValue(shape),
                destination,
                parsed.GetValue(force),
                Arguments.ReadTolerance(parsed.GetValue(tolerance)),
                terminal.Hold,
                (solver, level) => SolverOptions.Report(solver, level, terminal)
            );
            terminal.Release();
            terminal.Output.WriteLine(source);
            terminal.Messages.WriteLine(
                $"Wrote {Table.Plain(destination)}. Read its title and tolerances, then run 'surfmodes certify' on it."
            );
        });
        return command;
    }
}
