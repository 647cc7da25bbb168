namespace SurfaceModes;

/// <summary>
/// Chooses degrees by the drive's tail, which needs no kernel, and falls nearly as the error does. A plan is only a
/// guess: the estimate decides whether a level is enough. The constants are empirical.
/// </summary>
internal sealed class DegreePlan(Shape shape, int maxDegree)
{
    // Before any level is known, the estimate is taken to be this factor times the tail over N + 1.
    private const double FirstFactor = 150;

    // A level aims at this share of what is asked, since a miss costs a whole further one.
    private const double Margin = 0.6;

    // The first level only checks the grids of the second, and has this share of its degree.
    private const double FirstShare = 0.65;
    private const int LeastFirst = 3;

    // No degree is over this many times the one before, but for two more.
    private const double MostGrowth = 1.6;

    private const int LeastSurveyed = 16;

    private double[] tails = [];

    // For several bodies, whose gaps no tail shows.
    // From 4, in steps of about a quarter and of 3 at least. A short last step joins the one before it.
    // Steps span the shape's period: a symmetric shape does not change at the degrees between.
    public static IEnumerable<int> Ladder(int period, int maxDegree)
    {
        int degree = Math.Clamp(maxDegree - period, 1, 4);
        while (true)
        {
            yield return degree;
            if (degree == maxDegree)
                yield break;

            int step = Math.Max(period, Math.Max(3, degree / 4 + 1));
            int leastNextStep = Math.Max(period, step / 2 + 1);
            degree = degree + step + leastNextStep > maxDegree ? maxDegree : degree + step;
        }
    }

    /// <param name="gain">That of the second level.</param>
    public int First(double aim, double gain)
    {
        int second = Best(Math.Min(LeastFirst, maxDegree), maxDegree, aim, gain, degree =>
            FirstFactor * Share(degree, gain)
        );
        int first = Math.Max(LeastFirst, (int)(FirstShare * second));
        return Math.Max(1, Math.Min(first, maxDegree - shape.Period));
    }

    /// <summary>The degree after a level. It is at least a period of the shape higher, if the cap allows.</summary>
    public int After(GalerkinEstimate last, double aim, double gain)
    {
        int from = last.Response.Degree;
        int least = Math.Min(maxDegree, from + Math.Max(shape.Period, from / 8 + 1));
        int most = Math.Clamp((int)(MostGrowth * from) + 2, least, maxDegree);
        double perShare = last.Budget.OfDegree / Math.Max(Share(from, gain), double.Epsilon);
        int next = Best(least, most, aim, gain, degree => perShare * Share(degree, gain));

        // A short last step would show too little.
        return next + shape.Period > maxDegree ? maxDegree : next;
    }

    // The least degree that should reach the aim, or else the one that should come nearest.
    private int Best(int least, int most, double aim, double gain, Func<int, double> ofDegree)
    {
        (int Degree, double Estimate) best = (most, double.PositiveInfinity);
        for (int degree = least; degree <= most; degree++)
        {
            double unseen = ErrorBudget.UnseenFactor * BoundaryQuadrature.For(shape, degree, gain).Unseen;
            double estimate = ofDegree(degree) + unseen;
            if (!(estimate > Margin * aim))
            {
                return degree;
            }
            if (estimate <= best.Estimate)
            {
                best = (degree, estimate);
            }
        }

        return best.Degree;
    }

    private double Share(int degree, double gain)
    {
        if (degree >= tails.Length)
        {
            int surveyed = Math.Min(maxDegree, Math.Max(LeastSurveyed, 2 * degree));
            int rings = BoundaryQuadrature.For(shape, surveyed, gain).FineRings;
            var moments = SurfaceMoments.Of(shape, surveyed, rings);
            tails = [.. moments.DriveTails.Zip(moments.Overtones, (tail, overtones) => tail + overtones)];
        }

        return tails[degree] / (degree + 1);
    }
}
