namespace SurfaceModes.Tests;

public class KitTests : Scratch
{
    [Theory]
    [InlineData("triaxial")]
    [InlineData("nanoegg")]
    [InlineData("emitter-by-sphere")]
    [InlineData("electron-by-sphere")]
    public void Its_template_passes_when_it_is_filled_with_the_references(string name)
    {
        Run("kit", name, "--out", PathTo("kit")).Exits(0);
        Certify().IsRefusal("no results");

        var rows = ReferenceTable.Of(CaseLibrary.BuiltIn(name));
        var values = rows.ToLookup(row => (row.Quantity, row.Permittivity is { } eps ? Numbers.Exact(eps) : ""));
        string Filled(string line, int index)
        {
            string[] cells = line.Split(',');
            Complex[] known = [.. values[(cells[2], cells[3])].Select(row => row.Value)];
            var value = known[index % known.Length];
            return string.Join(
                ',',
                [.. cells[..4], Numbers.Exact(value.Real), Numbers.Exact(value.Imaginary), cells[6]]
            );
        }

        string[] lines = ReadBack("kit/results.csv").TrimEnd().Split('\n');
        Save("kit/results.csv", string.Join('\n', lines[1..].Select(Filled).Prepend(lines[0])));
        Assert.DoesNotContain("Not covered", Certify().Exits(0).Output);
    }

    [Fact]
    public void Each_starter_has_its_meshes_and_its_description()
    {
        string said = Run("kit", "--triangles", "80,20", "--out", PathTo("kit")).Exits(0).Output;

        Assert.EndsWith(ReadBack("kit/README.txt"), said);
        Assert.All(GradedCases.Starters, name =>
        {
            Assert.Contains("Meshes: 20.obj, 80.obj.", ReadBack($"kit/{name}/description.txt"));
            Assert.Equal(80, ReadBack($"kit/{name}/80.obj").Split("\nf ").Length - 1);
            Assert.Contains($"\n{name},80,alpha_zz,-2+0.3i,,,", ReadBack("kit/results.csv"));
        });
    }

    [Theory]
    [InlineData("coated-sphere", "Its references: .*eps inside.*body-0 +the row's +the medium.*body-1 +2.1 +body-0")]
    [InlineData("sphere-on-glass", "fills z < 0, with eps = 2.25.*without its image.*at eps = 4, -2.0.3i:")]
    [InlineData(
        "emitter-by-sphere",
        @"emitter_xx to emitter_zz: .*\(0.5, 1, 1\).*emitter_ij is.*shape file:.*semi_axes"
    )]
    [InlineData("rod-3", "less those that crowd at -1.*alpha_xx")]
    public void A_description_has_all_that_the_mesh_lacks(string name, string parts)
    {
        Run("kit", name, "--out", PathTo("kit")).Exits(0);
        Page.HasInOrder(parts, ReadBack($"kit/{name}/description.txt"));
    }

    [Fact]
    public void Results_that_were_filled_in_are_kept()
    {
        Save("kit/results.csv", "a day's work");

        Assert.Contains("was kept", Run("kit", "sphere", "--out", PathTo("kit")).Exits(0).Messages);
        Assert.Equal("a day's work", ReadBack("kit/results.csv"));
    }

    [Fact]
    public void The_command_for_a_case_of_ones_own_names_its_file()
    {
        string path = Save("own.toml", "shape.semi_axes = [1, 1, 2]");
        string command = ShellWords.Join(["certify", path, "--results"]);

        Assert.Contains(command, Run("kit", path, "--out", PathTo("kit")).Exits(0).Output);
    }

    [Fact]
    public void Names_that_differ_only_in_capitals_are_refused_before_anything_is_written()
    {
        Run("kit", "sphere", Save("Sphere.toml", ""), "--out", PathTo("kit")).IsRefusal("but for capitals");
        Assert.False(Path.Exists(PathTo("kit")));
    }

    private Outcome Certify() => Run("certify", "--results", PathTo("kit/results.csv"), "--out", PathTo("out"));
}
