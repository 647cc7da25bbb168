namespace SurfaceModes.Harness;

/// <summary>
/// Grades another solver on a case's emitter or electron. The case says where that is, and at which permittivities.
/// </summary>
internal sealed class PeerSources(BenchmarkCase benchmark)
{
    // Entries under this share of the reaction are zero but for round-off.
    private const double Vanishing = 1e-9;

    /// <summary>One for each quantity that another solver can answer.</summary>
    public (SourceQuantity Quantity, Reference Reference)[] Asked { get; } =
    [
        .. benchmark
            .Checks.Where(check => check.Quantity is EmitterQuantity or ElectronQuantity)
            .DistinctBy(check => check.Quantity.Label)
            .Select(check => ((SourceQuantity)check.Quantity, check.Reference)),
    ];

    /// <summary>Each row that a results file can have, as its quantity and its permittivity.</summary>
    public IEnumerable<(string Name, Complex Permittivity)> Rows =>
        (
            from each in Asked
            from eps in each.Quantity.Permittivities
            from name in each.Quantity.Names
            select (name, eps)
        ).Distinct();

    /// <summary>Those that some results leave out, in words.</summary>
    public IEnumerable<string> Uncovered(PeerSeries[] results)
    {
        var given = results
            .Where(series => series.IsOfASource)
            .SelectMany(NamesOf, (series, name) => (name, series.Permittivity));
        return from missing in Rows.Except(given).GroupBy(row => row.Item2, row => row.Item1)
            select $"{string.Join(", ", missing)} at eps = {Numbers.Exact(missing.Key)}";
    }

    /// <exception cref="InputException">The case has no one reference for it.</exception>
    public CheckResult[] Grade(PeerSeries series, double tolerance)
    {
        string[] names = NamesOf(series);
        string subject = $"{series.Case}, {string.Join(", ", names)} at eps = {Numbers.Exact(series.Permittivity)}";
        var fitting = Array.FindAll(Asked, each =>
            each.Quantity.Permittivities.Contains(series.Permittivity) && names.All(each.Quantity.Names.Contains)
        );
        if (fitting is not [var (quantity, reference)])
        {
            throw new InputException(
                fitting.Length == 0
                    ? $"{subject}: the case has no reference for that. 'surfmodes kit' writes the rows that it has."
                    : $"{subject}: the case has that source in several places. Give each a case of its own."
            );
        }

        int count = quantity.Names.Length;
        int first = 2 * count * Array.IndexOf(quantity.Permittivities, series.Permittivity);
        Complex[] whole =
        [
            .. Enumerable
                .Range(first, count)
                .Select(k => new Complex(reference.Values[k], reference.Values[k + count])),
        ];
        Complex[] expected = Array.ConvertAll(names, name => whole[Array.IndexOf(quantity.Names, name)]);
        double norm = ComplexList.Norm(expected);
        if (!(norm > Vanishing * ComplexList.Norm(whole)))
        {
            throw new InputException(
                $"{subject}: those are all zero in the reference, so they test nothing. Add a diagonal entry."
            );
        }

        string label = $"{quantity.Subject}, at eps = {Numbers.Exact(series.Permittivity)}";
        CheckResult Judged(string title, Func<Complex, Complex> partOf)
        {
            var part = Array.ConvertAll(expected, value => partOf(value));
            double Size(Complex[] difference) => ComplexList.Norm(difference) / ComplexList.Norm(part);
            var measure = new ErrorMeasure(values => Size(ComplexList.Minus(values, part)), Size);
            Level[] levels =
            [
                .. series.Levels.Select(level => level with { Values = [.. level.Values.Select(partOf)] }),
            ];
            var ofPart = reference with
            {
                Uncertainty = reference.Uncertainty * ComplexList.Norm(whole) / ComplexList.Norm(part),
            };
            var table = new PeerTable(title, levels, part, measure, ofPart) { Gap = series.Gap, EntryNames = names };
            return table.Judge(tolerance) with { Settings = string.Join(", ", names) };
        }

        // The imaginary part is the rate or the loss, and may be too small for the whole to test it.
        static Complex Imaginary(Complex value) => Complex.IsFinite(value) ? value.Imaginary : double.NaN;
        var ofWhole = Judged(label, value => value);
        bool isLossy = expected.Any(value => Math.Abs(value.Imaginary) > Vanishing * norm);
        return isLossy ? [ofWhole, Judged($"imaginary part of the {label}", Imaginary)] : [ofWhole];
    }

    private static string[] NamesOf(PeerSeries series) =>
        series.Quantity == PeerQuantity.Electron
            ? [Electron.Name]
            : Array.ConvertAll(series.Entries, EmitterQuantity.NameOf);
}
