namespace SurfaceModes.Studies;

/// <summary>One side of an edge: in the direction that its triangle runs, with that triangle's third vertex.</summary>
internal readonly record struct HalfEdge(int From, int To, int Opposite, int Triangle);

/// <summary>A surface of triangles.</summary>
public sealed class TriangleMesh
{
    /// <summary>The most triangles that <see cref="Of"/> makes.</summary>
    public const int MaxTriangles = 1_000_000;

    internal const int LeastTriangles = 20;

    private const double CountSlack = 0.15;

    // Empirical: the most that the longest edge of an even mesh exceeds the shortest.
    private const double EdgeRatio = 2.2;

    internal TriangleMesh(IReadOnlyList<Vector3D> vertices, IReadOnlyList<(int A, int B, int C)> triangles) =>
        (Vertices, Triangles) = (vertices, triangles);

    /// <summary>The corners.</summary>
    public IReadOnlyList<Vector3D> Vertices { get; }

    /// <summary>Each triangle's three vertices, anticlockwise seen from outside.</summary>
    public IReadOnlyList<(int A, int B, int C)> Triangles { get; }

    /// <summary>The name of each closed surface and its run of triangles, if it is made of several.</summary>
    internal IReadOnlyList<(string Name, int First, int Count)>? Surfaces { get; private init; }

    /// <summary>A watertight, outward-facing, evenly spaced mesh with its vertices on a shape's surface.</summary>
    /// <param name="shape">The particle.</param>
    /// <param name="triangles">From 20 to <see cref="MaxTriangles"/>. The count is met to within 15%.</param>
    /// <exception cref="ArgumentException">The count is out of range.</exception>
    public static TriangleMesh Of(Shape shape, int triangles)
    {
        Require.Between(triangles, LeastTriangles, MaxTriangles, nameof(triangles));

        // Geodesic meshes are alike at every size, which makes a solver's convergence smooth. They serve where they are
        // even enough.
        var geodesic = Geodesic.On(shape, (int)Math.Round(Math.Sqrt(triangles / 20.0)));
        bool isNearCount = Math.Abs(geodesic.Triangles.Count - triangles) <= CountSlack * triangles;
        bool isEven = geodesic.EdgeLengths().Max() <= EdgeRatio * geodesic.EdgeLengths().Min();
        return isNearCount && isEven ? geodesic : new Remesher(shape).Refine(triangles);
    }

    /// <summary>Writes the mesh with every digit, as its name ends: .stl, .obj or Gmsh's .msh.</summary>
    /// <exception cref="InputException">The name has another ending.</exception>
    public void Save(string path)
    {
        var write = MeshWriter.For(path);
        OutputFile.Write(path, writer => write(this, writer));
    }

    /// <summary>Refuses a name that <see cref="Save"/> would refuse.</summary>
    internal static void RequireKnownEnding(string path) => MeshWriter.For(path);

    internal static TriangleMesh Joined((string Name, TriangleMesh Mesh)[] parts)
    {
        List<Vector3D> vertices = [];
        List<(int, int, int)> triangles = [];
        List<(string, int, int)> surfaces = [];
        foreach (var (name, mesh) in parts)
        {
            int before = vertices.Count;
            surfaces.Add((name, triangles.Count, mesh.Triangles.Count));
            triangles.AddRange(mesh.Triangles.Select(each => (each.A + before, each.B + before, each.C + before)));
            vertices.AddRange(mesh.Vertices);
        }

        return new(vertices, triangles) { Surfaces = surfaces };
    }

    /// <param name="move">It must not mirror.</param>
    internal TriangleMesh Mapped(Func<Vector3D, Vector3D> move) => new([.. Vertices.Select(move)], Triangles);

    /// <summary>Each edge twice, once in each direction, with its triangle and the vertex opposite.</summary>
    internal static IEnumerable<HalfEdge> HalfEdges(IReadOnlyList<(int A, int B, int C)> triangles)
    {
        for (int t = 0; t < triangles.Count; t++)
        {
            var (a, b, c) = triangles[t];
            yield return new(a, b, c, t);
            yield return new(b, c, a, t);
            yield return new(c, a, b, t);
        }
    }

    internal IEnumerable<double> EdgeLengths() =>
        HalfEdges(Triangles).Select(edge => (Vertices[edge.From] - Vertices[edge.To]).Length);

    internal (Vector3D A, Vector3D B, Vector3D C) Corners(int triangle)
    {
        var (a, b, c) = Triangles[triangle];
        return (Vertices[a], Vertices[b], Vertices[c]);
    }

    /// <summary>The outward normal, as long as twice the area.</summary>
    internal Vector3D AreaNormal(int triangle)
    {
        var (a, b, c) = Corners(triangle);
        return (b - a).Cross(c - a);
    }
}
