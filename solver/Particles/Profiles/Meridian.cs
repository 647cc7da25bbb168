namespace SurfaceModes;

/// <summary>The profile of a star-shaped particle that has an axis of symmetry.</summary>
internal sealed class Meridian
{
    // A surface is taken to be symmetric if no normal leaves the planes through the axis by more than this.
    private const double Asymmetry = 1e-12;
    private const int SampleRings = 38;

    // The series follow the surface to this share of their length, or to round-off in its radius.
    private const double Accuracy = 1e-12;
    private const double RoundOff = 4e-15;
    private const int MostSegments = 200;

    private readonly Shape shape;
    private readonly Vector3D axis;
    private readonly Vector3D outwards;

    private Meridian(Shape shape, Vector3D axis)
    {
        this.shape = shape;
        this.axis = axis;
        outwards = axis.Tangents().First;
    }

    /// <summary>
    /// Null if it has no axis through the origin, or too much detail to follow, or is a custom shape.
    /// </summary>
    public static Profile? Of(Shape shape)
    {
        if (AxisOf(shape) is not { } axis)
            return null;
        var meridian = new Meridian(shape, axis);
        if (meridian.SegmentsFromPole(1) is not { } south || meridian.SegmentsFromPole(-1) is not { } north)
            return null;
        return new([.. south, .. north.AsEnumerable().Reverse()], shape.Size, axis);
    }

    // A turn about the axis a leaves a surface in place if a·(x × n) = 0 all over it.
    private static Vector3D? AxisOf(Shape shape)
    {
        var transformed = shape as TransformedShape;
        if ((transformed?.Original ?? shape) is not ParametricShape original)
            return null;

        var map = transformed?.Map ?? Matrix3D.Identity;
        var directions = SphereRule
            .Nodes(SampleRings)
            .Select(node => node.Direction)
            .Concat(original.Bumps.SelectMany(Flanks));
        Vector3D[] torques = [.. directions.Select(u => (map * u).Normalized()).Select(u => u.Cross(shape.Normal(u)))];
        var axis = Matrix3D.Of((i, j) => torques.Sum(torque => torque[i] * torque[j])).PrincipalAxes()[0].Axis;
        bool IsAxis(Vector3D candidate) => torques.All(torque => Math.Abs(torque.Dot(candidate)) <= Asymmetry);
        if (IsAxis(Vector3D.UnitZ))
            return Vector3D.UnitZ;
        return IsAxis(axis) ? axis : null;
    }

    // A narrow bump could lie between the rings.
    private static Vector3D[] Flanks(Bump bump)
    {
        var (first, second) = bump.Centre().Tangents();
        return [bump.Centre() + bump.Width * first, bump.Centre() + bump.Width * second];
    }

    /// <summary>
    /// Segments from a pole to the equator, each halved until its series fits. Null if there would be too many.
    /// </summary>
    /// <param name="sense">1 for the south pole, and −1 for the north.</param>
    private List<ProfileSegment>? SegmentsFromPole(int sense)
    {
        List<ProfileSegment> segments = [];
        var waiting = new Stack<(double From, double To)>([(0, Math.PI / 2)]);
        while (waiting.TryPop(out var span))
        {
            if (segments.Count + waiting.Count > MostSegments)
                return null;
            double length = span.To - span.From;
            var segment = new SeriesSegment(
                At(span.From, sense).Point,
                s => At(span.From + s, sense).Velocity,
                length,
                sense
            );

            // A series can miss a narrow bump between its nodes. It then ends in the wrong place.
            var end = At(span.To, sense).Point;
            double miss = (segment.Point(length) - end).Length;
            if (segment.Tail <= Accuracy && miss <= Accuracy * segment.Offset(length).Length + RoundOff * end.Length)
            {
                segments.Add(segment);
                continue;
            }

            waiting.Push((span.From + length / 2, span.To));
            waiting.Push((span.From, span.From + length / 2));
        }

        return segments;
    }

    // At an angle from a pole. The tangent is square to the normal, which gives dr/dθ.
    private (Planar Point, Planar Velocity) At(double angle, int sense)
    {
        var (sin, cos) = Math.SinCos(angle);
        var ray = new Planar(sin, -sense * cos);
        var across = new Planar(cos, sense * sin);
        var direction = ray.Rho * outwards + ray.Z * axis;
        double radius = shape.Radius(direction) / shape.Size;
        var inSpace = shape.Normal(direction);
        var normal = new Planar(inSpace.Dot(outwards), inSpace.Dot(axis));
        return (radius * ray, radius * (across - normal.Dot(across) / normal.Dot(ray) * ray));
    }
}
