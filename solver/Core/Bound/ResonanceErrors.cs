namespace SurfaceModes;

/// <summary>Estimates of the relative error in each bright mode's permittivity.</summary>
/// <param name="eigenvalues">Those that were checked.</param>
/// <param name="brightest">The response's three brightest modes and their rivals, in falling order of strength.</param>
internal sealed class ResonanceErrors(IReadOnlyList<EigenvalueError> eigenvalues, IReadOnlyList<Mode> brightest)
{
    /// <summary>The least strength of a mode that has an estimate, besides the three brightest.</summary>
    public const double Faintest = 1e-3;

    // A mode this much nearer to a checked eigenvalue than that one's error is the same but for its last digits.
    private const double Same = 0.01;

    // A faint mode is held against those of a better solution that have this share of its strength.
    private const double AlikeInStrength = 0.25;

    /// <summary>That of the three brightest together.</summary>
    public ErrorFigure OfBrightest
    {
        get
        {
            Mode[] three = [.. brightest.Take(3)];
            double error = three.Select(Of).Append(TieForThird()).Max();
            double floor = three.Select(mode => Leverage(mode) * (Nearest(mode)?.Floor ?? 0)).Append(0).Max();
            return new("the three brightest resonances", error, floor);
        }
    }

    /// <summary>The relative errors of the three brightest, by the residuals that they come from.</summary>
    public IEnumerable<ErrorCause> Causes =>
        brightest.Take(3).Select(mode => Nearest(mode)?.Cause?.Times(Leverage(mode))).OfType<ErrorCause>();

    public bool Covers(Mode mode) => mode.Strength >= Faintest || brightest.Take(3).Contains(mode);

    public double Of(Mode mode) => Leverage(mode) * InDepolarization(mode);

    /// <summary>The errors of a rougher response's modes, from their distance to these.</summary>
    /// <param name="own">These modes, with the fainter ones.</param>
    public ResonanceErrors About(IReadOnlyList<Mode> rough, IReadOnlyList<Mode> own)
    {
        EigenvalueError Against(Mode mode, Mode? better)
        {
            double error = better is null ? 1 : Distance(mode, better) + InDepolarization(better);
            return new(PlaceOf(mode), mode.Order, error, Floor: 0);
        }

        Mode? NearestLike(Mode mode) =>
            own.Where(other => other.Strength >= AlikeInStrength * mode.Strength).MinBy(other => Distance(mode, other));

        // The three brightest are the same three, in the order of their permittivities.
        var three = Mode.ThreeBrightest(own);
        var first = Mode.ThreeBrightest(rough).Select((mode, k) => Against(mode, three.ElementAtOrDefault(k)));
        var fainter = rough.Skip(3).Where(mode => mode.Strength >= Faintest);
        return new([.. first, .. fainter.Select(mode => Against(mode, NearestLike(mode)))], rough);
    }

    private static double PlaceOf(Mode mode) => 1 / (1 - mode.Permittivity);

    private static double Distance(Mode one, Mode other) => Math.Abs(PlaceOf(one) - PlaceOf(other));

    // ε = 1 − 1/L, so an error in L is this many times larger in ε, as a share of it.
    private static double Leverage(Mode mode) => Math.Pow(mode.Permittivity - 1, 2) / Math.Abs(mode.Permittivity);

    // Of the copies of a degenerate level, the worst.
    private EigenvalueError? Nearest(Mode mode) =>
        eigenvalues
            .Where(each => each.Order == mode.Order)
            .MinBy(each => (Math.Abs(each.Depolarization - PlaceOf(mode)), -each.Error));

    private double InDepolarization(Mode mode)
    {
        if (Nearest(mode) is not { } nearest)
            return 1;

        double distance = Math.Abs(nearest.Depolarization - PlaceOf(mode));
        return distance < Same * nearest.Error ? nearest.Error : nearest.Error + distance;
    }

    // Two modes mix by the mean of their errors over their gap, and trade strength as they do. If the next one may then
    // be brighter than the third, that is uncertain by their gap. The second copy of a twofold mode is no rival.
    private double TieForThird()
    {
        if (brightest.Skip(3).FirstOrDefault(mode => mode.Permittivity != brightest[2].Permittivity) is not { } rival)
            return 0;

        var third = brightest[2];
        double mixing = Math.Sqrt(InDepolarization(third) * InDepolarization(rival)) / Distance(third, rival);
        double traded = 4 * Math.Min(1, mixing) * Math.Sqrt(third.Strength * Math.Max(0, rival.Strength));
        return third.Strength - rival.Strength < traded ? Leverage(third) * Distance(third, rival) : 0;
    }
}
