using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// The nodes of a rule as thin rings of one azimuthal order. A row of rings at the spacing h acts as a sheet does, if
/// the gap g to each is taken as g/(1 − exp(−2πg/h)). That is h/2π for a ring with itself.
/// </summary>
/// <param name="order">0 or 1.</param>
/// <param name="keepsKernels">Whether it will be asked for potentials again and again.</param>
internal sealed class RingNodes(
    NystromDiscretisation bodies,
    Dictionary<Body, Node[]> nodes,
    int order,
    bool keepsKernels
) : INodes
{
    // Within so many widths of a ring, a sum over rings says nothing, and the density there is the field.
    private const double Near = 2;
    private const int TargetsOfATile = 24;

    private readonly Body[] surfaces = bodies.Layout.Arrangement.Surfaces;
    private readonly double turn = new AzimuthalWave(order, IsSine: false).Norm;

    private readonly ConcurrentDictionary<(Pairing, int), RealMatrix> kept = new();

    // A ring's potential on itself is 1/2πρ times a logarithm.
    public double[] Scales =>
        field ??= [
            .. surfaces.SelectMany(body =>
                nodes[body].Select(node => 1 / Math.Sqrt(bodies.SizeOf(body) * node.Spot.Rho))
            ),
        ];

    private Dictionary<Body, Range> Columns =>
        field ??= surfaces.Zip(Blocks.RangesOf(surfaces.Select(body => nodes[body].Length))).ToDictionary();

    public RealMatrix PotentialsOf(RealMatrix charges)
    {
        var potentials = new RealMatrix(charges.Rows, charges.Columns);
        var chargesOf = surfaces.ToDictionary(body => body, body => charges.ColumnsIn(Columns[body]));
        foreach (var alike in bodies.Layout.Alike.Where(group => group[0].Mirror is null))
        {
            var sources = nodes[alike[0].Source];
            var rings = Rings.Of([.. sources.Select(node => (node.Spot, node.Width))]);
            var targets = bodies.TargetsOf(alike[0], nodes[alike[0].Target]);
            double factor = 1 / (4 * Math.PI * turn * bodies.SizeOf(alike[0].Source));
            RealMatrix KernelFrom(int first)
            {
                var kernel = new RealMatrix(Math.Min(TargetsOfATile, targets.Length - first), sources.Length);
                Simd.Run(new Kernel(targets, first, rings, order, kernel));
                return kernel;
            }

            for (int first = 0; first < targets.Length; first += TargetsOfATile)
            {
                var kernel = keepsKernels
                    ? kept.GetOrAdd((alike[0], first), key => KernelFrom(key.Item2))
                    : KernelFrom(first);
                foreach (var (target, source, _) in alike)
                {
                    int column = Columns[target].Start.Value + first;
                    potentials.AddAt(column, chargesOf[source].TimesTransposed(kernel), factor);
                }
            }
        }

        return potentials;
    }

    /// <summary>The largest at any azimuth.</summary>
    public double FieldAt(Vector3D point, Complex[] charges)
    {
        ComplexVector field = default;
        double nearDensity = 0;
        foreach (var body in surfaces)
        {
            var place = bodies.InProfileOf(body, point);
            int sense = bodies.Layout.Axis.SenseOf(body);
            double perArea = 1 / (turn * Math.Pow(bodies.SizeOf(body), 2));
            foreach (var (k, node) in nodes[body].Index())
            {
                Complex charge = perArea * charges[Columns[body].Start.Value + k];
                var chord = place - node.Spot.ProfileSegment.Anchor - node.Spot.Offset;
                if (chord.Length < Near * node.Width)
                    nearDensity = Math.Max(nearDensity, charge.Magnitude / node.Area);

                double gap = Math.Max(chord.Length, node.Width);
                var ring = RingIntegrals.Of(order, place.Rho * node.Spot.Rho, gap * gap);
                double radial = ring.FieldAlong(new(1, 0), chord, node.Spot.Rho);
                double axial = sense * ring.FieldAlong(new(0, 1), chord, node.Spot.Rho);
                field +=
                    charge
                    / (4 * Math.PI)
                    * ComplexVector.Of(new Vector3D(radial, node.Spot.Rho * ring.Sideways, axial));
            }
        }

        return nearDensity + field.Length;
    }

    /// <summary>
    /// ∫ cos mφ/R dφ, with a row for each target from the first on. The rings' weights are their widths.
    /// </summary>
    private readonly struct Kernel(Target[] targets, int first, Rings rings, int order, RealMatrix values) : IKernel
    {
        // A gap is taken to be this many of h/2π at least, which keeps 0/0 away.
        private const double LeastGap = 1e-4;

        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            for (int row = 0; row < values.Rows; row++)
            {
                var target = targets[first + row];
                var (anchor, offset, rho) = (target.Anchor, target.Offset, target.Point.Rho);
                double ownWidth = target.Area / rho / (4 * Math.PI * Math.PI);
                for (int i = 0; i < values.Stride; i += T.Count)
                {
                    T anchorRho = T.Load(ref rings.Anchors[0, i], 0);
                    var source = Triple<T>.Load(rings.Offsets, i);
                    T chordRho = anchor.Rho - anchorRho + (offset.Rho - source.X);
                    T chordZ = anchor.Z - T.Load(ref rings.Anchors[1, i], 0) + (offset.Z - source.Y);
                    T blurSquared = T.Max(ownWidth * source.Z, 1e-200);
                    T gapSquared = T.Max(chordRho * chordRho + chordZ * chordZ, LeastGap * LeastGap * blurSquared);
                    T share = 1 - T.Exp(0 - T.Sqrt(gapSquared / blurSquared));
                    Potential(gapSquared / (share * share), rho * (anchorRho + source.X)).Store(ref values[row, i], 0);
                }
            }
        }

        [MethodImpl(Simd.Inline)]
        private T Potential<T>(T gapSquared, T product)
            where T : struct, ILanes<T>
        {
            T perFar = T.InverseSqrt(gapSquared + 4 * product);
            T modulus = 4 * product * perFar * perFar;
            var (mean, series) = RingFlux.Means(modulus, T.Sqrt(gapSquared) * perFar);
            T ofOrderZero = 2 * Math.PI * perFar / mean;
            return order == 0 ? ofOrderZero : ofOrderZero * series * modulus;
        }
    }
}
