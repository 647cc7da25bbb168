namespace SurfaceModes;

/// <summary>
/// One degree on a ladder, with its error estimated from the degrees before it. The constants are empirical, and
/// <c>scripts/study</c> measures how well they hold on profiles and on assemblies.
/// </summary>
internal sealed class ChangeEstimate
{
    /// <summary>Round-off in a depolarization factor.</summary>
    public const double RoundOffInL = 1e-13;

    // The last change is about the error of the rung before, so it is far above this one's own. Two rungs can agree by
    // chance, though, so a change counts as at least this share of the one before.
    private const double LeastRatio = 1e-3;
    private const double MostRatio = 0.9;

    // Where changes shrink more slowly than this, one that is small is taken for chance.
    private const double SlowRatio = 0.7;

    // The size of α over the volume, away from any resonance.
    private const double OrdinaryAlpha = 5;

    // Up to this degree, refinement goes on whatever the modes do.
    private const int PatientUpTo = 16;
    private const int HighestDegree = 32;

    private readonly Findings findings;
    private readonly double change = double.PositiveInfinity;
    private readonly double changeOfTensors;
    private readonly bool isFalling;
    private readonly double floor;

    public ChangeEstimate(Findings findings, ChangeEstimate? last)
    {
        this.findings = findings;

        // Near a pole, round-off is magnified in α as it is in ε.
        floor = RoundOffInL * findings.RoundOffGain * Math.Max(Leverage(), SizeOfAlpha);
        Estimate = double.PositiveInfinity;
        if (last is null)
            return;

        changeOfTensors = Observables.DistanceOfValues(last.Observables);
        change = Observables.DistanceOf(last.Observables);
        isFalling = change < last.change / 5;
        double missed = findings.Missed * SizeOfAlpha / OrdinaryAlpha;
        Estimate = Truncation(last) + floor + Leverage() * findings.RitzResidual + missed;
    }

    /// <summary>Covers the volume, the three brightest resonances and each tensor.</summary>
    public double Estimate { get; }

    public Observables Observables => findings.Observables;

    public bool IsAtFloor => Estimate < 3 * floor;

    /// <summary>Whether no higher degree could gain anything.</summary>
    public bool IsFinal => IsAtFloor || IsStuck;

    public bool IsAmongModes => UnplacedModes.MayLieOn(findings.Contrasts);

    /// <summary>Says so if a bright mode is what keeps the estimate up. Otherwise null.</summary>
    public string? Crowding
    {
        get
        {
            const string crowded = "a bright resonance among the weak modes that crowd towards eps = -1";
            if (findings.Degree < PatientUpTo || !BrightestPlaces.Any(IsUnresolved))
                return null;
            return Observables.Values.Length == 0
                ? crowded
                : Invariant($"{crowded}; the tensors changed by only {changeOfTensors:0.0e0}");
        }
    }

    // The tensors have settled, and a bright mode lies where even twice the highest degree would not resolve its
    // neighbours.
    private bool IsStuck
    {
        get
        {
            double band = findings.UnresolvedBand * findings.Degree / (2 * HighestDegree);
            bool isBeyondReach = BrightestPlaces.Any(place => (place - 0.5).Magnitude < band);
            return isBeyondReach && findings.Degree >= PatientUpTo && !isFalling && changeOfTensors < Estimate / 100;
        }
    }

    private double SizeOfAlpha => Math.Max(OrdinaryAlpha, Observables.Largest);

    private IEnumerable<Complex> Depolarizations => findings.Contrasts.Select(contrast => 1 / (1 - contrast));

    private IEnumerable<Complex> BrightestPlaces =>
        Observables.Brightest.Take(3).Select(mode => (Complex)(1 / (1 - mode.Permittivity)));

    // If the changes shrink by a ratio q, what remains is q/(1 − q) of the last one.
    private double Truncation(ChangeEstimate last)
    {
        bool isFirstChange = double.IsInfinity(last.change);
        double observed = isFirstChange ? SlowRatio : Math.Min(MostRatio, change / Math.Max(last.change, floor));
        double ofEdges = RatioAtEdges(findings.Degree - last.findings.Degree);
        double ratio = change <= floor ? ofEdges : Math.Max(observed, ofEdges);
        double leastRatio = ofEdges > SlowRatio ? ofEdges : LeastRatio;

        // Among modes that are not resolved, a result jumps about from one degree to the next.
        if (Depolarizations.Concat(BrightestPlaces).Any(IsUnresolved))
            leastRatio = 1;

        double believed = isFirstChange ? change : Math.Max(change, leastRatio * last.change);
        double remainder = Math.Max(ratio / (1 - ratio), findings.LeastRemainder(last.findings.Degree));
        double gain = UnplacedModes.Gain(findings.Contrasts, findings.UnresolvedBand);
        return Math.Max(IsAmongModes ? UnplacedModes.Caution : 1, 2 * remainder) * gain * believed;
    }

    private double RatioAtEdges(int step) => findings.DecayAtEdges is { } decay ? Math.Exp(-decay * step) : 0;

    private bool IsUnresolved(Complex place) => (place - 0.5).Magnitude < findings.UnresolvedBand;

    // An error in L is magnified in ε = 1 − 1/L by this factor, as a share of ε.
    private double Leverage() =>
        Observables
            .Brightest.Take(3)
            .Select(mode => Math.Pow(mode.Permittivity - 1, 2) / Math.Abs(mode.Permittivity))
            .Append(0)
            .Max();
}
