namespace SurfaceModes.Studies;

/// <summary>The <c>[ensemble]</c> table. Its defaults are the paper's.</summary>
internal static class StudyFile
{
    public const int MaxParticles = 10_000_000, MaxFields = 1000;

    private const int MaxScales = 50, MaxRandomBumps = 100;

    /// <param name="warn">Told what a user should know about the material.</param>
    public static Study From(TomlValue document, Action<string> warn)
    {
        var table = (document["ensemble"] ?? throw document.Error("has no [ensemble] table. Add one; empty, it gives the paper's distribution"))
            .Only("particles", "seed", "bumps", "height", "width", "gaussian_sphere", "field", "random_fields", "method", "degree", "max_residual", "tolerance", "sweep", "material", "medium", "wavelengths");
        if (table["field"] is not null && table["random_fields"] is { } both)
            throw both.Error("cannot go with 'field'. Remove one");
        var (shape, fit) = ShapeFile.WithFit(document);
        return new(
            ShapeFile.Write(shape),
            table["particles"]?.Integer(1, MaxParticles) ?? 10_000,
            table["seed"] is { } seed ? seed.Content as long? ?? seed.Integer() : 1,
            ReadRoughness(table),
            table["random_fields"] is null ? (table["field"]?.Direction() ?? Vector3D.UnitZ).ToArray() : null,
            table["random_fields"]?.Integer(1, MaxFields) ?? 1,
            ReadMethod(table),
            table["sweep"] is { } sweep ? ReadSweep(sweep) : null,
            ReadLight(table, warn),
            fit is null ? null : Numbers.Significant(fit.EstimateError([]), 2));
    }

    private static Light? ReadLight(TomlValue table, Action<string> warn)
    {
        if (table["material"] is not { } material)
            return (table["medium"] ?? table["wavelengths"]) is { } stray ? throw stray.Error("needs a 'material'. Add one") : null;
        var range = table["wavelengths"]?.Only("from", "to", "step");
        double[] wavelengths = (range ?? table).Build(() => Light.Grid(range?.Required("from").Number() ?? 400, range?.Required("to").Number() ?? 900, range?["step"]?.Number() ?? 2));
        string medium = table["medium"] is { } given ? given.IsText ? given.Text() : Numbers.Exact(given.Number()) : "1";
        var light = Light.Of(Material.Find(material.Text(), table.Folder), Material.FindMedium(medium, table.Folder), wavelengths, warn);

        // Rounded, so that shards on different processors agree on their study.
        static double[] Stable(double[] values) => [.. values.Select(value => Numbers.Significant(value, 11))];
        return new(wavelengths, Stable(light.MediumIndex), Stable(light.Real), Stable(light.Imaginary));
    }

    private static Roughness ReadRoughness(TomlValue table)
    {
        var paper = Roughness.OfThePaper;
        var sphere = table["gaussian_sphere"]?.Only("deviation", "power", "lowest_degree", "highest_degree");
        int lowest = sphere?["lowest_degree"]?.Integer(1, 10) ?? 2;
        var width = ReadNormal(table["width"], paper.Width);
        return new(
            table["bumps"]?.Integer(0, MaxRandomBumps) ?? (sphere is null ? paper.Bumps : 0),
            ReadNormal(table["height"], paper.Height),
            width.Mean > 0 ? width : throw table.Required("width").Error("must have a mean above 0"),
            sphere is null ? null : new(sphere.Required("deviation").Number(0, 1), sphere["power"]?.Number(0, 20) ?? 4, lowest, sphere["highest_degree"]?.Integer(lowest, 32) ?? 10));
    }

    private static Normal ReadNormal(TomlValue? table, Normal paper)
    {
        table?.Only("mean", "deviation");
        return table?["deviation"] is { } deviation && deviation.Number() < 0
            ? throw deviation.Error("is negative; it must be 0 or more")
            : new(table?["mean"]?.Number() ?? paper.Mean, table?["deviation"]?.Number() ?? paper.Deviation);
    }

    private static StudyMethod ReadMethod(TomlValue table)
    {
        var method = table["method"]?.Choice<Method>() ?? Method.Projection;
        if (method != Method.Projection && table["max_residual"] is { } filter)
            throw filter.Error("belongs to method = \"projection\". Remove it");
        if (method != Method.Auto && table["tolerance"] is { } tolerance)
            throw tolerance.Error("belongs to method = \"auto\". Set that, or remove it");
        bool auto = method == Method.Auto;
        return new(
            method,
            table["degree"]?.Integer(auto ? AutoMethod.LeastCap : 1, Discretisation.MaxDegree(method)) ?? (auto ? StudyMethod.DefaultCap : Discretisation.DefaultDegree(method)),
            table["max_residual"]?.Number(0, 1e9) ?? 0.1,
            table["tolerance"]?.Number(0, 0.5) ?? 1e-3);
    }

    private static Sweep ReadSweep(TomlValue table)
    {
        var list = table.Only("scales", "share", "shift", "angle").Required("scales");
        double[] scales = [.. list.OneOrMore().Select(scale => scale.Number() >= 0 ? scale.Number() : throw scale.Error("must be 0 or more")).Distinct().Order()];
        return scales.Length <= MaxScales
            ? new(scales, table.Required("share").Number(0, 1), table.Required("shift").Number(0, 1e6), table.Required("angle").Number(0, 2))
            : throw list.Error(Invariant($"has more than {MaxScales} values. Use fewer"));
    }
}
