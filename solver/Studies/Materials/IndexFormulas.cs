namespace SurfaceModes.Studies;

/// <summary>The nine dispersion formulas of refractiveindex.info.</summary>
internal static class IndexFormulas
{
    public const int Count = 9;

    /// <summary>n at a wavelength in µm. It is imaginary where a formula's n² is negative.</summary>
    public static Complex Index(int formula, double[] coefficients, double micrometres)
    {
        double square = micrometres * micrometres;
        double C(int number) => coefficients.ElementAtOrDefault(number - 1);

        // A term of no amplitude is skipped: its other factor can be 0/0.
        double Term(int number, double factor) => C(number) == 0 ? 0 : C(number) * factor;
        double Pairs(int first, Func<double, double> factor) => Enumerable.Range(0, coefficients.Length).Sum(i => Term(first + 2 * i, factor(C(first + 2 * i + 1))));
        double Pole(int number) => Term(number, Math.Pow(micrometres, C(number + 1)) / (square - Math.Pow(C(number + 2), C(number + 3))));
        double Power(double exponent) => Math.Pow(micrometres, exponent);
        static double FromRefraction(double ratio) => (1 + 2 * ratio) / (1 - ratio);
        return formula switch
        {
            1 => Complex.Sqrt(1 + C(1) + Pairs(2, pole => square / (square - pole * pole))),
            2 => Complex.Sqrt(1 + C(1) + Pairs(2, pole => square / (square - pole))),
            3 => Complex.Sqrt(C(1) + Pairs(2, Power)),
            4 => Complex.Sqrt(C(1) + Pole(2) + Pole(6) + Pairs(10, Power)),
            5 => C(1) + Pairs(2, Power),
            6 => 1 + C(1) + Pairs(2, pole => 1 / (pole - 1 / square)),
            7 => C(1) + Term(2, 1 / (square - 0.028)) + Term(3, Math.Pow(square - 0.028, -2)) + C(4) * square + C(5) * Power(4) + C(6) * Power(6),
            8 => Complex.Sqrt(FromRefraction(C(1) + Term(2, square / (square - C(3))) + C(4) * square)),
            _ => Complex.Sqrt(C(1) + Term(2, 1 / (square - C(3))) + Term(4, (micrometres - C(5)) / (Math.Pow(micrometres - C(5), 2) + C(6)))),
        };
    }
}
