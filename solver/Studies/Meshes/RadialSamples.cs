namespace SurfaceModes.Studies;

/// <summary>Where the rays of a fixed grid meet a mesh that is star-shaped about the origin, and the harmonics of what is found there.</summary>
internal sealed class RadialSamples
{
    private const int Rings = 96, Azimuths = 2 * Rings;

    private readonly RingGrid grid;
    private readonly int degree;
    private readonly RealMatrix[] rays;

    // For each ray, the corners of its triangle and their barycentric weights.
    private readonly ((int A, int B, int C) Corners, Vector3D Weights)[] hits = new ((int, int, int), Vector3D)[Rings * Azimuths];

    public RadialSamples(TriangleMesh mesh, int degree)
    {
        (grid, this.degree) = (new(Rings, degree), degree);
        rays = [.. Enumerable.Range(0, Rings).Select(grid.Directions)];
        double[] inside = [.. hits.Select(_ => double.NegativeInfinity)];
        for (int t = 0; t < mesh.Triangles.Count; t++)
        {
            var (a, b, c) = mesh.Corners(t);
            if (!(a.Dot(b.Cross(c)) > 0))
                continue;
            var toWeights = new Matrix3D(b.Cross(c), c.Cross(a), a.Cross(b));
            foreach (int ray in RaysNear(a.Normalized(), b.Normalized(), c.Normalized()))
            {
                // A ray along an edge must not slip between two triangles, so the one that it is most inside wins.
                var weights = toWeights * Ray(ray);
                double sum = weights.X + weights.Y + weights.Z, least = Math.Min(weights.X, Math.Min(weights.Y, weights.Z)) / sum;
                if (sum > 0 && least > inside[ray])
                    (inside[ray], hits[ray], Radii[ray]) = (least, (mesh.Triangles[t], 1 / sum * weights), a.Dot(b.Cross(c)) / sum);
            }
        }
    }

    /// <summary>The distance to the flat facets along each ray.</summary>
    public double[] Radii { get; } = new double[Rings * Azimuths];

    public Vector3D Ray(int index) => rays[index / Azimuths].Point(index % Azimuths);

    /// <summary>The vertices of the triangles that some ray meets.</summary>
    public int[] Vertices() => [.. hits.SelectMany(hit => new[] { hit.Corners.A, hit.Corners.B, hit.Corners.C }).Distinct()];

    /// <summary>Values at the vertices, taken linearly to each ray.</summary>
    public double[] Interpolate(Func<int, double> atVertex) => [.. hits.Select(hit => hit.Weights.Dot(new(atVertex(hit.Corners.A), atVertex(hit.Corners.B), atVertex(hit.Corners.C))))];

    public double Mean(double[] values) => values.Select((value, ray) => value * grid.Weight(ray / Azimuths)).Sum() / (4 * Math.PI);

    /// <summary>The harmonics of values on the rays, numbered l² + l + m.</summary>
    public double[] Analyse(double[] values)
    {
        RealMatrix coefficients = new(Harmonics.Count(degree) - 1, 1), row = new(1, Azimuths);
        for (int ring = 0; ring < Rings; ring++)
        {
            values.AsSpan(ring * Azimuths, Azimuths).CopyTo(row[0]);
            grid.Analyse(ring, row, coefficients);
        }

        return [Mean(values) * Math.Sqrt(4 * Math.PI), .. Enumerable.Range(0, coefficients.Rows).Select(j => coefficients[j, 0])];
    }

    // The rays in a box around a cap that holds the triangle. Ring i lies within half a spacing of (i + ½)π/Rings.
    private static IEnumerable<int> RaysNear(Vector3D a, Vector3D b, Vector3D c)
    {
        var centre = (a + b + c).Normalized();
        double radius = Math.Acos(Math.Clamp(Math.Min(centre.Dot(a), Math.Min(centre.Dot(b), centre.Dot(c))), -1, 1)) + 1e-6, theta = Math.Acos(Math.Clamp(centre.Z, -1, 1)), step = Math.PI / Rings;
        radius = radius > 1.5 ? Math.PI : radius;
        double half = theta <= radius || theta + radius >= Math.PI ? Math.PI : Math.Asin(Math.Min(1, Math.Sin(radius) / Math.Sin(theta))), phi = Math.Atan2(centre.Y, centre.X);
        for (int ring = Math.Max(0, (int)((theta - radius) / step) - 1); ring <= Math.Min(Rings - 1, (theta + radius) / step); ring++)
        {
            for (int k = (int)Math.Ceiling((phi - half) / step); k <= (phi + half) / step; k++)
                yield return ring * Azimuths + (k + 2 * Azimuths) % Azimuths;
        }
    }
}
