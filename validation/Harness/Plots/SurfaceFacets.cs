namespace SurfaceModes.Harness;

/// <summary>
/// Surfaces for a picture, as quadrilaterals that run anticlockwise seen from outside. A shell is cut open, and a
/// substrate is a square of tiles.
/// </summary>
internal static class SurfaceFacets
{
    private const int Rings = 30;
    private const int Azimuths = 2 * Rings;
    private const int Tiles = 16;

    // The side from which a picture is seen, roughly.
    private static readonly Vector3D Front = new(1, 1, 0.5);

    public static IEnumerable<Vector3D[]> Of(Arrangement arrangement)
    {
        var shells = arrangement.Bodies.Select(arrangement.ShellOf).ToHashSet();
        IEnumerable<Vector3D[]> OfBody(Body body)
        {
            var facets = Of(body.Solid).Select(corners => Array.ConvertAll(corners, body.InSpace));
            return shells.Contains(body) ? CutOpen(facets, body.Centre) : facets;
        }

        var ofBodies = arrangement.Bodies.SelectMany(OfBody);
        return arrangement.Substrate is { } substrate
            ? ofBodies.Concat(Square(arrangement.Centre with { Z = substrate.Height }, arrangement.Extent))
            : ofBodies;
    }

    private static IEnumerable<Vector3D[]> Of(Solid solid) =>
        solid switch
        {
            RevolvedSolid revolved => Strips(revolved.Outline.Select(RingThrough)),
            StarSolid star => Strips(Enumerable.Range(0, Rings + 1).Select(ring => RingOf(star.Shape, Rings - ring))),
            _ => OfMesh(AssemblyMesh.OfSolid(solid, Rings * Azimuths)),
        };

    private static IEnumerable<Vector3D[]> OfMesh(TriangleMesh mesh) =>
        Enumerable
            .Range(0, mesh.Triangles.Count)
            .Select(mesh.Corners)
            .Select(each => new[] { each.A, each.B, each.C, each.C });

    private static Vector3D[] RingThrough(Planar point)
    {
        var turns = Enumerable.Range(0, Azimuths + 1).Select(step => double.SinCosPi(2.0 * step / Azimuths));
        return [.. turns.Select(turn => new Vector3D(point.Rho * turn.CosPi, point.Rho * turn.SinPi, point.Z))];
    }

    // A mirror in the stretch turns the parameters' sense about.
    private static Vector3D[] RingOf(Shape shape, int ring)
    {
        double sense = Math.Sign(shape.Stretch.Determinant());
        double theta = Math.PI * ring / Rings;
        var azimuths = Enumerable.Range(0, Azimuths + 1).Select(k => sense * Math.PI * k / Rings);
        return [.. azimuths.Select(phi => shape.Size * shape.At(Vector3D.FromAngles(theta, phi)).Position)];
    }

    /// <param name="rings">From the bottom up.</param>
    private static IEnumerable<Vector3D[]> Strips(IEnumerable<Vector3D[]> rings)
    {
        Vector3D[][] all = [.. rings];
        foreach (var (lower, upper) in all.Zip(all.Skip(1)))
        {
            for (int k = 0; k < Azimuths; k++)
                yield return [upper[k], lower[k], lower[k + 1], upper[k + 1]];
        }
    }

    // The far half stays, and is seen from inside too.
    private static IEnumerable<Vector3D[]> CutOpen(IEnumerable<Vector3D[]> facets, Vector3D centre) =>
        facets
            .Where(corners => (corners[0] - centre).Dot(Front) < 0)
            .SelectMany(corners => (Vector3D[][])[corners, [.. corners.Reverse()]]);

    private static IEnumerable<Vector3D[]> Square(Vector3D middle, double halfWidth)
    {
        Vector3D At(int i, int j) => middle + halfWidth * new Vector3D(2.0 * i / Tiles - 1, 2.0 * j / Tiles - 1, 0);
        return from i in Enumerable.Range(0, Tiles)
            from j in Enumerable.Range(0, Tiles)
            select (Vector3D[])[At(i, j), At(i + 1, j), At(i + 1, j + 1), At(i, j + 1)];
    }
}
