namespace SurfaceModes.Harness;

/// <summary>Reads one <c>[[checks]]</c> table of a case: a check of one method, or of every one.</summary>
internal static class CheckTable
{
    private const string EveryMethod = "every";

    // With method = "every", the table by.METHOD may set these for one method.
    private static readonly string[] KeysOfAMethod =
    [
        "test_functions",
        "degrees",
        "tolerance",
        "rate",
        "expect",
        "limit",
        "limit_error",
    ];

    private static readonly string[] Keys =
    [
        "quantity",
        "reference",
        "origin",
        "uncertainty",
        "rounding",
        "against",
        "computed_by",
        "method",
        "by",
        .. KeysOfAMethod,
    ];

    /// <param name="statesShape">Whether the case says what its particle is.</param>
    public static Check[] Read(TomlValue table, Particle particle, bool statesShape)
    {
        var quantity = QuantityCatalogue.Read(table, particle, Keys);
        var methods = MethodsOf(table, particle, quantity);
        var reference = ReadReference(table, quantity, particle);

        Check CheckOf(SolverMethod method, TomlValue keys)
        {
            var requirement = ReadRequirement(keys);
            int[] degrees = keys["degrees"] is { } list
                ? ReadDegrees(list, method, requirement.Expected)
                : UsualDegrees(method, quantity, requirement.Expected);
            return new(quantity, reference, method, ReadTestFunctions(keys, method), degrees, requirement)
            {
                StopsEarly = keys["degrees"] is null && requirement.Expected == Convergence.Converged,
                Against = table["against"] is { } name ? Sentence(name) : null,
                ComputedBy = ReadComputedBy(table),
                Line = table.Line,
                Settings = QuantityCatalogue.SettingsOf(table),
                Conflict = statesShape ? quantity.ConflictWith(particle) : null,
            };
        }

        return [.. methods.Select(each => CheckOf(each.Method, each.Keys))];
    }

    public static string Sentence(TomlValue value) =>
        value.Text().Trim() is { Length: > 0 } text ? text : throw value.Error("is empty. Write a sentence");

    // Each method, with the keys as they hold for it.
    private static (SolverMethod Method, TomlValue Keys)[] MethodsOf(
        TomlValue table,
        Particle particle,
        Quantity quantity
    )
    {
        var named = table.Required("method");
        string[] choices = [.. MethodCatalogue.Taking(particle.Arrangement).Select(method => method.Name), EveryMethod];
        if (named.Word(choices) != EveryMethod)
        {
            if (table["by"] is { } stray)
                throw stray.Error($"belongs to method = \"{EveryMethod}\". Remove it");
            table.Required("degrees");
            return [(MethodCatalogue.Named(named.Word(choices)), table)];
        }

        if ((table["degrees"] ?? table["test_functions"]) is { } ofOne)
            throw ofOne.Error($"is not the same for every method. Write it as in by.projection.{ofOne.Key}");

        SolverMethod[] methods = [.. quantity.MethodsOn(particle)];
        var byMethod = table["by"]?.Only([.. methods.Select(method => method.Name)]);
        return [.. methods.Select(method => (method, Overlaid(table, byMethod?[method.Name])))];
    }

    private static TomlValue Overlaid(TomlValue table, TomlValue? own)
    {
        Dictionary<string, TomlValue> entries = new(table.Entries());

        // A method that expects something else does not share the others' limit.
        if (own?["expect"] is not null)
        {
            entries.Remove("limit");
            entries.Remove("limit_error");
        }

        foreach (var (key, value) in own?.Only(KeysOfAMethod).Entries() ?? [])
            entries[key] = value;
        return table with { Content = entries };
    }

    // Rows that must all match start near the method's usual degree. Rows that converge start at its lowest.
    private static int[] UsualDegrees(SolverMethod method, Quantity quantity, Convergence expected)
    {
        var traits = method.Traits;
        int least = traits.UsesSphericalHarmonics ? Math.Min(quantity.LeastDegree, traits.Ladder[^1]) : 0;
        int[] ladder = [.. traits.Ladder.Where(degree => degree >= least)];
        if (expected != Convergence.Matches)
            return ladder;

        int[] usual = [.. ladder.Where(degree => degree <= traits.DefaultDegree).TakeLast(2)];
        return usual.Length > 0 ? usual : ladder[..1];
    }

