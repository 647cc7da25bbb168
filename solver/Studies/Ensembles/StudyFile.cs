namespace SurfaceModes.Studies;

/// <summary>The <c>[ensemble]</c> table. Its defaults are the paper's.</summary>
internal static class StudyFile
{
    public const int MaxParticles = 10_000_000;
    public const int MaxFields = 1000;

    private const int DefaultParticles = 10_000;
    private const int MaxScales = 50;
    private const int MaxRandomBumps = 100;

    private static readonly string[] Keys =
    [
        "particles",
        "seed",
        "bumps",
        "height",
        "width",
        "gaussian_sphere",
        "field",
        "random_fields",
        "method",
        "degree",
        "max_residual",
        "tolerance",
        "sweep",
        "material",
        "medium",
        "wavelengths",
        "chain",
        "sizes",
        "measured",
        "retardation",
    ];

    /// <param name="tell">Told what a user should know about the shape and the material.</param>
    public static Study From(TomlValue document, Action<Note> tell)
    {
        var table = document["ensemble"]?.Only(Keys)
            ?? throw document.Error("has no [ensemble] table. Add one; empty, it gives the paper's distribution");
        if (table["field"] is not null && table["random_fields"] is { } both)
            throw both.Error("cannot go with 'field'. Remove one");

        var sizes = StudySample.SizesOf(document, table, tell);
        var roughness = ReadRoughness(table);
        var basis = sizes is null ? StudyBase.From(document, tell) : StudySample.BaseOf(sizes, roughness, table);
        if (basis is BumpyCylinder && table["gaussian_sphere"] is { } ripples)
            throw ripples.Error("cannot go on a rod or a disc, which take only bumps. Remove it");
        var optics = StudyLight.From(table, tell);
        var light = optics?.Light;
        var method = ReadMethod(table, basis);
        var chain = table["chain"] is { } row ? ChainFile.From(table, row, StudyBase.Of(basis), method) : null;
        int usualCount = sizes?.Diameters.Length ?? (chain is null ? DefaultParticles : ChainFile.DefaultChains);
        var study = new Study(
            basis.ToToml(),
            table["particles"]?.WholeNumber(1, MaxParticles) ?? usualCount,
            table["seed"]?.Content as long? ?? table["seed"]?.WholeNumber() ?? 1,
            roughness,
            table["random_fields"] is null ? (table["field"]?.Direction() ?? Vector3D.UnitZ).ToArray() : null,
            table["random_fields"]?.WholeNumber(1, MaxFields) ?? 1,
            method,
            table["sweep"] is { } sweep ? ReadSweep(sweep, isOfChains: chain is not null) : null,
            light,
            basis.Fit is not { } fit ? null : Numbers.Significant(fit.EstimateError(light?.Permittivities() ?? []), 2)
        )
        {
            Materials = optics?.Names,
        };
        study = chain is null ? study with { Sizes = sizes } : ChainFile.WithDefaults(study, chain, table);
        return StudySample.WithSpectrumKeys(study, table, tell);
    }

    private static Roughness ReadRoughness(TomlValue table)
    {
        var paper = Roughness.OfThePaper;
        var sphere = table["gaussian_sphere"] is { } given ? ReadGaussianSphere(given) : null;
        var width = ReadNormal(table["width"], paper.Width);
        if (!(width.Mean > 0))
            throw table.Required("width").Error("must have a mean above 0");

        // A measured sample has bumps only if the study speaks of them.
        bool isPlain = table["sizes"] is not null && (table["height"] ?? table["width"]) is null;
        int bumps = table["bumps"]?.WholeNumber(0, MaxRandomBumps) ?? (sphere is null && !isPlain ? paper.Bumps : 0);
        return new(bumps, ReadNormal(table["height"], paper.Height), width, sphere);
    }

    private static GaussianSphere ReadGaussianSphere(TomlValue table)
    {
        table.Only("deviation", "power", "lowest_degree", "highest_degree");
        int lowest = table["lowest_degree"]?.WholeNumber(1, 10) ?? 2;
        return new(
            table.Required("deviation").Number(0, 1),
            table["power"]?.Number(0, 20) ?? 4,
            lowest,
            table["highest_degree"]?.WholeNumber(lowest, 32) ?? 10
        );
    }

    private static Normal ReadNormal(TomlValue? table, Normal paper)
    {
        table?.Only("mean", "deviation");
        if (table?["deviation"] is { } deviation && deviation.Number() < 0)
            throw deviation.Error("is negative; it must be 0 or more");
        return new(table?["mean"]?.Number() ?? paper.Mean, table?["deviation"]?.Number() ?? paper.Deviation);
    }

    private static StudyMethod ReadMethod(TomlValue table, Particle basis)
    {
        // The default is the paper's scheme, where that applies. Its filter would bias a measured sample.
        bool takesProjection = MethodCatalogue.Projection.WhyNot(basis.Arrangement) is null && table["chain"] is null;
        var standard = takesProjection && table["sizes"] is null ? Method.Projection : Method.Auto;
        var method = table["method"]?.Choice(Method.Projection, Method.Boundary, Method.Auto) ?? standard;
        if (method == Method.Boundary && method.InCatalogue().WhyNot(basis.Arrangement) is not null)
            throw table.Required("method").Error("cannot be the boundary method on a sharp edge. Use \"auto\"");
        if (method == Method.Projection && !takesProjection)
        {
            throw table
                .Required("method")
                .Error("cannot be the paper's scheme on a chain, a rod or a disc. Use \"auto\" or \"boundary\"");
        }

        if (method != Method.Projection && table["max_residual"] is { } filter)
            throw filter.Error("belongs to method = \"projection\". Remove it");
        if (method != Method.Auto && table["tolerance"] is { } tolerance)
            throw tolerance.Error("belongs to method = \"auto\". Set that, or remove it");

        var traits = method == Method.Auto ? null : method.InCatalogue().Traits;

        // On a rod or a disc, higher degrees cost much and gain little.
        int cap = basis is BumpyCylinder ? MethodCatalogue.Boundary.Traits.DefaultDegree : StudyMethod.DefaultCap;
        var usual = new StudyMethod(method, traits?.DefaultDegree ?? cap);

        var (least, most) = (traits?.LeastDegree ?? Refiner.LeastCap, traits?.MaxDegree ?? Refiner.HighestCap);
        return new(
            method,
            table["degree"]?.WholeNumber(least, most) ?? usual.Degree,
            table["max_residual"]?.Number(0, 1e9) ?? usual.MaxResidual,
            table["tolerance"]?.Number(0, 0.5) ?? usual.Tolerance
        );
    }

    private static Sweep ReadSweep(TomlValue table, bool isOfChains)
    {
        static double ReadScale(TomlValue scale) =>
            scale.Number() >= 0 ? scale.Number() : throw scale.Error("must be 0 or more");

        var list = table.Only("scales", "share", "shift", "angle").Required("scales");
        double[] scales = [.. list.OneOrMore().Select(ReadScale).Distinct().Order()];
        if (scales.Length > MaxScales)
            throw list.Error(Invariant($"has more than {MaxScales} values. Use fewer"));
        // For chains the share is of the ideal transmission, and the question is by default where half is lost.
        if (isOfChains)
            return new(scales, table.Only("scales", "share")["share"]?.Number(0, 0.99) ?? 0.5, Shift: 0, Angle: 0);
        return new(
            scales,
            table.Required("share").Number(0, 1),
            table.Required("shift").Number(0, 1e6),
            table.Required("angle").Number(0, 2)
        );
    }
}
