namespace SurfaceModes.Studies;

/// <summary>A normal distribution.</summary>
internal sealed record Normal(double Mean, double Deviation)
{
    public double Draw(SplitMix64 random) => Mean + Deviation * random.Normal();
}

/// <summary>
/// Muinonen's Gaussian random sphere (J. Quant. Spectrosc. Radiat. Transfer 55, 577): the logarithm of
/// the radius is a Gaussian field whose Legendre weights fall as l^−Power, from LowestDegree to HighestDegree.
/// </summary>
/// <param name="Deviation">The relative standard deviation σ of the radius.</param>
internal sealed record GaussianSphere(double Deviation, double Power, int LowestDegree, int HighestDegree)
{
    /// <summary>The terms of log r, with the constant that keeps the mean radius at 1.</summary>
    public IEnumerable<Ripple> Draw(SplitMix64 random, double scale)
    {
        double variance = Math.Log(1 + Math.Pow(scale * Deviation, 2));
        double total = Enumerable.Range(LowestDegree, HighestDegree - LowestDegree + 1).Sum(l => Math.Pow(l, -Power));
        yield return new(0, 0, -variance / 2 * Math.Sqrt(4 * Math.PI));
        for (int l = LowestDegree; l <= HighestDegree; l++)
        {
            double deviation = Math.Sqrt(4 * Math.PI * variance * Math.Pow(l, -Power) / total / (2 * l + 1));
            for (int m = -l; m <= l; m++)
                yield return new(l, m, deviation * random.Normal());
        }
    }
}

/// <summary>How a study's particles differ from its base shape.</summary>
internal sealed record Roughness(int Bumps, Normal Height, Normal Width, GaussianSphere? GaussianSphere)
{
    /// <summary>The paper drops a bump whose height over its width exceeds this.</summary>
    private const double Steepest = 2;

    /// <summary>The paper's four Gaussian bumps.</summary>
    public static Roughness OfThePaper { get; } = new(4, new(0.2, 0.1), new(0.7, 0.3), null);

    /// <summary>One particle. The base keeps its own bumps and harmonics, whatever the scale.</summary>
    /// <param name="scale">The factor on the random part.</param>
    /// <exception cref="ArgumentException">The draw is no valid shape.</exception>
    public ParametricShape Draw(ParametricShape basis, long seed, int index, double scale = 1)
    {
        Ripple ScaledRipple(Ripple ripple) => new(ripple.L, ripple.M, basis.Scale * ripple.Amplitude);
        Bump[] bumps = [.. Scaled(basis.Bumps, basis.Scale), .. Scaled(DrawBumps(basis.SemiAxes, seed, index), scale)];
        var drawnRipples = GaussianSphere?.Draw(SplitMix64.For(seed, index, purpose: 1), scale) ?? [];
        var logRipples = basis.LogHarmonics.Select(ScaledRipple).Concat(drawnRipples);
        return new(basis.SemiAxes, basis.Exponent, scale: 1, bumps, basis.Harmonics.Select(ScaledRipple), logRipples);
    }

    /// <summary>Whether it leaves every particle as its base is.</summary>
    public bool IsNone() => Bumps == 0 && GaussianSphere is null;

    /// <summary>One rough rod or disc.</summary>
    public BumpyCylinder Draw(BumpyCylinder basis, long seed, int index, double scale)
    {
        var cylinder = basis.Plain.Cylinder;
        var drawn = DrawBumps(0.5 * new Vector3D(cylinder.Diameter, cylinder.Diameter, cylinder.Height), seed, index);
        return new(basis.Plain, [.. Scaled(basis.Bumps, basis.Scale), .. Scaled(drawn, scale)], scale: 1);
    }

    private static IEnumerable<Bump> Scaled(IEnumerable<Bump> bumps, double scale) =>
        bumps.Select(bump => new Bump(bump.Theta, bump.Phi, scale * bump.Height, bump.Width));

    private IEnumerable<Bump> DrawBumps(Vector3D semiAxes, long seed, int index)
    {
        // Heights are lengths, so the rule is taken relative to the middle semi-axis, which is 1 in the paper.
        double middleAxis = semiAxes.ToArray().Order().ElementAt(1);
        var random = SplitMix64.For(seed, index, purpose: 0);
        for (int i = 0; i < Bumps; i++)
        {
            // Stored studies depend on the order of these draws.
            double height = Height.Draw(random);
            double width = Width.Draw(random);
            var (theta, phi) = random.Angles();
            if (width > 0 && height / middleAxis / width <= Steepest)
                yield return new(theta, phi, height, width);
        }
    }
}
