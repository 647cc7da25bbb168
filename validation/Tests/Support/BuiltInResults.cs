using System.Collections.Concurrent;

namespace SurfaceModes.Tests;

/// <summary>The results of the built-in checks. Each is computed once in a run, however many tests need it.</summary>
internal static class BuiltInResults
{
    private static readonly ConcurrentDictionary<string, Lazy<CaseResult>> Cases = new();
    private static readonly ConcurrentDictionary<(PaperEnsembles, string), Lazy<CaseResult[]>> Claims = new();

    public static string Folder { get; } = Repository.PathTo("validation", "cases");

    public static CaseResult OfFile(string path) =>
        Cases.GetOrAdd(path, _ => new(() => CaseRunner.Run(CaseFile.Read(path)))).Value;

    public static CaseResult OfCase(BenchmarkCase builtIn) =>
        OfFile(CaseLibrary.FilesIn(Folder).Single(path => Path.GetFileNameWithoutExtension(path) == builtIn.Name));

    public static CodedPart[] Parts(PaperEnsembles sizes)
    {
        CaseResult[] Once(CodedPart part) => Claims.GetOrAdd((sizes, part.Name), _ => new(() => [.. part.Run()])).Value;
        return [.. CodedChecks.Parts(sizes).Select(part => part with { Run = () => Once(part) })];
    }
}
