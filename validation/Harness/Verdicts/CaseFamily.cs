namespace SurfaceModes.Harness;

/// <summary>The rows of a report's overview, in order. The first four are the suite's main ones.</summary>
internal enum CaseFamily
{
    Ellipsoids,
    Perturbation,
    Sphere,
    Ensembles,
    Bounds,
    Shapes,
    Patches,
    Revolution,
    Assemblies,
    Sources,
    Retardation,
    Laws,
    Spectra,
    Paper,
    Other,
}

internal static class CaseFamilies
{
    public static IReadOnlyList<CaseFamily> Main { get; } =
    [CaseFamily.Ellipsoids, CaseFamily.Perturbation, CaseFamily.Sphere, CaseFamily.Ensembles];

    /// <summary>What its cases are held to.</summary>
    public static string HeldTo(this CaseFamily family) =>
        family switch
        {
            CaseFamily.Ellipsoids => "exact formulas and tables",
            CaseFamily.Perturbation => "first-order theory",
            CaseFamily.Sphere => "its exact properties",
            CaseFamily.Ensembles => "outside statistics; goldens in dotnet test",
            CaseFamily.Bounds => "true errors, from exact values",
            CaseFamily.Shapes => "numerical references",
            CaseFamily.Patches => "independent and published values; other methods",
            CaseFamily.Revolution => "exact and independent values",
            CaseFamily.Assemblies => "exact series and independent values",
            CaseFamily.Sources => "exact series, independent values and reciprocity",
            CaseFamily.Retardation => "closed forms, Mie and independent values",
            CaseFamily.Laws => "symmetries and sum rules",
            CaseFamily.Spectra => "Rayleigh and Gans; Mie within a range",
            CaseFamily.Paper => "the paper's claims",
            _ => "their own references",
        };

    /// <summary>The table that a short report shows of a main family.</summary>
    public static (string Case, string Check)? Showcase(this CaseFamily family) =>
        family switch
        {
            CaseFamily.Ellipsoids => ("prolate-1.5", "resonance for field (0, 0, 1) [projection]"),
            CaseFamily.Perturbation => ("slopes-axial", "slopes of level 1 [revolution]"),
            CaseFamily.Sphere => (
                "sphere-diagonal",
                "diagonal response: a uniform field excites the dipole and no other multipole [revolution]"
            ),
            CaseFamily.Ensembles => ("spheroids-unfiltered", "mean eps [auto]"),
            _ => null,
        };

    /// <summary>A file in cases/NAME belongs to the family of that name, if there is one.</summary>
    public static CaseFamily OfFolder(string? name) =>
        Enum.GetValues<CaseFamily>().FirstOrDefault(family => Names.Of(family) == name, CaseFamily.Other);

    public static CaseFamily Of(Section section) =>
        section switch
        {
            Section.Ensembles or Section.Goldens => CaseFamily.Ensembles,
            Section.Properties => CaseFamily.Laws,
            Section.Spectra => CaseFamily.Spectra,
            Section.Paper => CaseFamily.Paper,
            _ => CaseFamily.Other,
        };
}
