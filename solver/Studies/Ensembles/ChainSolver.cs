namespace SurfaceModes.Studies;

/// <summary>
/// Solves the chains of one study, each until its transmissions over the whole range meet the tolerance. Safe to share
/// between threads.
/// </summary>
internal sealed class ChainSolver
{
    // The ideal chain is solved only once, so up to this degree it goes on for the sake of single points.
    private const int DegreeForPoints = 12;

    private readonly Study study;
    private readonly Chain chain;
    private readonly ChainLadder ladder;
    private readonly Lazy<ParticleResult> ideal;

    public ChainSolver(Study study, Chain chain)
    {
        this.study = study;
        this.chain = chain;
        ladder = new(study, chain);
        ideal = new(() => Climb(ladder.OfBaseShape(), IsEnoughOfIdeal));
    }

    public ParticleResult Solve(int index)
    {
        var result = Solve(index, study.OwnScale());
        ChainOutcome At(double scale) => OutcomeOf(scale == study.OwnScale() ? result : Solve(index, scale));

        var steps = (study.Sweep?.Scales ?? []).Select(scale => At(scale).Condensed(chain));
        return result with { Index = index, Chain = OutcomeOf(result) with { Sweep = [.. steps] } };
    }

    /// <summary>The chain of the base shape itself.</summary>
    public ChainOutcome Ideal() => OutcomeOf(ideal.Value);

    private static ChainOutcome OutcomeOf(ParticleResult result) => result.Chain ?? new(ChainState.LeftOut, [], []);

    private static ParticleResult Unsolved(ChainState state, string cause) =>
        new(Index: 0, cause, Degree: 0, double.NaN, Flagged: false, [], [], []) { Chain = new(state, [], []) };

    private ParticleResult Solve(int index, double scale)
    {
        try
        {
            if (study.Roughness.IsNone() || scale == 0)
                return ideal.Value;

            var drawn = Enumerable.Range(0, chain.Count).Select(k => study.Draw(index * chain.Count + k, scale));
            return Climb(ladder.ByHarmonics([.. drawn]), result => !result.Flagged);
        }
        catch (ContactException contact)
        {
            return Unsolved(ChainState.Overlapping, $"Its {contact.Message}.");
        }
        catch (Exception error) when (ParticleSolver.IsBreakdown(error))
        {
            return Unsolved(ChainState.LeftOut, error.Message);
        }
    }

    private bool IsEnoughOfIdeal(ParticleResult result)
    {
        bool resolvesPoints = OutcomeOf(result).ErrorEstimates?.Max() <= study.Method.Tolerance;
        return !result.Flagged && (resolvesPoints || result.Degree >= DegreeForPoints);
    }

    private ParticleResult Climb(IEnumerable<ChainLevel> levels, Func<ParticleResult, bool> isEnough)
    {
        ParticleResult? last = null;
        foreach (var level in levels)
        {
            last = Judged(level);
            if (isEnough(last))
                break;
        }

        return last ?? throw new InvalidOperationException("A ladder has at least one level.");
    }

    private ParticleResult Judged(ChainLevel level)
    {
        var outcome = new ChainOutcome(ChainState.Solved, level.Values, []) { ErrorEstimates = level.ErrorEstimates };
        double estimate = outcome.ErrorEstimate(chain);
        bool isFlagged = !(estimate <= study.Method.Tolerance);
        double stated = estimate < ChainOutcome.UnknownError ? estimate : double.NaN;
        return new(Index: 0, LeftOut: null, level.Degree, stated, isFlagged, [], [], [])
        {
            Chain = isFlagged ? outcome with { State = ChainState.Flagged } : outcome,
        };
    }
}
