using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>The point of a nearly affine patch that is nearest to a target, with the tangents there.</summary>
internal readonly record struct Apex(double U, double V, Vector3D AlongU, Vector3D AlongV, double Distance)
{
    private const int MostSteps = 12;
    private const double Step = 1e-4;

    // The distance is 0 if it is round-off. Otherwise the search ends once it moves by this share of the distance.
    private const double LastDigits = 4e-15;
    private const double Settled = 0.03;

    /// <summary>That of a place near the target.</summary>
    public double RoundOff { get; private init; }

    /// <summary>By the Gauss–Newton method, from the patch's middle.</summary>
    [MethodImpl(Simd.Hot)]
    public static Apex Of(Patch patch, Outline outline, Vector3D target)
    {
        using var points = RealMatrix.RentUnfilled(3, Simd.Widest);
        double slack = LastDigits * (1 + target.Length);
        var apex = new Apex(0.5, 0.5, outline.ChordU, outline.ChordV, 0).Towards(target - outline.Nodes[4]);
        for (int step = 0; step < MostSteps; step++)
        {
            // The differences point inwards, since a chart may end at the patch's side.
            double du = apex.U < 0.5 ? Step : -Step;
            double dv = apex.V < 0.5 ? Step : -Step;
            points[0].Fill(apex.U);
            points[1].Fill(apex.V);
            points[0, 1] += du;
            points[1, 2] += dv;
            patch.Map(points, null);

            var here = points.Point(0);
            double distance = (target - here).Length;
            apex = new(apex.U, apex.V, 1 / du * (points.Point(1) - here), 1 / dv * (points.Point(2) - here), distance);
            if (distance <= slack)
                return apex with { Distance = 0, RoundOff = slack };

            var next = apex.Towards(target - here);
            if (apex.ChordTo(next.U, next.V).Length < Settled * distance)
                break;
            apex = next;
        }

        return apex with
        {
            RoundOff = slack,
        };
    }

    /// <summary>In the tangent plane.</summary>
    [MethodImpl(Simd.Inline)]
    public Vector3D ChordTo(double u, double v) => (u - U) * AlongU + (v - V) * AlongV;

    // The place in the square whose chord is nearest to the given one: inside it, or else on a side.
    [MethodImpl(Simd.Hot)]
    private Apex Towards(Vector3D chord)
    {
        var (uu, uv, vv) = (AlongU.Dot(AlongU), AlongU.Dot(AlongV), AlongV.Dot(AlongV));
        var (onU, onV) = (AlongU.Dot(chord), AlongV.Dot(chord));
        double area = uu * vv - uv * uv;
        (double U, double V) best = (U + (vv * onU - uv * onV) / area, V + (uu * onV - uv * onU) / area);
        if (best is (>= 0 and <= 1, >= 0 and <= 1))
            return this with { U = best.U, V = best.V };

        double least = double.PositiveInfinity;
        for (int side = 0; side < 4; side++)
        {
            double end = side % 2;
            (double U, double V) onSide =
                side < 2
                    ? (end, Math.Clamp(V + (onV - uv * (end - U)) / vv, 0, 1))
                    : (Math.Clamp(U + (onU - uv * (end - V)) / uu, 0, 1), end);
            double miss = (ChordTo(onSide.U, onSide.V) - chord).Length;
            if (miss < least)
                (best, least) = (onSide, miss);
        }

        return this with
        {
            U = best.U,
            V = best.V,
        };
    }
}
