namespace SurfaceModes.Harness;

/// <summary>The quantities that a case file can name, and the keys that each takes.</summary>
internal static class QuantityCatalogue
{
    private static readonly Dictionary<string, (string[] Keys, Func<TomlValue, Particle, Quantity> Read)> Own = new()
    {
        ["volume"] = ([], (_, _) => new VolumeQuantity()),
        ["resonance"] = (["field"], (table, _) => new ResonanceQuantity(table.Required("field").Direction())),
        ["resonances"] = ([], (_, _) => BrightestQuantity.Resonances),
        ["strengths"] = ([], (_, _) => BrightestQuantity.Strengths),
        ["modes"] = (["up_to"], (table, _) => new ModesQuantity(table["up_to"]?.WholeNumber(1, 24))),
        ["depolarization"] = (["semi_axes"], (table, _) =>
            new DepolarizationQuantity([
                .. table.Required("semi_axes").OneOrMore().Select(axes => new ParametricShape(axes.Vector())),
            ])
        ),
        ["peaks"] = (["field"], (table, _) => new PeaksQuantity(table.Required("field").Direction())),
        ["polarizability"] = (["eps", "field"], (table, _) =>
            new PolarizabilityQuantity(Permittivities(table.Required("eps")), table["field"]?.Direction())
        ),
        ["field"] = (["eps", "field", "points"], (table, _) =>
            new FieldQuantity(
                table.Required("eps").Permittivity(),
                table.Required("field").Direction(),
                [.. table.Required("points").OneOrMore().Select(point => point.Vector())]
            )
        ),
        ["order-resonances"] = (["order"], (table, _) => new OrderQuantity(table.Required("order").WholeNumber(0, 1))),
        ["growth"] = ([], (_, particle) => new GrowthQuantity(particle)),
        ["retardation"] = (["field"], (table, _) => new RetardationQuantity(table.Required("field").Direction())),
        ["dipoles"] = (["eps", "field", "drive"], DipolesQuantity.Read),
        ["dipole-order"] = (["eps"], (table, particle) =>
            new DipoleOrderQuantity(particle, table.Required("eps").Permittivity())
        ),
        ["emitter"] = (["eps", "at"], (table, particle) => ReadEmitter(table, particle, EmitterQuantity.All)),
        ["emitter-diagonal"] = (["eps", "at"], (table, particle) =>
            ReadEmitter(table, particle, EmitterQuantity.Diagonal)
        ),
        ["far-emitter"] = (["eps", "at"], (table, particle) =>
            new FarEmitterQuantity(
                particle.Arrangement,
                table.Required("at").Vector(),
                Permittivities(table.Required("eps"))
            )
        ),
        ["electron"] = (["eps", "at", "q"], ReadElectron),
        ["reciprocity"] = (["eps", "points"], ReadReciprocity),
        ["slopes"] = (["level"], (table, particle) => new SlopeQuantity(new(particle), Level(table), summed: false)),
        ["slope-sum"] = (["level"], (table, particle) => new SlopeQuantity(new(particle), Level(table), summed: true)),
        ["remainder-order"] = (["level"], (table, particle) => new RemainderQuantity(new(particle), Level(table))),
        ["branches"] = ([], (_, particle) => new BranchQuantity(new(particle), other: false)),
        ["other-mode"] = ([], (_, particle) => new BranchQuantity(new(particle), other: true)),
        ["e1"] = (["eps", "field"], (table, _) =>
            new ResidualQuantity(Residual.E1, table["eps"]?.Permittivity(), table.Required("field").Direction())
        ),
        ["e2"] = (["eps", "field"], (table, _) =>
            new ResidualQuantity(Residual.E2, table["eps"]?.Permittivity(), table.Required("field").Direction())
        ),
    };

    // Any other kind of source has its reaction as a quantity too.
    private static Dictionary<string, (string[] Keys, Func<TomlValue, Particle, Quantity> Read)> Kinds
    {
        get
        {
            Dictionary<string, (string[], Func<TomlValue, Particle, Quantity>)> kinds = new(Own);
            foreach (var source in SourceKind.Catalogue.All)
                kinds.TryAdd(source.Name, (["eps", "at"], (table, particle) => ReadReaction(source, table, particle)));
            return kinds;
        }
    }

