namespace SurfaceModes.Cli;

internal static class SolveCommand
{
    public static Command Create(Terminal terminal)
    {
        var shape = Arguments.Shape();
        var method = new Option<string>("--method") { Description = "The method.", DefaultValueFactory = _ => "projection" }.AcceptOnlyFromAmong("projection");
        var degree = new Option<int>("--degree") { Description = "The degree N.", DefaultValueFactory = _ => 7 };
        var eps = new Option<string[]>("--eps") { Description = "A permittivity for the polarizability, like 4 or -2+0.3i. May be repeated.", HelpName = "VALUE" };
        var json = new Option<bool>("--json") { Description = "Print JSON." };
        var command = new Command("solve", "Finds a particle's resonances and polarizability.") { shape, method, degree, eps, json };
        command.SetAction(parsed =>
        {
            Complex[] permittivities = [.. (parsed.GetValue(eps) ?? []).Select(Arguments.Permittivity)];
            var response = ProjectionMethod.Solve(Arguments.ReadShape(parsed.GetRequiredValue(shape)), Require.Between(parsed.GetValue(degree), 1, ProjectionMethod.MaxDegree, "--degree"));
            var output = new SolveOutput(Method.Projection, response, permittivities);
            terminal.Output.Write(parsed.GetValue(json) ? output.ToJson() : output.ToText());
        });
        return command;
    }
}
