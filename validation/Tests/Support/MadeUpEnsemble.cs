namespace SurfaceModes.Tests;

/// <summary>Four particles with two fields each, whose statistics can be worked out by hand.</summary>
internal static class MadeUpEnsemble
{
    public static Study Study =>
        new(
            "[shape]\nsemi_axes = [1, 1, 1.2]\n",
            Particles: 4,
            Seed: 9,
            Roughness.OfThePaper,
            Field: null,
            Fields: 2,
            new(Method.Projection, 7),
            new Sweep([0.1, 0.2, 0.3], Share: 0.75, Shift: 0.02, Angle: 0.1),
            new Light([500, 510, 520, 530, 540], [1, 1, 1, 1, 1], [-2, -2, -2, -2, -2], [1, 1, 1, 1, 1])
        );

    // The accepted cases' largest resonances are at −2, −3, −5, −4 and −6. The second particle is flagged.
    public static readonly ParticleResult[] Results =
    [
        new(
            0,
            null,
            7,
            1e-4,
            false,
            [Case(true, -2, 0.1, faint: true), Case(true, -3, 0.2)],
            [new(2, 0), new(1, 1), new(2, 0)],
            [1, 2, 8, 2, 1, 0, 1, 2, 1, 0]
        ),
        new(
            1,
            null,
            9,
            0.02,
            true,
            [Case(false, -9, 0.3), Case(true, -5, 0.4)],
            [new(2, 2), new(0, 2), new(2, 0)],
            [1, 6, 2, 1, 1, 0, 0, 0, 0, 0]
        ),
        new(2, "A <dent>.", 0, double.NaN, false, [], [new(0, 2), new(0, 2), new(0, 2)], []),
        new(
            3,
            null,
            7,
            double.NaN,
            false,
            [Case(true, -4, 0.5), Case(true, -6, Math.PI / 2)],
            [new(2, 0), new(1, 0), new(2, 0)],
            [1, 1, 2, 3, 7, 0, 2, 1, 2, 3]
        ),
    ];

    public static Summary Summary => Summary.Of(Study, Shard.Whole, Results);

    private static CaseOutcome Case(bool accepted, double eps, double angle, bool faint = false)
    {
        var largest = new Resonance(eps, -eps / 8, angle, 0.01, 0.02);
        return new(accepted, faint ? [largest, new(-1, 0.125, 1, double.NaN, double.NaN)] : [largest]);
    }
}
