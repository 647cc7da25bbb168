namespace SurfaceModes.Harness;

/// <summary>
/// A list of complex vectors or tensors, each stored as its real parts and then its imaginary parts.
/// The error is the largest relative error of any of them, in the Frobenius norm.
/// </summary>
/// <param name="entries">The complex entries of one: 3 or 9.</param>
internal abstract class ComplexQuantity(int entries) : Quantity
{
    public static double[] Flatten(ComplexTensor tensor) =>
        Flatten([.. Enumerable.Range(0, 9).Select(k => tensor[k / 3, k % 3])]);

    public static double[] Flatten(ComplexVector vector) => Flatten([vector.X, vector.Y, vector.Z]);

    public static double[] Flatten(Complex[] values) =>
        [.. values.Select(z => z.Real), .. values.Select(z => z.Imaginary)];

    public override double Error(double[] value, double[] reference) =>
        value.Length == reference.Length ? Largest(Pairs(value, reference).Select(RelativeDistance)) : double.NaN;

    /// <summary>The largest entry of the one that is furthest off.</summary>
    public override (string Value, string Reference) Show(double[] value, double[] reference)
    {
        var (computed, exact) = Pairs(value, reference).MaxBy(RelativeDistance);
        int k = Enumerable.Range(0, entries).MaxBy(i => double.Hypot(exact[i], exact[entries + i]));
        return (
            Numbers.Rounded(new Complex(computed[k], computed[entries + k]), 9),
            Numbers.Rounded(new Complex(exact[k], exact[entries + k]), 9)
        );
    }

    private static double RelativeDistance((double[] Value, double[] Reference) pair) =>
        Math.Sqrt(pair.Value.Zip(pair.Reference, (a, b) => (a - b) * (a - b)).Sum() / pair.Reference.Sum(b => b * b));

    private IEnumerable<(double[], double[])> Pairs(double[] value, double[] reference) =>
        value.Chunk(2 * entries).Zip(reference.Chunk(2 * entries));
}
