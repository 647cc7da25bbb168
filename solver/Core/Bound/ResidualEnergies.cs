namespace SurfaceModes;

/// <summary>
/// W = ∮∮ ρ̄(x) ρ(y)/(4π|x − y|) dS dS of many residual charges. Along a spectrum they all lie in the span of a few, so
/// the double integral is taken only between those. All are added before the first is read.
/// </summary>
internal sealed class ResidualEnergies
{
    // The span may leave out this share of a residual, or what is only round-off in the charge that it comes from.
    private const double LeastShare = 1e-4;
    private const double RoundOff = 1e-14;

    private readonly INodes nodes;
    private readonly RealSpan span;
    private readonly Lazy<RealMatrix> gram;

    public ResidualEnergies(INodes nodes)
    {
        this.nodes = nodes;
        span = new(nodes.Scales.Length);
        gram = new(GramMatrix);
    }

    private RealMatrix Charges => field ??= span.Rows().ScaledBy(Array.ConvertAll(nodes.Scales, scale => 1 / scale));

    /// <summary>Adds some residuals, and returns their coordinates in the span.</summary>
    /// <param name="charges">The charges that they are the residuals of.</param>
    public Complex[][] Add(NodalValues residuals, NodalValues charges)
    {
        using var scaled = RealMatrix.Rent(2, nodes.Scales.Length);
        RealMatrix Scaled(NodalValues values, int k)
        {
            for (int part = 0; part < 2; part++)
                Simd.Multiply(scaled[part][..scaled.Columns], values.PartsOf(k)[part], nodes.Scales);
            return scaled;
        }

        static double SquaredLength(RealMatrix parts) => Simd.Dot(parts[0], parts[0]) + Simd.Dot(parts[1], parts[1]);
        Complex[] CoordinatesOf(int k)
        {
            double size = Math.Sqrt(SquaredLength(Scaled(charges, k)));
            return span.Add(Scaled(residuals, k), LeastShare, RoundOff * size);
        }

        return [.. Enumerable.Range(0, residuals.Count).Select(CoordinatesOf)];
    }

    public double EnergyOf(Complex[] coordinates)
    {
        var potentials = gram.Value.Combine(coordinates);
        double energy = 0;
        for (int k = 0; k < coordinates.Length; k++)
            energy += (Complex.Conjugate(coordinates[k]) * potentials[k]).Real;
        return Math.Abs(energy);
    }

    /// <summary>An error, as caused by one of the residuals. Null if the method could not use that.</summary>
    public ErrorCause? CauseOf(double error, Complex[] coordinates) =>
        nodes is IAdaptiveNodes adaptive ? new(error, () => adaptive.SpreadOf(Charges.Combine(coordinates))) : null;

    private RealMatrix GramMatrix() => Charges.TimesTransposed(nodes.PotentialsOf(Charges));
}
