namespace SurfaceModes;

/// <summary>
/// r(u) = (base(u) + scale·(bumps + harmonics))·exp(scale·logHarmonics), where the base is the
/// superellipsoid |x/a|ᵖ + |y/b|ᵖ + |z/c|ᵖ = 1. Normals are exact.
/// </summary>
public sealed class ParametricShape : Shape
{
    /// <summary>The most bumps on one shape.</summary>
    public const int MaxBumps = 1000;

    private readonly RadiusFunction radius;

    /// <summary>Makes a shape. With no arguments it is the unit sphere.</summary>
    /// <exception cref="ArgumentException">A number is out of range, or the radius reaches zero somewhere.</exception>
    public ParametricShape(
        Vector3D? semiAxes = null,
        double exponent = 2,
        double scale = 1,
        IEnumerable<Bump>? bumps = null,
        IEnumerable<Ripple>? harmonics = null,
        IEnumerable<Ripple>? logHarmonics = null)
        : base(Matrix3D.Diagonal(Checked(semiAxes ?? new(1, 1, 1))))
    {
        Require.That(exponent is > 1 and <= 64, nameof(exponent), $"is {exponent}; it must be above 1 and at most 64 (2 is an ellipsoid)");
        (SemiAxes, Exponent, Scale) = (semiAxes ?? new(1, 1, 1), exponent, Require.Finite(scale, nameof(scale)));
        (Bumps, Harmonics, LogHarmonics) = ([.. bumps ?? []], [.. harmonics ?? []], [.. logHarmonics ?? []]);
        Require.That(Bumps.Count <= MaxBumps, nameof(bumps), $"has {Bumps.Count} entries; use at most {MaxBumps}");

        var axes = 1 / Size * SemiAxes;
        (Vector3D Centre, double Height, double Sharpness)[] gaussians = [.. Bumps.Select(bump => (bump.Centre, scale * bump.Height / Size, 0.5 / (bump.Width * bump.Width)))];
        HarmonicSeries ripples = new(Harmonics, scale / Size), logRipples = new(LogHarmonics, scale);
        Require.That(gaussians.Sum(bump => Math.Abs(bump.Height)) < 1e4, nameof(bumps), $"are over 10,000 times the size of the base; give heights in the unit of the semi-axes");
        Require.That(ripples.Bound() < 1e4, nameof(harmonics), $"are over 10,000 times the size of the base; give amplitudes in the unit of the semi-axes");
        Require.That(logRipples.Bound() < 20, nameof(logHarmonics), $"can change the radius by more than a factor e²⁰; make them smaller");
        radius = new(axes, exponent, gaussians, ripples, logRipples);
        Features = [.. FindFeatures()];

        double shortest = axes.ToArray().Min() * Math.Min(1, Math.Pow(3, 0.5 - 1 / exponent));
        if (shortest + gaussians.Sum(bump => Math.Min(0, bump.Height)) - ripples.Bound() <= RadiusSearch.Least)
        {
            RadiusSearch.RequirePositive(
                u => At(ParameterOf(u)).Position.Dot(u),
                Math.Max(32, 3 * ripples.Degree),
                gaussians.Select(bump => bump.Centre),
                gaussians.Any(bump => bump.Height < 0) ? nameof(bumps) : nameof(harmonics));
        }
    }

    /// <summary>The base's semi-axes a, b, c.</summary>
    public Vector3D SemiAxes { get; }

    /// <summary>The base's exponent p: 2 is an ellipsoid, and 4 a rounded cube.</summary>
    public double Exponent { get; }

    /// <summary>The factor on every bump and harmonic.</summary>
    public double Scale { get; }

    /// <summary>The bumps.</summary>
    public IReadOnlyList<Bump> Bumps { get; }

    /// <summary>The ripples added to the radius. Their amplitudes are lengths.</summary>
    public IReadOnlyList<Ripple> Harmonics { get; }

    /// <summary>The ripples added to the logarithm of the radius, as on a Gaussian random sphere.</summary>
    public IReadOnlyList<Ripple> LogHarmonics { get; }

    internal override IReadOnlyList<Feature> Features { get; }

    internal bool IsEllipsoid => Exponent == 2 && radius.Ripples.IsEmpty && radius.LogRipples.IsEmpty && radius.Gaussians.All(bump => bump.Height == 0);

    internal ParametricShape With(Vector3D? semiAxes = null, double? scale = null, IEnumerable<Bump>? bumps = null) =>
        new(semiAxes ?? SemiAxes, Exponent, scale ?? Scale, bumps ?? Bumps, Harmonics, LogHarmonics);

    internal override void MapToSurface(RealMatrix points, RealMatrix? areaNormals) => radius.MapToSurface(points, areaNormals);

    private static Vector3D Checked(Vector3D semiAxes)
    {
        double[] lengths = semiAxes.ToArray();
        Require.That(lengths.All(length => length is >= 1e-49 and <= 1e49), nameof(semiAxes), $"must be three positive lengths, from 1e-49 to 1e49");
        Require.That(lengths.Max() <= MaxAspectRatio * lengths.Min(), nameof(semiAxes), $"differ by more than a factor {MaxAspectRatio}; bring them closer");
        return semiAxes;
    }

    private IEnumerable<Feature> FindFeatures()
    {
        var (axes, _, gaussians, ripples, logRipples) = radius;
        double shortest = axes.ToArray().Min();
        if (Exponent != 2)
            yield return Feature.OfExponent(Exponent);
        for (int i = 0; i < gaussians.Length; i++)
        {
            double under = radius.Base(gaussians[i].Centre);
            if (gaussians[i].Height != 0)
                yield return Feature.OfBump(i + 1, Bumps[i], gaussians[i].Height / under, shortest / under) with { Centre = ParameterOf(gaussians[i].Centre) };
        }

        if (ripples.Degree > 0)
            yield return Feature.OfSeries(ripples, shortest, 1 / AspectRatio);
        if (logRipples.Degree > 0)
            yield return Feature.OfSeries(logRipples, 1, 1 / AspectRatio);
    }
}
