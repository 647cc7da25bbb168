namespace SurfaceModes;

/// <summary>Closed surfaces of plane triangles that face out of the material. They may have any form.</summary>
internal sealed class FacetSurface
{
    // Faces that meet at a smaller angle are one plane.
    private const double SamePlane = 1e-9;
    private const double RoundOff = 1e-12;
    private const int LeafSize = 4;

    private readonly BoxTree tree;
    private readonly int[] order;
    private readonly Dictionary<(int From, int To), int> triangleOf = [];

    /// <param name="shells">For each triangle, the number of its closed surface.</param>
    public FacetSurface(IReadOnlyList<Vector3D> vertices, IReadOnlyList<(int A, int B, int C)> triangles, int[] shells)
    {
        Vertices = vertices;
        Triangles = triangles;
        Shells = shells;
        Facets = [.. triangles.Select(each => new Facet(vertices[each.A], vertices[each.B], vertices[each.C]))];
        (tree, order) = BoxTree.Of([.. Facets.Select(facet => facet.Box)], LeafSize);
        foreach (var (triangle, (a, b, c)) in triangles.Index())
            triangleOf[(a, b)] = triangleOf[(b, c)] = triangleOf[(c, a)] = triangle;
    }

    public IReadOnlyList<Vector3D> Vertices { get; }

    public IReadOnlyList<(int A, int B, int C)> Triangles { get; }

    public IReadOnlyList<int> Shells { get; }

    public Facet[] Facets { get; }

    public Box Box => tree.Box;

    public double Volume => VolumeOf(Facets);

    public bool HasCavity =>
        Facets.Zip(Shells).GroupBy(each => each.Second, each => each.First).Any(shell => VolumeOf(shell) < 0);

    /// <summary>That of a closed surface. It is negative if the faces point inwards.</summary>
    public static double VolumeOf(IEnumerable<Facet> shell)
    {
        var apex = shell.First().A;
        return shell.Sum(facet => (facet.A - apex).Dot(facet.AreaNormal)) / 6;
    }

    /// <summary>The nearest point, and a unit normal there that tells which side the given one is on.</summary>
    public (Vector3D Foot, Vector3D Normal) Project(Vector3D point)
    {
        double slack = RoundOff * Box.Diagonal;
        double least = double.PositiveInfinity;
        Vector3D foot = default;
        void Try(int place)
        {
            var nearest = Facets[order[place]].NearestTo(point);
            if ((nearest - point).Length < least)
                (foot, least) = (nearest, (nearest - point).Length);
        }

        tree.Visit(box => box.DistanceTo(point) < least, Try, point);

        // On an edge or a corner, each face counts by its angle (Bærentzen and Aanæs, 2005).
        Vector3D sum = default;
        void Add(int place)
        {
            var facet = Facets[order[place]];
            if ((facet.NearestTo(foot) - foot).Length <= slack)
                sum += facet.AngleAt(foot, slack) * facet.AreaNormal.Normalized();
        }

        tree.Visit(box => box.DistanceTo(foot) <= slack, Add);
        return (
            foot,
            least > slack ? Math.CopySign(1, sum.Dot(point - foot)) / least * (point - foot) : sum.Normalized()
        );
    }

    /// <summary>A place where it cuts itself, or where two of its shells touch. Null if there is none.</summary>
    public Vector3D? Crossing()
    {
        double slack = RoundOff * Box.Diagonal;
        Vector3D? found = null;
        foreach (var ((from, to), own) in triangleOf.Where(side => side.Key.From < side.Key.To))
        {
            var (start, end) = (Vertices[from], Vertices[to]);
            void Try(int place)
            {
                var facet = Facets[order[place]];
                bool Touches(Vector3D point) => (facet.NearestTo(point) - point).Length <= slack;
                bool isOther = Shells[order[place]] != Shells[own];
                if (facet.IsPiercedBy(start, end, slack) || (isOther && (Touches(start) || Touches(end))))
                    found ??= facet.NearestTo(0.5 * (start + end));
            }

            // Two faces that are folded onto each other cross in their own plane.
            if (TurnAt((from, to)) > Math.PI - SamePlane)
                return start;

            var around = Box.Around([start, end]);
            tree.Visit(box => found is null && box.DistanceTo(around) <= slack, Try);
        }

        return found;
    }

    /// <summary>About the continuous spectrum of its edges and corners.</summary>
    public ContinuousSpectrum Continuum()
    {
        var corners = triangleOf.ToLookup(side => side.Key.From, side => Facets[side.Value].AreaNormal.Normalized());
        return ContinuousSpectrum.OfCorners(triangleOf.Keys.Max(TurnAt), corners);
    }

    /// <summary>One for each triangle, or for two in one plane that make a convex quadrilateral.</summary>
    public IEnumerable<Chart> Charts()
    {
        bool[] isUsed = new bool[Facets.Length];
        var inPlanes = triangleOf.Keys.Where(side => side.From < side.To && TurnAt(side) < SamePlane);
        foreach (var (from, to) in inPlanes.OrderByDescending(LengthOf))
        {
            var (left, right) = (triangleOf[(from, to)], triangleOf[(to, from)]);
            int[] corners = [from, Opposite(right, from, to), to, Opposite(left, from, to)];
            if (isUsed[left] || isUsed[right] || !IsConvex(corners, Facets[left].AreaNormal))
                continue;

            isUsed[left] = isUsed[right] = true;
            yield return ChartOn(corners, left);
        }

        // The side v = 0 is the sharpest corner.
        foreach (var (triangle, (a, b, c)) in Triangles.Index().Where(each => !isUsed[each.Index]))
        {
            var (from, to) = new[] { (a, b), (b, c), (c, a) }.MinBy(LengthOf);
            int apex = Opposite(triangle, from, to);
            yield return ChartOn([apex, apex, from, to], triangle);
        }
    }

    private double LengthOf((int From, int To) side) => (Vertices[side.To] - Vertices[side.From]).Length;

    private double TurnAt((int From, int To) side)
    {
        var left = Facets[triangleOf[side]].AreaNormal;
        var right = Facets[triangleOf[(side.To, side.From)]].AreaNormal;
        return Math.Atan2(left.Cross(right).Length, left.Dot(right));
    }

    private int Opposite(int triangle, int from, int to) =>
        Triangles[triangle].A + Triangles[triangle].B + Triangles[triangle].C - from - to;

    private bool IsConvex(int[] corners, Vector3D normal)
    {
        const double leastSine = 0.1;
        Vector3D SideAfter(int k) => (Vertices[corners[(k + 1) % 4]] - Vertices[corners[k % 4]]).Normalized();
        return Enumerable
            .Range(0, 4)
            .All(k => SideAfter(k).Cross(SideAfter(k + 1)).Dot(normal.Normalized()) > leastSine);
    }

    private QuadChart ChartOn(int[] corners, int triangle)
    {
        Joint Between(int from, int to) =>
            corners[from] != corners[to] && TurnAt((corners[from], corners[to])) < SamePlane
                ? Joint.Smooth
                : Joint.Corner;
        return QuadChart.Flat([.. corners.Select(corner => Vertices[corner])], Joint.Corner) with
        {
            AlongU = new(Between(3, 0), Between(1, 2)),
            AlongV = new(Between(0, 1), Between(2, 3)),
            Shell = Shells[triangle],
        };
    }
}
