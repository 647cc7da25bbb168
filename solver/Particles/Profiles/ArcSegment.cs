using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>An arc of a circle, or a straight line. Its parameter is its arc length.</summary>
/// <param name="direction">The unit tangent at its anchor.</param>
/// <param name="curvature">Positive if it turns to the left as it runs, and 0 for a line.</param>
internal sealed class ArcSegment(
    Planar anchor,
    Planar direction,
    double curvature,
    double length,
    int sense,
    Joint joint
) : ProfileSegment(anchor, length, sense, joint)
{
    public override Planar Offset(double s) => Chord(0, s);

    public override Planar Velocity(double s)
    {
        if (curvature == 0)
            return direction;
        var (sin, cos) = Math.SinCos(curvature * s);
        return cos * direction + sin * direction.Left();
    }

    // A circle's chord is parallel to the tangent at its middle.
    public override Planar Chord(double s, double step)
    {
        double size = curvature == 0 ? step : 2 * Math.Sin(curvature * step / 2) / curvature;
        return size * Velocity(s + step / 2);
    }

    public override void Chords(double s, double[] steps, RealMatrix chords) =>
        Simd.Run(new Arcs(Velocity(s), curvature, steps, chords));

    private readonly struct Arcs(Planar tangent, double curvature, double[] steps, RealMatrix chords) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            for (int i = 0; i < chords.Stride; i += T.Count)
            {
                T along = T.Load(ref steps[i], 0);
                T toTheLeft = 0;
                if (curvature != 0)
                {
                    var (sin, cos) = T.SinCos(curvature / 2 * along);
                    T size = 2 / curvature * sin;
                    along = size * cos;
                    toTheLeft = size * sin;
                }

                (tangent.Rho * along - tangent.Z * toTheLeft).Store(ref chords[0, i], 0);
                (tangent.Z * along + tangent.Rho * toTheLeft).Store(ref chords[1, i], 0);
            }

            chords[2].Fill(1);
        }
    }
}
