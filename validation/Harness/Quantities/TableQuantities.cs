namespace SurfaceModes.Harness;

/// <summary>
/// Resonances, dark ones included. Each value of the reference takes the nearest mode that is still
/// free, so a degenerate level must be found as often as it is listed. The error is absolute.
/// </summary>
/// <param name="upTo">The highest degree of the closed form's modes.</param>
internal sealed class ModesQuantity(int? upTo) : Quantity
{
    // Copies of a degenerate level differ by up to this.
    private const double SameLevel = 1e-9;

    public override string Label => upTo is null ? "listed modes" : Invariant($"all modes up to degree {upTo}");

    public override int? Count => null;

    public override int LeastDegree => upTo ?? 1;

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

    public override double[] ClosedForm(string name, Particle particle)
    {
        var axes = ExactEllipsoid(particle).Axes;
        if (axes[1].Length / axes[0].Length >= 1 + 1e-14)
            throw new RuleException("reference", "holds only for a sphere or a prolate spheroid. Give numbers");
        if (upTo is not { } degree)
            throw new RuleException("reference", "needs 'up_to', the highest degree of the modes. Add it");
        return ProlateModes.UpTo(degree, axes[0].Length / axes[2].Length);
    }

    public override string? Objection(SolverMethod method, double[] reference, double tolerance)
    {
        if (upTo is not { } degree || reference.Length == Harmonics.Count(degree) - 1)
            return null;
        return Invariant($"up to degree {degree} there are {Harmonics.Count(degree) - 1} modes, and the reference has ")
            + Invariant($"{reference.Length}");
    }

    // The modes crowd towards −1, where any number at all lies near one of them.
    public override string? Ambiguity(Trial trial, double[] reference, double tolerance)
    {
        double[] matched = Measure(trial, reference);
        double sameLevel = Math.Min(tolerance, Math.Max(SameLevel, LargestDifference(matched, reference) / 100));
        double[] all = [.. trial.Answer.Modes().Select(mode => mode.Permittivity)];
        double[] unlisted = [.. all.Where(mode => matched.All(found => Math.Abs(found - mode) > sameLevel))];
        foreach (var (wanted, found) in reference.Zip(matched))
        {
            double below = found - unlisted.Where(mode => mode < found).Append(double.NegativeInfinity).Max();
            double above = unlisted.Where(mode => mode > found).Append(double.PositiveInfinity).Min() - found;
            if (Math.Min(below, above) <= tolerance || Math.Max(below, above) <= 2 * tolerance)
            {
                return $"the modes near {Numbers.Rounded(wanted, 6)} are "
                    + $"{Numbers.Magnitude(Math.Min(below, above))} apart, "
                    + $"so a tolerance of {Numbers.Magnitude(tolerance)} cannot tell them apart";
            }
        }

        return null;
    }

    protected override bool HasAbsoluteError => true;
}

/// <summary>The three depolarization factors, rising, of each ellipsoid in a list. The error is absolute.</summary>
internal sealed class DepolarizationQuantity(ParametricShape[] ellipsoids) : Quantity
{
    // The case's own shape may stand for a listed one, to this share of each ratio of axes.
    private const double Likeness = 0.01;

    public override string Label => Invariant($"depolarization factors of {ellipsoids.Length} ellipsoids");

    public override int? Count => 3 * ellipsoids.Length;

    public override double RoundOffOn(Particle particle) => ellipsoids.Max(each => base.RoundOffOn(each));

    public override IEnumerable<SolverMethod> MethodsOn(Particle particle) =>
        base.MethodsOn(particle)
            .Where(method => ellipsoids.All(each => method.WhyNot(Particle.Of(each).Arrangement) is null));

    public override string? ConflictWith(Particle particle)
    {
        static double[] Proportions(Ellipsoid body) =>
            [.. body.Axes.Select(axis => axis.Length / body.Axes[^1].Length)];

        bool IsLike(Ellipsoid stated, Shape listed) =>
            LargestOver(Proportions(stated), Proportions(ExactEllipsoid(listed)), (a, b) => Math.Abs(a / b - 1))
            <= Likeness;

        return Ellipsoid.Of(particle) is { } own && ellipsoids.Any(listed => IsLike(own, listed))
            ? null
            : "[shape] is none of the ellipsoids in 'semi_axes', so this check would ignore it. Make them agree";
    }

    public override double[] Measure(Trial trial, double[] reference) =>
        [.. ellipsoids.SelectMany(shape => Factors(trial.Solve(shape).BrightModes()))];

    public override double[] ClosedForm(string name, Particle particle) =>
        [.. ellipsoids.SelectMany(each => Factors(ExactEllipsoid(each).Modes))];

    protected override bool HasAbsoluteError => true;

    public override Residuals? Residuals(Answer answer) => null;

    protected override string NameOf(int index, int count) =>
        Invariant($"factor {index % 3 + 1} of ellipsoid {index / 3 + 1}");

    private static IEnumerable<double> Factors(IEnumerable<Mode> modes) =>
        modes.Take(3).Select(mode => 1 / (1 - mode.Permittivity)).Order();
}
