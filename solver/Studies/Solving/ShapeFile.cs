using System.Text;

namespace SurfaceModes.Studies;

/// <summary>The <c>[shape]</c> table.</summary>
internal static class ShapeFile
{
    public static readonly string[] Keys =
    [
        "semi_axes",
        "exponent",
        "scale",
        "bumps",
        "harmonics",
        "log_harmonics",
        "transform",
        .. MeshKeys.Keys,
        .. RevolvedFile.Keys,
        .. PolyhedronFile.Keys,
    ];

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

    public static Shape ReadParametric(TomlValue table)
    {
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
