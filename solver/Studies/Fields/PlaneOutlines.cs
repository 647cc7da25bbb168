namespace SurfaceModes.Studies;

/// <summary>The closed curves in which a coordinate plane through the origin cuts a lone body.</summary>
internal static class PlaneOutlines
{
    private const int StepsOfAStar = 720;
    private const int StepsOfACircle = 360;

    /// <summary>Null if they are not known.</summary>
    public static List<(double X, double Y)[]>? Of(Solid? solid, Vector3D across, Vector3D up) =>
        solid switch
        {
            StarSolid star => [Loop(StepsOfAStar, (cos, sin) => star.Shape.Radius(cos * across + sin * up))],
            RevolvedSolid revolved => up == Vector3D.UnitZ ? AlongAxis(revolved.Outline) : AcrossAxis(revolved),
            _ => null,
        };

    private static List<(double X, double Y)[]> AlongAxis(Planar[] outline) =>
        [
            [.. outline.Select(point => (point.Rho, point.Z))],
            [.. outline.Select(point => (-point.Rho, point.Z))],
        ];

    // An outline that only grazes the plane, as round-off may have it, must not add a circle for each step.
    private static List<(double X, double Y)[]> AcrossAxis(RevolvedSolid solid)
    {
        double grazing = 1e-12 * solid.Profile.Reach;
        var radii =
            from step in solid.Outline.Zip(solid.Outline.Skip(1))
            where step.First.Z > grazing != step.Second.Z > grazing
            select double.Lerp(step.First.Rho, step.Second.Rho, step.First.Z / (step.First.Z - step.Second.Z));
        return [.. radii.Select(radius => Loop(StepsOfACircle, (_, _) => radius))];
    }

    private static (double X, double Y)[] Loop(int steps, Func<double, double, double> radiusAlong)
    {
        (double, double) PointAt(int step)
        {
            var (sin, cos) = double.SinCosPi(2.0 * step / steps);
            double radius = radiusAlong(cos, sin);
            return (radius * cos, radius * sin);
        }

        return [.. Enumerable.Range(0, steps + 1).Select(PointAt)];
    }
}
