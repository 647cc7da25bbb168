namespace SurfaceModes.Studies;

/// <summary>Cuts a polygon into triangles: a fan, unless that would fold over or have one with no area.</summary>
internal static class Polygon
{
    // As a share of the polygon's.
    private const double LeastArea = 1e-12;
    private const int MostCorners = 500;

    public static (int A, int B, int C)[] Triangles(ReadOnlySpan<int> corners, IReadOnlyList<Vector3D> vertices)
    {
        int first = corners.Length == 4 && IsBetterFromSecond(corners, vertices) ? 1 : 0;
        var triangles = new (int, int, int)[corners.Length - 2];
        for (int i = 2; i < corners.Length; i++)
            triangles[i - 2] = (corners[first], corners[first + i - 1], corners[(first + i) % corners.Length]);

        // An OBJ may give its vertices after its faces.
        bool isKnown = vertices.Count > 0 && !corners.ContainsAnyExceptInRange(0, vertices.Count - 1);
        if (corners.Length == 3 || !isKnown)
            return triangles;

        Facet FacetOf((int A, int B, int C) face) => new(vertices[face.A], vertices[face.B], vertices[face.C]);
        var normal = triangles.Select(face => FacetOf(face).AreaNormal).Aggregate((sum, part) => sum + part);
        return triangles.All(face => TurnsLeft(FacetOf(face), normal))
            ? triangles
            : ByEars([.. corners], vertices, normal) ?? triangles;
    }

    private static bool TurnsLeft(Facet facet, Vector3D normal) =>
        facet.AreaNormal.Dot(normal) > LeastArea * normal.Dot(normal);

    // An ear is a corner whose triangle holds no other corner. Null if the polygon crosses itself or is too large.
    private static (int A, int B, int C)[]? ByEars(List<int> ring, IReadOnlyList<Vector3D> vertices, Vector3D normal)
    {
        (int A, int B, int C) At(int k) => (ring[k], ring[(k + 1) % ring.Count], ring[(k + 2) % ring.Count]);
        bool IsEar((int A, int B, int C) face)
        {
            var (a, b, c) = (vertices[face.A], vertices[face.B], vertices[face.C]);
            bool IsOutside(Vector3D point) =>
                TurnsLeft(new(b, a, point), normal)
                || TurnsLeft(new(c, b, point), normal)
                || TurnsLeft(new(a, c, point), normal);
            return TurnsLeft(new(a, b, c), normal)
                && ring.Except([face.A, face.B, face.C]).All(other => IsOutside(vertices[other]));
        }

        List<(int, int, int)> triangles = [];
        while (ring.Count is >= 3 and <= MostCorners)
        {
            int ear = Enumerable.Range(0, ring.Count).FirstOrDefault(k => IsEar(At(k)), -1);
            if (ear < 0)
                return null;

            triangles.Add(At(ear));
            ring.RemoveAt((ear + 1) % ring.Count);
        }

        return ring.Count < 3 ? [.. triangles] : null;
    }

    // A quadrangle is cut along the diagonal that leaves no sliver, whose normal would look like a sharp edge.
    private static bool IsBetterFromSecond(ReadOnlySpan<int> corners, IReadOnlyList<Vector3D> vertices)
    {
        // An OBJ may give its vertices after its faces.
        if (corners.ContainsAnyExceptInRange(0, vertices.Count - 1) || vertices.Count == 0)
            return false;

        static double Area(Vector3D p, Vector3D q, Vector3D r) => (q - p).Cross(r - p).Length;
        var a = vertices[corners[0]];
        var b = vertices[corners[1]];
        var c = vertices[corners[2]];
        var d = vertices[corners[3]];
        return Math.Min(Area(b, c, d), Area(b, d, a)) > Math.Min(Area(a, b, c), Area(a, c, d));
    }
}
