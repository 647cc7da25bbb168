namespace SurfaceModes.Studies;

/// <summary>An icosahedron whose faces are each cut into frequency² triangles, laid on a shape.</summary>
internal static class Geodesic
{
    private static readonly double Golden = (1 + Math.Sqrt(5)) / 2;

    private static readonly Vector3D[] Corners =
        [.. from one in new[] { -1, 1 } from other in new[] { -Golden, Golden } from turn in Enumerable.Range(0, 3) select Vector3D.Of(i => (i + turn) % 3 == 0 ? 0 : (i + turn) % 3 == 1 ? one : other)];

    public static TriangleMesh On(Shape shape, int frequency)
    {
        List<Vector3D> vertices = [];
        List<(int, int, int)> triangles = [];
        var known = new Dictionary<(int, int, int), int>();
        foreach (var (a, b, c) in Faces())
        {
            // A point on an edge has the same corners and weights in both of its faces.
            int Vertex(int i, int j)
            {
                (int Corner, int Weight)[] parts = [(a, frequency - i - j), (b, i), (c, j)];
                int[] key = [.. parts.Select(part => part.Weight == 0 ? 0 : 12 * part.Weight + part.Corner).Order()];
                if (known.TryAdd((key[0], key[1], key[2]), vertices.Count))
                {
                    // Weights through the sine space the points evenly along each great circle.
                    var direction = shape.Stretch * parts.Aggregate(default(Vector3D), (sum, part) => sum + Math.Sin(Math.Atan(2) * part.Weight / frequency) * Corners[part.Corner]);
                    vertices.Add(shape.Radius(direction) * direction.Normalized());
                }

                return known[(key[0], key[1], key[2])];
            }

            int[][] grid = [.. Enumerable.Range(0, frequency + 1).Select(i => Enumerable.Range(0, frequency + 1 - i).Select(j => Vertex(i, j)).ToArray())];
            for (int i = 0; i < frequency; i++)
            {
                for (int j = 0; i + j < frequency; j++)
                {
                    triangles.Add((grid[i][j], grid[i + 1][j], grid[i][j + 1]));
                    if (i + j < frequency - 1)
                        triangles.Add((grid[i + 1][j], grid[i + 1][j + 1], grid[i][j + 1]));
                }
            }
        }

        return new(vertices, shape.Stretch.Determinant > 0 ? triangles : [.. triangles.Select(triangle => (triangle.Item1, triangle.Item3, triangle.Item2))]);
    }

    // Neighbouring corners are 2 apart.
    private static IEnumerable<(int, int, int)> Faces() =>
        from a in Enumerable.Range(0, 12)
        from b in Enumerable.Range(a + 1, 11 - a)
        from c in Enumerable.Range(a + 1, 11 - a)
        where new[] { (a, b), (b, c), (c, a) }.All(edge => (Corners[edge.Item1] - Corners[edge.Item2]).Length < 2.1) && Corners[a].Dot(Corners[b].Cross(Corners[c])) > 1
        select (a, b, c);
}
