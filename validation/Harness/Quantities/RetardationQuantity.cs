namespace SurfaceModes.Harness;

/// <summary>D in L − k²D, of the mode that a field excites most strongly.</summary>
internal sealed class RetardationQuantity(Vector3D direction) : Quantity
{
    /// <summary>The brightest mode along a field is far above this strength.</summary>
    public const double FaintestNeeded = 0.01;

    public override string Label => $"retardation D of the brightest mode along {Numbers.Rounded(direction)}";

    public override int? Count => 1;

    // A mode's potential is an eigenvector, which is settled only this far.
    public override double RoundOff => 1e-9;

    public override double RoundOffOn(Particle particle) =>
        Math.Max(RoundOff, base.RoundOff * Math.Pow(particle.Arrangement.AspectRatio, 2));

    public override string? ConflictWith(Particle particle) =>
        RetardedModes.WhyNot(particle.Arrangement) is { } cause ? $"cannot be checked here: {cause}" : null;

    public override double[] Measure(Trial trial, double[] reference)
    {
        var brightest = trial.Answer.RetardedModes().MaxBy(mode => (mode.Residue * direction).Dot(direction).Real);
        return brightest is null ? [] : [brightest.Retardation];
    }

    public override double[] ClosedForm(string name, Particle particle) =>
        [SpheroidRetardation.Of(ExactEllipsoid(particle), direction)];
}
