namespace SurfaceModes;

/// <summary>A solution that can give its field without an estimate, which costs more than the field does.</summary>
internal interface IPlainField
{
    ComplexVector FieldAt(Vector3D point);

    /// <summary>The field of any solution.</summary>
    static ComplexVector Of(ISolution solution, Vector3D point) =>
        solution is IPlainField plain ? plain.FieldAt(point) : solution.At(point).Field;
}
