namespace SurfaceModes.Harness;

/// <summary>Recognises a tensor that is right in another convention.</summary>
internal static class Conventions
{
    private const double VacuumPermittivity = 8.8541878188e-12;

    // Empirical. An explanation must leave no more error than a coarse mesh would, and remove most of it. Of those
    // that are about as good, the simplest is given.
    private const double LargestLeftOver = 0.1;
    private const double LeastGain = 3;
    private const double AsGood = 1.2;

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
        double ErrorIn(Convention convention)
        {
            Complex[] expected = [.. entries.Select(entry => convention.Entry(reference, entry / 3, entry % 3))];
            return ComplexList.Norm(ComplexList.Minus(values, expected)) / ComplexList.Norm(expected);
        }

        var candidates = All(volume).Select(convention => (convention.Names, Error: ErrorIn(convention))).ToList();
        double ours = candidates[0].Error;
        double least = candidates.Min(candidate => candidate.Error);
        if (!(least < LargestLeftOver && least < ours / LeastGain))
            return null;

        var asGood = candidates.Where(candidate => candidate.Error <= AsGood * least + 1e-9);
        return string.Join(", and ", asGood.MinBy(candidate => candidate.Names.Length).Names);
    }

    // Our own comes first.
    private static IEnumerable<Convention> All(double volume)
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
        (bool IsConjugate, string? Name)[] times =
        [
            (false, null),
            (true, "the opposite sign of Im ε (time as exp(+iωt))"),
        ];
        return from factor in factors
            from time in times
            from axes in Axes
            let names = new[] { factor.Name, time.Name, axes.Name }.OfType<string>()
            select new Convention(factor.Factor, time.IsConjugate, axes.Order, [.. names]);
    }

    /// <param name="Names">How it differs from ours.</param>
    private sealed record Convention(double Factor, bool IsConjugate, int[] Order, string[] Names)
    {
        public Complex Entry(ComplexTensor ours, int row, int column)
        {
            var value = Factor * ours[Order[row], Order[column]];
            return IsConjugate ? Complex.Conjugate(value) : value;
        }
    }
}
