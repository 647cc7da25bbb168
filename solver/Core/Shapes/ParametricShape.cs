namespace SurfaceModes;

/// <summary>
/// r(u) = (base(u) + scale·(bumps + harmonics))·exp(scale·logHarmonics), where the base is the
/// superellipsoid |x/a|ᵖ + |y/b|ᵖ + |z/c|ᵖ = 1. Normals are exact.
/// </summary>
public sealed class ParametricShape : Shape
{
    /// <summary>The most bumps on one shape.</summary>
    public const int MaxBumps = 1000;

    private const double MaxExponent = 64;

    // Relative to the size of the base, and for the logarithm of the radius.
    private const double LargestTerm = 1e4;
    private const double LargestLogarithm = 20;

    private readonly RadiusFunction radius;

    /// <summary>Makes a shape. With no arguments it is the unit sphere.</summary>
    /// <exception cref="ArgumentException">A number is out of range, or the radius reaches zero somewhere.</exception>
    public ParametricShape(
        Vector3D? semiAxes = null,
        double exponent = 2,
        double scale = 1,
        IEnumerable<Bump>? bumps = null,
        IEnumerable<Ripple>? harmonics = null,
        IEnumerable<Ripple>? logHarmonics = null
    )
        : base(Matrix3D.Diagonal(Checked(semiAxes ?? new(1, 1, 1))))
    {
        Require.That(
            exponent is > 1 and <= MaxExponent,
            nameof(exponent),
            $"is {exponent}; it must be above 1 and at most {MaxExponent} (2 is an ellipsoid)"
        );
        SemiAxes = semiAxes ?? new(1, 1, 1);
        Exponent = exponent;
        Scale = Require.Finite(scale, nameof(scale));
        Bumps = [.. bumps ?? []];
        Harmonics = [.. harmonics ?? []];
        LogHarmonics = [.. logHarmonics ?? []];
        Require.That(Bumps.Count <= MaxBumps, nameof(bumps), $"has {Bumps.Count} entries; use at most {MaxBumps}");

        Gaussian Scaled(Bump bump) => new(bump.Centre(), scale * bump.Height / Size, 0.5 / (bump.Width * bump.Width));
        radius = new(
            1 / Size * SemiAxes,
            exponent,
            [.. Bumps.Select(Scaled)],
            new(Harmonics, scale / Size),
            new(LogHarmonics, scale)
        );
        RequireModerateTerms();
        Features = [.. FindFeatures()];
        RequirePositiveRadius();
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

    /// <summary>Whether nothing is added to an ellipsoidal base.</summary>
    internal bool IsEllipsoid => Exponent == 2 && !HasRipples && radius.Gaussians.All(bump => bump.Height == 0);

    private bool HasRipples => !radius.Ripples.IsEmpty || !radius.LogRipples.IsEmpty;

    /// <summary>This shape with some of its parts replaced.</summary>
    internal ParametricShape With(Vector3D? semiAxes = null, double? scale = null, IEnumerable<Bump>? bumps = null) =>
        new(semiAxes ?? SemiAxes, Exponent, scale ?? Scale, bumps ?? Bumps, Harmonics, LogHarmonics);

    internal override void MapToSurface(RealMatrix points, RealMatrix? areaNormals) =>
        radius.MapToSurface(points, areaNormals);

    private static Vector3D Checked(Vector3D semiAxes)
    {
        double[] lengths = semiAxes.ToArray();
        Require.That(
            lengths.All(length => length is >= 1e-49 and <= 1e49),
            nameof(semiAxes),
            $"must be three positive lengths, from 1e-49 to 1e49"
        );
        Require.That(
            lengths.Max() <= MaxAspectRatio * lengths.Min(),
            nameof(semiAxes),
            $"differ by more than a factor {MaxAspectRatio}; bring them closer"
        );
        return semiAxes;
    }

    private void RequireModerateTerms()
    {
        const string tooLarge = "are over 10,000 times the size of the base";
        double heights = radius.Gaussians.Sum(bump => Math.Abs(bump.Height));
        Require.That(heights < LargestTerm, "bumps", $"{tooLarge}; give heights in the unit of the semi-axes");
        Require.That(
            radius.Ripples.Bound() < LargestTerm,
            "harmonics",
            $"{tooLarge}; give amplitudes in the unit of the semi-axes"
        );
        Require.That(
            radius.LogRipples.Bound() < LargestLogarithm,
            "logHarmonics",
            $"can change the radius by more than a factor e²⁰; make them smaller"
        );
    }

    // A search is needed only if every dent and ripple together could reach through the base where it is thinnest.
    private void RequirePositiveRadius()
    {
        double thinnest = radius.Axes.ToArray().Min() * Math.Min(1, Math.Pow(3, 0.5 - 1 / Exponent));
        double dents = radius.Gaussians.Sum(bump => Math.Min(0, bump.Height));
        if (thinnest + dents - radius.Ripples.Bound() > RadiusSearch.Least)
            return;

        RadiusSearch.RequirePositive(
            u => At(ParameterOf(u)).Position.Dot(u),
            rings: Math.Max(32, 3 * radius.Ripples.Degree),
            suspects: radius.Gaussians.Select(bump => bump.Centre),
            dents < 0 ? "bumps" : "harmonics"
        );
    }

    private IEnumerable<Feature> FindFeatures()
    {
        double shortest = radius.Axes.ToArray().Min();
        if (Exponent != 2)
            yield return Feature.OfExponent(Exponent);
        foreach (var (i, bump) in radius.Gaussians.Index().Where(entry => entry.Item.Height != 0))
        {
            double under = radius.Base(bump.Centre);
            var feature = Feature.OfBump(i + 1, Bumps[i], bump.Height / under, shortest / under);
            yield return feature with
            {
                Centre = ParameterOf(bump.Centre),
            };
        }

        if (radius.Ripples.Degree > 0)
            yield return Feature.OfSeries(radius.Ripples, shortest, 1 / AspectRatio);
        if (radius.LogRipples.Degree > 0)
            yield return Feature.OfSeries(radius.LogRipples, 1, 1 / AspectRatio);
    }
}
