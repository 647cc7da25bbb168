using System.Reflection;
using System.Runtime.CompilerServices;

namespace SurfaceModes.Tests;

/// <summary>Projects and their folders depend one way, as docs/contributing.md draws them.</summary>
public class LayoutTests
{
    // A project or a folder may use only those before it.
    private static readonly (string Path, string[] Folders)[] Layers =
    [
        ("solver/Numerics", ["Space", "Lanes", "Matrices", "Solvers", "Sphere"]),
        ("solver/Core", ["Arguments", "Shapes", "Response", "Bound", "Projection", "Boundary"]),
        (
            "solver/Particles",
            [
                "Profiles",
                "Charts",
                "Polyhedra",
                "Arrangements",
                "Sources",
                "Retardation",
                "Equation",
                "Methods",
                "Nystrom",
                "Galerkin",
                "Patches",
                "Catalogue",
            ]
        ),
        (
            "solver/Studies",
            [
                "Files",
                "Materials",
                "Meshes",
                "Solving",
                "Spectra",
                "Fields",
                "Modes",
                "Sweeps",
                "Samples",
                "Ensembles",
                "Runs",
            ]
        ),
        (
            "validation/Harness",
            [
                "Plots",
                "References",
                "Verdicts",
                "Quantities",
                "Cases",
                "Families",
                "Paper",
                "Peers",
                "Programs",
                "Comparisons",
                "Reports",
                "Pages",
                "Suite",
            ]
        ),
    ];

    public static TheoryData<string> Projects => [.. Layers.Select(layer => layer.Path)];

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_folder_uses_a_later_one(string path)
    {
        var project = new SourceProject(path);
        Assert.Equal(FoldersOf(path).Order(), project.Folders.Order());
        Assert.Equal("", string.Join('\n', project.UsesAgainst(FoldersOf(path))));
    }

    [Theory]
    [InlineData("int N => BoundaryMethod.MaxDegree;", "BoundaryMethod")]
    [InlineData("Mode? Brightest => null;", "Mode")]
    [InlineData("int Mode => 1; int N => Mode;", null)]
    public void A_use_of_a_later_folder_is_found(string member, string? used)
    {
        var project = new SourceProject(
            "solver/Core",
            ("Shapes", $"namespace SurfaceModes; class Extra {{ {member} }}")
        );
        Assert.Equal(used, project.UsesAgainst(FoldersOf("solver/Core")).SingleOrDefault()?.Split(' ')[^1]);
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void The_tests_folders_are_the_sources(string path)
    {
        string tests = Repository.PathTo("validation", "Tests", Path.GetFileName(path));
        Assert.Empty(Directory.GetFiles(tests));
        Assert.Empty(Directory.GetDirectories(tests).Select(Path.GetFileName).Except(FoldersOf(path)));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void Only_our_own_assemblies_see_a_projects_internals(string path)
    {
        var friends = AssemblyOf(path).GetCustomAttributes<InternalsVisibleToAttribute>();
        Assert.All(friends, friend => Assert.Matches(@"^(SurfaceModes\.\w+|surfmodes)$", friend.AssemblyName));
        Assert.NotEmpty(friends);
    }

    [Theory]
    [InlineData("solver/Numerics", "System.Console")]
    [InlineData("solver/Core", "System.Console")]
    [InlineData("solver/Particles", "System.Console")]
    [InlineData("solver/Studies", "System.Console")]
    [InlineData("solver/Studies", "OxyPlot")]
    [InlineData("solver/Studies", "Fluid")]
    [InlineData("validation/Harness", "System.Console")]
    public void The_solver_draws_nothing_and_only_the_tool_prints(string path, string library) =>
        Assert.DoesNotContain(library, AssemblyOf(path).GetReferencedAssemblies().Select(name => name.Name));

    [Theory]
    [InlineData("Vector3D")]
    [InlineData("Matrix3D")]
    [InlineData("ComplexVector")]
    [InlineData("ComplexTensor")]
    public void A_released_type_that_moved_is_found_where_it_was(string name) =>
        Assert.Equal(AssemblyOf("solver/Numerics"), Type.GetType($"SurfaceModes.{name}, SurfaceModes.Core")?.Assembly);

    // CSharpier does not wrap a comment or a string.
    [Theory]
    [InlineData("solver")]
    [InlineData("validation")]
    public void No_line_of_code_is_over_120_columns(string folder)
    {
        string built = $"{Path.DirectorySeparatorChar}obj{Path.DirectorySeparatorChar}";
        var files = Directory.EnumerateFiles(Repository.PathTo(folder), "*.cs", SearchOption.AllDirectories);
        var sources = files.Where(file => !file.Contains(built, StringComparison.Ordinal));
        Assert.DoesNotContain(sources, file => File.ReadLines(file).Any(line => line.Length > 120));
    }

    private static string[] FoldersOf(string path) => Layers.Single(layer => layer.Path == path).Folders;

    private static Assembly AssemblyOf(string path) => Assembly.Load("SurfaceModes." + Path.GetFileName(path));
}
