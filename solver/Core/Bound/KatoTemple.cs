namespace SurfaceModes;

/// <summary>A computed eigenvalue L, with an estimate of its distance from the true one.</summary>
/// <param name="Order">As <see cref="Mode.Order"/>.</param>
/// <param name="Floor">The part of the error that no higher degree lowers.</param>
internal sealed record EigenvalueError(double Depolarization, int? Order, double Error, double Floor)
{
    /// <summary>Null if the method cannot use it.</summary>
    public ErrorCause? Cause { get; init; }
}

/// <summary>
/// The errors of eigenvalues, from their residuals. K* is self-adjoint in (σ, τ) = ∮ σ Sτ dS. If a mode's residual has
/// the relative size δ in that norm, the spectrum has a point within δ (Weinstein). Rayleigh's quotient is within δ²/g
/// of it, if no other lies within g (Kato and Temple). Only the computed spectrum tells g, so these are estimates.
/// </summary>
internal sealed class KatoTemple
{
    /// <summary>
    /// The true spectrum may be nearer than the computed one. It is taken to keep this share of the distance.
    /// </summary>
    public const double TrustedShare = 0.5;

    private readonly Sampling sampling;
    private readonly RitzPair[] pairs;
    private readonly double[] others;
    private readonly ResidualEnergies residuals;
    private readonly Complex[][] ownResiduals;
    private readonly double[] norms;
    private readonly double withImages;

    // (σᵢ, rⱼ) of normalised modes, for the residual rⱼ. On the diagonal it is the way from L to Rayleigh's quotient.
    private readonly double[,] couplings;

    /// <param name="modes">With their charges as combinations of those that were sampled.</param>
    /// <param name="others">The rest of the computed spectrum.</param>
    public KatoTemple(
        Sampling sampling,
        (RitzPair Pair, TrialCharge Trial)[] modes,
        double[] others,
        double reflection,
        ResidualEnergies residuals
    )
    {
        this.sampling = sampling;
        this.others = others;
        pairs = [.. modes.Select(mode => mode.Pair)];
        TrialCharge[] trials = [.. modes.Select(mode => mode.Trial)];
        using var fine = new SampledTrials(sampling.Fine, trials, reflection);
        using var rough = new SampledTrials(sampling.Rough, trials, reflection);

        // A mode is a charge with no source, in the permittivities 1 − L inside and −L outside.
        (Complex, Complex) Sides(int mode, int _) => (1 - PlaceOf(mode), -PlaceOf(mode));
        var residual = fine.Residual(Sides);
        var onFine = fine.InducedPotential.ConjugateIntegrals(residual);
        var onRough = rough.InducedPotential.ConjugateIntegrals(rough.Residual(Sides));
        var squares = fine.InducedPotential.ConjugateIntegrals(fine.Charge);
        norms = [.. pairs.Select((_, k) => Math.Sqrt(squares[k, k].Magnitude))];
        this.residuals = residuals;
        ownResiduals = residuals.Add(residual, fine.Charge);
        withImages = 1 + Math.Abs(reflection);

        couplings = new double[pairs.Length, pairs.Length];
        for (int entry = 0; entry < couplings.Length; entry++)
        {
            var (i, j) = Math.DivRem(entry, pairs.Length);
            double ofQuadrature = sampling.ErrorPerDifference * (onFine[i, j] - onRough[i, j]).Magnitude;
            couplings[i, j] = (onFine[i, j].Magnitude + ofQuadrature) / (norms[i] * norms[j]);
        }
    }

    /// <summary>Read it once all residuals have been added.</summary>
    public EigenvalueError[] Result()
    {
        var energies = ownResiduals.Select(residuals.EnergyOf);
        double[] squares = [.. energies.Select((energy, k) => withImages * energy / (norms[k] * norms[k]))];
        double floor = sampling.RoundOff / 2 + sampling.Unseen / 2;
        EigenvalueError Of(RitzPair pair, int k)
        {
            double error = ErrorOf(k, squares) + floor;
            return new(PlaceOf(k), pair.Order, error, floor) { Cause = residuals.CauseOf(error, ownResiduals[k]) };
        }

        return [.. pairs.Select(Of)];
    }

    private double PlaceOf(int mode) => pairs[mode].Depolarization.Real;

    // Close modes have no gap between them, but together they have one to the rest. So each size of cluster is tried.
    private double ErrorOf(int mode, double[] squaredResiduals)
    {
        double DistanceOf(double place) => Math.Abs(place - PlaceOf(mode));
        int[] byDistance = [.. Enumerable.Range(0, pairs.Length).OrderBy(k => k == mode ? -1 : DistanceOf(PlaceOf(k)))];
        double toOthers = others.Append(0.5).Min(DistanceOf);

        double least = Math.Sqrt(squaredResiduals[mode]) + couplings[mode, mode];
        double within = 0;
        double squares = 0;
        foreach (var (rank, member) in byDistance.Index())
        {
            within += Math.Max(couplings[member, mode], couplings[mode, member]);
            squares += squaredResiduals[member];
            double toNext = rank + 1 < pairs.Length ? DistanceOf(PlaceOf(byDistance[rank + 1])) : toOthers;
            double error = within + squares / (TrustedShare * Math.Min(toNext, toOthers));
            least = error < least ? error : least;
        }

        return least;
    }
}
