namespace SurfaceModes.Harness;

/// <summary>
/// The shapes that grow out of a sphere as s rises from 0: s is the <c>scale</c> of the bumps and
/// harmonics, and the other two semi-axes move from the first to their own values at s = 1.
/// </summary>
internal sealed class SphereDeformation
{
    // The quadrature of the slopes' surface integral. These are empirical.
    private const int LeastRings = 24;
    private const int MostRings = 400;
    private const double RingsPerWidth = 5;

    private readonly ParametricShape shape;

    public SphereDeformation(Particle particle) =>
        shape = particle.Shape is ParametricShape { Exponent: 2 } parametric
            ? parametric
            : throw new RuleException(
                "quantity",
                "needs a shape that grows out of a sphere: exponent 2, and no transform or mesh"
            );

    /// <summary>The value of s at which the bumps and harmonics are the shape's own.</summary>
    public double End => shape.Scale;

    private double Radius => shape.SemiAxes.X;

    public ParametricShape At(double s) => shape.With(Vector3D.Of(i => Radius + s * (shape.SemiAxes[i] - Radius)), s);

    /// <summary>First-order theory for a level, from the surface integral.</summary>
    public double[] Slopes(int level)
    {
        var forBumps = shape.Bumps.Select(bump => RingsPerWidth / bump.Width);
        var forRipples = shape.Harmonics.Concat(shape.LogHarmonics).Select(ripple => ripple.L / 2.0);
        double rings = LeastRings + forBumps.Concat(forRipples).DefaultIfEmpty().Max();
        return Perturbation.Slopes(level, Displacement, (int)Math.Min(MostRings, rings));
    }

    /// <summary>First-order theory for the dipole, from the closed form.</summary>
    public double[] BumpSlopes() =>
        shape is { Harmonics: [], LogHarmonics: [], AspectRatio: < 1 + 1e-12 }
            ? [.. Perturbation.DipoleSlopes(shape.Bumps).Select(slope => slope / Radius)]
            : throw new RuleException("reference", "holds only for bumps on a sphere. Use \"perturbation\"");

    /// <summary>How far the 2l + 1 modes of a level have moved at a small s, rising.</summary>
    /// <exception cref="ArithmeticException">The degree is too low to have the whole level.</exception>
    public double[] Shifts(Func<Particle, Answer> solve, int level, double s)
    {
        double onSphere = -(level + 1.0) / level;
        int count = 2 * level + 1;
        var shifts = solve(At(s)).Modes().Select(mode => mode.Permittivity - onSphere).ToList();
        if (shifts.Count < Harmonics.Count(level) - 1)
            throw new ArithmeticException(Invariant($"level {level} has {count} modes, and this degree lacks them"));
        return [.. shifts.OrderBy(Math.Abs).Take(count).Order()];
    }

    /// <summary>
    /// Follows the three dipole modes from the sphere to <see cref="End"/>: each takes the free mode nearest to its
    /// straight continuation.
    /// </summary>
    /// <returns>At each step, s, the three branches, and the brightest of the other modes.</returns>
    public IEnumerable<(double S, Mode[] Dipoles, Mode Other)> Branches(Func<Particle, Answer> solve, int steps)
    {
        double[] last = [-2, -2, -2];
        double[] before = last;
        for (int step = 1; step <= steps; step++)
        {
            double s = End * step / steps;
            List<Mode> free = [.. solve(At(s)).Modes()];
            Mode Take(double expected)
            {
                var nearest = free.MinBy(mode => Math.Abs(mode.Permittivity - expected))
                    ?? throw new ArithmeticException("There are too few modes to follow.");
                free.Remove(nearest);
                return nearest;
            }

            Mode[] dipoles = [.. last.Zip(before, (a, b) => Take(2 * a - b))];
            if (step == 1)
                dipoles = [.. dipoles.OrderBy(mode => mode.Permittivity)];
            (before, last) = (last, [.. dipoles.Select(mode => mode.Permittivity)]);
            yield return (s, dipoles, free.MaxBy(mode => mode.Strength) ?? new(double.NaN, double.NaN, default));
        }
    }

    private double Displacement(double theta, double phi)
    {
        var u = Vector3D.FromAngles(theta, phi);
        double Sum(IEnumerable<Ripple> ripples) =>
            ripples.Sum(ripple => ripple.Amplitude * PlainHarmonics.Real(ripple.L, ripple.M, theta, phi));
        double stretch = Enumerable.Range(0, 3).Sum(i => (shape.SemiAxes[i] - Radius) * u[i] * u[i]);
        double bumps = shape.Bumps.Sum(bump =>
            bump.Height * Math.Exp(-0.5 * Math.Pow((u - bump.Centre()).Length / bump.Width, 2))
        );
        return (stretch + bumps + Sum(shape.Harmonics)) / Radius + Sum(shape.LogHarmonics);
    }
}
