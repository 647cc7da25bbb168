namespace SurfaceModes;

/// <summary>
/// The theorem. For any trial charges σₐ and σ_b, with potentials Φ = Φ₀ + Sσ and residual charges ρ, the reaction is
/// J = −∮ σₐ Φ₀_b dS − ∮ ρₐ Φ_b dS + R, and |R| ≤ √(Wₐ·W_b)/γ. docs/theory.md has the proof.
/// </summary>
internal sealed class ReactionBound
{
    private readonly Sampling sampling;
    private readonly Media media;
    private readonly Complex[,] fine;
    private readonly Complex[,] rough;

    // The difference between the rules is a sum over the patches, and may cancel by chance. This is its usual size.
    private readonly double[] scatter;

    // ∮ σ̄ Sσ dS of each trial.
    private readonly double[] ownEnergies;

    // As Sampling.Untreated, of each trial.
    private readonly double[] untreated;

    private (SampledTrials Trials, NodalValues Residuals)? waiting;
    private Complex[][] ownResiduals = [];

    /// <param name="spectrum">The known eigenvalues L. They are read only where there is no bound.</param>
    public ReactionBound(Sampling sampling, Media media, TrialCharge[] trials, Func<IEnumerable<double>> spectrum)
    {
        this.sampling = sampling;
        this.media = media;
        var onFine = new SampledTrials(sampling.Fine, trials, media.Reflection);
        using var onRough = new SampledTrials(sampling.Rough, trials, media.Reflection);
        var residual = ResidualOf(onFine, media);
        fine = Corrected(onFine, residual);
        var roughResidual = ResidualOf(onRough, media);
        rough = Corrected(onRough, roughResidual);
        scatter = ScatterOf(onFine, residual, roughResidual);
        waiting = (onFine, residual);
        untreated =
        [
            .. trials.Select(trial => trial.Sources.Zip(sampling.Untreated, (by, root) => by.Magnitude * root).Sum()),
        ];
        ownEnergies = Diagonal(onFine.Charge.ConjugateIntegrals(onFine.InducedPotential));
        SourceEnergies = Diagonal(onFine.AppliedFlux.ConjugateIntegrals(onFine.AppliedPotential));

        double coercivity = media.Coercivity;
        HasTheorem = coercivity > 0 && !media.HasConductor;
        Coercivity = HasTheorem ? coercivity : EstimatedCoercivity(onFine, spectrum());
    }

    /// <summary>False for a real ε ≤ 0, for gain beside loss, and for a conductor.</summary>
    public bool HasTheorem { get; }

    /// <summary>γ, or an estimate of what takes its place where there is no theorem.</summary>
    public double Coercivity { get; }

    /// <summary>∮ σ̄ Sσ dS of each trial.</summary>
    public IReadOnlyList<double> OwnEnergies => ownEnergies;

    /// <summary>∮ Φ₀ n·E₀ dS of each trial.</summary>
    public IReadOnlyList<double> SourceEnergies { get; }

    /// <summary>The largest |ε_in − ε_out|.</summary>
    public double Jump => Enumerable.Range(0, media.Inside.Length).Max(surface => JumpAt(surface).Magnitude);

    /// <summary>
    /// The residual energy of a feature that is not sampled, for each unit of its weight. The field on it is left
    /// unbalanced altogether. A weight is a share of the strongest trial, and a weak one may lie on that feature alone.
    /// </summary>
    public double EnergyOnUnseen => Jump * Jump * StrongestEnergy;

    private double StrongestEnergy => SourceEnergies.Max() + ownEnergies.Max();

    public static NodalValues ResidualOf(SampledTrials trials, Media media) =>
        trials.Residual((_, surface) => SidesOf(media, surface));

    /// <summary>Hands its residuals over, to be held in the span that all of a spectrum share.</summary>
    public ReactionBound AddTo(ResidualEnergies residuals)
    {
        var (trials, own) = waiting ?? throw new InvalidOperationException("Its residuals were added before.");
        ownResiduals = residuals.Add(own, trials.Charge);
        trials.Dispose();
        waiting = null;
        return this;
    }

    /// <summary>The corrected reactions between the trials. Read it once all residuals have been added.</summary>
    /// <param name="isResolved">Whether the rule was sized for a bound.</param>
    public BoundedReactions Result(ResidualEnergies residuals, bool isResolved)
    {
        double[] residual = Array.ConvertAll(ownResiduals, residuals.EnergyOf);
        int count = residual.Length;
        var errors = new double[count, count];
        var floors = new double[count, count];
        for (int a = 0; a < count; a++)
        {
            for (int b = 0; b < count; b++)
            {
                double product = Math.Sqrt(residual[a]) * Math.Sqrt(residual[b]);
                double remainder = product == 0 ? 0 : product / Coercivity;
                double difference = Math.Max((fine[a, b] - rough[a, b]).Magnitude, Math.Sqrt(scatter[a] * scatter[b]));
                double ofQuadrature = sampling.ErrorPerDifference * difference;
                floors[a, b] = Floor(a, b);
                errors[a, b] = remainder + ofQuadrature + OfUnsolved(untreated[a] * untreated[b]) + floors[a, b];
            }
        }

        return new(fine, errors, floors, HasTheorem && isResolved && sampling.Unseen == 0)
        {
            Causes = [.. ownResiduals.Select((own, a) => residuals.CauseOf(errors[a, a], own)).OfType<ErrorCause>()],
        };
    }

