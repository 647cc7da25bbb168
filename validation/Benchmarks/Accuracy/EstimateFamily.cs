namespace SurfaceModes.Benchmarks;

/// <summary>A way to solve a particle with an estimate.</summary>
internal sealed record EstimateRun(string Name, Func<Shape, Complex, EstimatedResponse> Solve)
{
    public static EstimateRun Auto(double tolerance, int cap = BoundaryMethod.MaxDegree) =>
        new(Invariant($"auto, {tolerance:0e0}"), (shape, eps) => AutoMethod.Solve(shape, tolerance, [eps], cap));

    public static EstimateRun Fixed(Method method, int degree) =>
        new(Invariant($"{Names.Of(method)}, N = {degree}"), (shape, eps) =>
        {
            var response = (ModalResponse)Particle.Of(shape).SolveAt(new MethodAtDegree(method, degree));
            return new(response, AutoMethod.EstimateError(response, [eps]), null);
        });
}

/// <summary>A kind of particle and permittivity on which the estimate is tried.</summary>
/// <param name="Draw">From a seed and an index.</param>
/// <param name="LeastTruth">The least degree of the truth, which must hold what a run may have missed.</param>
internal sealed record EstimateFamily(
    string Name,
    int Count,
    Func<int, int, (Shape, Complex)> Draw,
    EstimateRun[] Runs,
    int LeastTruth
)
{
    // Runs stop here, so that a finer truth can be had.
    private const int Cap = 28;

    // The degree at which a weak resonance is located.
    private const int Locating = 22;

    private static readonly double[] Losses = [0, 0, 1e-5, 1e-3];
    private static readonly EstimateRun[] CappedRuns =
    [
        EstimateRun.Auto(1e-2, Cap),
        EstimateRun.Auto(1e-4, Cap),
        EstimateRun.Auto(1e-7, Cap),
    ];

    public static EstimateFamily[] All { get; } =
    [
        new(
            "spheres",
            200,
            (seed, index) => (Roughness.OfThePaper.Draw(new(), seed, index), Quantity.StandardPermittivity),
            [
                EstimateRun.Auto(1e-3),
                EstimateRun.Auto(1e-6),
                EstimateRun.Auto(1e-8),
                EstimateRun.Fixed(Method.Projection, 7),
                EstimateRun.Fixed(Method.Boundary, 11),
            ],
            LeastTruth: 1
        ),
        new("weak", 60, (seed, index) => AtWeakResonance(SplitMix64.For(seed, index, 0), Smooth), CappedRuns, 34),
        new("ripples", 60, (seed, index) => AtWeakResonance(SplitMix64.For(seed, index, 1), Rippled), CappedRuns, 34),
        new("exponents", 24, (seed, index) => WithExponent(SplitMix64.For(seed, index, 2)), CappedRuns[..2], 40),
    ];

    private static double PowerOfTen(SplitMix64 random, double least, double most) =>
        Math.Pow(10, random.Between(least, most));

    private static Vector3D Axes(SplitMix64 random, double most) =>
        new(1, random.Between(1, most), random.Between(1, most));

    // Half are pears, whose axis of symmetry leaves their weak modes few and far apart.
    private static ParametricShape Smooth(SplitMix64 random)
    {
        Bump Draw((double Theta, double Phi) at) =>
            new(at.Theta, at.Phi, random.Between(-0.1, 0.3), random.Between(0.5, 0.9));

        return random.Uniform() < 0.5
            ? new(new(1, 1, random.Between(0.7, 1.5)), bumps: [Draw((0, 0))])
            : new(Axes(random, 1.3), bumps: [Draw(random.Angles()), Draw(random.Angles())]);
    }

    private static ParametricShape Rippled(SplitMix64 random)
    {
        Ripple Draw(int least, int most, double amplitude)
        {
            int l = (int)random.Between(least, most + 1);
            return new(l, random.Uniform() < 0.5 ? 0 : (int)random.Between(-l, l), amplitude);
        }

        return new(harmonics: [Draw(2, 4, PowerOfTen(random, -3.5, -1.5)), Draw(8, 18, PowerOfTen(random, -6, -3))]);
    }

    // Near one of the 30 brightest modes after the first three, by 1e-7 to 1e-2.
    private static (Shape, Complex) AtWeakResonance(SplitMix64 random, Func<SplitMix64, ParametricShape> draw)
    {
        var shape = draw(random);
        var modes = BoundaryMethod.Solve(shape, Locating).Modes.Where(mode => mode.Strength > 1e-16);
        Mode[] weak = [.. modes.Skip(3).Take(30)];
        double resonance = weak[(int)random.Between(0, weak.Length)].Permittivity;
        double offset = Math.Sign(random.Normal()) * PowerOfTen(random, -7, -2);
        return (shape, new(resonance + offset, Losses[(int)random.Between(0, Losses.Length)]));
    }

    // Exponents from 1.5 to 8, evenly in their logarithm.
    private static (Shape, Complex) WithExponent(SplitMix64 random)
    {
        double exponent = 1.5 * Math.Pow(8 / 1.5, random.Uniform());
        Complex[] permittivities = [Quantity.StandardPermittivity, 4, new(-12, 1), new(-1.5, 0.05)];
        return (new ParametricShape(Axes(random, 1.6), exponent), permittivities[(int)random.Between(0, 4)]);
    }
}
