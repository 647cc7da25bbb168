namespace SurfaceModes.Harness;

/// <summary>
/// Resonances, dark ones included. Each value of the reference takes the nearest mode that is still
/// free, so a degenerate level must be found as often as it is listed. The error is absolute.
/// </summary>
/// <param name="upTo">The highest degree of the closed form's modes.</param>
internal sealed class ModesQuantity(int? upTo) : Quantity
{
    public override string Label => upTo is null ? "listed modes" : Invariant($"all modes up to degree {upTo}");

    public override int? Count => null;

    public override double RoundOff => 10 * base.RoundOff;

    public override string[] ClosedForms => ["legendre"];

    public override double[] Measure(Trial trial, double[] reference)
    {
        List<double> free = [.. trial.Answer.Modes().Select(mode => mode.Permittivity)];
        double Take(double wanted)
        {
            double nearest = free.DefaultIfEmpty(double.NaN).MinBy(eps => Math.Abs(eps - wanted));
            free.Remove(nearest);
            return nearest;
        }

        return [.. reference.Select(Take)];
    }

    public override double[] ClosedForm(string name, Shape shape) => ExactEllipsoid(shape).Axes is var axes && axes[1].Length / axes[0].Length < 1 + 1e-14
        ? ProlateModes.UpTo(upTo ?? throw new RuleException("reference", "needs 'up_to', the highest degree of the modes. Add it"), axes[0].Length / axes[2].Length)
        : throw new RuleException("reference", "holds only for a sphere or a prolate spheroid. Give numbers");

    public override double Error(double[] value, double[] reference) => LargestDifference(value, reference);
}

/// <summary>The three depolarization factors, rising, of each ellipsoid in a list. The error is absolute.</summary>
internal sealed class DepolarizationQuantity(ParametricShape[] ellipsoids) : Quantity
{
    public override string Label => Invariant($"depolarization factors of {ellipsoids.Length} ellipsoids");

    public override int? Count => 3 * ellipsoids.Length;

    public override double RoundOff => base.RoundOff * ellipsoids.Max(shape => shape.AspectRatio);

    public override double[] Measure(Trial trial, double[] reference) => [.. ellipsoids.SelectMany(shape => Factors(trial.Solve(shape).BrightModes()))];

    public override double[] ClosedForm(string name, Shape shape) => [.. ellipsoids.SelectMany(each => Factors(ExactEllipsoid(each).Modes))];

    public override double Error(double[] value, double[] reference) => LargestDifference(value, reference);

    public override Residuals? Residuals(Answer answer) => null;

    private static IEnumerable<double> Factors(IEnumerable<Mode> modes) => modes.Take(3).Select(mode => 1 / (1 - mode.Permittivity)).Order();
}
