using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using SurfaceModes;
using SurfaceModes.Harness;
using SurfaceModes.Studies;
using Xunit;

public class MySolverTests
{
    // Certification.CaseNames lists them all.
    [Theory]
    [InlineData("sphere")]
    [InlineData("prolate-1.5")]
    public void It_is_certified(string name)
    {
        var result = Certification.Run(new PointCharges(), name, tolerance: 0.03);
        Assert.True(result.Passed, result.Report);
    }
}

// One point charge on each flat triangle.
public class PointCharges : IPlasmonSolver
{
    public IEnumerable<SolverResult> Solve(Shape shape)
    {
        foreach (int count in new[] { 180, 320, 500, 720 })
        {
            var mesh = TriangleMesh.Of(shape, count);
            var (v, n) = (mesh.Vertices, mesh.Triangles.Count);
            var centre = mesh.Triangles.Select(t => 1 / 3.0 * (v[t.A] + v[t.B] + v[t.C])).ToArray();
            var area = mesh.Triangles.Select(t => 0.5 * (v[t.B] - v[t.A]).Cross(v[t.C] - v[t.A])).ToArray();
            var flux = Matrix<Complex>.Build.Dense(n, n, (i, j) =>
                i == j ? 0 : area[i].Dot(centre[i] - centre[j]) / (4 * Math.PI * Math.Pow((centre[i] - centre[j]).Length, 3)));
            flux.SetDiagonal(0.5 - flux.ColumnSums());   // Gauss's law
            yield return new SolverResult(n)
            {
                Polarizability = eps =>
                {
                    var system = (eps + 1) / (2 * (eps - 1)) * Matrix<Complex>.Build.DenseIdentity(n) - flux;
                    var charge = system.Solve(Matrix<Complex>.Build.Dense(n, 3, (i, axis) => area[i][axis]));
                    return ComplexTensor.Of((i, j) => centre.Select((x, k) => x[i] * charge[k, j]).Aggregate(Complex.Add));
                },
            };
        }
    }
}
