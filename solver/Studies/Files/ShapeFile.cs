using System.Text;

namespace SurfaceModes.Studies;

/// <summary>The <c>[shape]</c> table.</summary>
internal static class ShapeFile
{
    public static Shape From(TomlValue document) => WithFit(document).Shape;

    /// <summary>The shape, and how it was fitted if it is a mesh.</summary>
    public static (Shape Shape, MeshFit? Fit) WithFit(TomlValue document)
    {
        if (document["shape"]?.Only("semi_axes", "exponent", "scale", "bumps", "harmonics", "log_harmonics", "transform", "mesh", "mesh_unit") is not { } table)
            return (new ParametricShape(), null);
        if (table["mesh"] is not { } mesh)
            return table["mesh_unit"] is { } unit ? throw unit.Error("needs a 'mesh'. Remove it") : (ReadParametric(table), null);
        if (table.Entries().Values.FirstOrDefault(entry => entry.Key is not ("mesh" or "mesh_unit")) is { } stray)
            throw stray.Error("cannot go with 'mesh', which takes the place of the other keys. Remove one");
        if (mesh.Text().Contains('\0', StringComparison.Ordinal))
            throw mesh.Error("is no file name");
        var fit = MeshFit.Read(Path.Combine(mesh.Folder, mesh.Text()), table["mesh_unit"]?.Number(0, 1e20) ?? 1);
        return (fit.Shape, fit);
    }

    /// <summary>The table that reads back as this shape, to the last digit.</summary>
    public static string Write(Shape shape) => shape switch
    {
        ParametricShape parametric => Write(parametric),
        TransformedShape { Original: ParametricShape original, Map: var map } => $"{Write(original)}transform = {TomlDocument.List(map)}\n",
        _ => throw new ArgumentException("This shape has no form as a file."),
    };

    private static Shape ReadParametric(TomlValue table)
    {
        var shape = table.Build(() => new ParametricShape(
            table["semi_axes"]?.Vector(),
            table["exponent"]?.Number() ?? 2,
            table["scale"]?.Number() ?? 1,
            table["bumps"]?.Items().Select(ReadBump).ToList(),
            table["harmonics"]?.Items().Select(ReadRipple).ToList(),
            table["log_harmonics"]?.Items().Select(ReadRipple).ToList()));
        return table["transform"] is { } transform ? transform.Build(() => shape.Transformed(ReadMatrix(transform))) : shape;
    }

    private static string Write(ParametricShape shape)
    {
        var text = new StringBuilder($"[shape]\nsemi_axes = {TomlDocument.List(shape.SemiAxes.ToArray())}\n");
        if (shape.Exponent != 2)
            text.Append("exponent = " + Numbers.Exact(shape.Exponent) + "\n");
        if (shape.Scale != 1)
            text.Append("scale = " + Numbers.Exact(shape.Scale) + "\n");

        void Append(string key, IEnumerable<string> entries) =>
            text.Append(entries.Any() ? $"{key} = [\n{string.Concat(entries.Select(entry => $"  {{ {entry} }},\n"))}]\n" : "");
        static string Describe(Ripple ripple) => Invariant($"l = {ripple.L}, m = {ripple.M}, amplitude = {Numbers.Exact(ripple.Amplitude)}");
        Append("bumps", shape.Bumps.Select(bump =>
            $"theta = {Numbers.Exact(bump.Theta)}, phi = {Numbers.Exact(bump.Phi)}, height = {Numbers.Exact(bump.Height)}, width = {Numbers.Exact(bump.Width)}"));
        Append("harmonics", shape.Harmonics.Select(Describe));
        Append("log_harmonics", shape.LogHarmonics.Select(Describe));
        return text.ToString();
    }

    private static Bump ReadBump(TomlValue table) => table.Only("theta", "phi", "height", "width").Build(() =>
        new Bump(table.Required("theta").Number(), table.Required("phi").Number(), table.Required("height").Number(), table.Required("width").Number()));

    private static Ripple ReadRipple(TomlValue table) => table.Only("l", "m", "amplitude").Build(() =>
        new Ripple(table.Required("l").Integer(), table.Required("m").Integer(), table.Required("amplitude").Number()));

    private static Matrix3D ReadMatrix(TomlValue rows) =>
        rows.Items() is [var x, var y, var z] ? new(x.Vector(), y.Vector(), z.Vector()) : throw rows.Error("must have three rows of three numbers");
}
