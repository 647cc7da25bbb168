using System.Text.RegularExpressions;

namespace SurfaceModes.Studies;

/// <summary>What the text around a scan says of it. JCAMP-DX's fields are read, which JASCO's exports share.</summary>
/// <param name="rows">The later of two fields counts.</param>
internal sealed partial class ExportHeader(TextRow[] rows)
{
    public string? XUnits => Field("XUNITS")?.Value;

    public string? YUnits => Field("YUNITS")?.Value;

    public double XFactor => Number("XFACTOR") ?? 1;

    public double YFactor => Number("YFACTOR") ?? 1;

    /// <summary>Refuses the forms with several points on a line, of which only the first would be read.</summary>
    public static void RefusePacked(TextRow[] rows)
    {
        if (rows.FirstOrDefault(row => Packed().IsMatch(row.Text)) is { } packed)
        {
            throw packed.Error(
                "JCAMP-DX's packed form X++(Y..Y) is not read. Export the spectrum as (XY..XY) or as CSV."
            );
        }
    }

    /// <summary>Refuses a scan that is not the one that its header describes.</summary>
    public void Require(int rowCount, int columnCount)
    {
        if (columnCount != 2 && rows.LastOrDefault(row => Pairs().IsMatch(row.Text)) is { } form)
            throw form.Error("several (XY..XY) pairs on a line are not read. Export one on each line, or CSV.");
        if (Number("NPOINTS") is { } stated && stated != rowCount && Field("NPOINTS") is { Row: var row })
            throw row.Error(Invariant($"this says {stated} points, and there are {rowCount} rows. Export it again."));
    }

    [GeneratedRegex(@"X *\+\+ *\( *[YRI] *\.\.", RegexOptions.IgnoreCase)]
    private static partial Regex Packed();

    [GeneratedRegex(@"\( *XY *\.\. *XY *\)", RegexOptions.IgnoreCase)]
    private static partial Regex Pairs();

    [GeneratedRegex(
        @"^[#"" ]*(?<key>[XY][ _]?(UNITS?|FACTOR)|NPOINTS)\b[=:,;""\s]*(?<value>[^$]*)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex KeyAndValue();

    private (TextRow Row, string Value)? Field(string key)
    {
        foreach (var row in Enumerable.Reverse(rows))
        {
            var parts = KeyAndValue().Match(row.Text).Groups;
            string found = string.Concat(parts["key"].Value.Where(char.IsLetter)).ToUpperInvariant();
            if (found == key || found + "S" == key)
                return (row, parts["value"].Value.Trim(' ', '\t', '"', ',', ';'));
        }

        return null;
    }

    private double? Number(string key)
    {
        if (Field(key) is not var (row, text))
            return null;
        return Numbers.TryParse(text.Replace(',', '.'), out double value) && value > 0 && double.IsFinite(value)
            ? value
            : throw row.Error($"{key} must be a number above 0.");
    }
}
