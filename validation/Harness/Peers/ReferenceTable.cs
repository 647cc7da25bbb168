namespace SurfaceModes.Harness;

/// <summary>One row of <c>surfmodes references</c>.</summary>
/// <param name="Uncertainty">How far the value may be off. It is absolute.</param>
internal sealed record ReferenceValue(
    string Case,
    string Quantity,
    Complex? Permittivity,
    Complex Value,
    double Uncertainty,
    Origin Origin
);

/// <summary>The values that the cases are held to, each once, and spelled as in a results file.</summary>
internal static class ReferenceTable
{
    private const string Titles = "case,quantity,permittivity,re,im,uncertainty,origin";

    // Two closed forms of one value differ by less than this share of its scale.
    private const double SameValue = 1e-12;

    /// <summary>Those of the built-in cases and of the ensembles.</summary>
    public static IEnumerable<ReferenceValue> OfAll() =>
        CaseLibrary.BuiltInNames.Select(CaseLibrary.BuiltIn).SelectMany(Of).Concat(OfEnsembles());

    /// <param name="places">Files, folders and built-in names.</param>
    public static IEnumerable<ReferenceValue> Of(IReadOnlyList<string> places, Action<Note> tell)
    {
        CaseLibrary.RefuseEmptyFolders(places);
        string[] ensembles = [.. places.Where(place => !Path.Exists(place)).Intersect(OutsideFigures.Rows.Keys)];
        var cases = CaseLibrary.Find([.. places.Except(ensembles)], tell);
        if (cases.FirstOrDefault(benchmark => benchmark.Checks.Count == 0) is { } bare)
        {
            throw new InputException(
                $"{bare.Place}: it has no checks, and so no references. 'surfmodes add' makes them."
            );
        }

        return cases.SelectMany(Of).Concat(OfEnsembles().Where(row => ensembles.Contains(row.Case)));
    }

    public static IEnumerable<ReferenceValue> Of(BenchmarkCase benchmark)
    {
        var statements = benchmark.Checks.SelectMany(check => StatementsOf(check, benchmark.Particle));
        var byKey = statements
            .Concat(ClosedFormsAsked(benchmark))
            .GroupBy(statement => (statement.Name, statement.Values[0].Permittivity));
        return from rivals in byKey
            from statement in EachOnce(rivals)
            from named in statement.Values
            select new ReferenceValue(
                benchmark.Name,
                statement.Name,
                named.Permittivity,
                named.Value,
                statement.Uncertainty * named.Scale,
                statement.Origin
            );
    }

    public static string ToCsv(IEnumerable<ReferenceValue> values) =>
        $"{Titles}\n{string.Concat(values.Select(LineOf))}";

    private static string LineOf(ReferenceValue row)
    {
        // Adding zero turns −0 into 0.
        string[] cells =
        [
            CaseCell.Write(row.Case),
            CaseCell.OfWords(row.Quantity),
            row.Permittivity is { } eps ? Numbers.Exact(eps) : "",
            Numbers.Exact(row.Value.Real + 0.0),
            Numbers.Exact(row.Value.Imaginary + 0.0),
            row.Uncertainty == 0 ? "0" : Numbers.MagnitudeAbove(row.Uncertainty),
            Names.Of(row.Origin),
        ];
        return string.Join(',', cells) + "\n";
    }

    private static IEnumerable<ReferenceValue> OfEnsembles() =>
        from ensemble in OutsideFigures.Rows
        from statistic in ensemble.Value.WithStandardErrors()
        let figure = statistic.Figure
        select new ReferenceValue(ensemble.Key, statistic.Name, null, figure.Value, figure.Error, Origin.Independent);

    private static IEnumerable<Statement> StatementsOf(Check check, Particle particle)
    {
        var values = check.Quantity.Named(check.Reference.Values);

        // An ellipsoid's resonance for any field is one of its three.
        if (check is { Quantity: ResonanceQuantity, Reference.Origin: Origin.Exact })
            values = BrightestQuantity.Resonances.Named(BrightestQuantity.Resonances.ClosedForm("ellipsoid", particle));

        // What a scheme gives at one degree must not pass for the shape's true value.
        bool isOfAScheme = check.Evidence == Evidence.SameScheme;
        string prefix = isOfAScheme ? Invariant($"{check.MethodLabel} at N = {check.Degrees[0]}: ") : "";

        // Where a case states no uncertainty, all that is known is the tolerance at which its check holds.
        var reference = check.Reference;
        bool isStated = reference.Origin == Origin.Exact || reference.Doubt > 0;
        double uncertainty = isStated ? reference.Doubt : check.Requirement.Tolerance;
        string source = check.Against ?? Names.Of(reference.Origin);
        return from same in ByName(values)
            select new Statement(prefix + same[0].Name, same, reference.Origin, uncertainty, source);
    }

    // Another solver is held to these on any ellipsoid, whatever the case's own checks are.
    private static IEnumerable<Statement> ClosedFormsAsked(BenchmarkCase benchmark)
    {
        var question = new Question(benchmark);
        if (question.IsOfASource || Ellipsoid.Of(benchmark.Particle) is null)
            return [];

        Quantity[] asked = [BrightestQuantity.Resonances, new PolarizabilityQuantity(question.Permittivities, null)];
        var values = asked.SelectMany(quantity => quantity.Named(quantity.ClosedForm("ellipsoid", benchmark.Particle)));
        return ByName(values).Select(same => new Statement(same[0].Name, same, Origin.Exact, 0, "ellipsoid"));
    }

    private static IEnumerable<NamedValue[]> ByName(IEnumerable<NamedValue> values) =>
        values.GroupBy(value => (value.Name, value.Permittivity)).Select(same => same.ToArray());

    // The best known keeps the plain name. One with other values gets its source's name too.
    private static List<Statement> EachOnce(IEnumerable<Statement> rivals)
    {
        List<Statement> kept = [];
        foreach (var rival in rivals.OrderBy(each => (each.Uncertainty, each.Origin)))
        {
            if (kept.Exists(rival.IsSameAs))
                continue;

            kept.Add(kept.Count == 0 ? rival : rival with { Name = $"{rival.Name} ({rival.Source})" });
        }

        return kept;
    }

    /// <summary>What one source says of one name: a value, or the three resonances.</summary>
    /// <param name="Uncertainty">Relative to each value's scale.</param>
    private sealed record Statement(string Name, NamedValue[] Values, Origin Origin, double Uncertainty, string Source)
    {
        public bool IsSameAs(Statement other) =>
            Values.Length == other.Values.Length && Values.Zip(other.Values, AreSame).All(isSame => isSame);

        private static bool AreSame(NamedValue first, NamedValue second) =>
            (first.Value - second.Value).Magnitude <= SameValue * first.Scale;
    }
}
