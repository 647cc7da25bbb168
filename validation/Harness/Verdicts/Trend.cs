namespace SurfaceModes.Harness;

/// <summary>
/// Every limit that a table's rows point to. Each comes from the finest row, one of the two before it, and an earlier
/// one of the last five. They agree as far as the rows follow one law, so their spread is the uncertainty.
/// </summary>
internal sealed class Trend
{
    private const int MostRows = 5;

    // A power with a few percent of noise can look like another law. So that is believed of an unknown solver only if
    // its limits agree this many times better, which noise does not do. Agreement beyond round-off does not count.
    private const double ClearlyBetter = 100;
    private const double RoundOff = 1e-12;

    private readonly Extrapolation[] limits;
    private readonly ErrorMeasure measure;

    private Trend(Extrapolation[] limits, Decay decay, ErrorMeasure measure)
    {
        this.limits = limits;
        this.measure = measure;
        Decay = decay;
    }

    public Decay Decay { get; }

    /// <summary>From the last three rows.</summary>
    public Extrapolation Best => limits[0];

    /// <summary>How far the best limit is from the reference.</summary>
    public double Error => measure.Error(Best.Limit);

    /// <summary>How far the other limits lie from the best.</summary>
    public double Uncertainty =>
        limits.Max(other => measure.Size(ComplexList.Minus(other.Limit, Best.Limit)) + other.Radius);

    /// <summary>How far the worst limit is from the reference.</summary>
    public double WorstError => limits.Max(each => measure.Error(each.Limit) + each.Radius);

    /// <summary>Whether values that are slower than any law allowed for could still get to the reference.</summary>
    public bool MayStillArrive => limits.Any(DriftsTowardsReference);

    /// <param name="levels">Three or more, by rising resolution.</param>
    public static Trend Of(Level[] levels, Decay decay, ErrorMeasure measure)
    {
        var limits = Triples(levels).Select(rows => Extrapolation.Through(rows[0], rows[1], rows[2], decay, measure));
        return new([.. limits], decay, measure);
    }

    /// <summary>The trend of a solver whose kind is not known.</summary>
    public static Trend OfAnySolver(Level[] levels, ErrorMeasure measure)
    {
        var power = Of(levels, Decay.Power, measure);
        var geometric = Of(levels, Decay.Geometric, measure);
        if (levels.Length > 3 && ClearlyBetter * geometric.Uncertainty < power.Uncertainty)
            return geometric;

        var ofTwoOrders = Triples(levels).Select(rows => Extrapolation.OfTwoOrders(rows, order: 1));
        var twoOrders = new Trend([.. ofTwoOrders], Decay.Power, measure);
        if (levels.Length >= MostRows && ClearlyBetter * (twoOrders.Uncertainty + RoundOff) < power.Uncertainty)
            return twoOrders;
        return power.WithWholeOrder(levels[^2], levels[^1]);
    }

    // Each by rising resolution.
    private static IEnumerable<Level[]> Triples(Level[] levels)
    {
        Level[] rows = [.. levels.TakeLast(MostRows).Reverse()];
        return from middle in (int[])[1, 2]
            from coarse in rows.Skip(middle + 1)
            select new[] { coarse, rows[middle], rows[0] };
    }

    private Trend WithWholeOrder(Level middle, Level fine)
    {
        if (Best.Rate is not { } order)
            return this;

        var whole = Extrapolation.OfOrder(Extrapolation.WholeOrderNear(order), middle, fine);
        return new([.. limits, whole], Decay, measure);
    }

    private bool DriftsTowardsReference(Extrapolation each)
    {
        const double nudge = 1e-3;
        if (each.Drift is not { } drift)
            return false;
        return measure.Error(ComplexList.Along(each.Limit, drift, nudge)) < measure.Error(each.Limit);
    }
}
