namespace SurfaceModes.Benchmarks;

/// <summary>
/// Where each method can be trusted: the error of α(−2 + 0.3i) against aspect ratio, and against a bump's height and
/// width.
/// </summary>
internal static class TrustMap
{
    private static readonly Complex Permittivity = Quantity.StandardPermittivity;
    private static readonly double[] Ratios = [0.2, 0.5, 0.8, 1.2, 1.5, 2, 3, 5, 10];
    private static readonly double[] Heights = [-0.2, 0.1, 0.2, 0.4];
    private static readonly double[] Widths = [0.1, 0.2, 0.3, 0.5, 0.7, 1];
    private static readonly MethodAtDegree[] Methods =
    [
        new(Method.Projection, 7),
        new(Method.Projection, 15),
        new(Method.Boundary, 11),
        new(Method.Boundary, 24),
    ];

    public static string Run() => $"{Spheroids().ToMarkdown()}\n{Bumps().ToMarkdown()}";

    private static Table Spheroids()
    {
        static string Cell(MethodAtDegree method, double ratio)
        {
            var semiAxes = new Vector3D(1, 1, ratio);
            return Error(
                method,
                new ParametricShape(semiAxes),
                new Ellipsoid(semiAxes).Polarizability(Permittivity),
                0
            );
        }

        static string[] Row(MethodAtDegree method) => [Name(method), .. Ratios.Select(ratio => Cell(method, ratio))];
        return new(["1:1:R", .. Ratios.Select(ratio => $"{ratio}")], [.. Methods.Select(Row)]);
    }

    private static Table Bumps()
    {
        static EstimatedResponse Truth((double Height, double Width) bump) =>
            AutoMethod.Solve(new ParametricShape(bumps: [new(1, 1, bump.Height, bump.Width)]), 1e-11, [Permittivity]);
        static string Cell(MethodAtDegree method, EstimatedResponse truth) =>
            Error(method, truth.Response.Shape, truth.Response.Polarizability(Permittivity), truth.ErrorEstimate);

        var bumps = Heights.SelectMany(_ => Widths, (height, width) => (height, width));
        var truths = bumps.AsParallel().ToDictionary(bump => bump, Truth);
        string[] Row(MethodAtDegree method, double height) =>
            [Name(method), $"{height}", .. Widths.Select(width => Cell(method, truths[(height, width)]))];
        return new(
            ["method", "height", .. Widths.Select(width => $"w = {width}")],
            [.. Methods.SelectMany(_ => Heights, Row)]
        );
    }

    private static string Name(MethodAtDegree method) => $"{method.Method.Name}, N = {method.Degree}";

    private static string Error(MethodAtDegree method, Shape shape, ComplexTensor truth, double uncertainty)
    {
        try
        {
            double error = (Particle.Of(shape).SolveAt(method).Polarizability(Permittivity) - truth).Norm / truth.Norm;
            if (uncertainty > 0.1)
                return "no reference";
            return error < uncertainty ? $"≤ {error + uncertainty:0e0}" : $"{error:0e0}";
        }
        catch (ArithmeticException)
        {
            return "singular";
        }
    }
}
