using System.Diagnostics;

namespace SurfaceModes.Harness;

/// <summary>Runs a case's checks. The tool and the tests both come through here.</summary>
internal sealed class CaseRunner(BenchmarkCase benchmark, Solver solver)
{
    // Two, because with a centre of symmetry an even degree repeats the odd one.
    private const int ProbeStep = 2;

    private readonly Dictionary<(string Shape, MethodAtDegree), Answer> answers = [];
    private readonly Dictionary<(Quantity, Reference, MethodAtDegree), (double[], RowResiduals?)> rows = [];
    private readonly Dictionary<MethodAtDegree, double> seconds = [];

    public static CaseResult Run(BenchmarkCase benchmark)
    {
        var clock = Stopwatch.StartNew();
        var runner = new CaseRunner(benchmark, Answer.Solve);
        CheckResult[] judged = [.. benchmark.Checks.Select(runner.Run)];
        CheckResult[] checks = [.. WithOwnTitles(benchmark.Checks.Zip(judged, runner.WithCosts))];
        return new(benchmark.Name, Section.Cases, benchmark.Title, benchmark.Source, checks)
        {
            Family = benchmark.Family,
            File = benchmark.File,
            Seconds = clock.Elapsed.TotalSeconds,
            Particle = benchmark.Particle,
            ShapeToml = benchmark.Particle.ToToml(),
        };
    }

    public CheckResult Run(Check check)
    {
        var result = WhyItShowsNothing(check) is { } cause
            ? CheckResult.Unrun(check.Quantity.Label, check.MethodLabel, Convergence.ShowsNothing, cause)
            : Judge(check.StopsEarly ? Shortened(check) : check);
        result = result with
        {
            Settings = check.Settings,
            Line = check.Line,
            Rounding = check.Reference.Rounding,
            ErrorInWords = check.Quantity.ErrorInWords,
        };
        return check.Against is null ? result : result.Retitled($"{result.Quantity}, against {check.Against}");
    }

    // A check whose title is taken gets a number.
    private static IEnumerable<CheckResult> WithOwnTitles(IEnumerable<CheckResult> checks)
    {
        HashSet<string> taken = [];
        foreach (var check in checks)
        {
            var titled = check;
            for (int number = 2; !taken.Add(titled.Name); number++)
                titled = check.Retitled(Invariant($"{check.Quantity} ({number})"));
            yield return titled;
        }
    }

    private static string? WhyItShowsNothing(Check check)
    {
        double tolerance = check.Requirement.Tolerance;
        if (check.Conflict is not null)
            return check.Conflict;

        double uncertainty = check.Reference.Doubt;
        if (uncertainty > tolerance)
            return $"the reference is only good to {Numbers.Magnitude(uncertainty)}, which is more than the tolerance";

        return check.Quantity.Objection(check.Method, check.Reference.Values, tolerance);
    }

    // A higher degree tests a forecast that the values are leaving the reference, and a pass that rests on one step.
    private static Series Probed(Series series, Func<Series> extend, Requirement requirement, Certainty certainty)
    {
        var finding = series.Find(requirement, certainty);
        bool isThin = finding.Convergence == Convergence.Converged && series.HasOneStepOver(requirement.Tolerance);
        if (!finding.IsForecast && !isThin)
            return series;

        var longer = extend();
        bool holds = longer.Find(requirement, certainty).Convergence is Convergence.Converged or Convergence.Matches;
        bool overturns = holds == finding.IsForecast;
        return overturns ? longer : series;
    }

    // Checks share their solves, so a degree's time is known only once all have run.
    private CheckResult WithCosts(Check check, CheckResult result)
    {
        Row WithCost(Row row)
        {
            var how = new MethodAtDegree(check.Method, row.Resolution, check.TestFunctions);
            if (!seconds.TryGetValue(how, out double time))
                return row;

            // A source gets a finer discretisation of its own.
            int? unknowns = check.Quantity is SourceQuantity ? null : answers[("", how)].Unknowns;
            return row with { Unknowns = unknowns, Seconds = Numbers.Significant(time, digits: 3) };
        }

        return result with
        {
            Rows = [.. result.Rows.Select(WithCost)],
        };
    }

    private Check Shortened(Check check)
    {
        var starts = Enumerable.Range(1, check.Degrees.Length).Select(count => check.Degrees[..count]);
        bool IsEnough(int[] degrees) => Measure(check, degrees).HasArrived(check.Requirement.Tolerance);
        return check with { Degrees = starts.FirstOrDefault(IsEnough) ?? check.Degrees };
    }

    private CheckResult Judge(Check check)
    {
        var requirement = check.Requirement;
        var reference = check.Reference;
        var certainty = new Certainty(
            reference.Origin,
            check.Quantity.RoundOffOn(benchmark.Particle),
            reference.Uncertainty
        )
        {
            Rounding = reference.Rounding ?? 0,
        };
        var series = Measure(check, check.Degrees);

        int next = check.Degrees[^1] + ProbeStep;
        if (next <= check.Method.Traits.MaxDegree)
            series = Probed(series, () => Measure(check, [.. check.Degrees, next]), requirement, certainty);

        var result = series.Judge(requirement, certainty, check.Evidence);
        if (result.Verdict != Verdict.Pass)
            return result;

        var finest = TrialAt(check, check.Degrees[^1]);
        return check.Quantity.Ambiguity(finest, reference.Values, requirement.Tolerance) is { } ambiguity
            ? result with
            {
                Verdict = Verdict.Fail,
                Convergence = Convergence.ShowsNothing,
                Reason = ambiguity,
            }
            : result;
    }

    private Series Measure(Check check, int[] degrees)
    {
        var quantity = check.Quantity;
        var series = new Series(
            quantity.Label,
            check.MethodLabel,
            check.Reference.Values,
            quantity.Error,
            quantity.Show
        );
        foreach (int degree in degrees)
            series.Add(degree, () => RowAt(check, degree));
        return series;
    }

    private (double[], RowResiduals?) RowAt(Check check, int degree)
    {
        var key = (check.Quantity, check.Reference, new MethodAtDegree(check.Method, degree, check.TestFunctions));
        if (!rows.TryGetValue(key, out var row))
            rows[key] = row = MeasureRow(check, degree);
        return row;
    }

    private (double[], RowResiduals?) MeasureRow(Check check, int degree)
    {
        var clock = Stopwatch.StartNew();
        var trial = TrialAt(check, degree);
        double[] values = check.Quantity.Measure(trial, check.Reference.Values);
        var how = new MethodAtDegree(check.Method, degree, check.TestFunctions);
        seconds[how] = seconds.GetValueOrDefault(how) + clock.Elapsed.TotalSeconds;

        if (check.Quantity.Residuals(trial.Answer) is not { } residuals)
            return (values, null);
        return (values, new(check.Method.HasSurfaceCharge ? null : residuals.E1, residuals.E2));
    }

    private Trial TrialAt(Check check, int degree)
    {
        var discretisation = new MethodAtDegree(check.Method, degree, check.TestFunctions);
        var answer = Solve("", benchmark.Particle, discretisation);
        return new(answer, relative => Solve(relative.ToToml(), relative, discretisation));
    }

    private Answer Solve(string key, Particle particle, MethodAtDegree discretisation)
    {
        if (!answers.TryGetValue((key, discretisation), out var answer))
            answers[(key, discretisation)] = answer = solver(particle, discretisation);
        return answer;
    }
}
