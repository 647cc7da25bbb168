namespace SurfaceModes.Studies;

/// <summary>The tables <c>[[bodies]]</c> and <c>[substrate]</c>.</summary>
internal sealed class AssemblyFile(TomlValue document, bool roundsCreases, Action<Note>? tell)
{
    private const double LargestPermittivity = 1e12;

    private static readonly string[] OwnKeys = ["position", "axis", "spin", "permittivity", "material"];

    // Equal bodies are read once, by their keys as given, and then share one particle.
    private readonly Dictionary<string, LoneParticle> forms = [];
    private readonly Dictionary<string, Material> materials = [];

    public AssemblyParticle Read()
    {
        var list = document["bodies"];
        if (list is not null && document["shape"] is { } both)
            throw both.Error("cannot go with [[bodies]], which take its place. Make it one of them");
        if (list is { IsTable: true })
            throw list.Error("needs double brackets: start each body with [[bodies]]");
        if (list?.Items().Count is 0 or > Arrangement.MaxBodies)
            throw list.Error(Invariant($"has {list.Items().Count} entries; give from 1 to {Arrangement.MaxBodies}"));

        Member[] members = list is null
            ? [new(ParticleFile.OneBody(document, roundsCreases, tell), default, new())]
            : [.. list.Items().Select(ReadBody)];
        var substrate = document["substrate"] is { } table ? ReadSubstrate(table) : null;
        try
        {
            var assembly = new AssemblyParticle(members, substrate, materials);
            WarnOfIdleCores(assembly.Arrangement);
            return assembly;
        }
        catch (ContactException contact)
        {
            int line = (list?.Items()[contact.Body] ?? document.Required("substrate")).Line;
            const string advice = "Leave a gap between all surfaces. Bodies count from 0.";
            throw InputException.At(document.File, line, $"{contact.Message}. {advice}");
        }
        catch (RuleException broken)
        {
            throw InputException.At(
                document.File,
                (list ?? document.Required("substrate")).Line,
                $"the {broken.Message}"
            );
        }
    }

    private static string Spelt(TomlValue value) =>
        value.Content switch
        {
            List<TomlValue> items => $"[{string.Join(",", items.Select(Spelt))}]",
            Dictionary<string, TomlValue> entries =>
                $"{{{string.Join(",", entries.Select(entry => $"{entry.Key}={Spelt(entry.Value)}").Order())}}}",
            _ => value.IsText ? TomlDocument.Quote(value.Text()) : Invariant($"{value.Content}"),
        };

    private static Complex ReadPermittivity(TomlValue given)
    {
        Complex value = given.Permittivity();
        if (value.Imaginary < 0)
            throw given.Error("would amplify. Give loss as a positive imaginary part, as in \"-10+1i\"");
        if (value.Magnitude > LargestPermittivity && value != Conductor.Permittivity)
            throw given.Error("must be at most 1e12 in size, or inf for a conductor");
        return value;
    }

    private void WarnOfIdleCores(Arrangement arrangement)
    {
        foreach (var core in arrangement.Bodies.Where(body => body.Filling == arrangement.ShellOf(body)?.Filling))
        {
            string cause = Invariant($"body {core.Number} is of the same material as the body around it");
            tell?.Invoke(
                Note.Warning(
                    $"{document.File}: {cause}, so it has no effect. Give it a 'permittivity' or a 'material'."
                )
            );
        }
    }

    private Member ReadBody(TomlValue table)
    {
        table.Only([.. ShapeFile.Keys, .. OwnKeys]);
        return new(ReadForm(table), table["position"]?.Vector() ?? default, ReadFilling(table))
        {
            Axis = table["axis"]?.Direction() ?? Vector3D.UnitZ,
            Spin = ReadSpin(table["spin"]),
        };
    }

    private double ReadSpin(TomlValue? spin)
    {
        if (spin is not null && ShapeDoubts.OfTurn(spin) is { } doubt)
            tell?.Invoke(Note.Warning(doubt));
        return spin?.Number() ?? 0;
    }

    private LoneParticle ReadForm(TomlValue table)
    {
        var keys = table.Entries().Where(entry => !OwnKeys.Contains(entry.Key)).ToDictionary();
        var shape = table with { Content = keys };
        string spelling = Spelt(shape);
        if (forms.TryGetValue(spelling, out var known))
            return known;

        var alone = document with { Content = new Dictionary<string, TomlValue> { ["shape"] = shape } };
        return forms[spelling] =
            keys.Count == 0
                ? new StarParticle(new ParametricShape())
                : ParticleFile.OneBody(alone, roundsCreases, tell);
    }

    private Filling ReadFilling(TomlValue table)
    {
        if (table["material"] is not { } named)
            return new(table["permittivity"] is { } given ? ReadPermittivity(given) : null);
        if (table["permittivity"] is { } both)
            throw both.Error("cannot go with 'material'. Remove one");

        string name = MaterialKey.Identity(named);
        if (!materials.ContainsKey(name))
            materials[name] = MaterialKey.Read(named);
        return new(Material: name);
    }

    private Substrate ReadSubstrate(TomlValue table)
    {
        var filling = ReadFilling(table.Only("height", "permittivity", "material"));
        if (filling == new Filling())
            throw table.Error("has no 'permittivity' and no 'material'. Add one");
        if (filling.Permittivity is { } permittivity)
            table.Build(() => Fillings.CheckedSubstrate(permittivity));
        return new(table["height"]?.Number() ?? 0, filling);
    }
}