    /// <param name="otherKeys">The keys that every check may have.</param>
    public static Quantity Read(TomlValue table, Particle particle, string[] otherKeys)
    {
        table.Only([.. otherKeys.Union(Kinds.Values.SelectMany(kind => kind.Keys))]);
        var (keys, read) = Kinds[table.Required("quantity").Word(Kinds.Keys)];
        string[] allowed = [.. keys, .. otherKeys];
        if (table.Entries().Values.FirstOrDefault(entry => !allowed.Contains(entry.Key)) is { } stray)
            throw stray.Error("does not apply to this quantity. Remove it");
        return table.Build(() => ReadWith(read, table, particle));
    }

    /// <summary>
    /// The keys that a check gives its quantity, in one spelling, so that certificates can be compared.
    /// </summary>
    public static string SettingsOf(TomlValue table)
    {
        string[] keys = Kinds[table.Required("quantity").Word(Kinds.Keys)].Keys;
        var given = keys.Select(key => table[key]).OfType<TomlValue>();
        return string.Join("; ", given.Select(value => $"{value.Key} = {Spelt(value)}"));
    }

    // A source's rules name the source, and in a case that is the key which places it.
    private static Quantity ReadWith(Func<TomlValue, Particle, Quantity> read, TomlValue table, Particle particle)
    {
        try
        {
            return read(table, particle);
        }
        catch (RuleException broken) when (broken.ParamName is "emitter" or Electron.Name)
        {
            throw (table["at"] ?? table.Required("points")).Error($"gives an {broken.ParamName} that {broken.Rule}");
        }
    }

    private static ReactionQuantity ReadReaction(SourceKind kind, TomlValue table, Particle particle)
    {
        double[] place = NumbersOf(table.Required("at"));
        return new(kind.At(place, particle.Arrangement), place, Permittivities(table.Required("eps")));
    }

    private static EmitterQuantity ReadEmitter(TomlValue table, Particle particle, int[] entries) =>
        new(particle.Arrangement, table.Required("at").Vector(), Permittivities(table.Required("eps")), entries);

    private static ElectronQuantity ReadElectron(TomlValue table, Particle particle)
    {
        var at = table.Required("at");
        return NumbersOf(at) is [var x, var y]
            ? new(particle.Arrangement, x, y, table.Required("q").Number(), Permittivities(table.Required("eps")))
            : throw at.Error("must have two numbers, x and y, as in [13, 0]");
    }

    private static ReciprocityQuantity ReadReciprocity(TomlValue table, Particle particle)
    {
        var points = table.Required("points");
        return points.Items() is [var first, var second]
            ? new(particle.Arrangement, first.Vector(), second.Vector(), table.Required("eps").Permittivity())
            : throw points.Error("must have two points, as in [[0, 0, 2], [3, 0, 0]]");
    }

    private static double[] NumbersOf(TomlValue list) => [.. list.OneOrMore().Select(item => item.Number())];

    private static string Spelt(TomlValue value) =>
        value.Key switch
        {
            "eps" => string.Join(" ", Permittivities(value).Select(ComplexParts)),
            "field" => TomlDocument.List(value.Direction().ToArray()),
            "at" => TomlDocument.List(NumbersOf(value)),
            "points" or "semi_axes" => string.Join(
                " ",
                value.OneOrMore().Select(item => TomlDocument.List(item.Vector().ToArray()))
            ),
            _ => Numbers.Exact(value.Number()),
        };

    private static string ComplexParts(Complex value) => TomlDocument.List([value.Real, value.Imaginary]);

    private static int Level(TomlValue table) => table.Required("level").WholeNumber(1, 3);

    private static Complex[] Permittivities(TomlValue value)
    {
        if (!value.IsTable)
            return [.. value.OneOrMore().Select(item => item.Permittivity())];
        Complex from = value.Only("from", "to", "count").Required("from").Permittivity();
        Complex to = value.Required("to").Permittivity();
        int count = value.Required("count").WholeNumber(2, 2000);
        return [.. Enumerable.Range(0, count).Select(i => from + (to - from) * i / (count - 1))];
    }
}
