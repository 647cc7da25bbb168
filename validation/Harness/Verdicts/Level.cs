using MathNet.Numerics;

namespace SurfaceModes.Harness;

/// <summary>A solver's values at one resolution.</summary>
/// <param name="Unknowns">Anything whose inverse square root goes as the mesh width. A degree N counts as N².</param>
internal sealed record Level(int Unknowns, Complex[] Values)
{
    public double MeshWidth => 1 / Math.Sqrt(Unknowns);
}

/// <summary>How far values are from the reference, and how large a difference of values is in the same unit.</summary>
/// <param name="RoundOff">A difference up to this size is none.</param>
internal sealed record ErrorMeasure(Func<Complex[], double> Error, Func<Complex[], double> Size, double RoundOff = 0);

/// <summary>A list of complex numbers as a vector.</summary>
internal static class ComplexList
{
    public static Complex[] Minus(Complex[] left, Complex[] right) => [.. left.Zip(right, Complex.Subtract)];

    public static Complex[] Along(Complex[] start, Complex[] step, double times) =>
        [.. start.Zip(step, (value, change) => value + times * change)];

    public static double Dot(Complex[] left, Complex[] right) =>
        left.Zip(right, (first, second) => (first * second.Conjugate()).Real).Sum();

    public static double Norm(IEnumerable<Complex> values) => Math.Sqrt(values.Sum(value => value.MagnitudeSquared()));
}
