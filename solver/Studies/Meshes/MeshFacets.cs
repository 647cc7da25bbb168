namespace SurfaceModes.Studies;

/// <summary>Makes a solid's facets of a file's closed surfaces. Like a fit, it is about its centroid.</summary>
internal static class MeshFacets
{
    public const string Advice = "To solve it as the polyhedron that it is, write mesh_surface = \"facets\".";

    // A triangle whose height is a smaller share of its length has no normal to speak of.
    private const double LeastHeight = 1e-9;

    // A body of less volume, in units of its box's diagonal, is flat.
    private const double LeastVolume = 1e-9;

    // A centroid this near the origin is at it, so that written facets read back to the last digit.
    private const double RoundOff = 1e-13;

    /// <param name="unit">The factor on the file's lengths.</param>
    /// <exception cref="InputException">It is too large, is flat, or cuts itself.</exception>
    public static FacetSurface Of(ClosedSurface surface, double unit, string path)
    {
        InputException Refusal(string problem) => new($"{path}: {problem}.");
        var mesh = surface.Mesh;
        if (mesh.Triangles.Count > PatchMethod.MaxFacets)
        {
            string count = Invariant($"it has {mesh.Triangles.Count} triangles, and at most {PatchMethod.MaxFacets}");
            const string remedy = "Use a coarser mesh, or mesh_surface = \"smooth\" if it is star-shaped";
            throw Refusal($"{count} can be solved as facets. {remedy}");
        }

        var box = Box.Around(mesh.Vertices);
        double size = unit * box.Diagonal;
        double[] sides = (box.High - box.Low).ToArray();
        if (sides.Max() > Shape.MaxAspectRatio * sides.Min())
            throw Refusal(Invariant($"the body is flat or thin, with an aspect ratio over {Shape.MaxAspectRatio}"));
        if (size is not (>= Lengths.Least and <= Lengths.Most))
            throw Refusal("its size must be from 1e-49 to 1e49. Check its unit");

        Facet[] facets =
        [
            .. Enumerable
                .Range(0, mesh.Triangles.Count)
                .Select(mesh.Corners)
                .Select(each => new Facet(each.A, each.B, each.C)),
        ];
        if (facets.Where(IsFlat).Select(facet => (Vector3D?)facet.A).FirstOrDefault() is { } corner)
        {
            throw Refusal(
                $"a triangle at {Numbers.Rounded(corner)} has its corners on one line. Remove the middle one"
            );
        }
        if (new FacetSurface(mesh.Vertices, mesh.Triangles, surface.Shells).Crossing() is { } place)
        {
            throw Refusal(
                $"the surface cuts or touches itself near {Numbers.Rounded(place)}. Join what overlaps, or leave a gap"
            );
        }

        var shells = facets.Zip(surface.Shells).ToLookup(each => each.Second, each => each.First);
        if (
            shells.Any(shell =>
                Math.Abs(FacetSurface.VolumeOf(shell)) <= LeastVolume * Math.Pow(BoxOf(shell).Diagonal, 3)
            )
        )
        {
            throw Refusal("the body is flat, so it holds no volume");
        }

        var isInverted = Inverted(shells);
        var outward = mesh
            .Triangles.Zip(surface.Shells, (face, shell) => isInverted[shell] ? (face.A, face.C, face.B) : face)
            .ToArray();
        var centroid = CentroidOf(mesh.Vertices, outward);
        var origin = unit * centroid.Length <= RoundOff * size ? default : centroid;
        return new([.. mesh.Vertices.Select(vertex => unit * (vertex - origin))], outward, surface.Shells);
    }

    private static bool IsFlat(Facet facet) => facet.AreaNormal.Length <= LeastHeight * Math.Pow(facet.Box.Diagonal, 2);

    private static Box BoxOf(IEnumerable<Facet> shell) => Box.Around(shell.Select(facet => facet.Box));

    // A shell inside an odd number of others is a cavity, and faces inwards.
    private static Dictionary<int, bool> Inverted(ILookup<int, Facet> shells)
    {
        var boxes = shells.ToDictionary(shell => shell.Key, BoxOf);
        bool Holds(IGrouping<int, Facet> shell, Vector3D point) =>
            boxes[shell.Key].DistanceTo(point) == 0
            && Math.Abs(shell.Sum(facet => facet.SolidAngleFrom(point))) > 2 * Math.PI;
        bool IsCavity(IGrouping<int, Facet> shell) =>
            shells.Count(other => other.Key != shell.Key && Holds(other, shell.First().A)) % 2 == 1;
        return shells.ToDictionary(shell => shell.Key, shell => FacetSurface.VolumeOf(shell) > 0 == IsCavity(shell));
    }

    private static Vector3D CentroidOf(IReadOnlyList<Vector3D> vertices, (int A, int B, int C)[] triangles)
    {
        var apex = Box.Around(vertices).Centre;
        double volume = 0;
        Vector3D moment = default;
        foreach (
            var (a, b, c) in triangles.Select(each =>
                (vertices[each.A] - apex, vertices[each.B] - apex, vertices[each.C] - apex)
            )
        )
        {
            volume += a.Dot(b.Cross(c));
            moment += a.Dot(b.Cross(c)) / 4 * (a + b + c);
        }

        return apex + 1 / volume * moment;
    }
}
