using System.Globalization;

namespace SurfaceModes.Studies;

/// <summary>Numbers as text, the same in every locale.</summary>
internal static class Numbers
{
    /// <summary>Every digit needed to read the number back.</summary>
    public static string Exact(double value) => value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e');

    public static string Exact(Complex value) => Join(value, Exact);

    /// <summary>A line of CSV with every digit. A null is an empty cell.</summary>
    public static string CsvRow(params IEnumerable<double?> values) => string.Join(",", values.Select(value => value is { } number ? Exact(number) : ""));

    public static string Rounded(double value, int digits = 10) =>
        (value + 0.0).ToString(Invariant($"G{digits}"), CultureInfo.InvariantCulture).Replace('E', 'e');

    public static string Rounded(Complex value, int digits = 10) => Join(value, part => Rounded(part, digits));

    public static string Rounded(Vector3D value) => $"({string.Join(", ", value.ToArray().Select(part => Rounded(part, 4)))})";

    /// <summary>The significant digits of a number with this relative error, the first uncertain one included.</summary>
    public static int DigitsFor(double error) => (int)Math.Clamp(1 - Math.Log10(error), 1, 12);

    /// <summary>The number without the digits below a given size.</summary>
    public static double RoundTo(double value, double size) => size > 0 && Math.Pow(10, Math.Ceiling(Math.Log10(size))) is var unit ? Math.Round(value / unit) * unit : value;

    public static double Significant(double value, int digits) => double.Parse(Rounded(value, digits), CultureInfo.InvariantCulture);

    /// <summary>Two digits and an exponent, for errors and tolerances.</summary>
    public static string Magnitude(double value) => value == 0 ? "0" : value.ToString("0.0e0", CultureInfo.InvariantCulture);

    /// <summary>Reads 4, 1.0E+00, Fortran's 1.0D+00 and a typeset minus sign. NaN and infinities count as numbers.</summary>
    public static bool TryParse(string text, out double value)
    {
        string plain = text.Trim().Replace('−', '-').ToLowerInvariant().Replace('d', 'e');
        return double.TryParse(plain.EndsWith("inf", StringComparison.Ordinal) ? plain + "inity" : plain, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
    }

    /// <summary>Reads a finite 4, -2+0.3i, MATLAB's -2 + 0.3i, Python's (-2+0.3j) and Julia's -2 + 0.3im.</summary>
    public static bool TryParseComplex(string text, out Complex value)
    {
        string plain = text.Trim().Trim('(', ')').Replace('−', '-').ToLowerInvariant().Replace("im", "i", StringComparison.Ordinal);
        double real, imaginary = 0;
        bool parsed;
        if (plain is [.., 'i' or 'j'])
        {
            plain = plain[..^1].TrimEnd('*', ' ').Replace("+-", "-", StringComparison.Ordinal);
            int sign = plain.Length - 1;
            while (sign > 0 && !(plain[sign] is '+' or '-' && plain[sign - 1] is not ('e' or 'd')))
                sign--;
            string part = sign > 0 ? plain[sign] + plain[(sign + 1)..].Trim() : plain;
            parsed = TryParse(sign > 0 ? plain[..sign] : "0", out real) && TryParse(part is "" or "+" or "-" ? part + "1" : part, out imaginary);
        }
        else
        {
            parsed = TryParse(plain, out real);
        }

        value = new(real, imaginary);
        return parsed && Complex.IsFinite(value);
    }

    private static string Join(Complex value, Func<double, string> format) =>
        value.Imaginary == 0 ? format(value.Real) : $"{format(value.Real)}{(value.Imaginary < 0 ? '-' : '+')}{format(Math.Abs(value.Imaginary))}i";
}
