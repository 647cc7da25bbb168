namespace SurfaceModes.Cli;

internal static class Program
{
    public const int Success = 0;
    public const int Failed = 1;
    public const int BadInput = 2;

    public static int Main(string[] args) => Run(args, Terminal.OfConsole());

    public static int Run(string[] args, Terminal terminal)
    {
        var root = new RootCommand("Solves and certifies the quasi-static surface modes of nanoparticles.")
        {
            CertifyCommand.Create(terminal),
            CompareCommand.Create(terminal),
            ListCommand.Create(terminal),
            AddCommand.Create(terminal),
            ExportCommand.Create(terminal),
            KitCommand.Create(terminal),
            ReferencesCommand.Create(terminal),
            ScoreboardCommand.Create(terminal),
            SolveCommand.Create(terminal),
            SpectrumCommand.Create(terminal),
            FieldCommand.Create(terminal),
            ModesCommand.Create(terminal),
            SweepCommand.Create(terminal),
            LossMapCommand.Create(terminal),
            EnsembleCommands.Run(terminal),
            EnsembleCommands.Prepare(terminal),
            EnsembleCommands.Merge(terminal),
            EnsembleCommands.OneParticle(terminal),
        };
        var parsed = root.Parse(args, new() { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Errors.Count > 0)
                throw new InputException($"{parsed.Errors[^1].Message} See 'surfmodes --help'.");
            int code = parsed.Invoke(
                new()
                {
                    Output = terminal.Output,
                    Error = terminal.Messages,
                    EnableDefaultExceptionHandler = false,
                }
            );
            terminal.Release();
            return code;
        }
        catch (Exception error) when (MemoryShortage.Caused(error))
        {
            terminal.Messages.WriteLine("surfmodes: " + MemoryShortage.MessageFor(parsed.CommandResult.Command));
            return BadInput;
        }
        catch (Exception error) when (ExitCodeFor(error) is { } code)
        {
            string message = MessageOf(error.GetBaseException(), parsed.CommandResult.Command);
            terminal.Messages.WriteLine("surfmodes: " + Table.Plain(message));
            return code;
        }
    }

    private static string MessageOf(Exception error, Command command) =>
        error is RuleException broken ? $"{AsTyped(broken.ParamName, command)} {broken.Rule}." : error.Message;

    // The library names its parameter, and the user typed an option or an argument of that name.
    private static string? AsTyped(string? parameter, Command command)
    {
        var names = command.Options.Concat<Symbol>(command.Arguments).Select(symbol => symbol.Name);
        return names.FirstOrDefault(name => name.TrimStart('-').Equals(parameter, StringComparison.OrdinalIgnoreCase))
            ?? parameter;
    }

    private static int? ExitCodeFor(Exception error) =>
        error switch
        {
            AggregateException { InnerException: { } inner } => ExitCodeFor(inner),
            InputException or RuleException or ResonanceException or IOException or UnauthorizedAccessException =>
                BadInput,
            ArithmeticException or MathNet.Numerics.NonConvergenceException => Failed,
            _ => null,
        };
}