    // A conductor's residual is infinite, so that of ½ − K* stands in for it. A core inside one should carry no charge.
    private static (Complex Inside, Complex Outside) SidesOf(Media media, int surface)
    {
        var (inside, outside) = (media.Inside[surface], media.Outside[surface]);
        if (Media.Conducts(outside))
            return (0.5, 0.5);
        return Media.Conducts(inside) ? (outside, 0) : (inside, outside);
    }

    private static double[] Diagonal(Complex[,] matrix) =>
        [.. Enumerable.Range(0, matrix.GetLength(0)).Select(k => matrix[k, k].Magnitude)];

    private double[] ScatterOf(SampledTrials trials, NodalValues residual, NodalValues roughResidual)
    {
        if (sampling.NodesOfAPatch is not { } run || media.HasConductor)
            return new double[trials.Count];

        var difference = trials.Times(residual, (_, _) => 1).Add(roughResidual, sampling.Fine.Surfaces, (_, _) => -1);
        return
        [
            .. Enumerable.Range(0, trials.Count).Select(k => trials.Potential.ScatterOfIntegrals(difference, k, run)),
        ];
    }

    private Complex[,] Corrected(SampledTrials trials, NodalValues residual)
    {
        var plain = trials.AppliedPotential.Integrals(trials.Charge);
        var correction = media.HasConductor ? WithThomson(trials, residual) : trials.Potential.Integrals(residual);
        for (int a = 0; a < trials.Count; a++)
        {
            for (int b = 0; b < trials.Count; b++)
                plain[a, b] = -plain[a, b] - correction[a, b];
        }

        return plain;
    }

    // On a conductor it is the potential that fails, by not being constant. Thomson's principle tests it with σ.
    private Complex[,] WithThomson(SampledTrials trials, NodalValues residual)
    {
        bool Conducts(int surface) => Media.Conducts(media.Inside[surface]) || Media.Conducts(media.Outside[surface]);
        Complex Around(int surface) => Media.Conducts(media.Outside[surface]) ? 1 : media.Outside[surface];
        var elsewhere = trials.Times(residual, (_, surface) => Conducts(surface) ? 0 : 1);
        var free = trials.Times(trials.Charge, (_, surface) => Conducts(surface) ? Around(surface) : 0);
        var correction = trials.Potential.Integrals(elsewhere);
        var onConductors = free.Integrals(trials.Potential);
        for (int a = 0; a < trials.Count; a++)
        {
            for (int b = 0; b < trials.Count; b++)
                correction[a, b] += onConductors[a, b];
        }

        return correction;
    }

    // For one material, γ is the least |1 + (ε − 1)L| for L from 0 to 1. Here the computed spectrum takes the place of
    // that interval. The size of the solution limits it too.
    private double EstimatedCoercivity(SampledTrials trials, IEnumerable<double> spectrum)
    {
        double[] computed = [.. spectrum];
        double OnSurface(int surface)
        {
            var (inside, outside) = SidesOf(media, surface);
            if (inside == outside)
                return double.PositiveInfinity;

            Complex place = outside / (outside - inside);
            double toUnknown = Math.Max(Math.Abs(place.Imaginary), DistanceOfUnknownModes((place - 0.5).Magnitude));
            double distance = computed.Select(each => (place - each).Magnitude).Append(toUnknown).Min();
            return (inside - outside).Magnitude * KatoTemple.TrustedShare * distance;
        }

        var drive = trials.Times(trials.AppliedFlux, (_, surface) => JumpAt(surface));
        double observed = Diagonal(drive.ConjugateIntegrals(trials.InducedPotential)).Sum() / ownEnergies.Sum();
        double estimate = Enumerable.Range(0, media.Inside.Length).Min(OnSurface);
        estimate = observed < estimate ? observed : estimate;

        // Thomson's remainder is the energy of the error itself, in which the operator's inverse enters twice.
        return media.HasConductor ? Math.Min(estimate, estimate * estimate) : estimate;
    }

    // Modes crowd towards L = ½. On a sphere, those of degree l lie at the distance x = 1/(4l + 2), and 4x² apart.
    // Among those beyond the degree nothing is known, and one may lie right on the permittivity.
    private double DistanceOfUnknownModes(double fromHalf)
    {
        const double unresolvedBand = 0.4;
        const double onIt = 1e-13;
        return fromHalf < unresolvedBand / Math.Max(3, sampling.Degree) ? onIt : fromHalf * Math.Min(1, fromHalf);
    }

    // It is the theorem for no charge at all. The residual is then (ε_in − ε_out)·n·E₀, whose W is at most that jump
    // squared times ∫ |∇Φ₀|² dV, and the correction is at most the jump times the same.
    private double OfUnsolved(double energy) => energy == 0 ? 0 : (Jump + Jump * Jump / Coercivity) * energy;

    private Complex JumpAt(int surface) => SidesOf(media, surface).Inside - SidesOf(media, surface).Outside;

    // What no rule can lower: a relative error in K*σ, which the correction multiplies by ε_in − ε_out and by Φ.
    private double Floor(int a, int b)
    {
        double ofCharges = Math.Sqrt(ownEnergies[a]) * Math.Sqrt(ownEnergies[b]);
        double ofReactions = Math.Sqrt(fine[a, a].Magnitude) * Math.Sqrt(fine[b, b].Magnitude);
        double ofUnseen = OfUnsolved(sampling.Unseen * StrongestEnergy);
        return sampling.RoundOff * (1 + Jump) * (ofCharges + ofReactions) + ofUnseen;
    }
}
