namespace SurfaceModes.Harness;

/// <summary>The paper's numbers and claims, each with our finding and the checks that hold us to it.</summary>
internal static class PaperClaims
{
    /// <summary>Each part of the paper, by its section.</summary>
    public static IReadOnlyDictionary<string, Func<IEnumerable<CaseResult>>> Parts(PaperEnsembles ensembles) => new SortedDictionary<string, Func<IEnumerable<CaseResult>>>(StringComparer.Ordinal)
    {
        ["II"] = SchemeClaims.All,
        ["III A, resonances"] = ResonanceClaims.All,
        ["III A, response"] = FieldClaims.All,
        ["III B"] = PerturbationClaims.All,
        ["IV"] = new EnsembleClaims(ensembles).All,
    };
}
