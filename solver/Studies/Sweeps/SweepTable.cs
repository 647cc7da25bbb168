namespace SurfaceModes.Studies;

/// <summary>One resonance or peak of one shape.</summary>
/// <param name="Branch">From 1. It stays the same while the resonance changes continuously.</param>
/// <param name="Values">One for each of the table's columns. The first says where it lies.</param>
internal sealed record SweepRow(int Index, int Branch, double?[] Values);

/// <summary>What a sweep found.</summary>
/// <param name="Columns">The branch's title, and then those of the values.</param>
/// <param name="Problems">For each shape, why it has no rows or missed its tolerance.</param>
internal sealed record SweepTable(SweptShapes Shapes, string[] Columns, SweepRow[] Rows, string?[] Problems)
{
    private const int Format = 1;

    /// <summary>Whether a shape missed the accuracy that was asked for.</summary>
    public bool Failed { get; init; }

    /// <summary>The largest of all shapes.</summary>
    public double ErrorEstimate { get; init; }

    /// <summary>What no estimate covers.</summary>
    public string[] Warnings { get; init; } = [];

    /// <summary>For each shape, if there is a material.</summary>
    public Spectrum?[] Spectra { get; init; } = [];

    /// <summary>Rows with the branches numbered from 1, in the order in which they appear.</summary>
    public static SweepRow[] Renumbered(IEnumerable<SweepRow> rows)
    {
        SweepRow[] all = [.. rows];
        int[] order = [.. all.Select(row => row.Branch).Distinct()];
        return
        [
            .. all.Select(row => row with { Branch = Array.IndexOf(order, row.Branch) + 1 })
                .OrderBy(row => (row.Index, row.Branch)),
        ];
    }

    /// <summary>A shape with no rows has one with no values.</summary>
    public string ToCsv()
    {
        var byShape = Rows.ToLookup(row => row.Index);
        IEnumerable<string> LinesOf(int index)
        {
            double?[] varied = [.. Shapes.Variations.Select(each => each.Values[index])];
            var own = byShape[index]
                .Select(row => (double?[])[row.Branch, .. row.Values])
                .DefaultIfEmpty(new double?[Columns.Length]);
            return own.Select(values =>
                $"{Numbers.CsvRow([.. varied, .. values])},{Cell(Problems[index] ?? "")},{Format}"
            );
        }

        string titles = string.Join(
            ',',
            [.. Shapes.Variations.Select(each => Cell(each.Key)), .. Columns, "problem", "format"]
        );
        return string.Join('\n', [titles, .. Enumerable.Range(0, Shapes.Count).SelectMany(LinesOf), ""]);
    }

    // A message starts with a file's name, which a spreadsheet must not take for a formula.
    private static string Cell(string text)
    {
        if (text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '.' or '_' or '[' or ']'))
            return text;
        string guarded = text[0] is '=' or '+' or '-' or '@' ? "'" + text : text;
        return $"\"{Table.Plain(guarded).Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }
}
