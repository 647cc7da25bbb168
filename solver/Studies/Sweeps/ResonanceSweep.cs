namespace SurfaceModes.Studies;

/// <summary>The resonances along a sweep: every branch that is among the brightest of some shape.</summary>
/// <param name="count">How many of each shape's modes count as its brightest.</param>
internal sealed class ResonanceSweep(SweptShapes shapes, int count, SolveSettings settings)
{
    // The shapes between two values only tell the modes apart. Patches take too long for many of them.
    private const double ToleranceBetween = 1e-3;
    private const int Halvings = 4;
    private const int HalvingsByPatches = 2;

    private static readonly string[] Columns =
    [
        "mode",
        "eps",
        "strength",
        "axis_x",
        "axis_y",
        "axis_z",
        "error_estimate",
    ];

    public SweepTable Run(Action<int, int> progress, Action<Note> tell)
    {
        Require.Between(count, 1, ModeGallery.MostModes, nameof(count));
        var steps = shapes.Solve((particle, _) => Solve(particle, settings), progress, tell);
        (int Index, Found Found)[] valid =
        [
            .. from step in steps where step.Result is not null select (step.Index, step.Result),
        ];

        var follower = new ModeLinks(Between);
        var links = InOrder.All([.. valid.Zip(valid.Skip(1))], pair =>
            follower.Between(
                (pair.First.Index, pair.First.Found.Modes),
                (pair.Second.Index, pair.Second.Found.Modes),
                pair.First.Found.IsByPatches ? HalvingsByPatches : Halvings
            )
        );
        int[][] branches = Nearest.Branches([.. valid.Select(each => each.Found.Modes.Length)], links);
        HashSet<int> shown = [.. branches.SelectMany(own => own.Take(count))];

        var rows =
            from shape in valid.Zip(branches)
            from mode in shape.First.Found.Modes.Index()
            where shown.Contains(shape.Second[mode.Index])
            select new SweepRow(
                shape.First.Index,
                shape.Second[mode.Index],
                ValuesOf(mode.Item, shape.First.Found.Estimates[mode.Index])
            );
        return new(shapes, Columns, SweepTable.Renumbered(rows), [.. steps.Select(step => step.Problem)])
        {
            Failed = valid.Any(each => each.Found.Failed),
            ErrorEstimate = valid.Max(each => ErrorFigure.Size(each.Found.ErrorEstimate)),
            Warnings = [.. valid.Select(each => each.Found.Caveat).OfType<string>().Take(1)],
        };
    }

    private static double?[] ValuesOf(Mode mode, double? estimate) =>
        [mode.Permittivity, mode.Strength, .. mode.Axis.ToArray().Select(part => part + 0.0), estimate];

    // Only the numbers are kept, since a response holds its operator.
    private static (Found, string?) Solve(Particle particle, SolveSettings how)
    {
        if (particle.WhyNoModes is { } cause)
            throw new InputException($"{cause} Give --from and --to for the peaks of its spectrum.");

        var solved = particle.Solve([], how);
        Mode[] modes =
        [
            .. solved.Response.BrightModes.Where(mode => mode.Strength >= ModeLinks.Faintest && mode.Permittivity < 0),
        ];
        var found = new Found(
            modes,
            Array.ConvertAll(modes, solved.ErrorEstimateOf),
            solved.ErrorEstimate,
            solved.Failed
        )
        {
            IsByPatches = solved.Solver == MethodCatalogue.Patches,
            Caveat = particle.Caveat(),
        };
        return (
            found,
            solved.Shortfall ?? (modes.Length == 0 ? "It has no bright mode outside its continuous spectrum." : null)
        );
    }

    private Mode[]? Between(double place)
    {
        var rough = settings.WithTolerance(settings.Degree is null ? ToleranceBetween : null);
        return SweptShapes.Try(0, () => Solve(shapes.At(place), rough)).Result?.Modes;
    }

    private sealed record Found(Mode[] Modes, double?[] Estimates, double ErrorEstimate, bool Failed)
    {
        public bool IsByPatches { get; init; }

        public string? Caveat { get; init; }
    }
}
