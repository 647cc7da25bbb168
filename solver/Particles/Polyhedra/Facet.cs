namespace SurfaceModes;

/// <summary>A plane triangle, anticlockwise seen from outside.</summary>
internal readonly record struct Facet(Vector3D A, Vector3D B, Vector3D C)
{
    /// <summary>The outward normal, as long as twice the area.</summary>
    public Vector3D AreaNormal => (B - A).Cross(C - A);

    public Box Box => Box.Around([A, B, C]);

    public Vector3D NearestTo(Vector3D point)
    {
        var normal = AreaNormal;
        bool IsLeftOf(Vector3D from, Vector3D to) => (to - from).Cross(point - from).Dot(normal) > 0;
        if (IsLeftOf(A, B) && IsLeftOf(B, C) && IsLeftOf(C, A))
            return point - (point - A).Dot(normal) / normal.Dot(normal) * normal;

        Vector3D Nearer(Vector3D one, Vector3D other) => (one - point).Length <= (other - point).Length ? one : other;
        return Nearer(OnSide(A, B, point), Nearer(OnSide(B, C, point), OnSide(C, A, point)));
    }

    /// <summary>
    /// The angle that it fills about one of its points. Only on a corner is that less than half a turn.
    /// </summary>
    public double AngleAt(Vector3D point, double slack)
    {
        foreach (var (corner, next, last) in new[] { (A, B, C), (B, C, A), (C, A, B) })
        {
            if ((corner - point).Length <= slack)
                return Math.Atan2(AreaNormal.Length, (next - corner).Dot(last - corner));
        }

        return Math.PI;
    }

    /// <summary>Whether a straight line between two points passes through its inside.</summary>
    /// <param name="slack">A nearer miss or hit than this length is a touch, and does not count.</param>
    public bool IsPiercedBy(Vector3D from, Vector3D to, double slack)
    {
        var normal = AreaNormal.Normalized();
        var (ofFrom, ofTo) = (normal.Dot(from - A), normal.Dot(to - A));
        if (Math.Min(ofFrom, ofTo) > -slack || Math.Max(ofFrom, ofTo) < slack)
            return false;

        var hit = from + ofFrom / (ofFrom - ofTo) * (to - from);
        return (NearestTo(hit) - hit).Length <= slack;
    }

    /// <summary>Positive from behind it (Van Oosterom and Strackee, 1983).</summary>
    public double SolidAngleFrom(Vector3D point)
    {
        var (a, b, c) = (A - point, B - point, C - point);
        double below = a.Length * b.Length * c.Length + a.Dot(b) * c.Length + b.Dot(c) * a.Length + c.Dot(a) * b.Length;
        return 2 * Math.Atan2(a.Dot(b.Cross(c)), below);
    }

    private static Vector3D OnSide(Vector3D from, Vector3D to, Vector3D point)
    {
        var side = to - from;
        return side == default ? from : from + Math.Clamp((point - from).Dot(side) / side.Dot(side), 0, 1) * side;
    }
}
