namespace SurfaceModes;

/// <summary>
/// Chooses one star-shaped body's degrees by the tail of its normal, which needs no kernel, and falls nearly as the
/// residual's energy does. This is only a guess, with empirical constants: the bound decides whether a degree is
/// enough.
/// </summary>
/// <param name="media">Those in which the polarizability must meet the aim.</param>
internal sealed class StarLadder(Shape shape, IReadOnlyList<Media> media, int maxDegree) : ILadder
{
    // Before any error is known, it is taken to be the tail over N + 1, times one of these. The second is for each
    // unit of |ε − 1|²/γ.
    private const double OfResonances = 70;
    private const double OfTensors = 0.3;

    // A degree aims at this share of what is asked, since a miss costs a whole further one.
    private const double Margin = 0.5;

    private const int LeastDegree = 5;
    private const int LeastSurveyed = 16;

    // Degree 1 holds an ellipsoid's charge, so only the grids have to rise. On a thin one they can then afford to.
    private const int DegreeOfThinEllipsoid = 3;

    // The grids aim this far beyond the error, in the logarithm, and gain at least so much with each degree.
    private const double GainBeyondAim = 4;
    private const double LeastGain = 9;
    private const double GainPerLevel = 2;
    private const double MostGain = BoundaryQuadrature.FullGain + 3 * GainPerLevel;

    // The bright subspace is solved to this share of the aim.
    private const double SubspaceShare = 3e-4;

    // Resonances alone, to no more than this, are estimated from the solution's own grids. Ensembles ask for that.
    private const double LeastQuickAim = 1e-4;

    private double[] tails = [];
    private int degree;
    private double gain;

    private bool IsEllipsoid => shape.Features.Count == 0;

    public IModalResponse? Next(double aim, RefinementLevel? last)
    {
        double? reached = last?.Worst.Error;
        if (reached is not null && (IsEllipsoid ? gain == MostGain : degree == maxDegree))
            return null;

        // ε = 1 − 1/L magnifies the error in a thin shape's least L.
        double ofGrids = shape.IsThin ? aim / shape.AspectRatio : aim;
        double needed = Math.Clamp(GainBeyondAim - Math.Log(ofGrids), LeastGain, BoundaryQuadrature.FullGain);
        double missedBy = IsEllipsoid && reached > aim ? Math.Log(reached.Value / aim) : 0;
        gain = Math.Min(MostGain, Math.Max(needed, gain + GainPerLevel + missedBy));
        degree = reached is { } error && !IsEllipsoid ? After(error, aim) : First(aim);

        double residual = Math.Max(ModalResponse.FullAccuracy, SubspaceShare * aim);
        var grids = BoundaryQuadrature.For(shape, degree, gain);
        if (media.Count > 0 || aim < LeastQuickAim || IsEllipsoid)
            return BoundaryResponse.Of(shape, degree, grids, residual);

        int rings = Math.Max(grids.TargetRings, ResidualGrid.RingsForEstimate(shape, degree));
        return BoundaryResponse.Of(
            shape,
            degree,
            grids with
            {
                TargetRings = rings,
            },
            residual,
            quickAim: Math.Exp(-gain)
        );
    }

    private static double GainOf(Media each) =>
        each.HasConductor || each.Coercivity == 0 ? 0 : Math.Pow((each.Inside[0] - 1).Magnitude, 2) / each.Coercivity;

    private int First(double aim)
    {
        if (IsEllipsoid)
            return Math.Min(maxDegree, shape.IsThin ? DegreeOfThinEllipsoid : LeastDegree);

        double perShare = Math.Max(OfResonances, OfTensors * media.Select(GainOf).Append(0).Max());
        return LeastThatReaches(aim, perShare, from: LeastDegree);
    }

    // A symmetric shape does not change at the degrees within its period.
    private int After(double error, double aim) =>
        LeastThatReaches(
            aim,
            error / Share(degree),
            from: degree + Math.Max(2, degree / 8 + 1),
            degree + degree / 2 + shape.Period
        );

    private int LeastThatReaches(double aim, double perShare, int from, int to = int.MaxValue)
    {
        int last = Math.Min(to, maxDegree);

        // A miss just under the cap would cost the cap too.
        int lastWorthTrying = last == maxDegree ? maxDegree - Math.Max(1, maxDegree / 7) : last;
        for (int next = from; next <= lastWorthTrying; next++)
        {
            if (!(perShare * Share(next) > Margin * aim))
                return next;
        }

        return last;
    }

    private double Share(int of)
    {
        if (of >= tails.Length)
        {
            int surveyed = Math.Min(maxDegree, Math.Max(LeastSurveyed, 2 * of));
            tails = SurfaceTails.Of(shape, surveyed, BoundaryQuadrature.For(shape, surveyed, gain).FineRings);
        }

        return tails[of] / (of + 1);
    }
}
