using System.Text.RegularExpressions;

namespace SurfaceModes.Studies;

/// <summary>A number in a table, with the digits to which it was printed.</summary>
/// <param name="Step">The worth of its last digit.</param>
/// <param name="Unit">Nanometres for each, if it is a size.</param>
internal readonly partial record struct PrintedNumber(double Value, double Step, double Unit)
{
    public double Scaled => Unit * Value;

    /// <summary>Null if the text, which has a decimal point or none, is no finite number.</summary>
    public static PrintedNumber? Parse(string text, double unit = 1)
    {
        if (!Numbers.TryParse(text, out double value) || !double.IsFinite(value))
            return null;

        var digits = Digits().Match(text).Groups;
        double exponent = Numbers.TryParse(digits["exponent"].Value, out double power) ? power : 0;
        return new(value, Math.Pow(10, exponent - digits["decimals"].Length), unit);
    }

    [GeneratedRegex(@"(\.(?<decimals>\d*))?([ed](?<exponent>[-+−]?\d+))?$", RegexOptions.IgnoreCase)]
    private static partial Regex Digits();
}
