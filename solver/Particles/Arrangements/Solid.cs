namespace SurfaceModes;

/// <summary>A body's form, about its own origin. Equal bodies share one, and so share their work.</summary>
internal abstract class Solid
{
    private readonly Lazy<Vector3D[]> samples;
    private readonly Lazy<double> reach;

    private protected Solid()
    {
        samples = new(() => [.. SurfacePoints()]);
        reach = new(() => -Least(point => -point.Length));
    }

    /// <summary>The greatest distance of its surface from its origin.</summary>
    public double Reach => reach.Value;

    /// <summary>About the radius of the sphere of equal volume.</summary>
    public abstract double Size { get; }

    /// <summary>Null if it has no axis of symmetry through its origin.</summary>
    public abstract Profile? Profile { get; }

    /// <summary>Null unless it is star-shaped about its origin, and has no sharp edge.</summary>
    public abstract Shape? Shape { get; }

    /// <summary>Its length over its thickness. Round-off grows with this.</summary>
    public abstract double AspectRatio { get; }

    /// <summary>About its middle.</summary>
    public virtual Vector3D Centre => default;

    /// <summary>About the greatest distance of its surface from its centre. It needs no search.</summary>
    public abstract double Extent { get; }

    /// <summary>The rod or disc that it is, or that its bumps stand on. The curvature of those jumps.</summary>
    public virtual CylinderSolid? PlainCylinder => null;

    /// <summary>The permittivities at which its sharp edges have no separate modes. Null if it has none.</summary>
    public virtual ContinuousSpectrum? Continuum => null;

    /// <summary>Whether a few points of each chart tell all of it, as they do of a plane or of a circle.</summary>
    public virtual bool HasPlainCharts => true;

    public Arrangement Alone => field ??= Arrangement.OfOne(this);

    /// <summary>Whether every line through its origin is an axis.</summary>
    public virtual bool IsSphere => false;

    /// <summary>Some point of its surface.</summary>
    public Vector3D AnyPoint => samples.Value[0];

    /// <summary>Its surface, in smooth pieces.</summary>
    public abstract IEnumerable<Chart> Charts();

    /// <summary>A point of the surface that is near another.</summary>
    public Vector3D FootOf(Vector3D point) => Project(point).Foot;

    /// <summary>
    /// How far a point is outside, and negative inside. The sign is exact, and near the surface the size.
    /// </summary>
    public double DistanceOf(Vector3D point)
    {
        var (foot, normal) = Project(point);
        return (point - foot).Dot(normal);
    }

    /// <summary>The least value of a smooth function on its surface.</summary>
    public double Least(Func<Vector3D, double> function)
    {
        // The lowest samples may all lie in one hollow, so the starts keep apart.
        const int mostStarts = 6;
        const double leastSpacing = 0.3;
        List<Vector3D> starts = [];
        foreach (var point in samples.Value.OrderBy(function))
        {
            if (starts.Count < mostStarts && starts.All(start => (start - point).Length > leastSpacing * Size))
                starts.Add(point);
        }

        return starts.Min(start => Descend(function, start));
    }

    /// <summary>A point of the surface that is near another, and the outward unit normal there.</summary>
    private protected abstract (Vector3D Foot, Vector3D Normal) Project(Vector3D point);

    /// <summary>Points that are close enough to see each of its features.</summary>
    private protected abstract IEnumerable<Vector3D> SurfacePoints();

    /// <summary>Points of every chart, near enough to each other for a search from one to reach the next.</summary>
    private protected IEnumerable<Vector3D> PointsOfCharts(int leastSteps)
    {
        const int mostSteps = 100;
        const double spacing = 0.5;
        int StepsOn(Chart chart) => (int)Math.Ceiling(Box.Around(chart.Grid(1)).Diagonal / (spacing * Size));
        return Charts().SelectMany(chart => chart.Grid(Math.Clamp(StepsOn(chart), leastSteps, mostSteps))).Distinct();
    }

    // A compass search: it steps along the tangents while that helps, and then shortens the step. Along a level valley
    // a long step can go on helping a little, so each length gets only so many.
    private double Descend(Func<Vector3D, double> function, Vector3D start)
    {
        const int mostMoves = 16;
        const double firstStep = 0.1;
        const double lastStep = 1e-7;
        var here = Project(start);
        double least = function(here.Foot);
        for (double step = firstStep * Size; step > lastStep * Size; step /= 4)
        {
            for (int moved = 0; moved < mostMoves; moved++)
            {
                var (first, second) = here.Normal.Tangents();
                Vector3D[] tries =
                [
                    here.Foot + step * first,
                    here.Foot - step * first,
                    here.Foot + step * second,
                    here.Foot - step * second,
                ];
                var best = tries.Select(Project).MinBy(next => function(next.Foot));
                double value = function(best.Foot);
                if (!(value < least))
                    break;
                (here, least) = (best, value);
            }
        }

        return least;
    }
}
