namespace SurfaceModes.Studies;

/// <summary>
/// The key <c>sizes</c> of a study file. A <c>[shape]</c> beside it gives the kind, and a cylinder's rounding.
/// </summary>
internal static class SizesKey
{
    private const int MostNamed = 20;

    // Beyond these few notes and the like, a table with more bad rows than good ones has been misread.
    private const int UsualNotes = 4;

    // In nanometres: a tenth of a millimetre.
    private const double LargestUnit = 1e5;

    public static Sizes Read(TomlValue document, TomlValue key, Action<Note> tell)
    {
        key.Only("file", "kind", "diameter", "length", "height", "unit");
        if (key["length"] is not null && key["height"] is { } both)
            throw both.Error("cannot go with 'length'. Remove one");

        var along = key["length"] ?? key["height"];
        var (kind, rounding) = FormOf(document, key);
        if (kind == SampleKind.Sphere && along is not null)
            throw along.Error("does not apply to spheres. Remove it");
        if (kind != SampleKind.Sphere && along is null)
        {
            throw key.Error(
                $"has no '{(kind == SampleKind.Disc ? "height" : "length")}'. Add the title of that column"
            );
        }

        string diameter = key.Required("diameter").Text();
        if (string.Equals(along?.Text(), diameter, StringComparison.OrdinalIgnoreCase))
            throw key.Error("names one column twice. For spheres, give only 'diameter'");

        string path = Path.Combine(key.Folder, key.Required("file").Text());
        var table = new SizeTable(path, along is null ? [diameter] : [diameter, along.Text()], UnitOf(key["unit"]));
        var sizes = Gather(table, kind, rounding) with { Warning = EllipseWarning(table, kind) };
        Report(sizes, table, path, tell);
        return sizes;
    }

    private static (SampleKind Kind, double Rounding) FormOf(TomlValue document, TomlValue key)
    {
        var stated = key["kind"]?.Choice<SampleKind>();
        var round = key["length"] is null ? SampleKind.Sphere : SampleKind.Rod;
        if (!ParticleFile.StatesOne(document))
            return (stated ?? (key["height"] is null ? round : SampleKind.Disc), 1);

        var entries = document.Entries().Values.Where(entry => entry.Key is "bodies" or "substrate");
        entries = entries.Concat(document["shape"]?.Entries().Values ?? Enumerable.Empty<TomlValue>());
        if (entries.FirstOrDefault(entry => entry.Key is not ("rod" or "disc" or "semi_axes")) is { } stray)
            throw stray.Error("cannot go with 'sizes', which makes plain rods, discs, spheres or spheroids. Remove it");

        var cylinder = (ParticleFile.From(document) as CylinderParticle)?.Cylinder;
        var kind = KindOf(document.Required("shape"), key);
        if (stated is not null && stated != kind)
            throw key.Required("kind").Error($"differs from the [shape], which is a {Names.Of(kind)}. Remove one");
        return (kind, cylinder is null ? 1 : 2 * cylinder.Rounding / Math.Min(cylinder.Diameter, cylinder.Height));
    }

    private static SampleKind KindOf(TomlValue shape, TomlValue key)
    {
        if (shape["rod"] is not null)
            return SampleKind.Rod;
        if (shape["disc"] is not null)
            return SampleKind.Disc;
        return (key["length"] ?? key["height"]) is null ? SampleKind.Sphere : SampleKind.Spheroid;
    }

    private static double? UnitOf(TomlValue? unit)
    {
        if (unit is not { IsText: true })
            return unit?.Number(0, LargestUnit);
        return AxisUnit.Parse(unit.Text()) is { Kind: AxisKind.Wavelength } length
            ? length.NanometresAtOne
            : throw unit.Error(
                "must be a length, as \"nm\" and \"um\" are, or the nanometres in one unit of the table"
            );
    }

