namespace SurfaceModes.Benchmarks;

/// <summary>
/// How round-off grows with the aspect ratio a. The boundary method is exact on an ellipsoid, so its largest error
/// over rods, discs and blades, each way up and at several degrees, is round-off alone.
/// </summary>
internal static class FloorStudy
{
    private static readonly double[] Ratios = [1, 2, 5, 10, 12, 20, 50, 100];
    private static readonly int[] Degrees = [1, 2, 3];

    public static string Run()
    {
        string[] header = ["aspect ratio a", "resonances", "over a²", "α at ε = 4", "over a²"];
        return new Table(header, [.. Ratios.AsParallel().AsOrdered().Select(Row)]).ToMarkdown();
    }

    private static string[] Row(double a)
    {
        Vector3D[] shapes = [new(1, 1, a), new(a, 1, 1), new(a, a, 1), new(1, a, a), new(a, Math.Sqrt(a), 1)];
        var errors = shapes.SelectMany(axes => Degrees.Select(degree => Errors(axes, degree))).ToList();
        double resonances = errors.Max(error => error.Resonances);
        double alpha = errors.Max(error => error.Alpha);
        double[] cells = [resonances, resonances / (a * a), alpha, alpha / (a * a)];
        return [Numbers.Exact(a), .. cells.Select(Numbers.Magnitude)];
    }

    private static (double Resonances, double Alpha) Errors(Vector3D axes, int degree)
    {
        var response = BoundaryMethod.Solve(new ParametricShape(axes), degree);
        var exact = new Ellipsoid(axes);
        var resonances = BrightestQuantity.Resonances;
        var alpha = exact.Polarizability(4);
        return (
            resonances.Error(resonances.From(response.BrightModes), resonances.From(exact.Modes)),
            (response.Polarizability(4) - alpha).Norm / alpha.Norm
        );
    }
}
