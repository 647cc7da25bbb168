using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// The Fourier series of sources on the rings of one body. The trapezoid rule converges geometrically on them, so its
/// points are doubled, for each ring and source, until the last coefficients are negligible. Lengths are in the
/// arrangement's unit.
/// </summary>
internal sealed class RingSeries
{
    /// <summary>Where the last quarter of its longest series begins.</summary>
    public const int OrderOfTail = 3 * MostAzimuths / 8;

    /// <summary>The highest order that is solved. A series must end to show what lies beyond that.</summary>
    public const int MaxOrder = OrderOfTail / 2;

    private const int LeastAzimuths = 16;
    private const int MostAzimuths = 4096;

    // A reaction is quadratic in its source, so the error that this leaves is the square of it.
    private const double Negligible = 1e-8;

    private static readonly ConcurrentDictionary<int, RealMatrix> Transforms = new();

    private readonly Node[] nodes;
    private readonly IReadOnlyList<ISource> sources;

    // By node and by source: two rows by the number of the wave, for n·E₀ times the area per radian and for Φ₀.
    private readonly RealMatrix[][] series;

    /// <param name="across">The directions of the azimuths 0 and π/2.</param>
    public RingSeries(
        CoaxialLayout layout,
        (Vector3D First, Vector3D Second) across,
        Body body,
        Node[] nodes,
        SourceSet set
    )
    {
        this.nodes = nodes;
        sources = set.Sources;
        var profile = CommonAxis.ProfileOf(body);
        var axis = layout.Axis.SenseOf(body) * layout.Axis.Direction;
        double unit = layout.Arrangement.Scale;
        Ring RingOf(Node node)
        {
            var place = profile.Scale * node.Spot.Point + new Planar(0, profile.Centre);
            var area = Math.Pow(profile.Scale / unit, 2) * node.Area * node.Normal;
            return new(body.Position + place.Z * axis, place.Rho, area, across.First, across.Second, axis, unit);
        }

        var found = InOrder.All(nodes, node => SeriesOn(RingOf(node)));
        series = Array.ConvertAll(found, each => each.Series);
        Unresolved = found.Max(each => each.Tail);
    }

    /// <summary>How many waves any of its series has.</summary>
    public int Waves => series.Max(ofNode => ofNode.Max(each => each.Columns));

    /// <summary>The share of a source that even the finest rule leaves in its last coefficients. Usually 0.</summary>
    public double Unresolved { get; }

    /// <summary>A row for each source: one wave's coefficients.</summary>
    public Traces Of(AzimuthalWave wave)
    {
        var traces = Traces.Zero(sources.Count, nodes.Length);
        int number = wave.Number;
        for (int node = 0; node < nodes.Length; node++)
        {
            for (int source = 0; source < sources.Count; source++)
            {
                var own = series[node][source];
                if (number < own.Columns)
                    (traces.Fluxes[source, node], traces.Potentials[source, node]) = (own[0, number], own[1, number]);
            }
        }

        return traces;
    }

    /// <summary>For each wave, ∮ |Φ₀ n·E₀| dS of one source. That is at least its ∫ |∇Φ₀|² dV inside.</summary>
    [MethodImpl(Simd.Hot)]
    public double[] EnergiesOf(int source, int waves)
    {
        // A constant has no energy.
        double mean =
            nodes.Select((node, k) => node.Area * series[k][source][1, 0]).Sum() / nodes.Sum(node => node.Area);
        double[] energies = new double[waves];
        foreach (var ofNode in series)
        {
            var own = ofNode[source];
            energies[0] += 2 * Math.PI * Math.Abs(own[0, 0] * (own[1, 0] - mean));
            for (int wave = 1; wave < own.Columns; wave++)
                energies[wave] += Math.PI * Math.Abs(own[0, wave] * own[1, wave]);
        }

        return energies;
    }