    private static TestFunctions ReadTestFunctions(TomlValue table, SolverMethod method)
    {
        if (table["test_functions"] is not { } named)
            return TestFunctions.Inner;
        if (!method.Traits.HasTestFunctions)
            throw named.Error("belongs to the projection method. Remove it");
        return named.Choice<TestFunctions>();
    }

    private static SolverMethod? ReadComputedBy(TomlValue table)
    {
        if (table["computed_by"] is not { } named)
            return null;
        if (table["origin"]?.Choice<Origin>() != Origin.Numerical)
            throw named.Error("belongs to origin = \"numerical\". Remove it");

        var converging = MethodCatalogue.Methods.All.Where(method => method.HasSurfaceCharge);
        return MethodCatalogue.Named(named.Word([.. converging.Select(method => method.Name)]));
    }

    private static int[] ReadDegrees(TomlValue list, SolverMethod method, Convergence expected)
    {
        var traits = method.Traits;
        int[] degrees =
        [
            .. list.OneOrMore().Select(degree => degree.WholeNumber(traits.LeastDegree, traits.MaxDegree)),
        ];
        if (degrees.Zip(degrees.Skip(1)).Any(pair => pair.Second <= pair.First))
            throw list.Error("must rise, as in [1, 3, 5]");
        if (degrees.Length < 3 && expected != Convergence.Matches)
            throw list.Error("needs at least three degrees to show convergence. Add some, or say expect = \"matches\"");
        return degrees;
    }

    private static Requirement ReadRequirement(TomlValue table)
    {
        var expected = table["expect"]
            ?.Choice(
                Convergence.Converged,
                Convergence.Matches,
                Convergence.TooSlow,
                Convergence.Stalled,
                Convergence.AnotherValue,
                Convergence.Diverging,
                Convergence.Unjudged,
                Convergence.TooCoarse,
                Convergence.Invalid
            ) ?? Convergence.Converged;
        bool isLimit = expected is not (Convergence.Converged or Convergence.Matches);
        if (!isLimit && (table["limit"] ?? table["limit_error"]) is { } stray)
            throw stray.Error("needs an 'expect' that says how the check falls short, such as \"diverging\"");
        return new(
            table.Required("tolerance").Number(0, 0.5),
            table["rate"]?.Number(0, 0.98) ?? Requirement.DefaultRate,
            expected,
            isLimit ? Sentence(table.Required("limit")) : null,
            table["limit_error"]?.Number(0, double.MaxValue)
        );
    }

    private static Reference ReadReference(TomlValue table, Quantity quantity, Particle particle)
    {
        var given = table.Required("reference");
        if (given.IsText)
        {
            if ((table["origin"] ?? table["uncertainty"] ?? table["rounding"]) is { } stray)
                throw stray.Error("belongs to a reference given as numbers. Remove it");
            if (quantity.ClosedForms.Length == 0)
                throw given.Error("must be numbers: this quantity has no closed form");
            double[] exact = given.Build(() => quantity.ClosedForm(given.Word(quantity.ClosedForms), particle));
            return exact.Length > 0 && exact.All(double.IsFinite)
                ? new(exact, Origin.Exact, 0)
                : throw given.Error("is infinite or empty here. Move eps off the resonance");
        }

        double[] values = [.. Flatten(given)];
        if (quantity.Count is { } count && values.Length != count)
            throw given.Error(Invariant($"has {values.Length} numbers, and this quantity has {count}"));
        return new(
            values,
            table.Required("origin").Choice(Origin.Published, Origin.Independent, Origin.Numerical),
            table["uncertainty"]?.Number(0, 0.5) ?? 0
        )
        {
            Rounding = table["rounding"]?.Number(0, 0.5),
        };
    }

    private static IEnumerable<double> Flatten(TomlValue value) =>
        value.Content switch
        {
            List<TomlValue> => value.OneOrMore().SelectMany(Flatten),
            _ when value.IsTable => Flatten(value.Only("re", "im").Required("re"))
                .Concat(Flatten(value.Required("im"))),
            _ => [value.Number()],
        };
}
