namespace SurfaceModes.Studies;

/// <summary>Meshes a polyhedron by halving the longest edge again and again. Its sharp edges stay edges.</summary>
internal sealed class Bisection
{
    // An edge across a rounding counts as longer by this factor on its sag.
    private const double OfSag = 12;

    private readonly Func<Vector3D, Vector3D> ontoSurface;
    private readonly List<Vector3D> vertices;

    // For each side of a triangle, in the direction that it runs, the third vertex.
    private readonly Dictionary<(int From, int To), int> opposite = [];
    private readonly PriorityQueue<(int From, int To), double> longestFirst = new();

    private Bisection(TriangleMesh coarse, Func<Vector3D, Vector3D> ontoSurface)
    {
        this.ontoSurface = ontoSurface;
        vertices = [.. coarse.Vertices];
        foreach (var (a, b, c) in coarse.Triangles)
            Add(a, b, c);
    }

    /// <summary>It has its own triangles at least.</summary>
    public static TriangleMesh Of(FacetSolid solid, int triangles) =>
        new Bisection(new(solid.Surface.Vertices, solid.Surface.Triangles), middle => middle).To(triangles);

    /// <summary>It has those of its faces, edges and corners at least.</summary>
    public static TriangleMesh Of(PolyhedronSolid solid, int triangles)
    {
        var (core, rounding) = (solid.Polyhedron.Core, solid.Polyhedron.Rounding);
        Vector3D On(Face face, int vertex) => core.Vertices[vertex] + rounding * face.Normal;
        var faces = core.Faces.Select(face => face.Corners.Select(vertex => On(face, vertex)).ToArray());
        var edges = core.Edges.Select(edge =>
            new[]
            {
                On(edge.Left, edge.To),
                On(edge.Left, edge.From),
                On(edge.Right, edge.From),
                On(edge.Right, edge.To),
            }
        );
        var corners = core.Vertices.Select(
            (_, vertex) => core.FacesAt(vertex).Select(face => On(face, vertex)).ToArray()
        );
        var coarse = Fans(faces.Concat(edges).Concat(corners), solid);
        return new Bisection(coarse, rounding > 0 ? solid.FootOf : middle => middle).To(triangles);
    }

    // Polygons that have collapsed to a line or a point vanish as their corners are welded.
    private static TriangleMesh Fans(IEnumerable<Vector3D[]> polygons, PolyhedronSolid solid)
    {
        const double roundOff = 1e-10;
        List<Vector3D> points = [];
        int NumberOf(Vector3D corner)
        {
            int known = points.FindIndex(point => (point - corner).Length <= roundOff * solid.Polyhedron.Size);
            if (known < 0)
                points.Add(corner);
            return known < 0 ? points.Count - 1 : known;
        }

        IEnumerable<(int, int, int)> FanOf(int[] ring)
        {
            if (ring.Length <= 4)
                return ring.Skip(1).Zip(ring.Skip(2), (from, to) => (ring[0], from, to));

            int middle = NumberOf(
                solid.FootOf(1.0 / ring.Length * ring.Select(k => points[k]).Aggregate((a, b) => a + b))
            );
            return ring.Zip(ring.Skip(1).Append(ring[0]), (from, to) => (middle, from, to));
        }

        (int, int, int)[] triangles =
        [
            .. polygons.SelectMany(polygon => FanOf([.. polygon.Select(NumberOf).Distinct()])),
        ];
        return new(points, triangles);
    }

    private TriangleMesh To(int triangles)
    {
        Require.Between(triangles, TriangleMesh.LeastTriangles, TriangleMesh.MaxTriangles, nameof(triangles));
        while (opposite.Count / 3 < triangles)
        {
            var (from, to) = longestFirst.Dequeue();
            if (!opposite.Remove((from, to), out int left) || !opposite.Remove((to, from), out int right))
                continue;

            int middle = vertices.Count;
            vertices.Add(MiddleOf(from, to));
            Add(from, middle, left);
            Add(middle, to, left);
            Add(to, middle, right);
            Add(middle, from, right);
        }

        var once = opposite.Where(side => side.Key.From < Math.Min(side.Key.To, side.Value));
        return new(vertices, [.. once.Select(side => (side.Key.From, side.Key.To, side.Value))]);
    }

    private Vector3D MiddleOf(int from, int to) => ontoSurface(0.5 * (vertices[from] + vertices[to]));

    private void Add(int a, int b, int c)
    {
        foreach (var (from, to, third) in new[] { (a, b, c), (b, c, a), (c, a, b) })
        {
            bool isNew = !opposite.ContainsKey((from, to));
            opposite[(from, to)] = third;
            if (!isNew || from > to)
                continue;

            double sag = (MiddleOf(from, to) - 0.5 * (vertices[from] + vertices[to])).Length;
            longestFirst.Enqueue((from, to), -(vertices[to] - vertices[from]).Length - OfSag * sag);
        }
    }
}