    private static Sizes Gather(SizeTable table, SampleKind kind, double rounding)
    {
        List<double[]> used = [];
        List<string> skipped = [];
        foreach (var (index, row) in table.Rows.Index())
        {
            if ((table.FlawOf(index) ?? FlawOf(table.SizesIn(index), kind, rounding)) is { } flaw)
                skipped.Add(Invariant($"line {row.Line}: {flaw}"));
            else
                used.Add(table.SizesIn(index));
        }

        return new(kind, [.. used.Select(row => row[0])], [.. used.Select(row => row[^1])], rounding, [.. skipped]);
    }

    private static string? FlawOf(double[] sizes, SampleKind kind, double rounding)
    {
        var (diameter, length) = (sizes[0], sizes[^1]);
        string both = $"{Numbers.Rounded(length, 6)} nm, and its diameter {Numbers.Rounded(diameter, 6)} nm";
        if (kind == SampleKind.Rod && length < diameter)
            return $"it is no rod, since its length is {both}";
        if (kind == SampleKind.Disc && length > diameter)
            return $"it is no disc, since its height is {both}";
        if (Math.Max(length / diameter, diameter / length) > Shape.MaxAspectRatio)
            return Invariant($"its aspect ratio is over {Shape.MaxAspectRatio}");

        try
        {
            Sizes.ParticleOf(kind, diameter, length, rounding);
            return null;
        }
        catch (RuleException broken)
        {
            return $"its {broken.ParamName} {broken.Rule}";
        }
    }

    // The outline of a sphere or a spheroid is an ellipse, and so is the face of a disc.
    private static string? EllipseWarning(SizeTable table, SampleKind kind)
    {
        static bool IsAxis(string title) =>
            title.Contains("major", StringComparison.OrdinalIgnoreCase)
            || title.Contains("minor", StringComparison.OrdinalIgnoreCase);

        string[] axes = [.. table.Titles.Skip(kind == SampleKind.Disc ? 1 : 0).Where(IsAxis)];
        if (kind is SampleKind.Sphere or SampleKind.Spheroid || axes.Length == 0)
            return null;

        string titles = Words.List(axes.Select(InputException.Quote));
        return $"The sizes are from {titles}. In ImageJ, Major and Minor are the "
            + "axes of an ellipse of equal area, which for a rod of 60 × 20 nm are 7% too long and 10% too wide. "
            + "Use 'Feret' and 'MinFeret'.";
    }

    private static void Report(Sizes sizes, SizeTable table, string path, Action<Note> tell)
    {
        int used = sizes.Diameters.Length;
        if (used == 0 || sizes.Skipped.Length - table.Statistics.LeftOut.Count > used + UsualNotes)
        {
            string count = Invariant($"only {used} of {table.Rows.Count} rows give a {Names.Of(sizes.Kind)}");
            throw new InputException(
                $"{path}: {count}. Check the columns. The first that does not is {sizes.Skipped[0]}."
            );
        }

        foreach (string flaw in sizes.Skipped.Take(MostNamed))
            tell(Note.Warning($"{path}, {flaw}. The row is left out."));
        if (sizes.Skipped.Length > MostNamed)
        {
            tell(
                Note.Warning(
                    Invariant(
                        $"{path}: {sizes.Skipped.Length - MostNamed} more rows are left out. summary.json names them."
                    )
                )
            );
        }

        foreach (var (line, doubt) in table.Statistics.Doubts.Take(MostNamed))
        {
            tell(
                Note.Warning(
                    Invariant($"{path}, line {line}: {doubt}. The row is kept. Delete it if it is no particle.")
                )
            );
        }

        if (sizes.Warning is { } warning)
            tell(Note.Warning($"{path}: {warning}"));

        string columns = string.Join(" and ", table.Titles.Select(InputException.Quote));
        tell(
            Note.Remark(
                Invariant(
                    $"{path}: used {used} of {table.Rows.Count} rows, as {Names.Of(sizes.Kind)}s, from {columns}."
                )
            )
        );
    }
}
