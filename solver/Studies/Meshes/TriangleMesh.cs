namespace SurfaceModes.Studies;

/// <summary>A surface of triangles.</summary>
public sealed class TriangleMesh
{
    /// <summary>The most triangles that <see cref="Of"/> makes.</summary>
    public const int MaxTriangles = 1_000_000;

    internal TriangleMesh(IReadOnlyList<Vector3D> vertices, IReadOnlyList<(int A, int B, int C)> triangles) => (Vertices, Triangles) = (vertices, triangles);

    /// <summary>The corners.</summary>
    public IReadOnlyList<Vector3D> Vertices { get; }

    /// <summary>Each triangle's three vertices, anticlockwise seen from outside.</summary>
    public IReadOnlyList<(int A, int B, int C)> Triangles { get; }

    /// <summary>A watertight, outward-facing, evenly spaced mesh with its vertices on a shape's surface.</summary>
    /// <param name="shape">The particle.</param>
    /// <param name="triangles">From 20 to <see cref="MaxTriangles"/>. The count is met to within 15%.</param>
    /// <exception cref="ArgumentException">The count is out of range.</exception>
    public static TriangleMesh Of(Shape shape, int triangles)
    {
        Require.Between(triangles, 20, MaxTriangles, nameof(triangles));

        // Geodesic meshes are alike at every size, which makes a solver's convergence smooth. They serve where they are even enough.
        var geodesic = Geodesic.On(shape, (int)Math.Round(Math.Sqrt(triangles / 20.0)));
        return Math.Abs(geodesic.Triangles.Count - triangles) <= 0.15 * triangles && geodesic.EdgeLengths().Max() <= 2.2 * geodesic.EdgeLengths().Min()
            ? geodesic
            : new Remesher(shape).Refine(triangles);
    }

    /// <summary>Each edge twice, once in each direction, with its triangle and the vertex opposite.</summary>
    internal static IEnumerable<(int From, int To, int Opposite, int Triangle)> HalfEdges(IReadOnlyList<(int A, int B, int C)> triangles)
    {
        for (int t = 0; t < triangles.Count; t++)
        {
            var (a, b, c) = triangles[t];
            yield return (a, b, c, t);
            yield return (b, c, a, t);
            yield return (c, a, b, t);
        }
    }

    internal IEnumerable<double> EdgeLengths() => HalfEdges(Triangles).Select(edge => (Vertices[edge.From] - Vertices[edge.To]).Length);

    internal (Vector3D A, Vector3D B, Vector3D C) Corners(int triangle) => (Vertices[Triangles[triangle].A], Vertices[Triangles[triangle].B], Vertices[Triangles[triangle].C]);

    /// <summary>The outward normal, as long as twice the area.</summary>
    internal Vector3D AreaNormal(int triangle) => Corners(triangle) is var (a, b, c) ? (b - a).Cross(c - a) : default;
}
