using System.Collections.Concurrent;

namespace SurfaceModes.Tests;

/// <summary>The results of the built-in checks. Each is computed once in a run, however many tests need it.</summary>
internal static class BuiltInResults
{
    private static readonly ConcurrentDictionary<string, Lazy<CaseResult>> Cases = new();
    private static readonly ConcurrentDictionary<(PaperEnsembles, string), Lazy<CaseResult[]>> Claims = new();

    public static string Folder { get; } = Repository.PathTo("validation", "cases");

    /// <summary>The small ensembles, unless scripts/full-ensembles asks for the paper's.</summary>
    public static PaperEnsembles Sizes { get; } =
        Environment.GetEnvironmentVariable("SURFMODES_FULL_ENSEMBLES") == "1"
            ? PaperEnsembles.Full
            : PaperEnsembles.Small;

    /// <summary>The cases of a family: its files in validation/cases, and those that are code.</summary>
    public static IEnumerable<string> NamesOf(CaseFamily family)
    {
        var files = CaseLibrary.FilesIn(Folder).Where(path => CaseFile.FamilyOf(path) == family);
        var coded = Parts(Sizes).Where(part => part.Family == family);
        return files.Select(path => Path.GetFileNameWithoutExtension(path)).Concat(coded.Select(part => part.Name));
    }

    public static CaseResult Of(string name) =>
        Parts(Sizes).SingleOrDefault(part => part.Family is not null && part.Name == name)?.Run().Single()
        ?? OfFile(CaseLibrary.FilesIn(Folder).Single(path => Path.GetFileNameWithoutExtension(path) == name));

    public static CaseResult OfFile(string path) =>
        Cases.GetOrAdd(path, _ => new(() => CaseRunner.Run(CaseFile.Read(path)))).Value;

    public static CodedPart[] Parts(PaperEnsembles sizes)
    {
        CaseResult[] Once(CodedPart part) => Claims.GetOrAdd((sizes, part.Name), _ => new(() => [.. part.Run()])).Value;
        return [.. CodedChecks.Parts(sizes).Select(part => part with { Run = () => Once(part) })];
    }

    public static void RequireEveryMethodIn(CaseFamily family)
    {
        var methods = Enum.GetValues<Method>().Except([Method.Auto]).Select(method => Names.Of(method));
        var tables = NamesOf(family).SelectMany(name => Of(name).Checks);
        var passed = tables.Where(check => check is { Verdict: Verdict.Pass, Rows.Count: >= 3 });
        Assert.Empty(methods.Except(passed.Select(check => check.Method)));
    }
}
