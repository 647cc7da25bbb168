namespace SurfaceModes.Cli;

internal static class KitCommand
{
    public static Command Create(Terminal terminal)
    {
        var cases = Arguments.Cases("The default is six to start with.");
        var triangles = Arguments.Triangles();
        var folder = Arguments.Out("DIR", "Where the kit goes.", required: true);
        const string job = "Writes meshes, descriptions and a template of results, for a solver that is run by hand.";
        var command = new Command("kit", job) { cases, triangles, folder };
        command.SetAction(parsed =>
        {
            string[] places = Arguments.ReadPaths(parsed, cases);
            int[]? counts = Arguments.ReadTriangles(parsed.GetValue(triangles));
            terminal.Output.Write(Kit.Write(places, counts, parsed.GetRequiredValue(folder), terminal.Hold));
        });
        return command;
    }
}
