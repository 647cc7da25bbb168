using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SurfaceModes.Tests;

/// <summary>
/// One project's source, as the compiler sees it. Its folders share a namespace, so only that can tell.
/// </summary>
internal sealed class SourceProject
{
    private readonly string root;
    private readonly SyntaxTree[] trees;
    private readonly CSharpCompilation compilation;

    /// <param name="extra">A file to add, by its folder and text.</param>
    public SourceProject(string path, (string Folder, string Text)? extra = null)
    {
        root = Repository.PathTo(path);
        var files = Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories);
        var parsed = files
            .Where(file => FolderOf(file) is not ("bin" or "obj"))
            .Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: file));
        if (extra is var (folder, text))
            parsed = parsed.Append(CSharpSyntaxTree.ParseText(text, path: Path.Combine(root, folder, "Extra.cs")));
        trees = [.. parsed];

        string name = "SurfaceModes." + Path.GetFileName(path);
        string usings = Directory.GetFiles(
            Path.Combine(root, "obj"),
            "*GlobalUsings.g.cs",
            SearchOption.AllDirectories
        )[0];
        var references = Assemblies.Where(assembly => Path.GetFileNameWithoutExtension(assembly.Display) != name);
        compilation = CSharpCompilation.Create(
            name,
            [.. trees, CSharpSyntaxTree.ParseText(File.ReadAllText(usings))],
            references
        );
    }

    /// <summary>The runtime, and everything that the tests refer to. Compilations share their symbols.</summary>
    public static MetadataReference[] Assemblies { get; } =
    [
        .. $"{AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")}"
            .Split(Path.PathSeparator)
            .Select(file => MetadataReference.CreateFromFile(file)),
    ];

    public IEnumerable<string> Folders =>
        trees.Select(tree => FolderOf(tree.FilePath)).Where(folder => folder != "").Distinct();

    /// <summary>
    /// Each use of a type or an extension method whose folder comes later in the order than its user's.
    /// </summary>
    public IEnumerable<string> UsesAgainst(string[] order)
    {
        int Rank(SyntaxTree tree) => Array.IndexOf(order, FolderOf(tree.FilePath));
        var declared = trees.SelectMany(DeclaredNames, (tree, name) => (Rank: Rank(tree), Name: name)).ToArray();
        foreach (var tree in trees.Where(tree => Rank(tree) >= 0))
        {
            // Binding is slow, so only the names that a later folder declares are bound.
            int rank = Rank(tree);
            var suspects = declared.Where(each => each.Rank > rank).Select(each => each.Name).ToHashSet();
            var model = compilation.GetSemanticModel(tree);
            var names = tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>();
            foreach (var name in names.Where(name => suspects.Contains(name.Identifier.Text)))
            {
                var found = model.GetSymbolInfo(name);
                var places = (found.Symbol is { } symbol ? [symbol] : found.CandidateSymbols).SelectMany(each =>
                    each.Locations
                );
                if (places.Any(place => place.SourceTree is { } home && Rank(home) > Rank(tree)))
                    yield return $"{Path.GetRelativePath(root, tree.FilePath)} uses {name}";
            }
        }
    }

    private static IEnumerable<string> DeclaredNames(SyntaxTree tree)
    {
        foreach (var node in tree.GetRoot().DescendantNodes(node => node is not BlockSyntax))
        {
            if (node is BaseTypeDeclarationSyntax type)
                yield return type.Identifier.Text;
            else if (node is DelegateDeclarationSyntax function)
                yield return function.Identifier.Text;
            else if (node is MethodDeclarationSyntax method && IsExtension(method))
                yield return method.Identifier.Text;
        }
    }

    private static bool IsExtension(MethodDeclarationSyntax method) =>
        method.ParameterList.Parameters.Any(parameter => parameter.Modifiers.Any(SyntaxKind.ThisKeyword));

    private string FolderOf(string file) =>
        Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar) is [var folder, _, ..] ? folder : "";
}
