using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// Rings of charge side by side. A place is an anchor and an offset, so that a shared anchor cancels exactly.
/// </summary>
internal sealed class Rings(int count)
{
    public RealMatrix Anchors { get; } = new(2, count);

    /// <summary>The third row has each ring's weight. Padding has none.</summary>
    public RealMatrix Offsets { get; } = new(3, count);

    public static Rings Of(IReadOnlyList<(Spot Spot, double Weight)> rings)
    {
        var all = new Rings(Simd.Padded(rings.Count));
        for (int i = 0; i < all.Anchors.Columns; i++)
        {
            var (spot, weight) = rings[Math.Min(i, rings.Count - 1)];
            (all.Anchors[0, i], all.Anchors[1, i]) = spot.ProfileSegment.Anchor;
            (all.Offsets[0, i], all.Offsets[1, i]) = spot.Offset;
            all.Offsets[2, i] = i < rings.Count ? weight : 0;
        }

        return all;
    }
}

/// <summary>
/// The inward flux through a target from weighted rings of the orders 0 and 1, which go in the two rows of the result.
/// It is <see cref="RingIntegrals"/> on lanes. With k² = 4ρρ′/far² and the arithmetic-geometric mean's half gaps cₙ,
/// every integral follows from K and the sum Σ 2ⁿcₙ²/k⁴ from n = 1. Nothing in those cancels, even beside the axis.
/// </summary>
/// <param name="layersOf">If given, the rows get the inward flux and the potential of this one order.</param>
internal readonly struct RingFlux(Target target, Rings rings, RealMatrix fluxes, int? layersOf = null) : IKernel
{
    // The means agree to twice as many digits after one more step. They are above 0.006 for every gap.
    private const double Agreement = 1e-10;

    // It keeps a target's own node finite. That entry is replaced afterwards.
    private const double LeastGapSquared = 1e-200;

    [MethodImpl(Simd.Hot)]
    public void Run<T>()
        where T : struct, ILanes<T>
    {
        var anchor = target.Anchor;
        var offset = target.Offset;
        var normal = target.Normal;
        for (int i = 0; i < fluxes.Stride; i += T.Count)
        {
            T anchorRho = T.Load(ref rings.Anchors[0, i], 0);
            var source = Triple<T>.Load(rings.Offsets, i);
            T chordRho = anchor.Rho - anchorRho + (offset.Rho - source.X);
            T chordZ = anchor.Z - T.Load(ref rings.Anchors[1, i], 0) + (offset.Z - source.Y);
            T radius = anchorRho + source.X;

            T gapSquared = chordRho * chordRho + chordZ * chordZ + LeastGapSquared;
            T product = 4 * target.Point.Rho * radius;
            T perFar = T.InverseSqrt(gapSquared + product);
            T perGap = T.InverseSqrt(gapSquared);
            T modulus = product * perFar * perFar;
            var (mean, series) = Means(modulus, gapSquared * perGap * perFar);

            // The potential of order 0 is 4K/far = 2π/(mean·far). That of order 1 is this share of it.
            T potential = -0.5 * target.Area * source.Z * perFar / mean;
            T share = series * modulus;
            T half = 0.5 * modulus;
            T ofChord = (normal.Rho * chordRho + normal.Z * chordZ) * perGap * perGap;
            T ofSag = normal.Rho * radius * perFar * perFar;
            T axial = ofChord * (1 - half - half * share) + ofSag * (1 + share);
            T transverse = ofChord * (half - share * (1 - half)) + ofSag * (series * (4 - modulus) - 1);
            T inward = potential * (layersOf == 1 ? transverse : axial);
            T ofOrderZero = 0.5 * source.Z * perFar / mean;
            T second = layersOf switch
            {
                0 => ofOrderZero,
                1 => ofOrderZero * share,
                _ => potential * transverse,
            };
            inward.Store(ref fluxes[0, i], 0);
            second.Store(ref fluxes[1, i], 0);
        }
    }

    /// <param name="modulus">k².</param>
    /// <param name="complement">√(1 − k²).</param>
    [MethodImpl(Simd.Inline)]
    public static (T Mean, T Series) Means<T>(T modulus, T complement)
        where T : struct, ILanes<T>
    {
        T arithmetic = 0.5 * (1 + complement);
        T squareOfGeometric = complement;

        // cₙ/k², with cₙ₊₁ = cₙ²/4aₙ₊₁.
        T halfGap = 0.25 / arithmetic;
        T series = 2 * halfGap * halfGap;
        for (double weight = 4; (halfGap * modulus).Sum() > Agreement; weight *= 2)
        {
            T geometric = T.Sqrt(squareOfGeometric);
            squareOfGeometric = arithmetic * geometric;
            arithmetic = 0.5 * (arithmetic + geometric);
            halfGap = 0.25 * modulus * halfGap * halfGap / arithmetic;
            series = T.MultiplyAdd(weight * halfGap, halfGap, series);
        }

        return (arithmetic, series);
    }
}
