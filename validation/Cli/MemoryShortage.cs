namespace SurfaceModes.Cli;

/// <summary>Recognises that a command ran out of memory, and says what to lower.</summary>
internal static class MemoryShortage
{
    // E_OUTOFMEMORY. The runtime gives it to other exceptions too, as when it has no room to load a library.
    private const int OutOfMemory = unchecked((int)0x8007000E);

    // The options that bound a command's memory. A command is advised of those that it has.
    private static readonly (string Option, string Advice)[] Remedies =
    [
        ("--points", "lower --points"),
        ("--degree", "lower --degree"),
        ("--step", "take fewer wavelengths with a larger --step"),
        ("--threads", "lower --threads, or the study's degree"),
        ("--triangles", "lower --triangles"),
        ("--only", "take fewer cases with --only"),
    ];

    /// <summary>Threads fail together, and the one that ran out need not be the first.</summary>
    public static bool Caused(Exception? error) =>
        error switch
        {
            null => false,
            OutOfMemoryException or { HResult: OutOfMemory } => true,
            AggregateException several => several.InnerExceptions.Any(Caused),
            _ => Caused(error.InnerException),
        };

    public static string MessageFor(Command command)
    {
        var advice = Remedies
            .Where(remedy => command.Options.Any(option => option.Name == remedy.Option))
            .Select(remedy => remedy.Advice)
            .DefaultIfEmpty("use a smaller input");
        return $"It ran out of memory. Give it more, or {string.Join(", or ", advice)}.";
    }
}
