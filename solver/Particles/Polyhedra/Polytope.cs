namespace SurfaceModes;

/// <summary>A face of a polytope.</summary>
/// <param name="Corners">The numbers of its vertices, anticlockwise seen from outside.</param>
internal sealed record Face(Vector3D Normal, int[] Corners)
{
    public IEnumerable<(int From, int To)> Sides => Corners.Zip(Corners.Skip(1).Append(Corners[0]));
}

/// <summary>An edge of a polytope. Seen from outside, one face lies to the left as it runs.</summary>
internal sealed record PolytopeEdge(int From, int To, Face Left, Face Right)
{
    /// <summary>Between the two normals.</summary>
    public double Turn => Math.Atan2(Left.Normal.Cross(Right.Normal).Length, Left.Normal.Dot(Right.Normal));
}

/// <summary>What some half-spaces have in common. It may have collapsed to a polygon, a line or a point.</summary>
internal sealed record Polytope(Vector3D[] Vertices, Face[] Faces)
{
    // Corners within this share of the size are one.
    private const double SameCorner = 1e-9;

    public PolytopeEdge[] Edges => field ??= [.. FindEdges()];

    /// <summary>Null if nothing is left, or too little to tell its faces apart.</summary>
    /// <param name="around">A box that holds it.</param>
    public static Polytope? Of(HalfSpace[] planes, Box around)
    {
        List<Vector3D> vertices = [];
        int NumberOf(Vector3D corner)
        {
            int known = vertices.FindIndex(vertex => (vertex - corner).Length <= SameCorner * around.Diagonal);
            if (known < 0)
                vertices.Add(corner);
            return known < 0 ? vertices.Count - 1 : known;
        }

        Face FaceOn(HalfSpace plane) =>
            new(plane.Normal, [.. PolygonOn(plane, planes, around).Select(NumberOf).Distinct()]);

        Face[] faces = [.. planes.Select(FaceOn).Where(face => face.Corners.Length >= 3)];
        var sides = faces.SelectMany(face => face.Sides).ToList();
        bool isClosed =
            sides.Distinct().Count() == sides.Count && sides.All(side => sides.Contains((side.To, side.From)));
        return faces.Length >= 4 && isClosed ? new([.. vertices], faces) : null;
    }

    public static bool IsEmpty(HalfSpace[] planes, Box around) =>
        Array.TrueForAll(planes, plane => PolygonOn(plane, planes, around).Length == 0);

    public Vector3D[] CornersOf(Face face) => [.. face.Corners.Select(corner => Vertices[corner])];

    public double AreaOf(Face face)
    {
        var corners = CornersOf(face);
        var fan = corners.Zip(corners.Skip(1), (from, to) => (from - corners[0]).Cross(to - corners[0]));
        return fan.Sum(face.Normal.Dot) / 2;
    }

    public double LengthOf(PolytopeEdge edge) => (Vertices[edge.To] - Vertices[edge.From]).Length;

    /// <summary>The faces at a vertex, anticlockwise seen from outside.</summary>
    public Face[] FacesAt(int vertex)
    {
        var around = Array.FindAll(Faces, face => face.Corners.Contains(vertex));
        Face After(Face face)
        {
            int before = face.Sides.Single(side => side.To == vertex).From;
            return around.Single(other => other.Sides.Contains((vertex, before)));
        }

        var ordered = new Face[around.Length];
        for (int k = 0; k < ordered.Length; k++)
            ordered[k] = k == 0 ? around[0] : After(ordered[k - 1]);
        return ordered;
    }

    /// <summary>With each face moved inwards, by a step so short that the faces still meet as they do.</summary>
    public Polytope Shrunk(double step)
    {
        // By least squares, since more than three faces may meet.
        Vector3D Moved(Vector3D vertex, int number)
        {
            var normals = FacesAt(number).Select(face => face.Normal);
            var products = Matrix3D.Of((i, j) => normals.Sum(normal => normal[i] * normal[j]));
            return vertex - step * (products.Inverse() * normals.Aggregate((sum, normal) => sum + normal));
        }

        return new([.. Vertices.Select(Moved)], Faces);
    }

    private static Vector3D[] PolygonOn(HalfSpace plane, HalfSpace[] all, Box around) =>
        all.Where(other => other != plane).Aggregate(SquareIn(plane, around), Clipped);

    private static Vector3D[] SquareIn(HalfSpace plane, Box around)
    {
        var middle = around.Centre - plane.DistanceOf(around.Centre) * plane.Normal;
        var (first, second) = plane.Normal.Tangents();
        return [.. new[] { first, second, -1 * first, -1 * second }.Select(way => middle + around.Diagonal * way)];
    }

    private static Vector3D[] Clipped(Vector3D[] polygon, HalfSpace plane)
    {
        List<Vector3D> kept = [];
        foreach (var (k, from) in polygon.Index())
        {
            var to = polygon[(k + 1) % polygon.Length];
            var (ofFrom, ofTo) = (plane.DistanceOf(from), plane.DistanceOf(to));
            if (ofFrom <= 0)
                kept.Add(from);
            if (ofFrom <= 0 != ofTo <= 0)
                kept.Add(from + ofFrom / (ofFrom - ofTo) * (to - from));
        }

        return [.. kept];
    }

    private IEnumerable<PolytopeEdge> FindEdges()
    {
        var faceOf = Faces.SelectMany(face => face.Sides, (face, side) => (side, face)).ToDictionary();
        return from side in faceOf.Keys
            where side.From < side.To
            select new PolytopeEdge(side.From, side.To, faceOf[side], faceOf[(side.To, side.From)]);
    }
}
