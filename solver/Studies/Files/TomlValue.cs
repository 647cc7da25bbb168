namespace SurfaceModes.Studies;

/// <summary>A value in a TOML file that knows its place, so that every complaint names the file, the line and the key.</summary>
internal sealed record TomlValue(string File, int Line, string Key, object Content)
{
    public bool IsText => Content is string;

    /// <summary>What paths in the file are relative to.</summary>
    public string Folder => Path.GetDirectoryName(File) ?? "";

    public bool IsTable => Content is Dictionary<string, TomlValue>;

    public TomlValue? this[string key] => Entries().GetValueOrDefault(key);

    public InputException Error(string problem) => InputException.At(File, Line, $"{(Key == "" ? "the file" : $"'{Key}'")} {problem}{(problem.EndsWith('?') || problem.EndsWith('.') ? "" : ".")}");

    public Dictionary<string, TomlValue> Entries() => Content as Dictionary<string, TomlValue> ?? throw Error($"must be a table, as in [{Key}] or {{ key = value }}");

    public TomlValue Required(string key) => this[key] ?? throw Error($"has no '{key}'. Add it");

    /// <summary>This table, once it is known to have no other keys.</summary>
    public TomlValue Only(params string[] keys) => Entries().Values.FirstOrDefault(entry => !keys.Contains(entry.Key)) is { } unknown
        ? throw InputException.At(File, unknown.Line, $"unknown key {InputException.Quote(unknown.Key)}{(Key == "" ? " outside any [table]" : $" in '{Key}'")}. {InputException.Suggest(unknown.Key, keys)}")
        : this;

    public IReadOnlyList<TomlValue> Items() => Content as List<TomlValue> ?? throw Error("must be a list, as in [a, b]");

    /// <summary>The items of a list, or this value alone.</summary>
    public IReadOnlyList<TomlValue> OneOrMore() => Content is List<TomlValue> list ? list.Count > 0 ? list : throw Error("is empty. Give at least one value") : [this];

    public string Text() => Content as string ?? throw Error("must be text in quotes");

    public double Number() => Content switch
    {
        long integer => integer,
        double number => double.IsFinite(number) ? number : throw Error(Invariant($"is {number}; it must be a finite number")),
        _ => throw Error("must be a number, without quotes"),
    };

    public double Number(double above, double atMost) => Number() is var number && number > above && number <= atMost
        ? number
        : throw Error($"is {Numbers.Exact(number)}; it must be above {Numbers.Exact(above)} and at most {Numbers.Exact(atMost)}");

    public int Integer(int least = int.MinValue, int most = int.MaxValue) => Number() is var number && double.IsInteger(number) && number >= least && number <= most
        ? (int)number
        : throw Error($"is {Numbers.Exact(number)}; it must be a whole number" + (least == int.MinValue ? "" : Invariant($" from {least} to {most}")));

    public Complex Permittivity() => !IsText ? Number()
        : Numbers.TryParseComplex(Text(), out var value) ? value
        : throw Error($"is {InputException.Quote(Text())}; write a number like 4 or \"-2+0.3i\"");

    public Vector3D Vector() => Items() is [var x, var y, var z] ? new(x.Number(), y.Number(), z.Number()) : throw Error("must have three numbers, as in [0, 0, 1]");

    public Vector3D Direction() => Vector() is { Length: > 0 and < double.PositiveInfinity } vector ? vector.Normalized() : throw Error("must be a direction that is not zero, as in [0, 0, 1]");

    public string Word(IEnumerable<string> known) => Text().Trim().ToLowerInvariant() is var word && known.Contains(word)
        ? word
        : throw Error($"is {InputException.Quote(Text())}, which is unknown. {InputException.Suggest(Text(), known)}");

    public T Choice<T>(params T[] allowed)
        where T : struct, Enum
    {
        var choices = (allowed.Length > 0 ? allowed : Enum.GetValues<T>()).ToDictionary(choice => Names.Of(choice));
        return choices[Word(choices.Keys)];
    }

    /// <summary>Builds something from this table, and points any broken rule at the key of the same name.</summary>
    public T Build<T>(Func<T> build)
    {
        try
        {
            return build();
        }
        catch (RuleException broken)
        {
            throw ((IsTable ? this[Names.KeyOf(broken.ParamName ?? "")] : null) ?? this).Error(broken.Rule);
        }
    }
}
