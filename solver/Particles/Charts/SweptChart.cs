using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// A line or an arc, swept about z. u runs along it, anticlockwise about the body, and v is the azimuth.
/// </summary>
/// <param name="Tangent">Its derivative in u at its start.</param>
/// <param name="Turn">The angle by which it turns to the left.</param>
internal sealed record SweptChart(Planar Start, Planar Tangent, double Turn, double FirstAzimuth, double Sweep) : Chart
{
    private const int Quadrants = 4;

    /// <summary>A profile of lines and arcs, with no chart wider than a quarter of a turn.</summary>
    public static IEnumerable<Chart> Of(Profile profile)
    {
        double detail = profile.Scale * profile.Segments.Min(segment => 2 * segment.Length);
        Chart Swept(ProfileSegment segment, int part, int parts, int quadrant)
        {
            double step = segment.Length / parts;
            double start = step * (segment.Sense > 0 ? part : part + 1);
            double turn = segment.Velocity(start).TurnTo(segment.Velocity(start + segment.Sense * step));
            var joint = part == 0 ? segment.Joint : Joint.Smooth;
            var place = profile.Scale * segment.Point(start) + new Planar(0, profile.Centre);
            var tangent = segment.Sense * step * profile.Scale * segment.Velocity(start);
            return new SweptChart(place, tangent, turn, quadrant * Math.PI / 2, Math.PI / 2)
            {
                AlongU = segment.Sense > 0 ? new(joint, Joint.Smooth) : new(Joint.Smooth, joint),
                Detail = detail,
            };
        }

        return from segment in profile.Segments
            let turn = 2 * Math.Abs(segment.Velocity(0).TurnTo(segment.Velocity(segment.Length / 2)))
            let parts = turn > 0.51 * Math.PI ? 2 : 1
            from part in Enumerable.Range(0, parts)
            from quadrant in Enumerable.Range(0, Quadrants)
            select Swept(segment, part, parts, quadrant);
    }

    public override void Map(RealMatrix points, RealMatrix? areaNormals) =>
        Simd.Run(new Sweeping(this, points, areaNormals));

    private readonly struct Sweeping(SweptChart chart, RealMatrix points, RealMatrix? areaNormals) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            var (start, tangent, turn) = (chart.Start, chart.Tangent, chart.Turn);
            for (int i = 0; i < points.Stride; i += T.Count)
            {
                // A circle's chord is parallel to the tangent at its middle.
                T u = T.Load(ref points[0, i], 0);
                var (sinHalf, cosHalf) = turn == 0 ? (0, 1) : T.SinCos(turn / 2 * u);
                T chord = turn == 0 ? u : 2 / turn * sinHalf;
                T middleRho = tangent.Rho * cosHalf - tangent.Z * sinHalf;
                T middleZ = tangent.Z * cosHalf + tangent.Rho * sinHalf;
                T rho = start.Rho + chord * middleRho;
                var (sin, cos) = T.SinCos(chart.FirstAzimuth + chart.Sweep * T.Load(ref points[1, i], 0));
                new Triple<T>(rho * cos, rho * sin, start.Z + chord * middleZ).Store(points, i);
                if (areaNormals is null)
                    continue;

                T outward = middleZ * cosHalf + middleRho * sinHalf;
                T upward = middleZ * sinHalf - middleRho * cosHalf;
                (chart.Sweep * rho * new Triple<T>(outward * cos, outward * sin, upward)).Store(areaNormals, i);
            }
        }
    }
}
