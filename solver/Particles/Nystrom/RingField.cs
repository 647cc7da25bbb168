namespace SurfaceModes;

/// <summary>The potential and the field of a body's charge, at any point.</summary>
/// <param name="axialCharges">In a unit field along the axis, with lengths in units of the profile's scale.</param>
/// <param name="transverseCharges">The same, across the axis.</param>
internal sealed class RingField(Profile profile, NodeGrid grid, Complex[] axialCharges, Complex[] transverseCharges)
{
    /// <summary>The direction that the profile's z has in space.</summary>
    public Vector3D Axis { get; init; } = profile.Axis;

    /// <summary>What the charge adds at a point, which is measured from the body's origin.</summary>
    public Induced At(Vector3D point, Vector3D applied)
    {
        // The rows of the frame are the directions ρ, φ and z at the point.
        var (first, second) = Axis.Tangents();
        var (sin, cos) = Math.SinCos(Math.Atan2(point.Dot(second), point.Dot(first)));
        var frame = new Matrix3D(cos * first + sin * second, cos * second - sin * first, Axis);
        double rho = double.Hypot(point.Dot(first), point.Dot(second));
        var place = 1 / profile.Scale * new Planar(rho, point.Dot(Axis) - profile.Centre);

        var induced = AtAzimuthZero(place, frame * applied);
        var back = frame.Transpose();
        return induced with
        {
            Potential = profile.Scale * induced.Potential,
            Field = new(induced.Field.Dot(back.X), induced.Field.Dot(back.Y), induced.Field.Dot(back.Z)),
        };
    }

    // Lengths are in units of the scale, and vectors in the directions ρ, φ and z.
    private Induced AtAzimuthZero(Planar point, Vector3D applied)
    {
        Complex potential = 0;
        ComplexVector field = default;
        double solidAngle = 0;
        double distance = double.PositiveInfinity;
        foreach (var ring in RingsFor(point))
        {
            var spot = ring.Spot;
            var chord = ChordTo(point, spot);
            var even = RingIntegrals.Of(0, point.Rho * spot.Rho, chord.Dot(chord));
            var odd = RingIntegrals.Of(1, point.Rho * spot.Rho, chord.Dot(chord));
            ComplexVector InPlane(RingIntegrals integrals) =>
                new(
                    integrals.FieldAlong(new(1, 0), chord, spot.Rho),
                    0,
                    integrals.FieldAlong(new(0, 1), chord, spot.Rho)
                );

            // The field along z leaves an even ring, that along ρ a cosine, and that along φ a sine.
            Complex ofEven = applied.Z * ring.Axial;
            Complex ofCosine = applied.X * ring.Transverse;
            Complex ofSine = applied.Y * ring.Transverse;
            potential += ofEven * even.Potential + ofCosine * odd.Potential;
            field +=
                ofEven * InPlane(even)
                + ofCosine * InPlane(odd)
                + new ComplexVector(0, -ofSine * spot.Rho * odd.Sideways, 0);

            // Gauss's integral, which is 4π inside and 0 outside.
            solidAngle += ring.Area * even.FieldAlong(spot.ProfileSegment.Normal(spot.S), -1 * chord, point.Rho);
            distance = Math.Min(distance, chord.Length);
        }

        return new(potential / (4 * Math.PI), 1 / (4 * Math.PI) * field, IsInside: solidAngle > 2 * Math.PI, distance);
    }

    private static Planar ChordTo(Planar point, Spot spot) => point - spot.ProfileSegment.Anchor - spot.Offset;

    // A point on the surface can meet a node of the rule, which is then left out.
    private IEnumerable<ChargedRing> RingsFor(Planar point)
    {
        double DistanceTo(Spot spot) => ChordTo(point, spot).Length;
        var rings = Enumerable
            .Range(0, grid.Panels.Length)
            .SelectMany(panel => grid.IsFar(panel, DistanceTo) ? OwnRings(panel) : FineRings(panel, DistanceTo));
        return rings.Where(ring => DistanceTo(ring.Spot) > 0);
    }

    private IEnumerable<ChargedRing> OwnRings(int panel) =>
        Enumerable
            .Range(panel * grid.Degree, grid.Degree)
            .Select(j => new ChargedRing(
                grid.Nodes[j].Spot,
                grid.Nodes[j].Area,
                axialCharges[j],
                transverseCharges[j]
            ));

    private IEnumerable<ChargedRing> FineRings(int panel, Func<Spot, double> distanceTo)
    {
        double[] shares = new double[grid.Degree];
        foreach (var (u, weight) in grid.Rules.Beside(grid.Panels[panel], distanceTo))
        {
            var spot = grid.Panels[panel].At(u);
            grid.Shares(panel, u, spot, shares);
            Complex axial = 0;
            Complex transverse = 0;
            for (int j = 0; j < shares.Length; j++)
            {
                axial += shares[j] * axialCharges[panel * grid.Degree + j];
                transverse += shares[j] * transverseCharges[panel * grid.Degree + j];
            }

            yield return new(spot, weight * spot.Area, weight * axial, weight * transverse);
        }
    }

    /// <summary>A ring, with its charge per radian in a unit field along the axis, and in one across it.</summary>
    private readonly record struct ChargedRing(Spot Spot, double Area, Complex Axial, Complex Transverse);
}
