using System.Runtime.Loader;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SurfaceModes.Tests;

/// <summary>
/// Compiles each C# block of the manual as a user's program, which sees only the supported API, and runs it. A line
/// that ends in "// prints X" must print X.
/// </summary>
public partial class ManualCodeTests : Scratch
{
    // This Console hides the real one, which the tests share.
    private const string Surroundings = """
        global using System;
        global using System.Linq;

        public static class Console
        {
            public static System.Collections.Generic.List<string> Lines = [];

            public static void WriteLine(FormattableString line) => Lines.Add(FormattableString.Invariant(line));
        }
        """;

    [Fact]
    public void Its_program_prints_what_it_says()
    {
        string text = File.ReadAllText(Repository.PathTo("docs", "recipes.md"));
        foreach (Match file in ManualTests.Files().Matches(text))
            Save(file.Groups["name"].Value, file.Groups["text"].Value);
        string program = Assert.Single(Programs().Matches(text)).Groups[1].Value;
        string[] promised = [.. Promises().Matches(program).Select(match => match.Groups[1].Value)];

        Assert.NotEmpty(promised);
        Assert.Equal(promised, Execute(Paths().Replace(program, path => $"@\"{PathTo(path.Groups[1].Value)}\"")));
    }

    [Fact]
    public void A_users_program_cannot_use_the_plumbing()
    {
        var errors = Compile("_ = SurfaceModes.Studies.Numbers.Magnitude(1);").GetDiagnostics();
        Assert.Contains(errors, error => error is { Id: "CS0122", Severity: DiagnosticSeverity.Error });
    }

    private static CSharpCompilation Compile(string program) =>
        CSharpCompilation.Create(
            "Example",
            [CSharpSyntaxTree.ParseText(program), CSharpSyntaxTree.ParseText(Surroundings)],
            SourceProject.Assemblies
        );

    private static List<string>? Execute(string program)
    {
        using var image = new MemoryStream();
        var result = Compile(program).Emit(image);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));

        image.Position = 0;
        var assembly = new AssemblyLoadContext("example").LoadFromStream(image);
        assembly.EntryPoint?.Invoke(null, [Array.Empty<string>()]);
        return assembly.GetType("Console")?.GetField("Lines")?.GetValue(null) as List<string>;
    }

    [GeneratedRegex(@"^```csharp\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Programs();

    [GeneratedRegex("// prints (.*)")]
    private static partial Regex Promises();

    // A file's name has an ending, and a folder's ends in a slash.
    [GeneratedRegex(@"""([\w-]+(\.(toml|csv|stl|obj|msh)|/))""")]
    private static partial Regex Paths();
}
