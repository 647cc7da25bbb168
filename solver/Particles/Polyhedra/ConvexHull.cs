namespace SurfaceModes;

/// <summary>The points x with Normal·x ≤ Offset.</summary>
internal readonly record struct HalfSpace(Vector3D Normal, double Offset)
{
    /// <summary>Negative inside.</summary>
    public double DistanceOf(Vector3D point) => Normal.Dot(point) - Offset;
}

/// <summary>The faces of the least convex body that holds some points.</summary>
internal static class ConvexHull
{
    public const int MaxVertices = 100;

    /// <summary>A point within this share of the body's size of a plane lies in it.</summary>
    public const double InPlane = 1e-10;

    // Further out, round-off would take a face out of its plane.
    private const double FarthestPlace = 1000;

    /// <exception cref="ArgumentException">There are too few or too many, or they lie in one plane.</exception>
    public static HalfSpace[] Of(Vector3D[] vertices)
    {
        Require.That(
            vertices.Length is >= 4 and <= MaxVertices,
            nameof(vertices),
            $"has {vertices.Length} entries; give from 4 to {MaxVertices}"
        );
        double size = Box.Around(vertices).Diagonal;
        Lengths.Check(size, nameof(vertices));
        Require.That(
            vertices[0].Length <= FarthestPlace * size,
            nameof(vertices),
            $"lie over {FarthestPlace} times the body's size from the origin; move them nearer, and give a 'position'"
        );

        // Of the triangles in one face, the largest gives its plane best.
        List<(HalfSpace Plane, Vector3D[] Corners)> faces = [];
        var supports = Supports(vertices, InPlane * size).OrderByDescending(each => each.Area);
        foreach (var (plane, corners, _) in supports)
        {
            bool Holds(HalfSpace known) => corners.All(corner => Math.Abs(known.DistanceOf(corner)) <= InPlane * size);
            if (!faces.Exists(face => Holds(face.Plane)))
                faces.Add((plane, corners));
        }

        Require.That(faces.Count >= 4, nameof(vertices), $"lie in one plane, so they hold no volume");
        double thickness = faces.Min(face => -vertices.Min(face.Plane.DistanceOf));
        double length = vertices.Max(from => vertices.Max(to => (to - from).Length));
        double diagonalOfPlate = Math.Sqrt(Math.Max(0, length * length - thickness * thickness));
        Lengths.CheckAspect(diagonalOfPlate / Math.Sqrt(2) / thickness, nameof(vertices));
        return [.. faces.Select(face => face.Plane)];
    }

    // The triangles that have no point on one of their sides.
    private static IEnumerable<(HalfSpace Plane, Vector3D[] Corners, double Area)> Supports(
        Vector3D[] points,
        double slack
    )
    {
        var triangles =
            from i in Enumerable.Range(0, points.Length)
            from j in Enumerable.Range(0, i)
            from k in Enumerable.Range(0, j)
            select (Vector3D[])[points[i], points[j], points[k]];
        foreach (var corners in triangles)
        {
            var area = (corners[1] - corners[0]).Cross(corners[2] - corners[0]);
            if (area.Length <= slack * Box.Around(corners).Diagonal)
                continue;

            foreach (var normal in (Vector3D[])[area.Normalized(), -1 * area.Normalized()])
            {
                var plane = new HalfSpace(normal, normal.Dot(corners[0]));
                if (Array.TrueForAll(points, point => plane.DistanceOf(point) <= slack))
                    yield return (plane, corners, area.Length);
            }
        }
    }
}
