namespace SurfaceModes.Studies;

/// <summary>Collects a file's vertices and faces, within the limits.</summary>
internal sealed class MeshBuilder(string path)
{
    private readonly List<Vector3D> vertices = [];
    private readonly List<(int A, int B, int C)> triangles = [];

    public int VertexCount => vertices.Count;

    public InputException Error(string problem) => new($"{path}: {problem}");

    public void RequireRoomFor(long count)
    {
        if (triangles.Count + count > MeshFile.MaxTriangles)
            throw Error(Invariant($"it has over {MeshFile.MaxTriangles} triangles, which is the limit. Decimate it."));
    }

    public int AddVertex(Vector3D vertex)
    {
        if (!(vertex.Length <= 1e40) || vertices.Count > 3 * MeshFile.MaxTriangles + 3)
            throw Error(vertex.Length <= 1e40 ? Invariant($"it has more vertices than the limit of {MeshFile.MaxTriangles} triangles can use. Decimate it.") : "a vertex is not a finite point.");
        vertices.Add(vertex);
        return vertices.Count - 1;
    }

    /// <summary>Adds a convex polygon as a fan of triangles.</summary>
    public void AddFace(ReadOnlySpan<int> corners)
    {
        RequireRoomFor(corners.Length - 2);

        // A quadrangle is cut along the diagonal that leaves no sliver, whose normal would look like a sharp edge.
        int first = corners is [var a, var b, var c, var d] && Math.Max(Math.Max(a, b), Math.Max(c, d)) < vertices.Count && Math.Min(Area(b, c, d), Area(b, d, a)) > Math.Min(Area(a, b, c), Area(a, c, d)) ? 1 : 0;
        for (int i = 2; i < corners.Length; i++)
            triangles.Add((corners[first], corners[first + i - 1], corners[(first + i) % corners.Length]));
    }

    public TriangleMesh ToMesh() => triangles.Count == 0 ? throw Error("it holds no faces. It may be truncated, or only a cloud of points.")
        : triangles.Max(triangle => Math.Max(triangle.A, Math.Max(triangle.B, triangle.C))) is var last && last >= vertices.Count
            ? throw Error(Invariant($"a face uses vertex {last + 1}, and there are {vertices.Count}. It may be truncated."))
        : new(vertices, triangles);

    private double Area(int a, int b, int c) => (vertices[b] - vertices[a]).Cross(vertices[c] - vertices[a]).Length;
}
