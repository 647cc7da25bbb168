using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>A place on a segment.</summary>
/// <param name="Offset">From the segment's anchor.</param>
/// <param name="Area">ρ·|dx/du|: the surface's area per radian and per unit of the panel's coordinate.</param>
internal readonly record struct Spot(ProfileSegment ProfileSegment, double S, Planar Offset, double Area)
{
    public double Rho => ProfileSegment.Anchor.Rho + Offset.Rho;

    public Planar Point => ProfileSegment.Anchor + Offset;

    /// <summary>The vector from another place to this one. A shared anchor cancels exactly.</summary>
    public Planar From(Spot other) =>
        ReferenceEquals(ProfileSegment, other.ProfileSegment)
            ? ProfileSegment.Chord(other.S, S - other.S)
            : ProfileSegment.Anchor - other.ProfileSegment.Anchor + (Offset - other.Offset);
}

/// <summary>A stretch of a segment on which the charge is one polynomial in a coordinate u from −1 to 1.</summary>
/// <param name="IsGeometric">
/// Whether u is linear in ln s, and not in s. A power of s, as the charge is near a joint, is then smooth in u, and
/// one panel can span several decades.
/// </param>
internal sealed record Panel(ProfileSegment ProfileSegment, double From, double To, bool IsGeometric)
{
    private readonly double halfWidth = (IsGeometric ? Math.Log(To / From) : To - From) / 2;

    public Spot At(double u)
    {
        double s = IsGeometric ? From * Math.Exp(halfWidth * (1 + u)) : From + halfWidth * (1 + u);
        var offset = ProfileSegment.Offset(s);
        double speed = ProfileSegment.Velocity(s).Length * (IsGeometric ? halfWidth * s : halfWidth);
        return new(ProfileSegment, s, offset, (ProfileSegment.Anchor.Rho + offset.Rho) * speed);
    }

    /// <summary>The change in s that a step in u makes, with no loss of digits on a short step.</summary>
    public double StepFrom(Spot spot, double step)
    {
        double half = halfWidth * step / 2;
        return IsGeometric ? 2 * spot.S * Math.Sinh(half) * Math.Exp(half) : 2 * half;
    }

    /// <summary>
    /// The charge per unit of u is this times the polynomial. So the polynomial is the density on an even panel, and
    /// the charge itself on a geometric one, where the density may grow without bound.
    /// </summary>
    public double Envelope(Spot spot) => IsGeometric ? 1 : spot.Area;

    /// <summary>The rings of a rule about one place, anchored there.</summary>
    [MethodImpl(Simd.Hot)]
    public void RingsAbout(Spot spot, SampledRule rule, Rings rings)
    {
        double[] steps = new double[rule.Steps.Length];
        Simd.Run(new Stepping(this, spot.S, rule.Steps, steps));
        ProfileSegment.Chords(spot.S, steps, rings.Offsets);
        rings.Anchors[0].Fill(spot.Point.Rho);
        rings.Anchors[1].Fill(spot.Point.Z);

        var chords = rings.Offsets[0];
        var speeds = rings.Offsets[2];
        double rho = spot.Rho;
        for (int i = 0; i < steps.Length; i++)
        {
            double envelope = IsGeometric ? 1 : (rho + chords[i]) * speeds[i] * halfWidth;
            speeds[i] = rule.Weights[i] * envelope;
        }
    }

    /// <summary><see cref="StepFrom"/> on lanes.</summary>
    private readonly struct Stepping(Panel panel, double s, double[] inU, double[] inS) : IKernel
    {
        // The series of eˣ − 1 is taken at x/2ⁿ, and doubled n times. No panel is so wide that these terms fall short.
        private const int Doublings = 8;
        private const int Terms = 11;

        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            for (int i = 0; i < inS.Length; i += T.Count)
            {
                T step = panel.halfWidth * T.Load(ref inU[i], 0);
                (panel.IsGeometric ? s * Growth(step) : step).Store(ref inS[i], 0);
            }
        }

        [MethodImpl(Simd.Inline)]
        private static T Growth<T>(T exponent)
            where T : struct, ILanes<T>
        {
            T small = 1.0 / (1 << Doublings) * exponent;
            T growth = 0;
            for (int term = Terms; term >= 1; term--)
            {
                T factor = 1.0 / term * small;
                growth = T.MultiplyAdd(factor, growth, factor);
            }

            for (int doubling = 0; doubling < Doublings; doubling++)
                growth *= growth + 2;
            return growth;
        }
    }
}
