using FsCheck;
using FsCheck.Fluent;
using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

/// <summary>
/// Laws of the tensor on random polyhedra. Each holds within the bounds of the runs that it compares.
/// </summary>
public class PolyhedronLawTests
{
    private const int Trials = 4;

    // A bound that is always large would cover everything.
    private const double Useful = 0.05;

    private static readonly Complex Permittivity = new(3, 2);
    private static readonly Vector3D[] Tetrahedron = [new(1, 1, 1), new(1, -1, -1), new(-1, 1, -1), new(-1, -1, 1)];

    [Fact]
    public void The_tensor_turns_and_scales_with_the_body_and_is_symmetric_and_passive()
    {
        var share = Gen.Choose(-1000, 1000).Select(step => step / 1000.0);
        var vector = from x in share from y in share from z in share select new Vector3D(x, y, z);
        var specimens =
            from shifts in vector.ArrayOf(Tetrahedron.Length)
            from rounding in Gen.Elements(0, 0.3)
            from axis in vector
            from position in vector
            from scale in Gen.Elements(1e-6, 3, 1e5)
            let vertices = Tetrahedron.Zip(shifts, (vertex, shift) => vertex + 0.2 * shift).ToArray()
            select new Specimen(vertices, rounding, Matrix3D.Rotation(axis + 2 * Vector3D.UnitX, 1), position, scale);

        FsCheck.Check.One(
            Config.QuickThrowOnFailure.WithMaxTest(Trials).WithReplay(Law.Seed, 1).WithQuietOnSuccess(true),
            Prop.ForAll(specimens.ToArbitrary(), Hold)
        );
    }

    private static (ComplexTensor Tensor, double Bound) Solve(
        IEnumerable<Vector3D> vertices,
        double rounding,
        int degree
    )
    {
        string list = string.Join(", ", vertices.Select(vertex => TomlDocument.List(vertex.ToArray())));
        var particle = Of($"polyhedron = {{ vertices = [{list}], rounding = {Numbers.Exact(rounding)} }}");
        var problem = new Problem(particle.Arrangement, [Permittivity]) { Modes = ReportedModes.None };
        var tensor = new Refiner(problem).At(MethodCatalogue.Patches, degree).Figures!.Tensors[0];
        Assert.True(tensor.IsBound && tensor.RelativeError < Useful);
        return (tensor.ToTensor(), tensor.RelativeError);
    }

    private static void Hold(Specimen specimen)
    {
        var (vertices, rounding, turn, position, scale) = specimen;
        var (own, ownBound) = Solve(vertices, rounding, degree: 2);
        var (moved, bound) = Solve(
            vertices.Select(vertex => scale * (turn * vertex + 9 * position)),
            scale * rounding,
            degree: 3
        );

        Complex Turned(int i, int j) => (own * (turn.Transpose() * AxisOf(j))).Dot(turn.Transpose() * AxisOf(i));
        Near.Relative(moved, Math.Pow(scale, 3) * ComplexTensor.Of(Turned), ownBound + bound);
        Near.Relative(moved, ComplexTensor.Of((i, j) => moved[j, i]), 2 * bound);
        Assert.All(Matrix3D.Of((i, j) => moved[i, j].Imaginary).PrincipalAxes(), axis => Assert.True(axis.Value > 0));
    }

    private static Vector3D AxisOf(int axis) => Vector3D.Of(each => each == axis ? 1 : 0);

    private sealed record Specimen(
        Vector3D[] Vertices,
        double Rounding,
        Matrix3D Turn,
        Vector3D Position,
        double Scale
    );
}
