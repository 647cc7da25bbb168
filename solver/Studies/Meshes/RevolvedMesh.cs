namespace SurfaceModes.Studies;

/// <summary>
/// A closed mesh of a body of revolution: rings of vertices along its profile, closer together near its edges.
/// </summary>
internal sealed class RevolvedMesh
{
    // At a sharp edge the triangles are this share of the largest. They grow by the second share of their distance.
    private const double FinestShare = 0.3;
    private const double Growth = 0.7;

    // Beside another body they go as the square root of the local gap, down to this share.
    private const double FinestInAGap = 0.1;

    // The profile is walked in this many steps a segment. Each vertex is then put on the curve itself.
    private const int Steps = 128;
    private const int LeastOnARing = 3;
    private const int Halvings = 40;

    private readonly Profile profile;
    private readonly ProfilePoint[] points;
    private readonly double[] fineness;

    // The length up to each point, counted in local triangles of a mesh whose largest have an edge of 1.
    private readonly double[] walked;

    private RevolvedMesh(Profile profile, Func<Planar, double>? gapAt)
    {
        this.profile = profile;
        points = [.. profile.Outline(Steps)];
        double height = points.Max(point => point.Place.Z) - points.Min(point => point.Place.Z);
        double thickness = Math.Min(points.Max(point => point.Place.Rho), height / 2);
        ProfilePoint[] edges = [.. points.Where(point => point.Radius < thickness)];
        double FinenessAt(ProfilePoint point)
        {
            var sizes = edges.Select(edge => edge.Radius + Growth * (edge.Place - point.Place).Length);
            return Math.Clamp(
                FinestShare + (1 - FinestShare) * sizes.Append(thickness).Min() / thickness,
                FinestShare,
                1
            );
        }

        double InAGap(ProfilePoint point) =>
            Math.Max(FinestInAGap, Math.Sqrt(gapAt?.Invoke(point.Place) / thickness ?? 1));

        fineness = [.. points.Select(point => Math.Min(FinenessAt(point), InAGap(point)))];
        walked = new double[points.Length];
        for (int i = 1; i < points.Length; i++)
        {
            walked[i] =
                walked[i - 1] + 2 * (points[i].Place - points[i - 1].Place).Length / (fineness[i] + fineness[i - 1]);
        }
    }

    private bool IsRing => points[0].Place.Rho > 0;

    /// <param name="triangles">It has as nearly this many as its rings allow.</param>
    /// <param name="gapAt">How far a point of the profile is from any other body.</param>
    public static TriangleMesh Of(Profile profile, int triangles, Func<Planar, double>? gapAt = null)
    {
        Require.Between(triangles, TriangleMesh.LeastTriangles, TriangleMesh.MaxTriangles, nameof(triangles));
        var mesher = new RevolvedMesh(profile, gapAt);
        return mesher.Joined(mesher.RingsFor(triangles));
    }

    // Each ring that is no pole has as many triangles on either side as it has vertices.
    private static long CountOf(List<VertexRing> rings) =>
        2 * rings.Where(ring => ring.Count > 1).Sum(ring => (long)ring.Count);

    // The triangles between two rings. It walks round both, always on the one that lags.
    private static IEnumerable<(int, int, int)> Band(int first, VertexRing from, int second, VertexRing to)
    {
        int i = from.Count == 1 ? 1 : 0;
        int j = to.Count == 1 ? 1 : 0;
        while (i < from.Count || j < to.Count)
        {
            int a = first + i % from.Count;
            int b = second + j % to.Count;
            if (j == to.Count || (i < from.Count && from.Turn(i + 0.5) <= to.Turn(j + 0.5)))
                yield return (a, first + ++i % from.Count, b);
            else
                yield return (a, second + ++j % to.Count, b);
        }
    }

    private List<VertexRing> RingsFor(int triangles)
    {
        double fine = walked[^1] / triangles;
        double coarse = walked[^1] + 8 * points.Max(point => point.Place.Rho);
        for (int step = 0; step < Halvings; step++)
        {
            double edge = Math.Sqrt(fine * coarse);
            if (CountOf(Rings(edge)) > triangles)
                fine = edge;
            else
                coarse = edge;
        }

        return ((List<VertexRing>[])[Rings(fine), Rings(coarse)]).MinBy(rings => Math.Abs(CountOf(rings) - triangles))
            ?? [];
    }

    // Every sharp edge has a ring, and those between are evenly spread.
    private List<VertexRing> Rings(double edge)
    {
        int[] fixedPoints =
        [
            .. Enumerable.Range(0, points.Length).Where(i => i == 0 || i == points.Length - 1 || points[i].Radius == 0),
        ];
        int leastBands = fixedPoints.Length > 2 ? 1 : 3;
        List<VertexRing> rings = [];
        foreach (var (from, to) in fixedPoints.Zip(fixedPoints.Skip(1)))
        {
            // The rows of an equilateral mesh are √3/2 of an edge apart.
            int bands = Math.Max(leastBands, (int)Math.Round((walked[to] - walked[from]) / (edge * Math.Sqrt(3) / 2)));
            rings.Add(RingAt(from, edge, rings.Count));
            for (int band = 1; band < bands; band++)
            {
                rings.Add(
                    RingAt(PlaceOf(double.Lerp(walked[from], walked[to], (double)band / bands)), edge, rings.Count)
                );
            }
        }

        if (!IsRing)
            rings.Add(RingAt(points.Length - 1, edge, rings.Count));
        return rings;
    }

    // In steps of the outline.
    private double PlaceOf(double length)
    {
        int found = Array.BinarySearch(walked, length);
        int before = found >= 0 ? Math.Min(found, walked.Length - 2) : ~found - 1;
        return before + (length - walked[before]) / (walked[before + 1] - walked[before]);
    }

    private VertexRing RingAt(double place, double edge, int number)
    {
        var point = profile.PointAt(place / (points.Length - 1));
        bool isPole = !IsRing && (place == 0 || place == points.Length - 1);
        double count = Math.Max(LeastOnARing, Math.Round(2 * Math.PI * point.Rho / (edge * fineness[(int)place])));
        return new(point, isPole ? 1 : (int)Math.Min(count, TriangleMesh.MaxTriangles), IsStaggered: number % 2 == 1);
    }

    private TriangleMesh Joined(List<VertexRing> rings)
    {
        List<Vector3D> vertices = [];
        List<int> firsts = [];
        foreach (var ring in rings)
        {
            firsts.Add(vertices.Count);
            vertices.AddRange(Enumerable.Range(0, ring.Count).Select(ring.Vertex));
        }

        IEnumerable<(int, int, int)> After(int k) =>
            Band(firsts[k], rings[k], firsts[(k + 1) % rings.Count], rings[(k + 1) % rings.Count]);
        return new(vertices, [.. Enumerable.Range(0, IsRing ? rings.Count : rings.Count - 1).SelectMany(After)]);
    }

    /// <param name="IsStaggered">
    /// Whether it starts half a step on, so that its vertices lie between its neighbours'.
    /// </param>
    private sealed record VertexRing(Planar Place, int Count, bool IsStaggered)
    {
        /// <summary>The azimuth after so many steps, in whole turns.</summary>
        public double Turn(double steps) => (steps + (IsStaggered ? 0.5 : 0)) / Count;

        public Vector3D Vertex(int index)
        {
            var (sin, cos) = double.SinCosPi(2 * Turn(index));
            return Count == 1 ? new(0, 0, Place.Z) : new(Place.Rho * cos, Place.Rho * sin, Place.Z);
        }
    }
}
