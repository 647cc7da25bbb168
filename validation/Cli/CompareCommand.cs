namespace SurfaceModes.Cli;

internal static class CompareCommand
{
    public static Command Create(Terminal terminal)
    {
        var before = new Argument<string>("OLD.json") { Description = "The earlier certificate." };
        var after = new Argument<string>("NEW.json") { Description = "The later certificate." };
        var command = new Command(
            "compare",
            "Lists what is worse, missing, changed, better or new between two certificates."
        )
        {
            before,
            after,
        };
        command.SetAction(parsed =>
        {
            var comparison = new Comparison(
                Certificate.Read(parsed.GetRequiredValue(before)),
                Certificate.Read(parsed.GetRequiredValue(after))
            );
            terminal.Output.Write(comparison.ToText());
            return comparison.HasLoss ? Program.Failed : Program.Success;
        });
        return command;
    }
}
