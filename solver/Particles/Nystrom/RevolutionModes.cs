namespace SurfaceModes;

/// <summary>Turns the eigenvalues of each order into modes. Those of order 1 and above are twofold.</summary>
/// <param name="operatorOf">The operator of any order.</param>
internal sealed class RevolutionModes(
    CommonAxis axis,
    RitzSearch axial,
    RitzSearch transverse,
    Func<int, IOperator> operatorOf
) : IModeSearch
{
    /// <summary>The highest order among all the modes.</summary>
    public const int HighestOrder = 6;

    private const double Dark = 1e-13;

    // Up to this many nodes the whole eigen-problem takes under a second. Above, modes are found down to a strength.
    private const int MostNodesForAll = 600;
    private const double FaintestListed = 5e-4;

    // The search for the brightest starts at this strength. It ends once the third is this far above the threshold.
    private const double FirstThreshold = 0.2;
    private const double ClearOfThreshold = 1.3;

    // An imaginary part of ε under this is round-off.
    private const double Real = 1e-10;

    public ContinuousSpectrum? Continuum { get; init; }

    /// <summary>How many closed surfaces there are.</summary>
    public int Surfaces { get; init; } = 1;

    /// <summary>The three brightest and all that rival them. A body with sharp edges may have fewer.</summary>
    public Mode[] Brightest() => Above(ThresholdOfBrightest());

    public RitzPair[][] Spectra(bool withFainter)
    {
        var matters = Reaches(Math.Min(ThresholdOfBrightest(), withFainter ? ResonanceErrors.Faintest : 1));
        RitzPair PairOf(RitzValue pole, int order) =>
            new(pole.Depolarization, Math.Abs(pole.Strength), pole.Vector)
            {
                IsMode = !IsInContinuum(pole),
                Order = order,
            };
        return
        [
            [.. axial.Settling(matters).Select(pole => PairOf(pole, order: 0))],
            [.. transverse.Settling(matters).Select(pole => PairOf(pole, order: 1))],
        ];
    }

    public Mode[] Bright()
    {
        if (Continuum is not null || axial.Nodes > MostNodesForAll)
            return Above(FaintestListed);
        return Sorted([.. Of(0, axial.DrivenPoles), .. Of(1, transverse.DrivenPoles)])
            .Where(mode => mode.Strength > 0)
            .ToArray();
    }

    public Mode[] All()
    {
        // Order 0 has an eigenvalue for each surface's net charge, which was moved to ½.
        var neutral = axial.AllPoles().OrderBy(pole => (pole.Depolarization - 0.5).Magnitude).Skip(Surfaces);
        var dark = Enumerable.Range(2, HighestOrder - 1).SelectMany(order => Of(order, DarkPoles(order)));
        return Sorted([.. Of(0, neutral), .. Of(1, transverse.AllPoles()), .. dark]);
    }

    private static Mode[] Sorted(IEnumerable<Mode> modes) =>
        [.. modes.OrderByDescending(mode => mode.Strength).ThenBy(mode => mode.Permittivity)];

    private double ThresholdOfBrightest()
    {
        bool HasThreeAbove(double least) => Above(least).ElementAtOrDefault(2)?.Strength >= ClearOfThreshold * least;
        double threshold = FirstThreshold;
        while (threshold > FaintestListed && !HasThreeAbove(threshold))
            threshold = Math.Max(threshold / 2, FaintestListed);
        return threshold;
    }

    private Func<RitzValue, bool> Reaches(double threshold) =>
        pole => Math.Abs(pole.Strength) >= threshold && !IsInContinuum(pole);

    private Mode[] Above(double threshold)
    {
        var matters = Reaches(threshold);
        Mode[] found = [.. Of(0, axial.PolesThatMatter(matters)), .. Of(1, transverse.PolesThatMatter(matters))];
        return Sorted(found.Where(mode => mode.Strength > 0));
    }

    private IEnumerable<RitzValue> DarkPoles(int order) => RitzSearch.DarkPolesOf(operatorOf(order));

    private bool IsInContinuum(RitzValue pole) => Continuum?.Explains(pole.Depolarization.Real) == true;

    private IEnumerable<Mode> Of(int order, IEnumerable<RitzValue> poles)
    {
        var (first, second) = axis.Across();
        Vector3D[] axes = order == 0 ? [axis.Direction] : [first, second];
        foreach (var pole in poles.Where(pole => !IsInContinuum(pole)))
        {
            Complex permittivity = 1 - 1 / pole.Depolarization;
            bool isBright = Math.Abs(pole.Strength) > Dark;
            foreach (var dipole in axes)
            {
                yield return new(
                    permittivity.Real,
                    isBright ? pole.Strength : 0,
                    isBright ? ModeList.Upright(dipole) : default
                )
                {
                    Order = order,
                    ImaginaryPart = Math.Abs(permittivity.Imaginary) > Real ? permittivity.Imaginary : 0,
                };
            }
        }
    }
}
