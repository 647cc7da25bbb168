namespace SurfaceModes;

/// <summary>A stretch of any smooth curve, as a Legendre series of its velocity.</summary>
internal sealed class SeriesSegment : ProfileSegment
{
    private const int Terms = 20;

    // A chord under this share of the segment is integrated, by a Gauss rule of so many nodes.
    private const double ShortChord = 0.02;
    private const int ChordNodes = 4;

    private static readonly (double Node, double Weight)[] ChordRule = GaussLegendre.Rule(ChordNodes);

    private readonly Planar[] velocity = new Planar[Terms];
    private readonly Planar[] offset = new Planar[Terms + 1];

    /// <param name="velocityAt">The curve's derivative, for s from 0 to the length.</param>
    public SeriesSegment(Planar anchor, Func<double, Planar> velocityAt, double length, int sense)
        : base(anchor, length, sense, Joint.Smooth)
    {
        foreach (var (x, weight) in GaussLegendre.Rule(Terms))
        {
            var sample = velocityAt((1 + x) / 2 * length);
            double legendre = 1;
            double before = 0;
            for (int k = 0; k < Terms; k++)
            {
                velocity[k] += (k + 0.5) * weight * legendre * sample;
                (legendre, before) = (NextLegendre(k, x, legendre, before), legendre);
            }
        }

        // From −1 on, ∫P₀ = P₁ + P₀, and ∫Pₖ = (Pₖ₊₁ − Pₖ₋₁)/(2k + 1).
        offset[0] = length / 2 * velocity[0];
        for (int k = 0; k < Terms; k++)
        {
            var part = length / 2 / (2 * k + 1) * velocity[k];
            offset[k + 1] += part;
            if (k > 0)
                offset[k - 1] -= part;
        }
    }

    /// <summary>The last two terms over the first: how far the series is from the curve.</summary>
    public double Tail => (velocity[^1].Length + velocity[^2].Length) / velocity[0].Length;

    public override Planar Offset(double s) => s == 0 ? default : Sum(offset, s);

    public override Planar Velocity(double s) => Sum(velocity, s);

    public override Planar Chord(double s, double step)
    {
        if (Math.Abs(step) > ShortChord * Length)
            return Offset(s + step) - Offset(s);
        Planar chord = default;
        foreach (var (x, weight) in ChordRule)
            chord += weight * step / 2 * Velocity(s + step * (1 + x) / 2);
        return chord;
    }

    // The reciprocal does not wait for the last term, as a division of the whole would.
    private static double NextLegendre(int k, double x, double legendre, double before) =>
        1.0 / (k + 1) * ((2 * k + 1) * x * legendre - k * before);

    private Planar Sum(Planar[] coefficients, double s)
    {
        double x = 2 * s / Length - 1;
        double legendre = 1;
        double before = 0;
        Planar sum = default;
        for (int k = 0; k < coefficients.Length; k++)
        {
            sum += legendre * coefficients[k];
            (legendre, before) = (NextLegendre(k, x, legendre, before), legendre);
        }

        return sum;
    }
}
