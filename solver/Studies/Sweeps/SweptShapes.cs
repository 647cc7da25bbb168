namespace SurfaceModes.Studies;

/// <summary>What one shape of a sweep gave.</summary>
/// <param name="Index">Its place among the values.</param>
/// <param name="Result">Null if it gave nothing.</param>
/// <param name="Problem">Why it gave nothing, or else why it missed its tolerance.</param>
internal sealed record SweepStep<T>(int Index, T? Result, string? Problem)
    where T : class;

/// <summary>The shapes of a file in which some numbers change together.</summary>
internal sealed class SweptShapes
{
    private readonly TomlValue document;

    /// <exception cref="InputException">A key leads to no number, or the variations do not fit together.</exception>
    public SweptShapes(TomlValue document, Variation[] variations)
    {
        this.document = document;
        Variations = variations;
        if (variations.FirstOrDefault(each => each.Values.Length != Count) is { } other)
        {
            throw new InputException(
                Invariant($"--vary: {InputException.Quote(variations[0].Key)} has {Count} values, and ")
                    + Invariant($"{InputException.Quote(other.Key)} has {other.Values.Length}. ")
                    + "They change together, so give each as many."
            );
        }

        // A mark shows whether two keys name one number, however each is spelt.
        var marked = variations
            .Index()
            .Aggregate(document, (file, each) => each.Item.Into(file, Math.PI * 1e200 * (each.Index + 1)));
        if (Marks(marked).Distinct().Count() < variations.Length)
            throw new InputException("--vary names one number twice. Remove one.");
    }

    public Variation[] Variations { get; }

    public int Count => Variations[0].Values.Length;

    /// <summary>The particle at a place among the values, which may lie between two.</summary>
    /// <exception cref="InputException">It is no valid shape.</exception>
    public Particle At(double place, Action<Note>? tell = null) =>
        ParticleFile.From(Variations.Aggregate(document, (file, each) => each.Into(file, each.At(place))), tell);

    /// <summary>Solves every shape, on all cores.</summary>
    /// <param name="progress">Told how many of all are done.</param>
    /// <exception cref="InputException">None gave a result.</exception>
    public SweepStep<T>[] Solve<T>(
        Func<Particle, Action<Note>, (T Result, string? Shortfall)> solve,
        Action<int, int> progress,
        Action<Note> tell
    )
        where T : class
    {
        Lock turn = new();
        int done = 0;
        bool hasResult = false;
        HashSet<Note> told = [];
        void TellOnce(Note note)
        {
            lock (turn)
            {
                if (told.Add(note))
                    tell(note);
            }
        }

        SweepStep<T> StepAt(int index)
        {
            var step = Try(index, () => solve(At(index, TellOnce), TellOnce));
            lock (turn)
            {
                // Until there is a result, it may all end in a refusal, which must stand alone.
                done++;
                hasResult |= step.Result is not null;
                if (hasResult)
                    progress(done, Count);
            }

            return step;
        }

        var steps = InOrder.All([.. Enumerable.Range(0, Count)], StepAt);
        return hasResult
            ? steps
            : throw new InputException($"No value gives a result. At {InWords(0)}: {steps[0].Problem}");
    }

    /// <summary>The values at one place.</summary>
    public string InWords(int index) =>
        string.Join(", ", Variations.Select(each => $"{each.Key} = {Numbers.Exact(each.Values[index])}"));

    /// <summary>What some work gives, or else its cause.</summary>
    public static SweepStep<T> Try<T>(int index, Func<(T Result, string? Shortfall)> work)
        where T : class
    {
        try
        {
            var (result, shortfall) = work();
            return new(index, result, shortfall);
        }
        catch (Exception error)
            when (error is InputException or RuleException or ResonanceException or ArithmeticException)
        {
            return new(
                index,
                null,
                error is RuleException broken ? $"{broken.ParamName} {broken.Rule}." : error.Message
            );
        }
    }

    private static IEnumerable<double> Marks(TomlValue value) =>
        value.Content switch
        {
            double number when number > 1e200 && double.IsFinite(number) => [number],
            List<TomlValue> items => items.SelectMany(Marks),
            Dictionary<string, TomlValue> entries => entries.Values.SelectMany(Marks),
            _ => [],
        };
}
