using System.Text.Json;

namespace SurfaceModes.Tests;

/// <summary>A record prints and serializes its public properties, so a new one would change users' output.</summary>
public class ReleasedRecordTests
{
    [Fact]
    public void A_matrix_prints_and_serializes_as_its_rows()
    {
        Assert.StartsWith(
            "Matrix3D { X = Vector3D { X = 1, Y = 0, Z = 0, Length = 1 }, Y = ",
            Matrix3D.Identity.ToString()
        );
        Assert.Equal(
            Matrix3D.Identity,
            JsonSerializer.Deserialize<Matrix3D>(JsonSerializer.Serialize(Matrix3D.Identity))
        );
    }
}
