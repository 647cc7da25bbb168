using System.Text.RegularExpressions;

namespace SurfaceModes.Harness;

/// <summary>One solver's error at one resolution, with what that cost where it is known.</summary>
internal sealed record CurvePoint(int? Unknowns, double? Seconds, double Error);

/// <summary>
/// The errors in one quantity that any solver can give: the three resonances, or a tensor or a reaction at one
/// permittivity. Curves of one name measure the same numbers in the same norm, so they can be compared.
/// </summary>
/// <param name="Uncertainty">That of the reference. Smaller errors say nothing.</param>
internal sealed partial record ErrorCurve(string Quantity, CurvePoint[] Points, double Uncertainty)
{
    /// <summary>None if the check is of another kind, or its reference is not the shape's true value.</summary>
    public static IEnumerable<ErrorCurve> Of(CheckResult check)
    {
        string label = check.PairedBy ?? check.Quantity;
        if (check.Rows.Count == 0 || check.Evidence == Evidence.SameScheme)
            return [];
        if (label == BrightestQuantity.Resonances.Label)
        {
            string name = check.ValueCount == 3 ? label : Invariant($"{check.ValueCount} of the {label}");
            return [CurveOf(check, name, row => row.Error)];
        }

        if (AtPermittivities().Match(label) is not { Success: true } match)
            return [];
        if (check.ByUnknowns)
        {
            return
            [
                CurveOf(check, IsWhole(check, label) ? label : $"{label}: only {check.Settings}", row => row.Error),
            ];
        }

        // Our own checks hold several permittivities, and their error is that of the worst.
        string subject = match.Groups["subject"].Value;
        string[] permittivities = match.Groups["list"].Value.Split(", ");
        return permittivities.Select(
            (eps, index) =>
                CurveOf(check, subject + eps, row =>
                    ErrorOfPart(row.Values, check.Reference, index, permittivities.Length)
                )
        );
    }

    private static bool IsWhole(CheckResult check, string label) =>
        check.ValueCount == PeerSeries.AllEntries.Length
        || label.StartsWith("reaction of an electron", StringComparison.Ordinal)
        || (label.StartsWith("diagonal", StringComparison.Ordinal) && check.ValueCount == 3);

    private static double ErrorOfPart(double[] values, double[] reference, int index, int parts)
    {
        int size = reference.Length / parts;
        if (values.Length != reference.Length || size == 0)
            return double.NaN;

        var part = (index * size)..((index + 1) * size);
        double missed = values[part].Zip(reference[part], (value, right) => Math.Pow(value - right, 2)).Sum();
        return Math.Sqrt(missed / reference[part].Sum(right => right * right));
    }

    private static ErrorCurve CurveOf(CheckResult check, string quantity, Func<Row, double> errorOf)
    {
        CurvePoint PointOf(Row row) => new(check.ByUnknowns ? row.Resolution : row.Unknowns, row.Seconds, errorOf(row));
        return new(quantity, [.. check.Rows.Select(PointOf)], check.Uncertainty ?? 0);
    }

    [GeneratedRegex(@"^(?<subject>(polarizability|(diagonal )?reaction of .*,) at eps = )(?<list>[^ ,]+(, [^ ,]+)*)$")]
    private static partial Regex AtPermittivities();
}
