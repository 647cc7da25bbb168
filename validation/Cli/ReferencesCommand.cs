namespace SurfaceModes.Cli;

internal static class ReferencesCommand
{
    public static Command Create(Terminal terminal)
    {
        var cases = Arguments.Cases("The default is every built-in case, and the ensembles.");
        const string job = "Prints every reference value as CSV, with its uncertainty and its origin.";
        var command = new Command("references", job) { cases };
        command.SetAction(parsed =>
        {
            string[] places = Arguments.ReadPaths(parsed, cases);
            var values = places.Length == 0 ? ReferenceTable.OfAll() : ReferenceTable.Of(places, terminal.Hold);
            terminal.Output.Write(ReferenceTable.ToCsv(values));
        });
        return command;
    }
}
