namespace SurfaceModes.Harness;

/// <summary>Something measured along a <see cref="SphereDeformation"/>. Its error is absolute.</summary>
internal abstract class FamilyQuantity : Quantity
{
    protected override bool HasAbsoluteError => true;

    // Only shapes next to the sphere are solved, or else the error is far above round-off.
    public override double RoundOffOn(Particle particle) => RoundOff;

    public override Residuals? Residuals(Answer answer) => null;
}

/// <summary>The slopes dε/ds of one level at the sphere, rising; or their sum, which theory says is zero.</summary>
internal sealed class SlopeQuantity(SphereDeformation family, int level, bool summed) : FamilyQuantity
{
    // It balances the formula's error, which goes as its cube, against round-off, which goes as its inverse.
    private const double Step = 1e-4;

    public override string Label => Invariant($"{(summed ? "sum of the slopes" : "slopes")} of level {level}");

    public override int? Count => summed ? 1 : 2 * level + 1;

    public override int LeastDegree => level;

    // The methods' quadrature aims at 1e-12, and the formula below multiplies that by 4 / Step.
    public override double RoundOff => 4e-12 / Step;

    public override string[] ClosedForms =>
        (summed, level) switch
        {
            (true, _) => ["zero"],
            (_, 1) => ["perturbation", "bumps"],
            _ => ["perturbation"],
        };

    public override string? Objection(SolverMethod method, double[] reference, double tolerance)
    {
        double largest = Largest(reference.Select(Math.Abs));
        bool anyMoves = largest > RoundOff;
        return anyMoves && largest <= tolerance
            ? $"the slopes are at most {Numbers.Magnitude(largest)}, so modes that never move would meet the tolerance"
            : null;
    }

    // Richardson's extrapolation from one side: on the other, a level's modes come in another order.
    public override double[] Measure(Trial trial, double[] reference)
    {
        var near = family.Shifts(trial.Solve, level, Step);
        var middle = family.Shifts(trial.Solve, level, 2 * Step);
        var far = family.Shifts(trial.Solve, level, 4 * Step);
        double[] slopes =
        [
            .. near.Zip(middle, far)
                .Select(shift => (32 * shift.First - 12 * shift.Second + shift.Third) / (12 * Step)),
        ];
        return summed ? [slopes.Sum()] : slopes;
    }

    public override double[] ClosedForm(string name, Particle particle)
    {
        if (summed)
            return [0];
        return name == "bumps" ? family.BumpSlopes() : family.Slopes(level);
    }
}

/// <summary>The power of s at which ε(s) leaves first-order theory. A wrong slope would make it 1.</summary>
internal sealed class RemainderQuantity(SphereDeformation family, int level) : FamilyQuantity
{
    private const double Step = 1e-3;

    public override string Label => Invariant($"order in s of the remainder of level {level}");

    public override int? Count => 1;

    public override int LeastDegree => level;

    // The order is a ratio of two remainders near 1e-6.
    public override double RoundOff => 1e-6;

    public override string[] ClosedForms => ["perturbation"];

    public override double[] Measure(Trial trial, double[] reference)
    {
        double[] slopes = family.Slopes(level);
        double Remainder(double s) =>
            LargestDifference(family.Shifts(trial.Solve, level, s), [.. slopes.Select(slope => s * slope)]);
        return [Math.Log2(Remainder(2 * Step) / Remainder(Step))];
    }

    public override double[] ClosedForm(string name, Particle particle) => [2];
}

/// <summary>
/// Where the three dipole branches end; or the resonance and strength of the brightest mode that is on none of them.
/// </summary>
internal sealed class BranchQuantity(SphereDeformation family, bool other) : FamilyQuantity
{
    public const int Steps = 25;

    private static readonly string[] OfTheOther = ["resonance", "strength"];

    // The dipoles meet the quadrupoles on their way.
    public override int LeastDegree => 2;

    public override string Label =>
        other ? "resonance and strength of the brightest mode off the dipole branches" : "ends of the dipole branches";

    public override int? Count => other ? 2 : 3;

    public override string[] ClosedForms => [];

    public override double[] Measure(Trial trial, double[] reference)
    {
        var (_, dipoles, brightest) = family.Branches(trial.Solve, Steps).Last();
        return other ? [brightest.Permittivity, brightest.Strength] : [.. dipoles.Select(mode => mode.Permittivity)];
    }

    public override double[] ClosedForm(string name, Particle particle) => [];

    protected override string NameOf(int index, int count) =>
        other ? OfTheOther[index] : Invariant($"branch {index + 1} of {count}");
}
