namespace SurfaceModes.Studies;

/// <summary>One body of an assembly, as a file gives it.</summary>
/// <param name="Form">The same object for equal bodies.</param>
internal sealed record Member(LoneParticle Form, Vector3D Position, Filling Filling)
{
    /// <summary>The unit vector that its own z is turned to, by the shortest way.</summary>
    public Vector3D Axis { get; init; } = Vector3D.UnitZ;

    /// <summary>The angle by which it is first turned about its own z.</summary>
    public double Spin { get; init; }

    /// <summary>The line that gives a filling, if it is not the default.</summary>
    public static string LineOf(Filling filling)
    {
        if (filling.Material is { } name)
            return $"material = {TomlDocument.Quote(name)}\n";
        return filling.Permittivity is { } own ? $"permittivity = {TomlDocument.Quote(Numbers.Exact(own))}\n" : "";
    }

    public Body ToBody(int number)
    {
        var solid = Form.InAssembly;
        if (Axis == Vector3D.UnitZ && Spin == 0)
            return new(number, solid, Position, Filling);

        var across = Vector3D.UnitZ.Cross(Axis);
        var tilt = Matrix3D.Rotation(across.Length > 0 ? across : Vector3D.UnitX, Math.Atan2(across.Length, Axis.Z));
        return new(number, solid, Position, Filling) { Orientation = tilt * Matrix3D.Rotation(Vector3D.UnitZ, Spin) };
    }

    public string ToToml()
    {
        string shape = Form.ToToml().Replace("[shape]", "[[bodies]]", StringComparison.Ordinal);
        string axis = Axis == Vector3D.UnitZ ? "" : $"axis = {TomlDocument.List(Axis.ToArray())}\n";
        string spin = Spin == 0 ? "" : $"spin = {Numbers.Exact(Spin)}\n";
        return $"{shape}position = {TomlDocument.List(Position.ToArray())}\n{axis}{spin}{LineOf(Filling)}";
    }
}
