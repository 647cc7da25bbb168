namespace SurfaceModes.Harness;

/// <summary>Some built-in checks that are no case files.</summary>
/// <param name="Name">For those of the paper, its section.</param>
/// <param name="Prefixes">
/// What the names of its cases start with, so that one can be run without all the others.
/// </param>
internal sealed record CodedPart(string Name, string[] Prefixes, Func<IEnumerable<CaseResult>> Run)
{
    /// <summary>If it is a single case of one of the main families, which.</summary>
    public CaseFamily? Family { get; init; }

    public bool MayHold(string caseName) =>
        Prefixes.Any(prefix => caseName.StartsWith(prefix, StringComparison.Ordinal));
}

/// <summary>The sphere's property, the ensembles, the bounds, the paper's claims, and the spectra.</summary>
internal static class CodedChecks
{
    public static CodedPart[] Parts(PaperEnsembles ensembles) =>
        [
            Alone(SphereProperty.Name, CaseFamily.Sphere, () => SphereProperty.OfEveryMethod(Answer.Solve)),
            .. ensembles.Studies.Keys.Select(name =>
                Alone(name, CaseFamily.Ensembles, () => new EnsembleCase(name, ensembles).Run())
            ),
            new("bounds", [BoundCases.Prefix], BoundCases.All),
            new("II", ["II-"], SchemeClaims.All),
            new("III A, resonances", ["III-"], ResonanceClaims.All),
            new("III A, response", ["III-"], FieldClaims.All),
            new("III B", ["III-"], PerturbationClaims.All),
            new("IV", ["IV-"], new EnsembleClaims(ensembles).All),
            new("spectra", ["spectrum-"], SpectrumCases.All),
            new("retardation", ["retarded-mie", "retarded-table"], RetardationCases.All),
        ];

    private static CodedPart Alone(string name, CaseFamily family, Func<CaseResult> run) =>
        new(name, [name], () => [run()]) { Family = family };
}
