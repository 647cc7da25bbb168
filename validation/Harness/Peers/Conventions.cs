namespace SurfaceModes.Harness;

/// <summary>Recognises a tensor that is right in another convention.</summary>
internal static class Conventions
{
    private const double VacuumPermittivity = 8.8541878188e-12;

    private static readonly (int[] Order, string? Name)[] Axes =
    [
        ([0, 1, 2], null),
        ([1, 0, 2], "swapped axes x and y"),
        ([2, 1, 0], "swapped axes x and z"),
        ([0, 2, 1], "swapped axes y and z"),
        ([1, 2, 0], "swapped axes, with x, y, z for our y, z, x"),
        ([2, 0, 1], "swapped axes, with x, y, z for our z, x, y"),
    ];

    /// <summary>The fewest changes of convention that explain these values, or null if none do.</summary>
    /// <param name="entries">3·row + column of each value.</param>
    public static string? Explain(Complex[] values, int[] entries, ComplexTensor reference, double volume)
    {
        (double Factor, string? Name)[] factors =
        [
            (1, null),
            (1 / (4 * Math.PI), "a factor 4π too small (4pi: Gaussian units)"),
            (4 * Math.PI, "a factor 4π too large (4pi applied twice)"),
            (1 / volume, "division by the volume"),
            (1 / (3 * volume), "division by three times the volume"),
            (1 / (4 * Math.PI * volume), "division by 4π and the volume"),
            (volume, "a factor of the volume too large"),
            (VacuumPermittivity, "a factor ε₀ (SI units)"),
            (-1, "the opposite overall sign"),
        ];
        var candidates = (
            from factor in factors
            from conjugate in (bool[])[false, true]
            from axes in Axes
            let expected = entries.Select(entry => factor.Factor * reference[axes.Order[entry / 3], axes.Order[entry % 3]]).Select(value => conjugate ? Complex.Conjugate(value) : value).ToArray()
            let names = new[] { factor.Name, conjugate ? "the opposite sign of Im ε (time as exp(+iωt))" : null, axes.Name }.OfType<string>().ToArray()
            select (Names: names, Error: Extrapolation.Norm(Extrapolation.Minus(values, expected)) / Extrapolation.Norm(expected))).ToList();

        // An explanation must remove most of the error, and leave no more than a coarse mesh would.
        double least = candidates.Min(candidate => candidate.Error);
        return least < 0.1 && least < candidates[0].Error / 3 ? string.Join(", and ", candidates.Where(candidate => candidate.Error <= 1.2 * least + 1e-9).MinBy(candidate => candidate.Names.Length).Names) : null;
    }
}
