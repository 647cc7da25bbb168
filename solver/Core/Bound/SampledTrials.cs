namespace SurfaceModes;

/// <summary>
/// Trial charges σ with their potentials, at the nodes of one rule. A spectrum has hundreds, so their memory is pooled:
/// all values that it gives end with it.
/// </summary>
internal sealed class SampledTrials : IDisposable
{
    private readonly List<RealMatrix.Rented> rented = [];
    private readonly SurfaceSamples samples;

    /// <param name="trials">Their charges are combinations of those that were sampled.</param>
    /// <param name="reflection">The charge of an image, over its original's.</param>
    public SampledTrials(SurfaceSamples samples, TrialCharge[] trials, Complex reflection)
    {
        this.samples = samples;
        Count = trials.Length;
        Complex[][] charges = [.. trials.Select(trial => trial.Charge)];
        Complex[][] sources = [.. trials.Select(trial => trial.Sources)];
        NodalValues Applied(RealMatrix rows)
        {
            var everywhere = Zero().Add(sources, rows, 1);
            bool actsOnAll = Array.TrueForAll(trials, trial => trial.Driven is null);
            return actsOnAll
                ? everywhere
                : Times(everywhere, (k, surface) => trials[k].Driven?[surface] == false ? 0 : 1);
        }

        Charge = Zero().Add(charges, samples.Charges, 1);
        AppliedFlux = Applied(samples.Applied.Fluxes);
        AppliedPotential = Applied(samples.Applied.Potentials);
        InducedFlux = Zero().Add(charges, samples.Direct.Fluxes, 1);
        InducedPotential = Zero().Add(charges, samples.Direct.Potentials, 1);
        if (samples.Images is { } images)
        {
            InducedFlux.Add(charges, images.Fluxes, reflection);
            InducedPotential.Add(charges, images.Potentials, reflection);
        }
    }

    public int Count { get; }

    /// <summary>σ.</summary>
    public NodalValues Charge { get; }

    /// <summary>n·E₀.</summary>
    public NodalValues AppliedFlux { get; }

    /// <summary>Φ₀.</summary>
    public NodalValues AppliedPotential { get; }

    /// <summary>K*σ, with the images.</summary>
    public NodalValues InducedFlux { get; }

    /// <summary>Sσ, with the images.</summary>
    public NodalValues InducedPotential { get; }

    /// <summary>Φ₀ + Sσ.</summary>
    public NodalValues Potential =>
        field ??= Times(AppliedPotential, (_, _) => 1).Add(InducedPotential, samples.Surfaces, (_, _) => 1);

    /// <summary>
    /// The residual charge ρ = (ε_in − ε_out)(n·E₀ + K*σ) − (ε_in + ε_out)σ/2, by which the flux fails to balance.
    /// </summary>
    /// <param name="sides">The two permittivities, by trial and by surface.</param>
    public NodalValues Residual(Func<int, int, (Complex Inside, Complex Outside)> sides)
    {
        Complex Jump(int trial, int surface) => sides(trial, surface).Inside - sides(trial, surface).Outside;
        Complex Mean(int trial, int surface) => (sides(trial, surface).Inside + sides(trial, surface).Outside) / 2;
        return Times(AppliedFlux, Jump)
            .Add(InducedFlux, samples.Surfaces, Jump)
            .Add(Charge, samples.Surfaces, (trial, surface) => -Mean(trial, surface));
    }

    /// <param name="factor">By trial and by surface.</param>
    public NodalValues Times(NodalValues values, Func<int, int, Complex> factor) =>
        Zero().Add(values, samples.Surfaces, factor);

    public void Dispose()
    {
        rented.ForEach(matrix => matrix.Dispose());
        rented.Clear();
    }

    private NodalValues Zero()
    {
        rented.Add(RealMatrix.Rent(2 * Count, samples.Charges.Columns));
        return new(rented[^1]);
    }
}
