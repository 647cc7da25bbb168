namespace SurfaceModes.Studies;

/// <summary>
/// A file's triangles as closed surfaces, their vertices welded and the faces of each turned one way.
/// </summary>
/// <param name="Mesh">The faces of a shell all point out, or all in.</param>
/// <param name="Shells">For each triangle, the number of the separate piece that it is in.</param>
internal sealed record ClosedSurface(TriangleMesh Mesh, Edge[] Edges, int[] Shells)
{
    /// <summary>As <see cref="GroupChoice.Advice"/>, if the user has chosen none of its groups.</summary>
    public string AdviceOnGroups { get; init; } = "";

    /// <summary>Why it cannot be star-shaped, as a clause. Null if it is one piece with no handle.</summary>
    public string? WhyNoSphere
    {
        get
        {
            if (Shells.Max() > 0)
                return Invariant($"it has {Shells.Max() + 1} separate bodies or shells");

            // Euler's formula.
            bool hasHandle = Mesh.Vertices.Count - Edges.Length + Mesh.Triangles.Count != 2;
            return hasHandle ? "the surface has a hole through it, like a torus, or touches itself" : null;
        }
    }

    /// <exception cref="InputException">It is open or branched.</exception>
    public static ClosedSurface Of(TriangleMesh raw, string path)
    {
        var mesh = Welding.Exact(raw);
        var edges = MeshEdges.Of(mesh);
        if (edges.Open.Count > 0)
        {
            mesh = Welding.Near(mesh, edges.Open);
            edges = MeshEdges.Of(mesh);
        }

        RequireClosed(mesh, edges, path);
        (int A, int B, int C)[] triangles = [.. mesh.Triangles];
        int[] shells = TurnOneWay(triangles, edges.Shared);
        return new(new(mesh.Vertices, triangles), edges.Shared, shells);
    }

    private static void RequireClosed(TriangleMesh mesh, MeshEdges edges, string path)
    {
        if (edges.Branched > 0)
        {
            throw new InputException(
                Invariant($"{path}: {edges.Branched} edges have more than two faces, ")
                    + "as where several bodies touch or a wall runs inside. Keep the outer surface of one body."
            );
        }

        if (edges.Open.Count == 0 && mesh.Triangles.Count >= 4)
            return;

        string place = edges.Open is [var first, ..]
            ? $", one of them at {Numbers.Rounded(mesh.Vertices[first.From])}"
            : "";
        string problem = Invariant($"the surface is open: {edges.Open.Count} edges have only one face{place}");
        throw new InputException($"{path}: {problem}. Close its holes; or the file is truncated.");
    }

    // Spreads one triangle's way to all that it is joined to, and returns the piece of each.
    private static int[] TurnOneWay((int A, int B, int C)[] triangles, Edge[] edges)
    {
        int[] sides = SidesOf(triangles.Length, edges);
        bool[] reached = new bool[triangles.Length];
        var waiting = new Stack<int>();
        int[] shells = new int[triangles.Length];
        int shell = 0;
        foreach (int start in Enumerable.Range(0, triangles.Length).Where(triangle => !reached[triangle]))
        {
            reached[start] = true;
            waiting.Push(start);
            while (waiting.TryPop(out int triangle))
            {
                shells[triangle] = shell;
                foreach (int side in sides.AsSpan(3 * triangle, 3))
                {
                    var edge = edges[side];
                    int other = edge.Left + edge.Right - triangle;
                    if (reached[other])
                        continue;

                    // Two neighbours face one way if they run along their edge in opposite directions.
                    if (RunsAlong(triangles[other], edge) == RunsAlong(triangles[triangle], edge))
                        triangles[other] = (triangles[other].A, triangles[other].C, triangles[other].B);
                    reached[other] = true;
                    waiting.Push(other);
                }
            }

            shell++;
        }

        return shells;
    }

    // The three edges of each triangle, one triangle after another.
    private static int[] SidesOf(int triangles, Edge[] edges)
    {
        int[] sides = new int[3 * triangles];
        int[] filled = new int[triangles];
        foreach (var (i, edge) in edges.Index())
        {
            sides[3 * edge.Left + filled[edge.Left]++] = i;
            sides[3 * edge.Right + filled[edge.Right]++] = i;
        }

        return sides;
    }

    private static bool RunsAlong((int A, int B, int C) face, Edge edge)
    {
        var ends = (edge.From, edge.To);
        return (face.A, face.B) == ends || (face.B, face.C) == ends || (face.C, face.A) == ends;
    }
}
