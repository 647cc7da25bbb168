using System.Text;

namespace SurfaceModes.Studies;

/// <summary>The <c>[shape]</c> table.</summary>
internal static class ShapeFile
{
    public static Shape Read(string path) => From(TomlDocument.Read(path));

    public static Shape From(TomlValue document)
    {
        if (document["shape"] is not { } table)
            return new ParametricShape();
        table.Only("semi_axes", "exponent", "scale", "bumps", "harmonics", "log_harmonics", "transform");
        var shape = table.Build(() => new ParametricShape(
            table["semi_axes"]?.Vector(),
            table["exponent"]?.Number() ?? 2,
            table["scale"]?.Number() ?? 1,
            table["bumps"]?.Items().Select(ReadBump).ToList(),
            table["harmonics"]?.Items().Select(ReadRipple).ToList(),
            table["log_harmonics"]?.Items().Select(ReadRipple).ToList()));
        return table["transform"] is { } transform ? transform.Build(() => shape.Transformed(ReadMatrix(transform))) : shape;
    }

    /// <summary>The table that reads back as this shape, to the last digit.</summary>
    public static string Write(Shape shape) => shape switch
    {
        ParametricShape parametric => Write(parametric),
        TransformedShape { Original: ParametricShape original, Map: var map } => $"{Write(original)}transform = {TomlDocument.List(map)}\n",
        _ => throw new ArgumentException("This shape has no form as a file."),
    };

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
