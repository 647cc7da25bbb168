using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// r(u) = (base(u) + scale·(bumps + harmonics))·exp(scale·logHarmonics), where the base is the
/// superellipsoid |x/a|ᵖ + |y/b|ᵖ + |z/c|ᵖ = 1. Normals are exact.
/// </summary>
public sealed class ParametricShape : Shape
{
    /// <summary>The most bumps on one shape.</summary>
    public const int MaxBumps = 1000;

    // In units of Size, with the scale applied.
    private readonly Vector3D axes;
    private readonly (Vector3D Centre, double Height, double Sharpness)[] gaussians;
    private readonly HarmonicSeries ripples, logRipples;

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

        axes = 1 / Size * SemiAxes;
        gaussians = [.. Bumps.Select(bump => (bump.Centre, scale * bump.Height / Size, 0.5 / (bump.Width * bump.Width)))];
        (ripples, logRipples) = (new(Harmonics, scale / Size), new(LogHarmonics, scale));
        Require.That(gaussians.Sum(bump => Math.Abs(bump.Height)) < 1e4, nameof(bumps), $"are over 10,000 times the size of the base; give heights in the unit of the semi-axes");
        Require.That(ripples.Bound() < 1e4, nameof(harmonics), $"are over 10,000 times the size of the base; give amplitudes in the unit of the semi-axes");
        Require.That(logRipples.Bound() < 20, nameof(logHarmonics), $"can change the radius by more than a factor e²⁰; make them smaller");
        Features = [.. FindFeatures()];

        double shortest = axes.ToArray().Min() * Math.Min(1, Math.Pow(3, 0.5 - 1 / exponent));
        if (shortest + gaussians.Sum(bump => Math.Min(0, bump.Height)) - ripples.Bound() <= RadiusSearch.Least)
        {
            RadiusSearch.RequirePositive(
                u => RadiusAt(Triple<Lanes1>.Of(u), false, out _).Sum(),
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

    internal bool IsEllipsoid => Exponent == 2 && ripples.IsEmpty && logRipples.IsEmpty && gaussians.All(bump => bump.Height == 0);

    internal ParametricShape With(Vector3D? semiAxes = null, double? scale = null, IEnumerable<Bump>? bumps = null) =>
        new(semiAxes ?? SemiAxes, Exponent, scale ?? Scale, bumps ?? Bumps, Harmonics, LogHarmonics);

    internal override void MapToSurface(RealMatrix points, RealMatrix? areaNormals) => Simd.Run(new Mapping(this, points, areaNormals));

    private static Vector3D Checked(Vector3D semiAxes)
    {
        double[] lengths = semiAxes.ToArray();
        Require.That(lengths.All(length => length is >= 1e-49 and <= 1e49), nameof(semiAxes), $"must be three positive lengths, from 1e-49 to 1e49");
        Require.That(lengths.Max() <= MaxAspectRatio * lengths.Min(), nameof(semiAxes), $"differ by more than a factor {MaxAspectRatio}; bring them closer");
        return semiAxes;
    }

    private IEnumerable<Feature> FindFeatures()
    {
        double shortest = axes.ToArray().Min();
        if (Exponent != 2)
            yield return Feature.OfExponent(Exponent);
        for (int i = 0; i < gaussians.Length; i++)
        {
            double radius = BaseRadius(Triple<Lanes1>.Of(gaussians[i].Centre), false, out _).Sum();
            if (gaussians[i].Height != 0)
                yield return Feature.OfBump(i + 1, Bumps[i], gaussians[i].Height / radius, shortest / radius);
        }

        if (ripples.Degree > 0)
            yield return Feature.OfSeries(ripples, shortest, 1 / AspectRatio);
        if (logRipples.Degree > 0)
            yield return Feature.OfSeries(logRipples, 1, 1 / AspectRatio);
    }

    [MethodImpl(Simd.Inline)]
    private T BaseRadius<T>(in Triple<T> u, bool withGradient, out Triple<T> gradient)
        where T : struct, ILanes<T>
    {
        var inverse = new Triple<T>(1 / axes.X, 1 / axes.Y, 1 / axes.Z);
        var scaled = new Triple<T>(u.X * inverse.X, u.Y * inverse.Y, u.Z * inverse.Z);

        // sign(t)·|t|ᵖ⁻¹ in each coordinate; the level function is its product with t.
        var slope = Exponent == 2 ? scaled : new Triple<T>(SignedPower(scaled.X), SignedPower(scaled.Y), SignedPower(scaled.Z));
        T level = slope.Dot(scaled);
        T radius = Exponent == 2 ? 1 / T.Sqrt(level) : Power(level, -1 / Exponent);
        gradient = withGradient ? (0 - radius) / level * new Triple<T>(slope.X * inverse.X, slope.Y * inverse.Y, slope.Z * inverse.Z) : default;
        return radius;
    }

    private T SignedPower<T>(T t)
        where T : struct, ILanes<T> => t * Power(t * t + 1e-300, Exponent / 2 - 1);

    [MethodImpl(Simd.Hot)]
    private static T Power<T>(T value, double exponent)
        where T : struct, ILanes<T> => exponent == 1 ? value : T.Exp(exponent * T.Log(value));

    [MethodImpl(Simd.Inline)]
    private T RadiusAt<T>(in Triple<T> u, bool withGradient, out Triple<T> gradient)
        where T : struct, ILanes<T>
    {
        T radius = BaseRadius(u, withGradient, out gradient);
        foreach (ref readonly var bump in gaussians.AsSpan())
        {
            var chord = u - Triple<T>.Of(bump.Centre);
            T height = bump.Height * T.Exp(-bump.Sharpness * chord.Dot(chord));
            radius += height;
            if (withGradient)
                gradient -= 2 * bump.Sharpness * height * chord;
        }

        if (!ripples.IsEmpty)
        {
            var copy = u;
            radius += ripples.At(copy, withGradient, out var slope);
            gradient += slope;
        }

        if (!logRipples.IsEmpty)
        {
            var copy = u;
            T factor = T.Exp(logRipples.At(copy, withGradient, out var slope));
            gradient = factor * (gradient + radius * slope);
            radius *= factor;
        }

        return radius;
    }

    internal readonly struct Mapping(ParametricShape shape, RealMatrix points, RealMatrix? areaNormals) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            for (int i = 0; i < points.Stride; i += T.Count)
            {
                var v = Triple<T>.Load(points, i);
                var stretched = new Triple<T>(shape.axes.X * v.X, shape.axes.Y * v.Y, shape.axes.Z * v.Z);
                T shrink = 1 / T.Sqrt(stretched.Dot(stretched));
                var u = shrink * stretched;
                T radius = shape.RadiusAt(u, areaNormals is not null, out var gradient);
                (radius * u).Store(points, i);

                // n dS = r·(r·u − ∇r) dΩ(u), and the stretch, of determinant 1, has dΩ(u) = shrink³ dΩ(v).
                if (areaNormals is not null)
                    (radius * shrink * shrink * shrink * ((radius + gradient.Dot(u)) * u - gradient)).Store(areaNormals, i);
            }
        }
    }
}
