namespace SurfaceModes.Studies;

/// <summary>A file's triangles as one closed surface with no handles, its vertices welded and its faces turned one way.</summary>
internal sealed class ClosedSurface
{
    // Copies of a vertex can differ by the rounding of six printed digits.
    private const double WeldShare = 2e-5;

    private ClosedSurface(TriangleMesh mesh, (int From, int To, int Left, int Right)[] edges) => (Mesh, Edges) = (mesh, edges);

    /// <summary>Its faces all point out, or all in.</summary>
    public TriangleMesh Mesh { get; }

    /// <summary>Each edge, with the triangles on its two sides.</summary>
    public (int From, int To, int Left, int Right)[] Edges { get; }

    /// <exception cref="InputException">It is open, branched, in several pieces, or has a handle.</exception>
    public static ClosedSurface Of(TriangleMesh raw, string path)
    {
        InputException Refusal(string problem) => new($"{path}: {problem}");
        var mesh = Welded(raw, vertex => vertex);
        var (edges, open, branched) = EdgesOf(mesh);
        if (open.Count > 0)
        {
            mesh = Welded(mesh, NearCopies(mesh, open));
            (edges, open, branched) = EdgesOf(mesh);
        }

        if (branched > 0)
            throw Refusal(Invariant($"{branched} edges have more than two faces, as where several bodies touch or a wall runs inside. Keep the outer surface of one body."));
        if (open.Count > 0 || mesh.Triangles.Count < 4)
            throw Refusal(Invariant($"the surface is open: {open.Count} edges have only one face{(open.Count > 0 ? ", one of them at " + Numbers.Rounded(mesh.Vertices[open[0].From]) : "")}. Close its holes; or the file is truncated."));
        var (triangles, bodies) = TurnedOneWay(mesh, edges);
        if (bodies > 1)
            throw Refusal(Invariant($"it has {bodies} separate bodies or shells. Keep one: several bodies cannot be solved."));
        return mesh.Vertices.Count - edges.Length + triangles.Length == 2
            ? new(new(mesh.Vertices, triangles), edges)
            : throw Refusal("the surface has a hole through it, like a torus, or touches itself. It is not star-shaped, so it cannot be solved.");
    }

    // Vertices that no face uses are dropped, and so are faces with no area and repeats of a face.
    private static TriangleMesh Welded(TriangleMesh mesh, Func<Vector3D, Vector3D> representative)
    {
        Dictionary<Vector3D, int> known = [];
        int Index(int old) => representative(mesh.Vertices[old]) is var vertex && known.TryGetValue(vertex, out int index) ? index : known[vertex] = known.Count;
        static (int, int, long) Unordered((int A, int B, int C) t) => (Math.Min(t.A, Math.Min(t.B, t.C)), Math.Max(t.A, Math.Max(t.B, t.C)), (long)t.A + t.B + t.C);
        bool HasArea((int A, int B, int C) t) => (representative(mesh.Vertices[t.A]), representative(mesh.Vertices[t.B]), representative(mesh.Vertices[t.C])) is var (a, b, c) && a != b && b != c && c != a;
        (int, int, int)[] triangles = [.. mesh.Triangles.Where(HasArea).Select(t => (Index(t.A), Index(t.B), Index(t.C))).DistinctBy(Unordered)];
        return new([.. known.Keys], triangles);
    }

    private static Func<Vector3D, Vector3D> NearCopies(TriangleMesh mesh, List<(int From, int To)> open)
    {
        double reach = Math.Min(WeldShare * mesh.Vertices.Max(vertex => vertex.Length), 0.1 * open.Average(edge => (mesh.Vertices[edge.From] - mesh.Vertices[edge.To]).Length));
        Dictionary<(long, long, long), Vector3D> cells = [];
        Dictionary<Vector3D, Vector3D> copies = [];
        foreach (var vertex in open.SelectMany(edge => new[] { edge.From, edge.To }).Distinct().Select(i => mesh.Vertices[i]))
        {
            (long, long, long) Cell(int k) => ((long)Math.Floor(vertex.X / reach) + k % 3 - 1, (long)Math.Floor(vertex.Y / reach) + k / 3 % 3 - 1, (long)Math.Floor(vertex.Z / reach) + k / 9 - 1);
            int near = Enumerable.Range(0, 27).FirstOrDefault(k => cells.ContainsKey(Cell(k)), -1);
            copies[vertex] = near >= 0 ? cells[Cell(near)] : cells[Cell(13)] = vertex;
        }

        return vertex => copies.GetValueOrDefault(vertex, vertex);
    }

    private static ((int From, int To, int Left, int Right)[] Edges, List<(int From, int To)> Open, int Branched) EdgesOf(TriangleMesh mesh)
    {
        long[] keys = [.. TriangleMesh.HalfEdges(mesh.Triangles).Select(edge => (long)Math.Min(edge.From, edge.To) << 32 | (uint)Math.Max(edge.From, edge.To))];
        int[] owners = [.. Enumerable.Range(0, keys.Length).Select(i => i / 3)];
        Array.Sort(keys, owners);
        List<(int, int, int, int)> edges = new(keys.Length / 2);
        List<(int, int)> open = [];
        int branched = 0;
        for (int first = 0, end = 0; first < keys.Length; first = end)
        {
            while (end < keys.Length && keys[end] == keys[first])
                end++;
            if (end - first == 2)
                edges.Add(((int)(keys[first] >> 32), (int)keys[first], owners[first], owners[first + 1]));
            else if (end - first == 1)
                open.Add(((int)(keys[first] >> 32), (int)keys[first]));
            else
                branched++;
        }

        return ([.. edges], open, branched);
    }

    // Two neighbours face one way if they run along their edge in opposite directions.
    private static ((int A, int B, int C)[] Triangles, int Bodies) TurnedOneWay(TriangleMesh mesh, (int From, int To, int Left, int Right)[] edges)
    {
        (int A, int B, int C)[] triangles = [.. mesh.Triangles];
        int[] sides = new int[3 * triangles.Length], filled = new int[triangles.Length];
        foreach (var (i, edge) in edges.Index())
            sides[3 * edge.Left + filled[edge.Left]++] = sides[3 * edge.Right + filled[edge.Right]++] = i;
        bool Runs(int t, int from, int to) => (triangles[t].A, triangles[t].B) == (from, to) || (triangles[t].B, triangles[t].C) == (from, to) || (triangles[t].C, triangles[t].A) == (from, to);
        bool[] reached = new bool[triangles.Length];
        int bodies = 0;
        foreach (int start in Enumerable.Range(0, triangles.Length).Where(t => !reached[t]))
        {
            (bodies, reached[start]) = (bodies + 1, true);
            for (Stack<int> waiting = new([start]); waiting.TryPop(out int t);)
            {
                foreach (int side in sides.AsSpan(3 * t, 3))
                {
                    var (from, to, left, right) = edges[side];
                    int other = left + right - t;
                    if (reached[other])
                        continue;
                    if (Runs(other, from, to) == Runs(t, from, to))
                        triangles[other] = (triangles[other].A, triangles[other].C, triangles[other].B);
                    reached[other] = true;
                    waiting.Push(other);
                }
            }
        }

        return (triangles, bodies);
    }
}
