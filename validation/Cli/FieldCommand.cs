namespace SurfaceModes.Cli;

internal static class FieldCommand
{
    private const int MaxPoints = 400;

    public static Command Create(Terminal terminal)
    {
        var shape = Arguments.Shape();
        var solver = new SolverOptions(1e-6);
        var eps = new Option<string>("--eps") { Description = "The permittivity, like 4 or -2+0.3i.", HelpName = "VALUE", Required = true };
        var applied = Arguments.Direction("--field", "The direction of the applied unit field. The default is z.");
        var plane = new Option<string>("--plane") { Description = "The plane through the origin.", DefaultValueFactory = _ => "xz" }.AcceptOnlyFromAmong("xz", "yz", "xy");
        var points = new Option<int>("--points") { Description = "Points along each side.", HelpName = "N", DefaultValueFactory = _ => 80 };
        var folder = Arguments.Out("DIR", "Where field.csv, potential.svg and field.svg go.", required: true);
        var command = solver.AddTo(new("field", "Maps the potential and the field in and around a particle.") { shape, eps, applied, plane, points, folder });
        command.SetAction(parsed =>
        {
            var permittivity = Arguments.Permittivity(parsed.GetRequiredValue(eps));
            var excitation = Excitation.Uniform(Arguments.ReadDirection(parsed, applied) ?? Vector3D.UnitZ);
            int count = Require.Between(parsed.GetValue(points), 2, MaxPoints, "--points");
            var solved = solver.Solve(parsed, Arguments.ReadShape(parsed.GetRequiredValue(shape)), [permittivity]);
            var map = new FieldMap(solved.Response.Shape, solved.Response.Excite(permittivity, excitation), parsed.GetRequiredValue(plane), count);
            string destination = parsed.GetRequiredValue(folder);
            OutputFile.Write(Path.Combine(destination, "field.csv"), map.WriteCsv);
            OutputFile.Write(Path.Combine(destination, "potential.svg"), map.PotentialPicture());
            OutputFile.Write(Path.Combine(destination, "field.svg"), map.FieldPicture());
            terminal.Output.WriteLine(Invariant($"{Names.Of(solved.Method)}, degree {solved.Response.Degree}: ") + (map.WorstEstimate is { } worst
                ? $"the field's largest estimated error is {Numbers.Magnitude(worst)}. field.csv has each point's."
                : "this method cannot estimate the error of a field, and near the surface it may be large."));
            if (solved.Mesh is not null)
                terminal.Warn("The map is of the mesh's smooth fit, about its centroid. The fit's error is not in field.csv, and near the surface it may be large.");
            terminal.Messages.WriteLine($"The map is in {Table.Plain(destination)}.");
            return solved.Conclude(terminal);
        });
        return command;
    }
}
