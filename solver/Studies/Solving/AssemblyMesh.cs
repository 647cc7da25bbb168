namespace SurfaceModes.Studies;

/// <summary>One named surface for each body. On a common axis the triangles shrink towards a narrow gap.</summary>
internal sealed class AssemblyMesh(Arrangement arrangement)
{
    private readonly CommonAxis? commonAxis = CommonAxis.Of(arrangement);

    /// <summary>One body alone, in its own frame.</summary>
    public static TriangleMesh OfSolid(Solid solid, int triangles) =>
        solid switch
        {
            RevolvedSolid revolved => RevolvedMesh.Of(revolved.Profile, triangles),
            StarSolid star => TriangleMesh.Of(star.Shape, triangles),
            PolyhedronSolid polyhedron => Bisection.Of(polyhedron, triangles),
            FacetSolid facets => Bisection.Of(facets, triangles),
            _ => throw new NotSupportedException("This kind of solid has no mesh."),
        };

    /// <param name="triangles">In all. The bodies share them by their sizes.</param>
    /// <exception cref="ArgumentException">There are so few that two surfaces would cross.</exception>
    public TriangleMesh Of(int triangles)
    {
        double whole = arrangement.Bodies.Sum(body => Math.Pow(body.Solid.Size, 2));
        return Of(triangles, body => (int)Math.Round(Math.Pow(body.Solid.Size, 2) / whole * triangles));
    }

    /// <summary>
    /// One of a series in which every body is refined alike, so that the total tells the mesh width of each. They all
    /// get the same count, of the form 20·n².
    /// </summary>
    /// <exception cref="ArgumentException">There are so few that two surfaces would cross.</exception>
    public TriangleMesh InSeries(int triangles)
    {
        int side = (int)Math.Round(Math.Sqrt(triangles / 20.0 / arrangement.Bodies.Count));
        return Of(triangles, _ => 20 * side * side);
    }

    private TriangleMesh Of(int triangles, Func<Body, int> shareOf)
    {
        Require.Between(
            triangles,
            TriangleMesh.LeastTriangles * arrangement.Bodies.Count,
            TriangleMesh.MaxTriangles,
            nameof(triangles)
        );
        (string, TriangleMesh) Named(Body body)
        {
            var mesh = MeshOf(body, Math.Max(TriangleMesh.LeastTriangles, shareOf(body)));
            RequireClear(body, mesh, triangles);
            return (Invariant($"body-{body.Number}"), mesh);
        }

        return TriangleMesh.Joined([.. arrangement.Bodies.Select(Named)]);
    }

    private TriangleMesh MeshOf(Body body, int triangles)
    {
        if (commonAxis is null || !arrangement.Surfaces.Contains(body) || body.Solid.Profile is not { } profile)
            return OfSolid(body.Solid, triangles).Mapped(body.InSpace);

        var axis = commonAxis.SenseOf(body) * commonAxis.Direction;
        var (first, second) = axis.Tangents();
        Vector3D InSpace(Vector3D point) => body.Position + point.X * first + point.Y * second + point.Z * axis;
        Body[] near = [.. Neighbours(body, body.Solid.Size)];
        double GapAt(Planar place)
        {
            var point = InSpace(new(place.Rho, 0, place.Z));
            double toImage = 2 * (point.Z - arrangement.Substrate?.Height) ?? double.PositiveInfinity;
            return near.Select(other => Math.Abs(other.DistanceOf(point))).Append(toImage).Min();
        }

        return RevolvedMesh.Of(profile, triangles, GapAt).Mapped(InSpace);
    }

    private IEnumerable<Body> Neighbours(Body body, double within) =>
        arrangement.Bodies.Where(other => other != body && arrangement.GapBetween(body, other) < within);

    // A flat triangle leaves its own surface most near its middle. There it must stay on its side of every other.
    private void RequireClear(Body body, TriangleMesh mesh, int triangles)
    {
        var corners = Enumerable.Range(0, mesh.Triangles.Count).Select(mesh.Corners);
        Vector3D[] middles = [.. corners.Select(each => 1.0 / 3 * (each.A + each.B + each.C))];
        foreach (var other in Neighbours(body, mesh.EdgeLengths().Max()))
        {
            double side = Math.Sign(other.DistanceOf(mesh.Vertices[0]));
            Require.That(
                middles.All(middle => side * other.DistanceOf(middle) > Math.Abs(body.DistanceOf(middle)) / 2),
                nameof(triangles),
                $"is {triangles}, so few that bodies {body.Number} and {other.Number} could cross; use more"
            );
        }
    }
}
