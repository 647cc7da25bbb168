namespace SurfaceModes.Studies;

/// <summary>The keys <c>rod</c>, <c>disc</c>, <c>torus</c> and <c>profile</c> of a <c>[shape]</c> table.</summary>
internal static class RevolvedFile
{
    private static readonly Dictionary<string, Func<TomlValue, RevolvedParticle>> Readers = new()
    {
        ["rod"] = ReadCylinder,
        ["disc"] = ReadCylinder,
        ["torus"] = ReadTorus,
        ["profile"] = ReadProfile,
    };

    public static IEnumerable<string> Keys => Readers.Keys;

    /// <summary>Null if the table has none of these keys.</summary>
    public static LoneParticle? From(TomlValue table)
    {
        if (Keys.Select(key => table[key]).OfType<TomlValue>().FirstOrDefault() is not { } body)
            return null;
        bool isCylinder = body.Key is "rod" or "disc";
        string[] allowed = isCylinder ? [body.Key, "bumps", "scale"] : [body.Key];
        if (table.Entries().Values.FirstOrDefault(entry => !allowed.Contains(entry.Key)) is { } stray)
            throw stray.Error($"cannot go with '{body.Key}'. Remove one");

        var particle = body.Build(() => Readers[body.Key](body));

        // A profile that is too fine for every method is refused here, where its line is known.
        body.Build(() => MethodCatalogue.BestFor(particle.Arrangement));
        return particle is CylinderParticle plain ? WithBumps(plain, table) : particle;
    }

    public static string KeyOf(Cylinder cylinder)
    {
        var (key, along) = cylinder.Height >= cylinder.Diameter ? ("rod", "length") : ("disc", "height");
        return Inline(key, ("diameter", cylinder.Diameter), (along, cylinder.Height), ("rounding", cylinder.Rounding));
    }

    private static string Inline(string key, params (string Name, double Value)[] entries) =>
        $"{key} = {{ {string.Join(", ", entries.Select(entry => $"{entry.Name} = {Numbers.Exact(entry.Value)}"))} }}";

    private static CylinderParticle ReadCylinder(TomlValue table)
    {
        string along = table.Key == "rod" ? "length" : "height";
        double diameter = table.Only("diameter", along, "rounding").Required("diameter").Number();
        double height = table.Required(along).Number();
        double? rounding = table["rounding"]?.Number();
        bool isRod = table.Key == "rod";
        return new(isRod ? Cylinder.Rod(diameter, height, rounding) : Cylinder.Disc(diameter, height, rounding));
    }

    private static LoneParticle WithBumps(CylinderParticle plain, TomlValue table)
    {
        Bump[] bumps = [.. table["bumps"]?.Items().Select(ShapeFile.ReadBump) ?? []];
        double scale = table["scale"]?.Number() ?? 1;
        if (bumps.All(bump => scale * bump.Height == 0))
            return plain;
        return table.Required("bumps").Build(() => new BumpyCylinder(plain, bumps, scale));
    }

    private static RevolvedParticle ReadTorus(TomlValue table)
    {
        double major = table.Only("major_radius", "minor_radius").Required("major_radius").Number();
        double minor = table.Required("minor_radius").Number();
        string key = Inline("torus", ("major_radius", major), ("minor_radius", minor));
        return new(new(Profile.Torus(major, minor)), key);
    }

    private static RevolvedParticle ReadProfile(TomlValue list)
    {
        static Corner ReadCorner(TomlValue corner) =>
            (corner.Content as List<TomlValue>) switch
            {
                [var rho, var z] => new(rho.Number(), z.Number(), 0),
                [var rho, var z, var fillet] => new(rho.Number(), z.Number(), fillet.Number()),
                _ => throw corner.Error("must list its corners, each as [rho, z, fillet radius]"),
            };

        Corner[] corners = [.. list.Items().Select(ReadCorner)];
        var written = corners.Select(corner => TomlDocument.List([corner.Rho, corner.Z, corner.Fillet]));
        return new(new(CornerProfile.Of(corners)), $"profile = [{string.Join(", ", written)}]");
    }
}
