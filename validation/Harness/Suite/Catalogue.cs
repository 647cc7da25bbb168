namespace SurfaceModes.Harness;

/// <summary>What <c>list</c> prints: the built-in cases and materials, with a line on each.</summary>
internal static class Catalogue
{
    private static readonly Table Coded = new(
        ["names", "family", "what they check"],
        [
            [SphereProperty.Name, "sphere", "A random sphere's response is diagonal, by every method."],
            [
                "spheres-filtered, spheres-unfiltered",
                "ensembles",
                "The paper's random spheres, against an independent program.",
            ],
            ["spheroids-filtered, spheroids-unfiltered", "ensembles", "Its random spheroids, likewise."],
            [
                "bound-ellipsoid, bound-two-spheres, bound-substrate, bound-coated-ellipsoid",
                "bounds",
                "The error bound beside the true error.",
            ],
            [
                "spectrum-rayleigh, spectrum-gans, spectrum-mie",
                "spectra",
                "Gold in water, against each of those theories.",
            ],
            ["retarded-mie, retarded-table", "retardation", "The corrected spectrum, against full-wave results."],
            ["II-…, III-…, IV-…", "paper", "Each claim of those sections. The report names them."],
        ]
    );

    /// <summary>The whole list.</summary>
    public static string ToText()
    {
        var caseRows =
            from name in CaseLibrary.BuiltInNames
            let family = CaseLibrary.FamilyOf(name)
            orderby family
            select new[] { name, Names.Of(family), CaseLibrary.TitleOf(name) };
        var materialRows = Material.BuiltIn.Select(material => new[] { material.Name, material.Description });
        return "Cases. Each name can stand for a shape or case file.\n"
            + new Table(["name", "family", "what it establishes"], [.. caseRows]).ToText("  ")
            + "\nFurther checks. 'surfmodes certify --only NAME' runs one.\n"
            + Coded.ToText("  ")
            + "\nMaterials, for --material and --medium. A file or a constant such as n=1.5 will do too.\n"
            + new Table(["name", "what it is"], [.. materialRows]).ToText("  ");
    }
}
