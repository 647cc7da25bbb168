namespace SurfaceModes;

/// <summary>The modes of each parity, without those that stand for a continuous spectrum.</summary>
/// <param name="driven">Those of the parities that a uniform field drives.</param>
/// <param name="all">Those of every parity, each with the number of net charges in it.</param>
internal sealed class PatchModes(
    OperatorModes[] driven,
    Func<(ModalSystem System, int NetCharges)[]> all,
    double volume,
    ContinuousSpectrum? continuum
) : IModeSearch
{
    // A mode of this share of the third brightest's strength is its rival.
    private const double Rival = 0.5;

    // The continuous spectrum's ends are only estimated, so nothing faint is trusted beside one.
    private const double FaintestBesideContinuum = 0.02;

    // Mirrors leave few unknowns for many modes, so the whole eigen-problem is worth its time up to this size.
    private const int MostWithMirrors = 700;

    private (BlockKrylovModel Space, Pole[] Found)[] Settled => field ??= Settle();

    public Mode[] Brightest() => Bright();

    public Mode[] Bright() =>
        Sorted(Settled.SelectMany(each => ModeList.Of(each.Found, volume)).Where(mode => mode.Strength > 0));

    public RitzPair[][] Spectra(bool withFainter) =>
        [
            .. Settled.Select(each =>
                each.Space.RitzPairs()
                    .Zip(each.Space.Expansion.Poles, (pair, pole) => pair with { IsMode = each.Found.Contains(pole) })
                    .ToArray()
            ),
        ];

    public Mode[] All()
    {
        var parities = all();

        // Each net charge was moved to ½.
        IEnumerable<Pole> PolesOf(ModalSystem system, int netCharges) =>
            system.Operator.Rows > (parities.Length > 1 ? MostWithMirrors : OuterPoles.LeastUnknowns)
                ? OuterPoles.Of(system)
                : new PoleExpansion(system)
                    .Poles.OrderBy(pole => (pole.Depolarization - 0.5).Magnitude)
                    .Skip(netCharges);

        var byParity = parities.Select(parity => PolesOf(parity.System, parity.NetCharges));
        return Sorted(
            byParity.SelectMany(poles => ModeList.Of(poles.Where(pole => IsMode(pole.Depolarization.Real)), volume))
        );
    }

    private static Mode[] Sorted(IEnumerable<Mode> modes) =>
        [.. modes.OrderByDescending(mode => mode.Strength).ThenBy(mode => mode.Permittivity)];

    private bool IsMode(double depolarization) => continuum?.Explains(depolarization) != true;

    private ModeFilter From(double least) => (depolarization, strength) => strength >= least && IsMode(depolarization);

    private double LeastOfRivals(IEnumerable<BlockKrylovModel> spaces)
    {
        var strengths = spaces.SelectMany(space => space.PolesThat(From(0))).Select(pole => pole.Trace / volume);
        return Math.Max(
            Rival * strengths.OrderDescending().ElementAtOrDefault(2),
            continuum is null ? 0 : FaintestBesideContinuum
        );
    }

    // A larger subspace may split a pole, and so lower the third brightest.
    private (BlockKrylovModel, Pole[])[] Settle()
    {
        BlockKrylovModel[] spaces = [.. driven.Select(modes => modes.First)];
        double least = double.PositiveInfinity;
        while (LeastOfRivals(spaces) < least)
        {
            least = LeastOfRivals(spaces);
            spaces = InOrder.All(driven, modes => modes.Settling(From(least)));
        }

        var listed = From(continuum is null ? 0 : FaintestBesideContinuum);
        return
        [
            .. spaces.Select(space =>
                (space, space.PolesThat(listed).Where(space.IsTrue).Union(space.PolesThat(From(least))).ToArray())
            ),
        ];
    }
}

/// <summary>The search of a discretisation that lists no modes.</summary>
internal sealed class NoModes(int sectors) : IModeSearch
{
    public Mode[] Brightest() => [];

    public Mode[] Bright() => [];

    public Mode[] All() => [];

    public RitzPair[][] Spectra(bool withFainter) => [.. Enumerable.Repeat<RitzPair[]>([], sectors)];
}
