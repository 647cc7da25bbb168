using System.Text;

namespace SurfaceModes.Studies;

/// <summary>The <c>[shape]</c> table.</summary>
internal static class ShapeFile
{
    public const double LargestMeshUnit = 1e20;

    private static readonly string[] MeshKeys = ["mesh", "mesh_unit", "mesh_group"];
    public static readonly string[] Keys =
    [
        "semi_axes",
        "exponent",
        "scale",
        "bumps",
        "harmonics",
        "log_harmonics",
        "transform",
        .. MeshKeys,
        .. RevolvedFile.Keys,
    ];

    /// <summary>The shape, and how it was fitted if it is a mesh.</summary>
    /// <param name="tell">Told what a user should know about the file.</param>
    public static (Shape Shape, MeshFit? Fit) WithFit(TomlValue document, Action<Note>? tell = null)
    {
        tell ??= Note.Ignore;
        var table = document["shape"]?.Only(Keys);
        if (table?["mesh"] is not null)
        {
            var fit = ReadMesh(table, tell);
            return (fit.Shape, fit);
        }

        var shape = table is null ? new ParametricShape() : ReadParametric(table);
        foreach (string doubt in ShapeDoubts.Of(document))
            tell(Note.Warning(doubt));
        return (shape, null);
    }

    /// <summary>The table that reads back as this shape, to the last digit.</summary>
    public static string Write(Shape shape) =>
        shape switch
        {
            ParametricShape parametric => Write(parametric),
            TransformedShape { Original: ParametricShape original, Map: var map } =>
                $"{Write(original)}transform = {TomlDocument.List(map)}\n",
            _ => throw new ArgumentException("This shape has no form as a file."),
        };

    public static string WriteBumps(IEnumerable<Bump> bumps, double scale) =>
        (scale == 1 ? "" : $"scale = {Numbers.Exact(scale)}\n") + ListOf("bumps", [.. bumps.Select(Describe)]);

    private static MeshFit ReadMesh(TomlValue table, Action<Note> tell)
    {
        if (table.Entries().Values.FirstOrDefault(entry => !MeshKeys.Contains(entry.Key)) is { } stray)
            throw stray.Error("cannot go with 'mesh', which takes the place of the other keys. Remove one");

        var mesh = table.Required("mesh");
        if (mesh.Text().Contains('\0', StringComparison.Ordinal))
            throw mesh.Error("is no file name");

        static string ReadGroup(TomlValue group) => group.IsText ? group.Text() : Invariant($"{group.WholeNumber()}");
        string path = Path.Combine(mesh.Folder, mesh.Text());
        double unit = table["mesh_unit"]?.Number(0, LargestMeshUnit) ?? 1;
        var groups = table["mesh_group"]?.OneOrMore().Select(ReadGroup).ToList();
        return MeshFitter.Fit(MeshFile.Read(path, groups, tell), unit, path);
    }

    private static Shape ReadParametric(TomlValue table)
    {
        if ((table["mesh_unit"] ?? table["mesh_group"]) is { } stray)
            throw stray.Error("needs a 'mesh'. Remove it");

        var shape = table.Build(() =>
            new ParametricShape(
                table["semi_axes"]?.Vector(),
                table["exponent"]?.Number() ?? 2,
                table["scale"]?.Number() ?? 1,
                table["bumps"]?.Items().Select(ReadBump).ToList(),
                table["harmonics"]?.Items().Select(ReadRipple).ToList(),
                table["log_harmonics"]?.Items().Select(ReadRipple).ToList()
            )
        );
        if (table["transform"] is not { } transform)
            return shape;
        return transform.Build(() => shape.Transformed(ReadMatrix(transform)));
    }

    public static Bump ReadBump(TomlValue table)
    {
        double Number(string key) => table.Required(key).Number();
        table.Only("theta", "phi", "height", "width");
        return table.Build(() => new Bump(Number("theta"), Number("phi"), Number("height"), Number("width")));
    }

    private static Ripple ReadRipple(TomlValue table)
    {
        int WholeNumber(string key) => table.Required(key).WholeNumber();
        table.Only("l", "m", "amplitude");
        return table.Build(() => new Ripple(WholeNumber("l"), WholeNumber("m"), table.Required("amplitude").Number()));
    }

    private static Matrix3D ReadMatrix(TomlValue rows) =>
        rows.Items() is [var x, var y, var z]
            ? new(x.Vector(), y.Vector(), z.Vector())
            : throw rows.Error("must have three rows of three numbers");

    private static string Write(ParametricShape shape)
    {
        var text = new StringBuilder($"[shape]\nsemi_axes = {TomlDocument.List(shape.SemiAxes.ToArray())}\n");
        if (shape.Exponent != 2)
            text.Append("exponent = " + Numbers.Exact(shape.Exponent) + "\n");
        text.Append(WriteBumps(shape.Bumps, shape.Scale));
        text.Append(ListOf("harmonics", [.. shape.Harmonics.Select(Describe)]));
        text.Append(ListOf("log_harmonics", [.. shape.LogHarmonics.Select(Describe)]));
        return text.ToString();
    }

    private static string ListOf(string key, string[] entries) =>
        entries.Length == 0 ? "" : $"{key} = [\n{string.Concat(entries.Select(entry => $"  {{ {entry} }},\n"))}]\n";

    private static string Describe(Ripple ripple) =>
        Invariant($"l = {ripple.L}, m = {ripple.M}, amplitude = {Numbers.Exact(ripple.Amplitude)}");

    private static string Describe(Bump bump) =>
        $"theta = {Numbers.Exact(bump.Theta)}, phi = {Numbers.Exact(bump.Phi)}, "
        + $"height = {Numbers.Exact(bump.Height)}, width = {Numbers.Exact(bump.Width)}";
}
