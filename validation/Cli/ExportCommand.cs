namespace SurfaceModes.Cli;

internal static class ExportCommand
{
    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string>("CASE") { Description = "A built-in case's name, or a case or shape file." };
        var triangles = new Option<int>("--triangles") { Description = "About how many triangles.", HelpName = "N", DefaultValueFactory = _ => 1280 };
        var file = Arguments.Out("FILE.{stl,obj,msh}", "The mesh to write. The results template goes beside it.", required: true);
        var command = new Command("export", "Writes a case's surface as a mesh for another solver, with a template for its results.") { name, triangles, file };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file), templatePath = Path.ChangeExtension(path, ".results.csv");
            var write = MeshWriter.For(path);
            var document = CaseLibrary.Document(parsed.GetRequiredValue(name));
            var mesh = TriangleMesh.Of(ShapeFile.From(document), Require.Between(parsed.GetValue(triangles), 20, TriangleMesh.MaxTriangles, "--triangles"));
            OutputFile.Write(path, writer => write(mesh, writer));

            // A template that is there already may have been filled in.
            string template = ResultsFile.Template(Path.GetFileNameWithoutExtension(document.File), mesh.Triangles.Count);
            if (!File.Exists(templatePath))
                OutputFile.Write(templatePath, template);
            else if (File.ReadAllText(templatePath) != template)
                terminal.Messages.WriteLine($"{Table.Plain(templatePath)} exists and differs from the new template, so it was kept as it is.");
            terminal.Output.Write(Invariant($"""
                Wrote {Table.Plain(path)}: {mesh.Triangles.Count} triangles facing outwards, with their vertices on the surface.
                Fill in what your solver computes in {Table.Plain(templatePath)}, and leave the rest empty:
                  resonance           the permittivities of the three brightest modes, in any order
                  alpha_xx, alpha_xy  and so on: the polarizability tensor at the row's permittivity, in the mesh's axes and unit
                Convention: p = eps0 eps_medium alpha E, so a sphere of radius a has alpha = 4 pi a^3 (eps - 1)/(eps + 2).
                eps is the particle's permittivity over the medium's. Time goes as exp(-i omega t), so loss is Im eps > 0.
                Do this on three or more meshes, join the rows in one file, and run: surfmodes certify --results FILE.csv

                """));
        });
        return command;
    }
}
