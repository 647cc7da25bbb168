namespace SurfaceModes.Cli;

/// <summary>
/// The options that choose the method and the accuracy, shared by every command that solves one particle.
/// </summary>
internal sealed class SolverOptions(double defaultTolerance)
{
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
        $"The relative error to reach. The default for auto is {Numbers.Magnitude(defaultTolerance)}."
    );

    public Command AddTo(Command command)
    {
        command.Add(method);
        command.Add(degree);
        command.Add(tolerance);
        return command;
    }

    public SolveSettings Read(ParseResult parsed, Drive? drive = null, SourceSet[]? sources = null) =>
        new()
        {
            Drive = drive,
            Sources = sources ?? [],
            MethodName = parsed.GetValue(method),
            Degree = parsed.GetValue(degree),
            Tolerance = Arguments.ReadTolerance(parsed.GetValue(tolerance)),
        };
}
