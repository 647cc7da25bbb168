namespace SurfaceModes;

/// <summary>
/// The parts of the boundary method that need no kernel, and so can afford a grid that resolves every feature.
/// </summary>
/// <param name="Drive">The harmonics of the area normal, which are those of n·E for unit fields.</param>
/// <param name="Readout">The harmonics of the position, which turn charge into dipole moment.</param>
internal sealed record SurfaceMoments(RealMatrix Drive, RealMatrix Readout, double Volume)
{
    public static SurfaceMoments Of(Shape shape, int degree, int rings)
    {
        var grid = shape.Grid(rings, degree);

        // Three rows each: the area normal and the position.
        RealMatrix coefficients = new(Harmonics.Count(degree) - 1, 6);
        RealMatrix values = new(6, grid.Azimuths);
        var (areas, places) = (values.Slice(0, 3), values.Slice(3, 3));
        RealMatrix normals = new(3, Simd.Padded(grid.Azimuths));
        double volume = 0;
        for (int ring = 0; ring < grid.Rings; ring++)
        {
            var points = grid.Directions(ring);
            shape.MapToSurface(points, normals);
            double ofRing = 0;
            for (int k = 0; k < grid.Azimuths; k++)
            {
                areas.SetPoint(k, normals.Point(k));
                places.SetPoint(k, points.Point(k));
                ofRing += grid.Shares[k] * (normals.Point(k).Dot(points.Point(k)) / 3);
            }

            volume += grid.Weight(ring) * ofRing;
            grid.Analyse(ring, values, coefficients);
        }

        var rows = coefficients.Transpose();
        return new(rows.Slice(0, 3), rows.Slice(3, 3), volume);
    }
}
