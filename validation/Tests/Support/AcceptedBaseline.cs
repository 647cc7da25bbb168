namespace SurfaceModes.Tests;

/// <summary>golden/baseline.json: the accuracy that the built-in checks had when it was last accepted.</summary>
internal static class AcceptedBaseline
{
    public const string Name = "golden/baseline.json";

    private static readonly Lazy<Certificate> Stored = new(() => Certificate.Read(Repository.PathTo(Name)));

    public static Certificate Certificate => Stored.Value;

    /// <summary>The tool runs no laws, no goldens and no ensembles of full size, so no baseline has them.</summary>
    public static bool Covers(CaseResult result) =>
        result is { Section: not Section.Goldens, Family: not CaseFamily.Laws }
        && (result.Seed is null || BuiltInResults.Sizes == PaperEnsembles.Small);

    /// <summary>A run of these cases, compared with the baseline's cases of the same names.</summary>
    public static Certificate Hold(params IReadOnlyList<CaseResult> results)
    {
        var covered = Certificate.Of(results.Where(Covers));
        var comparison = new Comparison(Certificate, covered, name => covered.Cases.Any(result => result.Name == name));
        var found = comparison.ToResult(Name);

        // A new case has nothing to be compared with, and that is no loss here.
        bool passed = !found.Differences.Any(difference => difference.IsLoss);
        return Certificate.Of(results) with { Baseline = found with { Passed = passed } };
    }
}
