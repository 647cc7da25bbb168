namespace SurfaceModes;

/// <summary>A source that a user can ask for by name: as an option of a command, and as a quantity of a case.</summary>
/// <param name="Description">A sentence for the help.</param>
/// <param name="Parameters">The names of the numbers that place it, such as X, Y and Z.</param>
/// <param name="Create">Its sources, from those numbers, beside some bodies.</param>
internal sealed record SourceKind(
    string Name,
    string Description,
    string[] Parameters,
    Func<double[], Arrangement, SourceSet> Create
)
{
    /// <summary>Every kind. The uniform field is always solved for, and needs no entry.</summary>
    public static Registry<SourceKind> Catalogue { get; } = new(Emitter.Kind);

    /// <exception cref="ArgumentException">The numbers are not one finite value for each parameter.</exception>
    public SourceSet At(double[] numbers, Arrangement bodies)
    {
        bool fits = numbers.Length == Parameters.Length && numbers.All(double.IsFinite);
        Require.That(fits, Name, $"needs the numbers {string.Join(",", Parameters)}");
        return Create(numbers, bodies);
    }
}
