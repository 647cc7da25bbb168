namespace SurfaceModes;

/// <summary>
/// One sector's solutions and modes, checked by their residuals. They all lie in the span of a few charges, and only
/// those are sampled.
/// </summary>
internal sealed class SectorCheck
{
    // The theorem holds for any charge, so the span may leave out a little of each: this share of the tolerance.
    private const double LeftOut = 1e-3;

    // The modes to check: those down to about the faintest that is listed, the three brightest at least, and so many.
    private const double FaintestChecked = 0.9 * ResonanceErrors.Faintest;
    private const int MostModes = 40;
    private const double Dark = 1e-13;

    private const int LeastNodesForThreads = 5000;
    private const int MediaAtOnce = 4;
    private const int LeastMediaToReduce = 12;

    private readonly ISector sector;
    private readonly CheckedOutputs outputs;
    private readonly double leftOut;
    private readonly TrialCharge[][] solutions;
    private readonly (RitzPair Pair, TrialCharge Trial)[] modes;
    private readonly double[] otherPlaces;
    private readonly RealMatrix charges;

    /// <param name="spectrum">Empty if no mode is to be checked.</param>
    public SectorCheck(ISector sector, CheckedOutputs outputs, IReadOnlyList<RitzPair> spectrum)
    {
        this.sector = sector;
        this.outputs = outputs;
        leftOut = outputs.Negligible(LeftOut);
        var span = new RealSpan(sector.Unknowns);
        TrialCharge InSpan(TrialCharge trial) =>
            trial with
            {
                Charge = trial.Charge is []
                    ? []
                    : span.Add(RealMatrix.PartsOf(trial.Charge), Math.Max(leftOut, trial.NegligibleShare)),
            };

        solutions = [.. sector.Trials(outputs.Media).Select(trials => Array.ConvertAll(trials, InSpan))];
        var chosen = Brightest(spectrum);
        modes = Array.ConvertAll(chosen, pair => (pair, InSpan(new([], pair.Vector()))));
        var others = spectrum.Except(chosen).Where(pair => pair.Strength > Dark);
        otherPlaces = [.. others.Select(pair => pair.Depolarization.Real)];
        charges = span.Rows();
        sector.Announce(charges);
    }

    /// <returns>The reactions between its trials in each of the media, and the errors of its eigenvalues.</returns>
    public (BoundedReactions[] Reactions, EigenvalueError[] Eigenvalues) Run()
    {
        var sampling = sector.Sample(charges, negligible: outputs.NeedsBound ? 0 : leftOut);
        sampling =
            outputs.HasManySectors && outputs.Media.Count >= LeastMediaToReduce
                ? ReducedSampling.Of(sampling)
                : sampling;
        var residuals = new ResidualEnergies(sampling.Nodes);
        ReactionBound BoundIn((Media Media, TrialCharge[] Trials) each) =>
            new(sampling, each.Media, each.Trials, () => sector.SpectrumFor(each.Media));

        var inEachMedium = outputs.Media.Zip(solutions);
        int nodes = sampling.Fine.Charges.Columns;
        bool isWorthThreads = nodes >= LeastNodesForThreads && outputs.Media.Count > MediaAtOnce;
        var each = isWorthThreads ? InOrder.Map(inEachMedium, BoundIn, MediaAtOnce) : inEachMedium.Select(BoundIn);
        ReactionBound[] bounds = [.. each.Select(bound => bound.AddTo(residuals))];
        var ofModes =
            modes.Length == 0 ? null : new KatoTemple(sampling, modes, otherPlaces, outputs.Reflection, residuals);
        return (
            Array.ConvertAll(bounds, bound => bound.Result(residuals, outputs.NeedsBound)),
            ofModes?.Result() ?? []
        );
    }

    private static RitzPair[] Brightest(IEnumerable<RitzPair> spectrum)
    {
        var modes = spectrum
            .Where(pair => pair.IsMode && pair.Strength > Dark)
            .OrderByDescending(pair => pair.Strength);
        return [.. modes.TakeWhile((pair, rank) => rank < 3 || pair.Strength >= FaintestChecked).Take(MostModes)];
    }
}
