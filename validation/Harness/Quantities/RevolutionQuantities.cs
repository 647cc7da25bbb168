namespace SurfaceModes.Harness;

/// <summary>The resonances of the two brightest modes of one azimuthal order, the brighter first.</summary>
internal sealed class OrderQuantity(int order) : Quantity
{
    public override string Label => $"two brightest {(order == 0 ? "axial" : "transverse")} resonances";

    public override int? Count => 2;

    public override string[] ClosedForms => [];

    public override string? Objection(SolverMethod method, double[] reference, double tolerance) =>
        method.Traits.TellsOrders ? null : $"the {method.Traits.Title} does not tell a mode's order";

    public override double[] Measure(Trial trial, double[] reference)
    {
        var ofOrder = trial.Answer.BrightModes().Where(mode => mode.Order == order);
        return [.. ofOrder.Select(mode => mode.Permittivity).Distinct().Take(2)];
    }

    public override double[] ClosedForm(string name, Particle particle) => [];
}

/// <summary>
/// How a rod's brightest axial resonance moves as the rod grows longer: first-order theory, from the mode's own field,
/// over finite differences of the resonance. That ratio is 1.
/// </summary>
internal sealed class GrowthQuantity : Quantity
{
    // As a share of the length. The differences are of fourth order, so this leaves about 1e-10.
    private const double Step = 3e-3;

    private readonly Cylinder rod;

    public GrowthQuantity(Particle particle) =>
        rod =
            particle is CylinderParticle { Cylinder: var cylinder }
            && cylinder.Diameter == 2 * cylinder.Rounding
            && cylinder.Height > 1.1 * cylinder.Diameter
                ? cylinder
                : throw new RuleException("quantity", "needs a plain rod with half spheres as its ends");

    public override string Label => "first-order slope for a longer rod, over finite differences";

    public override int? Count => 1;

    // The field is taken just inside the surface, and just off the resonance.
    public override double RoundOff => 2e-8;

    public override string[] ClosedForms => ["perturbation"];

    public override double RoundOffOn(Particle particle) => RoundOff;

    public override Residuals? Residuals(Answer answer) => null;

    public override double[] Measure(Trial trial, double[] reference)
    {
        double step = Step * rod.Height;
        double At(int steps) =>
            Axial(
                trial.Solve(new CylinderParticle(Cylinder.Rod(rod.Diameter, rod.Height + steps * step)))
            ).Permittivity;
        double differences = (8 * (At(1) - At(-1)) - (At(2) - At(-2))) / (12 * step);

        var answer = trial.Answer;
        var theory = new RodGrowth(Axial(answer), answer.Volume, answer.Polarizability, answer.Field);
        return [theory.Slope(rod.Diameter / 2, rod.Height) / differences];
    }

    public override double[] ClosedForm(string name, Particle particle) => [1];

    private static Mode Axial(Answer answer) => answer.BrightModes().First(mode => Math.Abs(mode.Axis.Z) > 0.5);
}
