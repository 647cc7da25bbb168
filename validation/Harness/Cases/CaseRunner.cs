namespace SurfaceModes.Harness;

/// <summary>Runs a case's checks. The tool and the tests both come through here.</summary>
internal sealed class CaseRunner(BenchmarkCase benchmark, Solver solver)
{
    private readonly Dictionary<(string Shape, Discretisation), Answer> answers = [];

    public static CaseResult Run(BenchmarkCase benchmark) =>
        new(benchmark.Name, Section.Cases, benchmark.Title, benchmark.Source, [.. benchmark.Checks.Select(new CaseRunner(benchmark, Answer.Solve).Run)]) { Shape = benchmark.Shape };

    public CheckResult Run(Check check)
    {
        var quantity = check.Quantity;
        var series = new Series(quantity.Label, check.MethodLabel, check.Reference.Values, quantity.Error, quantity.Show);
        foreach (int degree in check.Degrees)
        {
            try
            {
                var discretisation = new Discretisation(check.Method, degree, check.TestFunctions);
                var answer = Solve("", benchmark.Shape, discretisation);
                var trial = new Trial(benchmark.Shape, answer, relative => Solve(ShapeFile.Write(relative), relative, discretisation));
                series.Add(degree, quantity.Measure(trial, check.Reference.Values), quantity.Residuals(answer));
            }
            catch (Exception error) when (error is ArithmeticException or ArgumentException or MathNet.Numerics.NonConvergenceException)
            {
                series.AddFailure(degree, error.Message);
            }
        }

        // A rod's faces are close together, and the kernel magnifies round-off by the inverse square of the gap.
        double roundOff = quantity.RoundOff * (quantity is FamilyQuantity ? 1 : Math.Pow(benchmark.Shape.AspectRatio, 2));
        return series.Judge(check.Requirement, Math.Max(roundOff, check.Reference.Uncertainty), check.Reference.Origin, check.Evidence);
    }

    private Answer Solve(string key, Shape shape, Discretisation discretisation) =>
        answers.TryGetValue((key, discretisation), out var known) ? known : answers[(key, discretisation)] = solver(shape, discretisation);
}
