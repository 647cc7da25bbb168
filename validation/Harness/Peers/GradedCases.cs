namespace SurfaceModes.Harness;

/// <summary>The built-in cases that suit another solver.</summary>
internal static class GradedCases
{
    /// <summary>
    /// Smooth lone bodies that a dense code finishes in minutes: four with exact values, and two with no symmetry.
    /// </summary>
    public static readonly string[] Starters =
    [
        "sphere",
        "prolate-1.5",
        "oblate-0.8",
        "triaxial",
        "four-bumps",
        "dented-sphere",
    ];

    /// <summary>Those that check resonances or a polarizability, one for each shape.</summary>
    public static IReadOnlyList<string> Names =>
        field ??= [
            .. CaseLibrary
                .BuiltInNames.Select(CaseLibrary.BuiltIn)
                .Where(ChecksResonances)
                .DistinctBy(benchmark => benchmark.Particle.ToToml())
                .Select(benchmark => benchmark.Name),
        ];

    private static bool ChecksResonances(BenchmarkCase benchmark) =>
        benchmark.Checks.Any(check => check.Quantity is BrightestQuantity or ResonanceQuantity or OrderQuantity);
}
