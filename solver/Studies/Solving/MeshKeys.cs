namespace SurfaceModes.Studies;

/// <summary>What a mesh stands for.</summary>
internal enum MeshSurface
{
    /// <summary>A smooth surface, if it is one star-shaped body with no crease. Otherwise its facets.</summary>
    Auto,
    Facets,
    Smooth,
}

/// <summary>The keys of a <c>[shape]</c> table that give a mesh: a file, or its facets themselves.</summary>
internal static class MeshKeys
{
    public const double LargestUnit = 1e20;

    private static readonly string[] OfAFile = ["mesh", "mesh_unit", "mesh_group", "mesh_surface"];

    public static IEnumerable<string> Keys => OfAFile.Append("facets");

    /// <summary>Null if the table has none of these keys.</summary>
    /// <param name="roundsCreases">Whether a creased mesh is fitted by default, as in cases and studies.</param>
    public static LoneParticle? From(TomlValue table, bool roundsCreases, Action<Note> tell)
    {
        if ((table["mesh"] ?? table["facets"]) is not { } mesh)
        {
            return OfAFile.Select(key => table[key]).OfType<TomlValue>().FirstOrDefault() is { } idle
                ? throw idle.Error("needs a 'mesh'. Remove it")
                : null;
        }

        string[] allowed = mesh.Key == "mesh" ? OfAFile : [mesh.Key];
        if (table.Entries().Values.FirstOrDefault(entry => !allowed.Contains(entry.Key)) is { } stray)
            throw stray.Error($"cannot go with '{mesh.Key}', which takes the place of the other keys. Remove one");
        return mesh.Key == "mesh" ? FromFile(table, roundsCreases, tell) : FromFacets(mesh);
    }

    private static LoneParticle FromFile(TomlValue table, bool roundsCreases, Action<Note> tell)
    {
        var mesh = table.Required("mesh");
        if (mesh.Text().Contains('\0', StringComparison.Ordinal))
            throw mesh.Error("is no file name");

        static string ReadGroup(TomlValue group) => group.IsText ? group.Text() : Invariant($"{group.WholeNumber()}");
        string path = Path.Combine(mesh.Folder, mesh.Text());
        double unit = table["mesh_unit"]?.Number(0, LargestUnit) ?? 1;
        var wanted = table["mesh_surface"]?.Choice<MeshSurface>();
        var groups = table["mesh_group"]?.OneOrMore().Select(ReadGroup).ToList();
        var surface = MeshFile.Read(path, groups, tell);
        StarParticle Fitted()
        {
            var fit = MeshFitter.Fit(surface, unit, path);
            return new(fit.Shape, fit);
        }

        bool? isCreased = wanted is MeshSurface.Smooth or MeshSurface.Facets
            ? null
            : MeshFitter.IsCreased(surface, path);
        if (
            wanted == MeshSurface.Smooth
            || isCreased == false
            || (isCreased == true && wanted is null && roundsCreases)
        )
        {
            return Fitted();
        }

        // One named group inside another is more often a particle in its box than a cavity.
        var facets = MeshFacets.Of(surface, unit, path);
        if (wanted != MeshSurface.Facets && surface.AdviceOnGroups != "" && facets.HasCavity)
        {
            throw new InputException(
                $"{path}: {surface.WhyNoSphere}, one inside another.{surface.AdviceOnGroups} {MeshFacets.Advice}"
            );
        }
        return new FacetParticle(new(facets), isCreased is null ? null : Fitted);
    }

    private static FacetParticle FromFacets(TomlValue table)
    {
        Vector3D[] vertices =
        [
            .. table.Only("vertices", "triangles").Required("vertices").Items().Select(item => item.Vector()),
        ];
        (int, int, int) ReadTriangle(TomlValue triangle) =>
            triangle.Items().Select(corner => corner.WholeNumber(0, vertices.Length - 1)).ToArray()
                is [var a, var b, var c]
                ? (a, b, c)
                : throw triangle.Error("must have the numbers of three vertices, from 0");

        var mesh = new TriangleMesh(vertices, [.. table.Required("triangles").Items().Select(ReadTriangle)]);
        if (mesh.Triangles.Count == 0)
            throw table.Error("has no triangles");
        return new(new(MeshFacets.Of(ClosedSurface.Of(mesh, table.File), unit: 1, table.File)));
    }
}