    // A row for each wave, which takes the values at even steps to its coefficient.
    private static RealMatrix TransformOf(int azimuths)
    {
        double[] cosines = [.. Enumerable.Range(0, azimuths).Select(k => double.CosPi(2.0 * k / azimuths))];
        var transform = new RealMatrix(azimuths - 1, azimuths);
        for (int number = 0; number < transform.Rows; number++)
        {
            var wave = AzimuthalWave.OfNumber(number);
            int delay = wave.IsSine ? 3 * azimuths / 4 : 0;
            double weight = 2 * Math.PI / (azimuths * wave.Norm);
            for (int k = 0; k < azimuths; k++)
                transform[number, k] = weight * cosines[(wave.Order * k + delay) % azimuths];
        }

        return transform;
    }

    // The last quarter of a series, over the largest value that the source has on the ring.
    [MethodImpl(Simd.Hot)]
    private static double TailOf(RealMatrix coefficients, (double Flux, double Potential) sizes)
    {
        double tail = 0;
        for (int wave = 3 * coefficients.Columns / 4; wave < coefficients.Columns; wave++)
        {
            tail = double.MaxNumber(tail, Math.Abs(coefficients[0, wave]) / sizes.Flux);
            tail = double.MaxNumber(tail, Math.Abs(coefficients[1, wave]) / sizes.Potential);
        }

        return tail;
    }

    private (RealMatrix[] Series, double Tail) SeriesOn(Ring ring)
    {
        OnRing[] all = [.. sources.Select(source => new OnRing(source, ring))];
        var waiting = all;
        for (int azimuths = LeastAzimuths; waiting.Length > 0 && azimuths <= MostAzimuths; azimuths *= 2)
        {
            var places = ring.Places(azimuths);
            var values = new RealMatrix(2 * waiting.Length, azimuths);
            foreach (var (k, each) in waiting.Index())
                each.Sample(places, values.Slice(2 * k, 2));

            var coefficients = values.TimesTransposed(Transforms.GetOrAdd(azimuths, TransformOf));
            foreach (var (k, each) in waiting.Index())
                each.Series = coefficients.Slice(2 * k, 2);
            waiting = [.. waiting.Where(each => each.Tail > Negligible)];
        }

        return (Array.ConvertAll(all, each => each.Series.Copy()), waiting.Select(each => each.Tail).Append(0).Max());
    }

    /// <summary>One source on one ring, with the values that it has so far.</summary>
    private sealed class OnRing(ISource source, Ring ring)
    {
        private RealMatrix? known;
        private double strongestField;
        private double largestPotential;

        public RealMatrix Series { get; set; } = new(2, 0);

        // A flux or a potential may be only round-off, so both are held against the field.
        public double Tail =>
            TailOf(
                Series,
                (strongestField * ring.Area.Length, largestPotential + strongestField * ring.Radius / ring.Unit)
            );

        /// <param name="places">Every second one has been sampled before, unless none has.</param>
        [MethodImpl(Simd.Hot)]
        public void Sample((Vector3D Point, Vector3D Area)[] places, RealMatrix values)
        {
            for (int k = 0; k < places.Length; k++)
            {
                if (known is not null && k % 2 == 0)
                {
                    (values[0, k], values[1, k]) = (known[0, k / 2], known[1, k / 2]);
                    continue;
                }

                var (potential, field) = source.At(places[k].Point);
                (values[0, k], values[1, k]) = (field.Dot(places[k].Area), potential / ring.Unit);
                strongestField = double.MaxNative(strongestField, field.Length);
                largestPotential = double.MaxNative(largestPotential, Math.Abs(values[1, k]));
            }

            known = values;
        }
    }

    /// <param name="Area">The normal, times the area per radian.</param>
    private sealed record Ring(
        Vector3D Centre,
        double Radius,
        Planar Area,
        Vector3D First,
        Vector3D Second,
        Vector3D Axis,
        double Unit
    )
    {
        [MethodImpl(Simd.Hot)]
        public (Vector3D Point, Vector3D Area)[] Places(int azimuths)
        {
            var places = new (Vector3D, Vector3D)[azimuths];
            for (int k = 0; k < azimuths; k++)
            {
                var (sin, cos) = double.SinCosPi(2.0 * k / azimuths);
                var outward = cos * First + sin * Second;
                places[k] = (Centre + Radius * outward, Area.Rho * outward + Area.Z * Axis);
            }

            return places;
        }
    }
}
