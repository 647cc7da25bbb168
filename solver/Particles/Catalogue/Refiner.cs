namespace SurfaceModes;

/// <summary>The best response that a method reached.</summary>
/// <param name="Unresolved">What kept the estimate above the tolerance. Null if the tolerance was met.</param>
internal sealed record Refined(SolverMethod Method, IModalResponse Response, double ErrorEstimate, string? Unresolved)
{
    /// <summary>What the estimate is the largest of. Null if there is none.</summary>
    public ErrorFigures? Figures { get; init; }
}

/// <summary>Solves a problem, and finds the errors of all that it reports.</summary>
internal sealed class Refiner(Problem problem)
{
    /// <summary>The least that a cap on the degree may be.</summary>
    public const int LeastCap = AutoMethod.LeastCap;

    /// <summary>The highest degree of any method.</summary>
    public const int HighestCap = BoundaryMethod.MaxDegree;

    private const int PilotSteps = 6;

    /// <summary>The errors of what a job derives from a response.</summary>
    public Func<SolverMethod, RefinementLevel, ErrorFigure[]>? Derived { get; init; }

    /// <summary>Told of each level that is not yet enough.</summary>
    public Action<SolverMethod, RefinementLevel>? Progress { get; init; }

    /// <summary>Whether estimates will do, because another error is only estimated anyway.</summary>
    public bool NeedsNoBound { get; init; }

    /// <summary>
    /// Auto: raises the best method's degree until a tolerance is met, or as far as the limits allow.
    /// </summary>
    /// <param name="maxDegree">A cap on the degree, if there is one.</param>
    public Refined To(double tolerance, int? maxDegree = null) =>
        To(_ => tolerance, MethodCatalogue.AttemptsOn(problem, maxDegree));

    /// <param name="attempts">The methods to try, each with its highest degree.</param>
    public Refined To(
        Func<SolverMethod, double> toleranceOf,
        IEnumerable<(BoundaryIntegralMethod Method, int? MaxDegree)> attempts
    )
    {
        Refined? best = null;
        HashSet<SolverMethod> tried = [];
        foreach (var (method, cap) in attempts)
        {
            // Only the method that has done best gets a second attempt.
            if (!tried.Add(method) && method != best?.Method)
                continue;
            if (best is not null && !MethodCatalogue.MayImprove(method, toleranceOf(method), best))
                continue;

            var refined = Climb(method, toleranceOf(method), cap);
            if (refined.Unresolved is null)
                return refined;
            best = best?.ErrorEstimate < refined.ErrorEstimate ? best : refined;
        }

        return best ?? throw new InvalidOperationException("There is always a first attempt.");
    }

    /// <summary>A method's own values at one degree. Their errors include the correction that they lack.</summary>
    public Refined At(SolverMethod method, int degree)
    {
        var response = method.Solve(problem, new(degree));
        var own = method is BoundaryIntegralMethod { GivesResidual: true }
            ? Check(response, 0, corrects: false)
            : Judged(response);
        var figures = WithDerived(method, response, own);
        return new(method, response, figures.Worst.Error, Unresolved: null) { Figures = figures };
    }

    private Refined Climb(BoundaryIntegralMethod method, double tolerance, int? cap)
    {
        ErrorFigures InFull(IModalResponse response) =>
            WithDerived(method, response, Check(response, tolerance, problem.TakesCorrection));

        // A long spectrum of sources is checked in full only once a few of its rows pass. But a method that is not
        // refined in places usually passes at its first degree.
        HashSet<IModalResponse> partlyChecked = [];
        bool mayFail = method.OwnTolerance(problem.Bodies) is not null;
        ErrorFigures Of(IModalResponse response)
        {
            var figures =
                mayFail && OfPilotRows(response, tolerance) is { } few ? WithDerived(method, response, few) : null;
            mayFail = true;
            if (figures?.Worst.Error > tolerance)
                partlyChecked.Add(response);
            else
                figures = InFull(response);
            if (figures.Worst.Error > tolerance)
                Progress?.Invoke(method, new(response, figures));
            return figures;
        }

        var level = Refinement.Climb(method.LadderFor(problem, tolerance, cap), Of, tolerance);
        level = partlyChecked.Contains(level.Response) ? new(level.Response, InFull(level.Response)) : level;
        string? obstacle = level.Worst.Error <= tolerance ? null : method.ObstacleOf(problem, level);
        return new(method, level.Response, level.Worst.Error, obstacle) { Figures = level.Figures };
    }

