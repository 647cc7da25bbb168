using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// K*σ and Sσ of one star-shaped body at the nodes of another, or of its image. A far target sees the source's nodes as
/// points. For a near one the source is integrated in polar coordinates about the nearest point of its surface.
/// </summary>
/// <param name="alike">Pairings that differ only by a shift, and so share their kernels.</param>
/// <param name="gain">The logarithm of the accuracy to aim at.</param>
internal sealed class NeighbourLayers(Pairing[] alike, Dictionary<Body, SampledStar> stars, double gain)
{
    private const int TargetsOfATile = 48;

    private readonly SampledStar source = stars[alike[0].Source];
    private readonly Dictionary<int, PolarQuadrature> polarRules = [];

    private Shape Shape => source.Response.Shape;

    private int Degree => source.Response.Degree;

    public void Add()
    {
        var target = stars[alike[0].Target];
        var (places, areas) = HarmonicCoupling.Moved(alike[0], target.Nodes, areaFactor: 1);
        double[] weights = Array.ConvertAll(source.Nodes.SolidAngles(), weight => weight / (4 * Math.PI));
        RealMatrix[] charges = [.. alike.Select(pairing => stars[pairing.Source].Charges.ScaledBy(weights))];
        using var kernels = RealMatrix.RentUnfilled(2 * TargetsOfATile, source.Nodes.Count);
        for (int first = 0; first < target.Nodes.Count; first += TargetsOfATile)
        {
            int count = Math.Min(TargetsOfATile, target.Nodes.Count - first);
            var (fluxes, potentials) = (kernels.Slice(0, count), kernels.Slice(TargetsOfATile, count));
            for (int row = 0; row < count; row++)
            {
                var (place, area) = (places.Point(first + row), areas.Point(first + row));
                fluxes[row].Clear();
                potentials[row].Clear();
                if (FootIfNear(place) is var (foot, distance))
                    AddNear(first + row, place, area, foot, distance);
                else
                    Simd.Run(new FarKernels(place, area, source.Nodes.Whole.Points, fluxes, potentials, row));
            }

            foreach (var (pairing, own) in alike.Zip(charges))
            {
                SumAt(pairing).Fluxes.AddAt(first, own.TimesTransposed(fluxes));
                SumAt(pairing).Potentials.AddAt(first, own.TimesTransposed(potentials), 1 / source.Size);
            }
        }
    }

    private Traces SumAt(Pairing pairing) =>
        (pairing.Mirror is null ? null : stars[pairing.Target].Images) ?? stars[pairing.Target].Direct;

    // From a distance of d reaches, the kernel's harmonics fall as (1 + d)⁻ˡ, and the grid holds twice its rings.
    private (Vector3D Foot, double Distance)? FootIfNear(Vector3D place)
    {
        double reach = alike[0].Source.Solid.Reach / Shape.Size;
        double clear = reach * (Math.Exp(gain / (2 * source.Grid.Quadrature.TargetRings - Degree)) - 1);
        if (place.Length > reach + clear)
            return null;

        var nearest = ChargeField.NearestTo(Shape, place);
        return nearest.Distance < clear ? nearest : null;
    }

    private void AddNear(int node, Vector3D place, Vector3D area, Vector3D foot, double distance)
    {
        double sin = double.Hypot(foot.X, foot.Y);
        double azimuth = Math.Atan2(foot.Y, foot.X);
        var frame = PolarQuadrature.Frame(sin, foot.Z, new(Math.Cos(azimuth), Math.Sin(azimuth), 0));
        RealMatrix[] layers = [new(Harmonics.Count(Degree), 1), new(Harmonics.Count(Degree), 1)];
        RuleFor(distance).Integrate(frame, place, area, layers, column: 0);

        var both = Blocks.SideBySide(layers);
        HarmonicRotation.AboutY(Math.Atan2(sin, foot.Z), both);
        HarmonicRotation.AboutZ(azimuth, both);
        var (flux, potential) = (both.ColumnsIn(0..1), both.ColumnsIn(1..2));
        foreach (var pairing in alike)
            stars[pairing.Source].AddLayers(SumAt(pairing), node, flux, potential);
    }

    // Targets whose distances are within a factor 2 share a rule.
    private PolarQuadrature RuleFor(double distance)
    {
        int octave = Math.ILogB(ChargeField.NearestAngle(Shape, distance));
        if (polarRules.TryGetValue(octave, out var known))
            return known;

        var quadrature = source.Grid.Quadrature;
        var angles = ChargeField.PolarAngles(Math.ScaleB(1, octave), quadrature);
        Interaction[] both = [Interaction.Flux, Interaction.Potential];
        return polarRules[octave] = new(Shape, Degree, [.. angles], ChargeField.AzimuthsFor(quadrature), both);
    }

    /// <summary>One row of each kernel.</summary>
    private readonly struct FarKernels(
        Vector3D place,
        Vector3D area,
        RealMatrix sources,
        RealMatrix fluxes,
        RealMatrix potentials,
        int row
    ) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            Triple<T> target = Triple<T>.Of(place);
            for (int i = 0; i < fluxes.Stride; i += T.Count)
            {
                Triple<T> chord = target - Triple<T>.Load(sources, i);
                T inverse = T.InverseSqrt(chord.Dot(chord));
                (chord.Dot(area) * inverse * (inverse * inverse)).Store(ref fluxes[row, i], 0);
                inverse.Store(ref potentials[row, i], 0);
            }
        }
    }
}
