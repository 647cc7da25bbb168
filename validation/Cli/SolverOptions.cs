namespace SurfaceModes.Cli;

/// <summary>
/// The options that choose the method and the accuracy, shared by every command that solves one particle.
/// </summary>
internal sealed class SolverOptions(double defaultTolerance, bool patchesHaveTheirOwn = true)
{
    // A step of this many unknowns takes seconds.
    private const int UnknownsOfALongStep = 3000;

    private readonly Option<string> method = new Option<string>("--method")
    {
        Description = "The default is auto, or the shape's own method if a degree is given.",
    }.AcceptOnlyFromAmong([.. MethodCatalogue.Methods.All.Select(each => each.Name), Solving.Auto]);
    private readonly Option<int?> degree = new("--degree")
    {
        Description = "The degree N. With --method auto, the highest degree to try.",
        HelpName = "N",
    };
    private readonly Option<string> tolerance = Arguments.Tolerance(
        $"The relative error to reach. The default for auto is {Numbers.Magnitude(defaultTolerance)}. "
            + (patchesHaveTheirOwn ? "For patches it is 1e-5, or 1e-3 on sharp bodies and meshes." : "")
    );

    public Command AddTo(Command command)
    {
        command.Add(method);
        command.Add(degree);
        command.Add(tolerance);
        return command;
    }

    public SolveSettings Read(
        ParseResult parsed,
        Terminal terminal,
        Drive? drive = null,
        SourceSet[]? sources = null
    ) =>
        new()
        {
            Drive = drive,
            Sources = sources ?? [],
            MethodName = parsed.GetValue(method),
            Degree = parsed.GetValue(degree),
            Tolerance = Arguments.ReadTolerance(parsed.GetValue(tolerance)),
            Progress = (solver, level) => Report(solver, level, terminal),
        };

    /// <summary>Tells of a long step, with the bound so far.</summary>
    public static void Report(SolverMethod solver, RefinementLevel level, Terminal terminal)
    {
        if (
            level.Response is not ArrangementResponse { Discretisation.Unknowns: var unknowns }
            || unknowns < UnknownsOfALongStep
        )
        {
            return;
        }

        var tensors = level.Figures.Tensors;
        string bound =
            tensors.Length > 0 && tensors.All(tensor => tensor.IsBound)
                ? $", and the tensors' bound {Numbers.MagnitudeAbove(tensors.Max(tensor => tensor.RelativeError))}"
                : "";
        string estimate = Numbers.MagnitudeAbove(level.Worst.Error);
        terminal.Messages.WriteLine(
            Invariant($"Solving by {solver}: with {unknowns} unknowns the estimate is {estimate}{bound}.")
        );
    }
}
