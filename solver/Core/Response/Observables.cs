namespace SurfaceModes;

/// <summary>What an error estimate covers in one response.</summary>
/// <param name="Values">Each tensor, or list of dipoles, over the volume: so no square overflows in any unit.</param>
/// <param name="Brightest">The three brightest modes and their rivals, or more.</param>
internal sealed record Observables(double Volume, Complex[][] Values, IReadOnlyList<Mode> Brightest)
{
    /// <summary>Each matrix of reactions between other sources than uniform fields, over the volume.</summary>
    public Complex[][] Reactions { get; init; } = [];

    /// <summary>The size of the largest of the values.</summary>
    public double Largest => Values.Select(Norm).Append(0).Max();

    public static Observables Of(IModalResponse response, Complex[] permittivities)
    {
        var tensors = permittivities.Select(response.Polarizability);
        var values = tensors.Select(alpha => Flat([alpha.X, alpha.Y, alpha.Z], response.Volume));
        return new(response.Volume, [.. values], response.BrightModes);
    }

    public static Complex[] Flat(IEnumerable<ComplexVector> vectors, double volume) =>
        [.. vectors.SelectMany(vector => (Complex[])[vector.X / volume, vector.Y / volume, vector.Z / volume])];

    /// <summary>The largest relative difference of a rougher response's from these.</summary>
    public double ChangeFrom(Observables rough)
    {
        double ofVolume = Math.Abs(rough.Volume / Volume - 1);
        return Math.Max(Math.Max(ofVolume, DistanceOfValues(rough)), DistanceOfModes(rough.Brightest));
    }

    /// <summary>That change, and at least the gap to a mode that may be brighter than the third.</summary>
    public double DistanceOf(Observables rough) => Math.Max(ChangeFrom(rough), TieForThird(rough.Brightest));

    public double DistanceOfValues(Observables rough)
    {
        double rescaled = rough.Volume / Volume;
        double Distance(Complex[] own, Complex[] other)
        {
            double difference = Norm(other.Zip(own, (a, b) => rescaled * a - b));
            return difference == 0 ? 0 : difference / Norm(own);
        }

        return Values.Concat(Reactions).Zip(rough.Values.Concat(rough.Reactions), Distance).Aggregate(0.0, Math.Max);
    }

    private static double Norm(IEnumerable<Complex> values) =>
        Math.Sqrt(values.Sum(value => value.Real * value.Real + value.Imaginary * value.Imaginary));

    private static double Gap(Mode a, Mode b) => Math.Abs(a.Permittivity / b.Permittivity - 1);

    private double DistanceOfModes(IReadOnlyList<Mode> rough)
    {
        var before = Mode.ThreeBrightest(rough);
        var after = Mode.ThreeBrightest(Brightest);
        if (before.Length != after.Length)
            return 1;
        return before.Zip(after, Gap).DefaultIfEmpty().Max();
    }

    // If a mode outside the three may really be brighter than the faintest level in them, that one is uncertain by
    // their gap. The second copy of a twofold mode is no rival.
    private double TieForThird(IReadOnlyList<Mode> rough)
    {
        if (Brightest.Skip(3).FirstOrDefault(mode => mode.Permittivity != Brightest[2].Permittivity) is not { } rival)
            return 0;

        var changes = rough.Zip(Brightest, (before, after) => Math.Abs(before.Strength - after.Strength));
        double strengthChange = 2 * changes.Take(4).DefaultIfEmpty().Max();
        return Brightest[2].Strength - rival.Strength < strengthChange ? Gap(Brightest[2], rival) : 0;
    }
}
