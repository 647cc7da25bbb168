namespace SurfaceModes;

/// <summary>
/// The error of one sector's field, from its residual charge ρ. That is a source whose own field, over γ, is the error
/// nearby. It also drives the modes, as strongly as it corrects the reaction, and that error has the induced field's
/// shape. A bound would need a solution for a dipole at each point.
/// </summary>
internal sealed class FieldEstimate
{
    // The largest body has about this volume, in the unit of the samples.
    private const double UnitBall = 4 * Math.PI / 3;

    private readonly Sampling sampling;
    private readonly double onUnseen;
    private readonly Complex[] residual;
    private readonly double coercivity;

    /// <param name="media">With any conductors as such.</param>
    public FieldEstimate(ISector sector, Media media, TrialCharge trial)
    {
        const double roundOff = 1e-14;
        var span = new RealSpan(sector.Unknowns);
        TrialCharge[] trials = [trial with { Charge = span.Add(RealMatrix.PartsOf(trial.Charge), roundOff) }];
        sampling = sector.Sample(span.Rows(), negligible: 0);
        using var sampled = new SampledTrials(sampling.Fine, trials, media.Reflection);
        var energies = new ResidualEnergies(sampling.Nodes);
        var bound = new ReactionBound(sampling, media, trials, () => sector.SpectrumFor(media)).AddTo(energies);

        residual = ReactionBound.ResidualOf(sampled, media).ValuesOf(0);
        coercivity = media.HasConductor ? Math.Sqrt(bound.Coercivity) : bound.Coercivity;

        // A reaction may vanish, so it is held against the energies of the charge and of the source.
        var plain = sampled.AppliedPotential.Integrals(sampled.Charge);
        var own = new Complex[1, 1];
        own[0, 0] = -plain[0, 0];
        double error = bound.Result(energies, isResolved: true).About(own).Errors[0, 0];
        OfModes = error == 0 ? 0 : error / Math.Sqrt(bound.OwnEnergies[0] * bound.SourceEnergies[0]);
        onUnseen = Math.Sqrt(bound.EnergyOnUnseen / UnitBall);
    }

    /// <summary>The error that the modes add, as a share of the induced field.</summary>
    public double OfModes { get; }

    /// <summary>The error that the residual adds directly at a point of space, without its image.</summary>
    public double DirectAt(Vector3D point)
    {
        double field = sampling.Nodes.FieldAt(point, residual) + onUnseen * sampling.UnseenAt(point);
        return field == 0 ? 0 : field / coercivity;
    }

    /// <summary>Round-off in a field, relative. It is infinite on the surface, where the field jumps.</summary>
    /// <param name="distance">From the surface, as a share of the body's size.</param>
    public static double RoundOffAt(double distance)
    {
        const double touching = 1e-11;
        const double inField = 1e-11;
        const double inDistance = 1e-14;
        return distance < touching ? double.PositiveInfinity : inField + inDistance / distance;
    }
}