    /// <summary>The errors of a response that gives its residual.</summary>
    /// <param name="corrects">Whether it is to give the corrected reactions from now on.</param>
    public ErrorFigures Check(IModalResponse response, double tolerance, bool corrects)
    {
        var outputs = OutputsAt(problem.Media, tolerance);
        if (response is not ArrangementResponse bodies)
            return ((BoundaryResponse)response).Check(outputs, problem.Modes != ReportedModes.None, corrects);

        var figures = bodies.Check(problem, outputs, corrects);
        return problem is { Drive: { } drive, Bodies.IsLone: false }
            ? figures with
            {
                Dipoles = DipoleErrors.Of(bodies.ByBody, drive, outputs),
            }
            : figures;
    }

    // The other rows count as exact. Null unless it is a long spectrum of sources alone.
    private ErrorFigures? OfPilotRows(IModalResponse response, double tolerance)
    {
        int count = problem.Media.Count;
        if (
            problem.HasUniformField
            || count < 4 * PilotSteps
            || problem.Media[0].Inside.SequenceEqual(problem.Media[^1].Inside)
        )
        {
            return null;
        }

        int[] rows = [.. Enumerable.Range(0, PilotSteps + 1).Select(step => step * (count - 1) / PilotSteps)];
        var outputs = OutputsAt([.. rows.Select(row => problem.Media[row])], tolerance);
        var figures = ((ArrangementResponse)response).Check(problem, outputs, problem.TakesCorrection);
        BoundedReactions[] InEveryRow(BoundedReactions[] few) =>
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(row =>
                        Array.IndexOf(rows, row) is >= 0 and var k ? few[k] : BoundedReactions.Zero(few[0].Count)
                    ),
            ];
        return figures with { Reactions = Array.ConvertAll(figures.Reactions, InEveryRow) };
    }

    private CheckedOutputs OutputsAt(IReadOnlyList<Media> media, double tolerance) =>
        new(media, tolerance)
        {
            Reflection = problem.Bodies.RealReflection,
            NeedsBound = !NeedsNoBound && media.Count > 0,
        };

    // By the distance from the best method's solution.
    private ErrorFigures Judged(IModalResponse response)
    {
        var ladder = MethodCatalogue.BestFor(problem.Bodies).LadderFor(problem, Refinement.FirstJudge, maxDegree: null);
        var bodies = response as ArrangementResponse;
        ComplexTensor TensorIn(Media media) => bodies?.PolarizabilityIn(media) ?? response.Polarizability(media.Asked);
        var figures = Refinement.Judge(response, [.. problem.Media.Select(TensorIn)], ladder, judge =>
            Check(judge, 0, corrects: true)
        );

        BoundedReactions[] About(SourceSet sources, BoundedReactions[] better) =>
            [
                .. better.Zip(problem.Media, (matrix, media) =>
                    matrix.About(((ArrangementResponse)response).ReactionsOf(sources).Matrix(media))
                ),
            ];
        return figures with { Reactions = [.. problem.Sources.Zip(figures.Reactions, About)] };
    }

    private ErrorFigures WithDerived(SolverMethod method, IModalResponse response, ErrorFigures figures)
    {
        // A lone body's dipole is its tensor times the field.
        if (problem is { Drive: { } drive, Bodies.IsLone: true })
        {
            var dipoles = figures.Tensors.Select(tensor => DipoleErrors.InField(tensor, drive.Field, _ => 1));
            figures = figures with { Dipoles = [.. dipoles] };
        }

        return figures with
        {
            Further = Derived?.Invoke(method, new(response, figures)) ?? [],
        };
    }
}
