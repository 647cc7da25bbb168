using System.Globalization;

namespace SurfaceModes.Studies;

/// <summary>Numbers as text, the same in every locale.</summary>
internal static class Numbers
{
    private const int UsualDigits = 10;

    /// <summary>Every digit needed to read the number back.</summary>
    public static string Exact(double value) => value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e');

    /// <summary>Every digit, as in -2+0.3i.</summary>
    public static string Exact(Complex value) => Join(value, Exact);

    /// <summary>A line of CSV with every digit. A null is an empty cell.</summary>
    public static string CsvRow(params IEnumerable<double?> values) =>
        string.Join(",", values.Select(value => value is { } number ? Exact(number) : ""));

    /// <summary>With at most so many significant digits.</summary>
    public static string Rounded(double value, int digits) =>
        (value + 0.0).ToString(Invariant($"G{digits}"), CultureInfo.InvariantCulture).Replace('E', 'e');

    /// <summary>With at most ten significant digits.</summary>
    public static string Rounded(double value) => Rounded(value, UsualDigits);

    /// <summary>With at most so many significant digits in each part.</summary>
    public static string Rounded(Complex value, int digits) => Join(value, part => Rounded(part, digits));

    /// <summary>With at most ten significant digits in each part.</summary>
    public static string Rounded(Complex value) => Rounded(value, UsualDigits);

    /// <summary>In brackets, with four significant digits.</summary>
    public static string Rounded(Vector3D value) =>
        $"({string.Join(", ", value.ToArray().Select(part => Rounded(part, 4)))})";

    /// <summary>
    /// The significant digits of a number with this relative error, the first uncertain one included.
    /// </summary>
    public static int DigitsFor(double error) => (int)Math.Clamp(1 - Math.Log10(error), 1, 12);

    /// <summary>The number without the digits below a given size.</summary>
    public static double RoundTo(double value, double size)
    {
        if (!(size > 0))
            return value;

        double unit = Math.Pow(10, Math.Ceiling(Math.Log10(size)));
        return Math.Round(value / unit) * unit;
    }

    /// <summary>The number, rounded to so many significant digits.</summary>
    public static double Significant(double value, int digits) =>
        double.Parse(Rounded(value, digits), CultureInfo.InvariantCulture);

    /// <summary>As <see cref="Rounded(double, int)"/>, but 10 stays 10 at one digit, and is not 1e+01.</summary>
    public static string Plain(double value, int digits) => Rounded(Significant(value, digits));

    /// <summary>A change, with its sign unless it rounds to zero.</summary>
    public static string WithSign(double value, int decimals)
    {
        double rounded = Math.Round(value, decimals, MidpointRounding.AwayFromZero) + 0.0;
        string digits = rounded.ToString(Invariant($"F{decimals}"), CultureInfo.InvariantCulture);
        return rounded > 0 ? $"+{digits}" : digits;
    }

    /// <summary>Two digits and an exponent, for errors and tolerances.</summary>
    public static string Magnitude(double value) =>
        value == 0 ? "0" : value.ToString("0.0e0", CultureInfo.InvariantCulture);

    /// <summary>The same for a bound, which must not be rounded down.</summary>
    public static string MagnitudeAbove(double value) => Magnitude(RoundedUp(value));

    /// <summary>The least number of two digits that is at least a positive value.</summary>
    public static double RoundedUp(double value)
    {
        if (!double.IsNormal(value))
            return value;

        double unit = Math.Pow(10, Math.Floor(Math.Log10(value)) - 1);
        return Significant(unit * Math.Ceiling(Math.Round(value / unit, 10)), 2);
    }

    /// <summary>
    /// Reads 4, 1.0E+00, Fortran's 1.0D+00 and a typeset minus sign. NaN and infinities count as numbers.
    /// </summary>
    public static bool TryParse(string text, out double value)
    {
        string plain = text.Trim().Replace('−', '-').ToLowerInvariant().Replace('d', 'e');
        if (plain.EndsWith("inf", StringComparison.Ordinal))
            plain += "inity";
        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
    }

    /// <summary>Reads a finite number, or inf for a conductor.</summary>
    public static bool TryParsePermittivity(string text, out Complex value)
    {
        if (text.Trim().ToLowerInvariant() is not ("inf" or "+inf" or "infinity" or "∞"))
            return TryParseComplex(text, out value);
        value = Conductor.Permittivity;
        return true;
    }

    /// <summary>Reads a finite 4, -2+0.3i, MATLAB's -2 + 0.3i, Python's (-2+0.3j) and Julia's -2 + 0.3im.</summary>
    public static bool TryParseComplex(string text, out Complex value)
    {
        string plain = text.Trim().Trim('(', ')').Replace('−', '-').ToLowerInvariant();
        var (realText, imaginaryText) = PartsOf(plain.Replace("im", "i", StringComparison.Ordinal));
        bool hasReal = TryParse(realText, out double real);
        bool hasImaginary = TryParse(imaginaryText, out double imaginary);
        value = new(real, imaginary);
        return hasReal && hasImaginary && Complex.IsFinite(value);
    }

    private static (string Real, string Imaginary) PartsOf(string text)
    {
        if (text is not [.., 'i' or 'j'])
            return (text, "0");

        // The imaginary part starts at the last sign that is not an exponent's.
        string sum = text[..^1].TrimEnd('*', ' ').Replace("+-", "-", StringComparison.Ordinal);
        int sign = sum.Length - 1;
        while (sign > 0 && !(sum[sign] is '+' or '-' && sum[sign - 1] is not ('e' or 'd')))
            sign--;

        string real = sign > 0 ? sum[..sign] : "0";
        string imaginary = sign > 0 ? sum[sign] + sum[(sign + 1)..].Trim() : sum;
        return (real, imaginary is "" or "+" or "-" ? imaginary + "1" : imaginary);
    }

    private static string Join(Complex value, Func<double, string> format)
    {
        if (value == Conductor.Permittivity)
            return "inf";
        if (value.Imaginary == 0)
            return format(value.Real);

        char sign = value.Imaginary < 0 ? '-' : '+';
        return $"{format(value.Real)}{sign}{format(Math.Abs(value.Imaginary))}i";
    }
}
