namespace SurfaceModes.Tests;

internal static class TensorTurns
{
    public static ComplexTensor Transposed(this ComplexTensor alpha) => ComplexTensor.Of((i, j) => alpha[j, i]);

    /// <summary>R α Rᵀ: the tensor of the particle turned by R.</summary>
    public static ComplexTensor Turned(this ComplexTensor alpha, Matrix3D rotation)
    {
        Vector3D[] rows = [rotation.X, rotation.Y, rotation.Z];
        return ComplexTensor.Of((i, j) => (alpha * rows[j]).Dot(rows[i]));
    }
}
