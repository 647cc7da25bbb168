namespace SurfaceModes.Studies;

/// <summary>
/// Grows an even mesh on any shape: it splits the longest edges, flips edges towards Delaunay's
/// rule, and moves vertices to the middle of their neighbours. No step may tilt a triangle far from the surface.
/// </summary>
internal sealed class Remesher
{
    // Empirical: the share of triangles added in a round, a good enough Lie, and the relaxations at the end.
    private const double Growth = 0.2, Flat = 0.8;
    private const int Polishes = 12;

    private readonly Shape shape;
    private readonly List<Vector3D> vertices;
    private readonly List<(int A, int B, int C)> triangles;

    public Remesher(Shape shape)
    {
        var start = Geodesic.On(shape, 1);
        (this.shape, vertices, triangles) = (shape, [.. start.Vertices], [.. start.Triangles]);
    }

    public TriangleMesh Refine(int count)
    {
        while (triangles.Count + 1 < count)
        {
            Split(Math.Min((count - triangles.Count) / 2, (int)(Growth / 2 * triangles.Count)));
            Relax();
        }

        for (int round = 0; round < Polishes; round++)
            Relax();
        return new(vertices, triangles);
    }

    /// <summary>Each edge from A to B, with the triangle ABC on its left and BAD on its right.</summary>
    private List<(int A, int B, int C, int D, int Left, int Right)> Edges()
    {
        var back = new Dictionary<(int, int), (int Opposite, int Triangle)>(3 * triangles.Count / 2);
        foreach (var (from, to, opposite, triangle) in TriangleMesh.HalfEdges(triangles).Where(edge => edge.From > edge.To))
            back[(to, from)] = (opposite, triangle);
        return [.. from edge in TriangleMesh.HalfEdges(triangles) where edge.From < edge.To let other = back[(edge.From, edge.To)] select (edge.From, edge.To, edge.Opposite, other.Opposite, edge.Triangle, other.Triangle)];
    }

    private void Split(int count)
    {
        bool[] changed = new bool[triangles.Count];
        foreach (var (a, b, c, d, left, right) in Edges().OrderByDescending(edge => (vertices[edge.A] - vertices[edge.B]).Length).Take(count))
        {
            if (changed[left] || changed[right])
                continue;
            int middle = vertices.Count;
            vertices.Add(OnSurface(0.5 * (vertices[a] + vertices[b])));
            if (!(FacesOut((a, middle, c)) && FacesOut((middle, a, d)) && FacesOut((middle, b, c)) && FacesOut((b, middle, d))))
                vertices[middle] = shape.Radius(vertices[a] + vertices[b]) * (vertices[a] + vertices[b]).Normalized();
            (triangles[left], triangles[right], changed[left], changed[right]) = ((a, middle, c), (middle, a, d), true, true);
            triangles.AddRange([(middle, b, c), (b, middle, d)]);
        }
    }

    private void Relax()
    {
        bool[] changed = new bool[triangles.Count];
        double Cotangent(int apex, int from, int to) => (vertices[from] - vertices[apex]).Dot(vertices[to] - vertices[apex]) / (vertices[from] - vertices[apex]).Cross(vertices[to] - vertices[apex]).Length;
        double[] lies = [.. triangles.Select(Lie)];
        foreach (var (a, b, c, d, left, right) in Edges().Where(edge => !changed[edge.Left] && !changed[edge.Right]))
        {
            // Across a rim, lying on the surface matters more than the angles.
            double lie = Math.Min(lies[left], lies[right]);
            if ((lie < Flat || Cotangent(c, a, b) + Cotangent(d, a, b) < -1e-9) && Math.Min(Lie((a, d, c)), Lie((d, b, c))) > Math.Min(Flat, lie))
                (triangles[left], triangles[right], changed[left], changed[right]) = ((a, d, c), (d, b, c), true, true);
        }

        Smooth();
        Smooth();
    }

    // Larger neighbours pull harder, which evens out the areas.
    private void Smooth()
    {
        var pulls = new (Vector3D Sum, double Weight)[vertices.Count];
        foreach (var (a, b, c) in triangles)
        {
            double area = (vertices[b] - vertices[a]).Cross(vertices[c] - vertices[a]).Length;
            foreach (int corner in (ReadOnlySpan<int>)[a, b, c])
                pulls[corner] = (pulls[corner].Sum + area * (vertices[a] + vertices[b] + vertices[c]), pulls[corner].Weight + 3 * area);
        }

        Vector3D[] before = [.. vertices];
        double[] least = [.. triangles.Select(triangle => Math.Min(Flat / 2, Lie(triangle)))];
        for (int i = 0; i < pulls.Length; i++)
            vertices[i] = OnSurface(1 / pulls[i].Weight * pulls[i].Sum);
        for (HashSet<int> moved = [.. Enumerable.Range(0, vertices.Count)]; moved.Count > 0;)
        {
            var spoilt = triangles.Where((triangle, t) => (moved.Contains(triangle.A) || moved.Contains(triangle.B) || moved.Contains(triangle.C)) && Lie(triangle) < least[t]);
            moved = [.. spoilt.SelectMany(triangle => new[] { triangle.A, triangle.B, triangle.C }).Where(i => vertices[i] != before[i])];
            foreach (int i in moved)
                vertices[i] = before[i];
        }
    }

    private bool FacesOut((int A, int B, int C) triangle) => vertices[triangle.A].Dot(vertices[triangle.B].Cross(vertices[triangle.C])) > 1e-12 * Math.Pow(shape.Size, 3);

    /// <summary>The cosine between a triangle's normal and the surface's.</summary>
    private double Lie((int A, int B, int C) triangle)
    {
        var (a, b, c) = (vertices[triangle.A], vertices[triangle.B], vertices[triangle.C]);
        return FacesOut(triangle) ? (b - a).Cross(c - a).Normalized().Dot(shape.Normal(a + b + c)) : -2;
    }

    // Along the normal, since a ray from the origin grazes the side of a rod.
    private Vector3D OnSurface(Vector3D point)
    {
        for (int step = 0; step < 2; step++)
        {
            var (position, area) = shape.At(shape.ParameterOf(point));
            point += (shape.Size * position - point).Dot(area) / area.Dot(area) * area;
        }

        return shape.Radius(point) * point.Normalized();
    }
}
