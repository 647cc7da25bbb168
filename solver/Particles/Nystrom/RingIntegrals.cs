namespace SurfaceModes;

/// <summary>
/// What a ring of charge cos mφ gives at a point at azimuth 0, as integrals over φ from 0 to 2π. R is the distance
/// from the point to the ring at φ (Young, Hao and Martinsson, arXiv:1201.0077).
/// </summary>
/// <param name="Potential">∫ cos mφ / R.</param>
/// <param name="Inverse">∫ cos mφ / R³.</param>
/// <param name="Sagged">∫ cos mφ·(1 − cos φ) / R³.</param>
/// <param name="Sideways">∫ sin mφ·sin φ / R³.</param>
internal readonly record struct RingIntegrals(double Potential, double Inverse, double Sagged, double Sideways)
{
    public const int MaxOrder = 32;

    // The trapezoid rule's error is exp(−η) for each point beyond the order, and this many e-folds reach round-off.
    private const double Folds = 38;

    // Each step of the recurrence multiplies round-off by exp(2η), and it stops where the product would be e⁴.
    private const double MostGrowth = 2;

    private static readonly int MostSteps = StepsFor(MaxOrder, MostGrowth / MaxOrder);

    // By the number of steps. Few are ever needed, and two threads that fill one in get the same.
    private static readonly double[]?[] Cosines = new double[MostSteps + 1][];

    /// <param name="product">ρρ′, of the point's and the ring's distances from the axis.</param>
    /// <param name="gapSquared">The squared distance from the point to the nearest point of the ring.</param>
    public static RingIntegrals Of(int order, double product, double gapSquared)
    {
        // R² = 2ρρ′(χ − cos φ), and χ = cosh η.
        double excess = gapSquared / (2 * product);
        double eta = Math.Acosh(1 + excess);
        return eta * Math.Max(order, 1) < MostGrowth
            ? Near(order, product, gapSquared, 1 + excess)
            : Far(order, product, gapSquared, StepsFor(order, eta));
    }

    /// <summary>The field along a unit normal, if the chord runs from the ring's nearest point to the point.</summary>
    /// <param name="ringRadius">ρ′.</param>
    public double FieldAlong(Planar normal, Planar chord, double ringRadius) =>
        normal.Dot(chord) * Inverse + normal.Rho * ringRadius * Sagged;

    // The potentials are Legendre functions Q of degree m − ½ in χ. The first two are elliptic integrals, the others
    // follow by recurrence, and the rest by their derivative.
    private static RingIntegrals Near(int order, double product, double gapSquared, double chi)
    {
        double farSquared = gapSquared + 4 * product;
        double far = Math.Sqrt(farSquared);
        var (first, second) = Elliptic.Complete(Math.Sqrt(gapSquared) / far);
        double potential = 4 * first / far;
        double before = chi * potential - 2 * far * second / product;
        for (int m = 0; m < order; m++)
            (potential, before) = ((4 * m * chi * potential - (2 * m - 1) * before) / (2 * m + 1), potential);

        double inverse = (2 - 4 * order) * (chi * potential - before) * (product / farSquared) / gapSquared;
        double sagged = (potential - gapSquared * inverse) / (2 * product);
        return new(potential, inverse, sagged, order * potential / product);
    }

    // Far from the ring, and near the axis, those forms would cancel. There the integrands are smooth, and the
    // midpoint rule on half of the ring converges geometrically.
    private static RingIntegrals Far(int order, double product, double gapSquared, int steps)
    {
        double potential = 0;
        double inverse = 0;
        double sagged = 0;
        double sideways = 0;
        foreach (double cos in Cosines[steps] ??= CosinesOf(steps))
        {
            // cos mφ, and cos (m − 1)φ.
            double wave = 1;
            double before = cos;
            for (int m = 0; m < order; m++)
                (wave, before) = (2 * cos * wave - before, wave);

            double reciprocal = 1 / Math.Sqrt(gapSquared + 2 * product * (1 - cos));
            double cube = reciprocal * reciprocal * reciprocal;
            potential += wave * reciprocal;
            inverse += wave * cube;
            sagged += wave * (1 - cos) * cube;
            sideways += (before - wave * cos) * cube;
        }

        double weight = 2 * Math.PI / steps;
        return new(weight * potential, weight * inverse, weight * sagged, weight * sideways);
    }

    private static int StepsFor(int order, double eta) => (int)((order + 1 + Folds / eta) / 2) + 1;

    private static double[] CosinesOf(int steps) =>
        [.. Enumerable.Range(0, steps).Select(k => double.CosPi((k + 0.5) / steps))];
}
