using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// −K* from the harmonics of one body's charge to those of another's. The surfaces are apart, so the kernel is smooth,
/// and a grid on each integrates it.
/// </summary>
internal sealed class HarmonicCoupling(Arrangement arrangement, double gain)
{
    // Empirical: across a gap narrower than this many reaches, or with more crosses, the whole block is quicker.
    private const double LeastGapOfFactors = 1.5;
    private const int MostCrosses = 96;

    // The factor of −K*, which the areas take.
    private const double Inward = -1 / (4 * Math.PI);

    private readonly Dictionary<(BoundaryBody, int Rings), SampledBody> sampled = [];

    /// <summary>What takes the place of the flux in K*. The sign stays, and lengths are in the source's unit.</summary>
    public Interaction Interaction { get; init; } = Interaction.Flux;

    public RealMatrix Between(Pairing pairing, BoundaryBody target, BoundaryBody source)
    {
        double gap = arrangement.GapOf(pairing);
        var onTarget = Sample(target, pairing.Target, gap);
        var (places, areas) = Moved(pairing, onTarget, Inward);
        int azimuths = onTarget.Grid.Azimuths;

        var block = new RealMatrix(target.Operator.Rows, source.Operator.Rows);
        using var fluxes = RealMatrix.Rent(source.Operator.Rows, azimuths);
        for (int ring = 0; ring < onTarget.Grid.Rings; ring++)
        {
            // Only the rings beside the gap need the source's finest grid.
            int first = ring * azimuths;
            double toOrigin = source.Shape.Size * Enumerable.Range(first, azimuths).Min(k => places.Point(k).Length);
            var onSource = Sample(source, pairing.Source, Math.Max(gap, toOrigin - pairing.Source.Solid.Reach));

            fluxes.Clear();
            using var kernel = RealMatrix.RentUnfilled(azimuths, onSource.Grid.Azimuths);
            foreach (var (sourceRing, (points, normals)) in onSource.Rings.Index())
            {
                var sources = new SourcePoints(points, normals, Interaction);
                Simd.Run(new Kernel(places, areas, first, sources, kernel));
                onSource.Grid.Analyse(sourceRing, kernel, fluxes);
            }

            onTarget.Grid.Analyse(ring, fluxes, block);
        }

        return block;
    }

    /// <summary>The same block of the flux as left · right, or null if the factors would not be thin.</summary>
    /// <param name="tolerance">About what they may leave out, as a share of the block.</param>
    public (RealMatrix Left, RealMatrix Right)? Factors(
        Pairing pairing,
        BoundaryBody target,
        BoundaryBody source,
        double tolerance
    )
    {
        double gap = arrangement.GapOf(pairing);
        if (gap < LeastGapOfFactors * Math.Max(pairing.Target.Solid.Reach, pairing.Source.Solid.Reach))
            return null;

        var onTarget = Sample(target, pairing.Target, gap);
        var onSource = Sample(source, pairing.Source, gap);
        var (places, areas) = Moved(pairing, onTarget, Inward);

        // A point's flux is a monopole's. The harmonics carry no net charge, so theirs is weaker by about this.
        double weaker = pairing.Source.Solid.Size / pairing.Offset.Length;
        using var crosses = new CrossApproximation(new PointFlux(places, areas, onSource.Whole.Points), MostCrosses);
        if (!crosses.TryReach(weaker * tolerance))
            return null;
        return (onTarget.Analyse(crosses.Left), onSource.Analyse(crosses.Right).Transpose());
    }

    /// <summary>The target's grid in the source's own frame and unit.</summary>
    public static (RealMatrix Places, RealMatrix Areas) Moved(Pairing pairing, SampledBody onTarget, double areaFactor)
    {
        double sourceSize = GalerkinDiscretisation.ShapeOf(pairing.Source.Solid).Size;
        var intoSource = pairing.Source.Orientation.Transpose();
        var mirror = pairing.Mirror is null ? Matrix3D.Identity : Substrate.Flip;
        var turn = intoSource * mirror * pairing.Target.Orientation;
        double scaling = GalerkinDiscretisation.ShapeOf(pairing.Target.Solid).Size / sourceSize;

        var (points, normals) = onTarget.Whole;
        var places = new RealMatrix(3, points.Columns);
        var areas = new RealMatrix(3, points.Columns);
        Points.Map(scaling * turn, points, places);
        Points.Shift(places, 1 / sourceSize * (intoSource * pairing.Offset));
        Points.Map(areaFactor * scaling * scaling * turn, normals, areas);
        return (places, areas);
    }

    /// <summary>
    /// Seen from a gap of g reaches, the kernel's harmonics fall as (1 + g)⁻ˡ. A narrow gap gets only the rings that
    /// the degree can afford, by an empirical rule. The bound measures what that leaves.
    /// </summary>
    public static int RingsFor(int degree, Body body, double gap, double gain)
    {
        int affordable = degree + Math.Min(degree + 20, 40);
        int needed = SphereRule.RingsFor(degree + gain / Math.Log(1 + gap / body.Solid.Reach));
        return Math.Clamp(needed, degree + 2, affordable);
    }

    private SampledBody Sample(BoundaryBody part, Body body, double gap)
    {
        int rings = RingsFor(part.Degree, body, gap, gain);
        if (!sampled.TryGetValue((part, rings), out var known))
            sampled[(part, rings)] = known = part.Sampled(rings);
        return known;
    }

    /// <summary>The interaction, with a row for each target from the first on, and a column for each source.</summary>
    private readonly struct Kernel(
        RealMatrix places,
        RealMatrix areas,
        int first,
        SourcePoints sources,
        RealMatrix values
    ) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            for (int k = 0; k < values.Rows; k++)
            {
                Triple<T> place = Triple<T>.Of(places.Point(first + k));
                Triple<T> area = Triple<T>.Of(areas.Point(first + k));
                for (int i = 0; i < values.Stride; i += T.Count)
                    sources.Towards(place, area, i).Store(ref values[k, i], 0);
            }
        }
    }
}
