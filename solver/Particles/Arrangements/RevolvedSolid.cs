namespace SurfaceModes;

/// <summary>A rod, a disc, a ring or any other profile about z.</summary>
internal class RevolvedSolid(Profile profile) : Solid
{
    private const int StepsOfOutline = 24;
    private const int StepsOfASegment = 8;
    private const int Azimuths = 24;

    public override double Size => Math.Cbrt(3 * profile.Volume / (4 * Math.PI));

    public override Profile Profile => profile;

    public override Shape? Shape => null;

    public override double AspectRatio => profile.AspectRatio;

    public override ContinuousSpectrum? Continuum => profile.Continuum;

    public override Vector3D Centre => new(0, 0, Middle.Z);

    public override double Extent
    {
        get
        {
            var middle = Middle;
            return Outline.Max(point => (point - middle).Length);
        }
    }

    /// <summary>Points of its profile, anticlockwise.</summary>
    public Planar[] Outline => field ??= [.. profile.Outline(StepsOfOutline).Select(point => point.Place)];

    private Planar Middle => new(0, (Outline.Min(point => point.Z) + Outline.Max(point => point.Z)) / 2);

    public override IEnumerable<Chart> Charts() => SweptChart.Of(profile);

    private protected override (Vector3D Foot, Vector3D Normal) Project(Vector3D point)
    {
        double rho = double.Hypot(point.X, point.Y);
        var outwards = rho > 0 ? new Vector3D(point.X / rho, point.Y / rho, 0) : Vector3D.UnitX;
        Vector3D InSpace(Planar planar) => planar.Rho * outwards + planar.Z * Vector3D.UnitZ;

        var (foot, normal) = Nearest(1 / profile.Scale * new Planar(rho, point.Z - profile.Centre));
        return (InSpace(profile.Scale * foot + new Planar(0, profile.Centre)), InSpace(normal));
    }

    private protected override IEnumerable<Vector3D> SurfacePoints() =>
        from point in profile.Outline(StepsOfASegment)
        from step in Enumerable.Range(0, Azimuths)
        let turn = double.SinCosPi(2.0 * step / Azimuths)
        select new Vector3D(point.Place.Rho * turn.CosPi, point.Place.Rho * turn.SinPi, point.Place.Z);

    // On a line or an arc of at most half a turn, the nearest point follows from the chord to the middle.
    private static double NearestOn(ProfileSegment segment, Planar point)
    {
        double middle = segment.Length / 2;
        var tangent = segment.Velocity(middle);
        var chord = point - segment.Point(middle);
        double curvature = tangent.TurnTo(segment.Velocity(segment.Length)) / middle;
        double along =
            curvature == 0
                ? tangent.Dot(chord)
                : Math.Atan2(curvature * tangent.Dot(chord), 1 - curvature * tangent.Cross(chord)) / curvature;
        return Math.Clamp(middle + along, 0, segment.Length);
    }

    // Two faces are equally near at a corner. The one that the point is more squarely off tells its side.
    private (Planar Foot, Planar Normal) Nearest(Planar point)
    {
        const double tieBreak = 1e-6;
        (Planar Foot, Planar Normal) On(ProfileSegment segment)
        {
            double s = NearestOn(segment, point);
            return (segment.Point(s), segment.Normal(s));
        }

        double Distance((Planar Foot, Planar Normal) place) =>
            (point - place.Foot).Length - tieBreak * Math.Abs(place.Normal.Dot(point - place.Foot));

        var (foot, normal) = profile.Segments.Select(On).MinBy(Distance);
        var chord = point - foot;
        bool isOffACorner = Math.Abs(normal.Cross(chord)) > tieBreak * Math.Max(tieBreak, chord.Length);
        return (foot, isOffACorner ? Math.CopySign(1, normal.Dot(chord)) * chord.Unit() : normal);
    }
}
