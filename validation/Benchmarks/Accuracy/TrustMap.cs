namespace SurfaceModes.Benchmarks;

/// <summary>Where each method can be trusted: the error of α(−2 + 0.3i) against aspect ratio, and against a bump's height and width.</summary>
internal static class TrustMap
{
    private static readonly Complex Permittivity = Quantity.StandardPermittivity;
    private static readonly double[] Ratios = [0.2, 0.5, 0.8, 1.2, 1.5, 2, 3, 5, 10], Heights = [-0.2, 0.1, 0.2, 0.4], Widths = [0.1, 0.2, 0.3, 0.5, 0.7, 1];
    private static readonly Discretisation[] Methods = [new(Method.Projection, 7), new(Method.Projection, 15), new(Method.Boundary, 11), new(Method.Boundary, 24)];

    public static string Run()
    {
        var spheroids = new Table(
            ["1:1:R", .. Ratios.Select(ratio => $"{ratio}")],
            [.. Methods.Select(method => (string[])[Name(method), .. Ratios.Select(ratio => Error(method, new ParametricShape(new(1, 1, ratio)), new Ellipsoid(new(1, 1, ratio)).Polarizability(Permittivity), 0))])]);
        var truths = Heights.SelectMany(_ => Widths, (height, width) => (height, width)).AsParallel()
            .ToDictionary(key => key, key => AutoMethod.Solve(new ParametricShape(bumps: [new(1, 1, key.height, key.width)]), 1e-11, [Permittivity]));
        string Cell(Discretisation method, EstimatedResponse truth) => Error(method, truth.Response.Shape, truth.Response.Polarizability(Permittivity), truth.ErrorEstimate);
        var bumps = new Table(
            ["method", "height", .. Widths.Select(width => $"w = {width}")],
            [.. Methods.SelectMany(_ => Heights, (method, height) => (string[])[Name(method), $"{height}", .. Widths.Select(width => Cell(method, truths[(height, width)]))])]);
        return spheroids.ToMarkdown() + "\n" + bumps.ToMarkdown();
    }

    private static string Name(Discretisation method) => $"{Names.Of(method.Method)}, N = {method.Degree}";

    private static string Error(Discretisation method, Shape shape, ComplexTensor truth, double uncertainty)
    {
        try
        {
            double error = (method.Solve(shape).Polarizability(Permittivity) - truth).Norm / truth.Norm;
            return uncertainty > 0.1 ? "no reference" : error < uncertainty ? $"≤ {error + uncertainty:0e0}" : $"{error:0e0}";
        }
        catch (ArithmeticException)
        {
            return "singular";
        }
    }
}
