namespace SurfaceModes.Studies;

/// <summary>
/// A value in a TOML file that knows its place, so that every complaint names the file, the line and the key.
/// </summary>
internal sealed record TomlValue(string File, int Line, string Key, object Content)
{
    public bool IsText => Content is string;

    /// <summary>What paths in the file are relative to.</summary>
    public string Folder => Path.GetDirectoryName(File) ?? "";

    public bool IsTable => Content is Dictionary<string, TomlValue>;

    /// <summary>A table's value for a key, or null if it has none.</summary>
    public TomlValue? this[string key] => Entries().GetValueOrDefault(key);

    /// <summary>The error that names this value's file, line and key.</summary>
    public InputException Error(string problem)
    {
        string subject = Key == "" ? "the file" : $"'{Key}'";
        string stop = problem is [.., '?' or '.'] ? "" : ".";
        return InputException.At(File, Line, $"{subject} {problem}{stop}");
    }

    /// <summary>A table's keys and values.</summary>
    public Dictionary<string, TomlValue> Entries() =>
        Content as Dictionary<string, TomlValue> ?? throw Error($"must be a table, as in [{Key}] or {{ key = value }}");

    /// <summary>A table's value for a key that it must have.</summary>
    public TomlValue Required(string key) => this[key] ?? throw Error($"has no '{key}'. Add it");

    /// <summary>This table, once it is known to have no other keys.</summary>
    public TomlValue Only(params string[] keys)
    {
        if (Entries().Values.FirstOrDefault(entry => !keys.Contains(entry.Key)) is not { } unknown)
            return this;

        string place = Key == "" ? "outside any [table]" : $"in '{Key}'";
        string advice = InputException.Suggest(unknown.Key, keys);
        throw InputException.At(
            File,
            unknown.Line,
            $"unknown key {InputException.Quote(unknown.Key)} {place}. {advice}"
        );
    }

    /// <summary>A list's values.</summary>
    public IReadOnlyList<TomlValue> Items() =>
        Content as List<TomlValue> ?? throw Error("must be a list, as in [a, b]");

    /// <summary>The items of a list, or this value alone.</summary>
    public IReadOnlyList<TomlValue> OneOrMore() =>
        Content switch
        {
            List<TomlValue> { Count: 0 } => throw Error("is empty. Give at least one value"),
            List<TomlValue> list => list,
            _ => [this],
        };

    public string Text() => Content as string ?? throw Error("must be text in quotes");

    public bool Boolean() => Content as bool? ?? throw Error("must be true or false, without quotes");

    public double Number() =>
        Content switch
        {
            long integer => integer,
            double number when double.IsFinite(number) => number,
            double number => throw Error(Invariant($"is {number}; it must be a finite number")),
            _ => throw Error("must be a number, without quotes"),
        };

    /// <summary>The number that it must be, above one bound and at most the other.</summary>
    public double Number(double above, double atMost)
    {
        double number = Number();
        if (number > above && number <= atMost)
            return number;

        string range = $"above {Numbers.Exact(above)} and at most {Numbers.Exact(atMost)}";
        throw Error($"is {Numbers.Exact(number)}; it must be {range}");
    }

    /// <summary>The whole number that it must be, from one bound to the other.</summary>
    public int WholeNumber(int least = int.MinValue, int most = int.MaxValue)
    {
        double number = Number();
        if (double.IsInteger(number) && number >= least && number <= most)
            return (int)number;

        string range = least == int.MinValue ? "" : Invariant($" from {least} to {most}");
        throw Error($"is {Numbers.Exact(number)}; it must be a whole number{range}");
    }

    /// <summary>A number, a complex one in quotes, or inf for a conductor.</summary>
    public Complex Permittivity()
    {
        if (!IsText)
            return Content is double.PositiveInfinity ? Conductor.Permittivity : Number();
        if (Numbers.TryParsePermittivity(Text(), out var value))
            return value;
        throw Error($"is {InputException.Quote(Text())}; write a number like 4 or \"-2+0.3i\"");
    }

    /// <summary>A list of three numbers.</summary>
    public Vector3D Vector()
    {
        if (Items() is not [var x, var y, var z])
            throw Error("must have three numbers, as in [0, 0, 1]");
        return new(x.Number(), y.Number(), z.Number());
    }

    /// <summary>A list of three numbers, as a unit vector.</summary>
    public Vector3D Direction()
    {
        if (Vector().Length is not (> 0 and < double.PositiveInfinity))
            throw Error("must be a direction that is not zero, as in [0, 0, 1]");
        return Vector().Normalized();
    }

    /// <summary>The one of these words that it must be.</summary>
    public string Word(IEnumerable<string> known)
    {
        string word = Text().Trim().ToLowerInvariant();
        if (!known.Contains(word))
        {
            throw Error(
                $"is {InputException.Quote(Text())}, which is unknown. {InputException.Suggest(Text(), known)}"
            );
        }

        return word;
    }

    /// <summary>The one of these members that it must name. With none given, any member will do.</summary>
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
