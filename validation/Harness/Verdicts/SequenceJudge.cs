namespace SurfaceModes.Harness;

/// <summary>What the rows of a table show of its solver.</summary>
internal enum Shown
{
    Right,
    Wrong,

    /// <summary>The rows are too coarse to tell.</summary>
    Neither,
}

/// <summary>
/// The verdict on a sequence goes by where it is heading, and never by its last row. It is shown right if every limit
/// that its rows point to is within the tolerance. It is shown wrong if it ends outside the tolerance, by more than
/// those limits differ. Otherwise it is too coarse to tell.
/// </summary>
internal static class SequenceJudge
{
    private const double OrderOfFlatTriangles = 2;

    /// <summary>Judges another solver's table, whose rows all have answers.</summary>
    public static Finding OfMeshes(Level[] levels, ErrorMeasure measure, double tolerance)
    {
        double error = measure.Error(levels[^1].Values);
        bool isWithin = error <= tolerance;
        string side = isWithin ? "within" : "above";
        string finest = $"the finest error, {Numbers.Magnitude(error)}, is {side} the tolerance";
        string next = Invariant($"Add a mesh with {2L * levels[^1].Unknowns} unknowns or more");
        if (levels.Length < 3)
        {
            const string tooFew = "with fewer than three resolutions, convergence cannot be judged";
            return StaysWithin(levels, measure, tolerance)
                ? new(Convergence.Unjudged, $"{finest}; {tooFew}")
                : new(Convergence.TooCoarse, $"{finest}, and a limit takes three resolutions. {next}");
        }

        var trend = Trend.OfAnySolver(levels, measure);
        var shown = Judge(trend, tolerance);

        if (shown == Shown.Wrong && MayBeSpectralAndRight(levels, measure, tolerance))
            shown = Shown.Neither;
        if (shown == Shown.Wrong && MayBeCurvedAndRight(levels, trend, measure, tolerance))
            shown = Shown.Neither;
        if (shown == Shown.Wrong && !isWithin && MayNotHaveSettled(levels, trend, measure, tolerance))
            shown = Shown.Neither;

        string reason = $"{finest}; {Heading(trend, "unit of √unknowns")}";
        var finding = shown switch
        {
            Shown.Right => new Finding(isWithin ? Convergence.Within : Convergence.Extrapolated, reason),
            Shown.Wrong => Refuted(trend, reason, isWithin),
            _ => new(Convergence.TooCoarse, $"{reason}. That neither shows it right nor wrong. {next}"),
        };
        return finding with { Rate = RateOf(trend), Limit = LimitOf(trend) };
    }

    /// <summary>Why a table across the degree that ends within its tolerance is not shown right, or null.</summary>
    public static Finding? ObjectionTo(Level[] degrees, ErrorMeasure measure, double tolerance)
    {
        const string next = "Add a higher degree";
        if (degrees.Length < 3)
        {
            const string rises = "the error rises, and a limit takes three degrees";
            return StaysWithin(degrees, measure, tolerance) ? null : new(Convergence.TooCoarse, $"{rises}. {next}");
        }

        // The lowest degrees of harmonics say nothing of the limit.
        var trend = Trend.Of(degrees[^3..], Decay.Geometric, measure);
        string heading = Heading(trend, "degree");
        return Judge(trend, tolerance) switch
        {
            Shown.Right => null,
            Shown.Wrong => Refuted(trend, heading, endsWithin: true),
            _ => new(Convergence.TooCoarse, $"{heading}. That neither shows it right nor wrong. {next}"),
        };
    }

    private static Shown Judge(Trend trend, double tolerance)
    {
        if (trend.WorstError <= tolerance)
            return Shown.Right;

        bool endsOutside = trend.Error - trend.Uncertainty > tolerance;
        return endsOutside && !trend.MayStillArrive ? Shown.Wrong : Shown.Neither;
    }

    // A geometric decay that fits no worse, as it always does with three rows, leaves a doubt.
    private static bool MayBeSpectralAndRight(Level[] levels, ErrorMeasure measure, double tolerance)
    {
        var geometric = Trend.Of(levels, Decay.Geometric, measure);
        var power = Trend.Of(levels, Decay.Power, measure);
        return geometric.Error <= tolerance && geometric.Uncertainty <= power.Uncertainty;
    }

    // A response is not linear in a mesh's error, least of all near a resonance. So an error hᵖ brings one of h²ᵖ,
    // and the same three rows fit that law as well. Its limit must miss too, by more than the two limits differ.
    private static bool MayBeCurvedAndRight(Level[] levels, Trend trend, ErrorMeasure measure, double tolerance)
    {
        return trend is { Decay: Decay.Power, Best: { Rate: { } order, Drift: null } }
            && MayArrive(levels, Extrapolation.WholeOrderNear(order), trend, measure, tolerance);
    }

    // Three rows have none to spare that would confirm their law. Until it is within the tolerance, a right code may
    // show any order, or steps that do not shrink while its error falls.
    private static bool MayNotHaveSettled(Level[] levels, Trend trend, ErrorMeasure measure, double tolerance)
    {
        if (levels.Length > 3)
            return false;
        if (trend.Best.Drift is null)
            return trend.Best.Rate is not null && MayArrive(levels, OrderOfFlatTriangles, trend, measure, tolerance);

        double[] errors = Array.ConvertAll(levels, level => measure.Error(level.Values));
        return errors[1] < errors[0] || errors[2] < errors[1];
    }

    private static bool MayArrive(Level[] levels, double order, Trend trend, ErrorMeasure measure, double tolerance)
    {
        var curved = Extrapolation.OfTwoOrders(levels[^3..], order);
        double apart = measure.Size(ComplexList.Minus(curved.Limit, trend.Best.Limit));
        return measure.Error(curved.Limit) - apart <= tolerance;
    }

    // One or two rows point to no limit. The finest error counts, and a rise is carried on at the least order.
    private static bool StaysWithin(Level[] levels, ErrorMeasure measure, double tolerance)
    {
        double error = measure.Error(levels[^1].Values);
        if (error > tolerance)
            return false;
        if (error <= measure.Error(levels[0].Values) + measure.RoundOff)
            return true;
        return measure.Error(Extrapolation.OfOrder(Extrapolation.LeastOrder, levels[0], levels[1]).Limit) <= tolerance;
    }

    private static Finding Refuted(Trend trend, string heading, bool endsWithin)
    {
        var convergence = trend.Best.Drift is null ? Convergence.AnotherValue : Convergence.Diverging;
        return new(convergence, endsWithin ? $"{heading}, so the values only cross the reference" : heading);
    }

    private static ExtrapolatedLimit? LimitOf(Trend trend) =>
        trend.Best.Rate is null ? null : new(trend.Error, trend.Uncertainty);

    // The order, or the factor on the error for each unit of 1/h.
    private static double? RateOf(Trend trend)
    {
        if (trend.Best is not { Rate: { } rate, Drift: null })
            return null;
        return trend.Decay == Decay.Power ? rate : Math.Exp(-rate);
    }

    private static string Heading(Trend trend, string unit)
    {
        string course = (RateOf(trend), trend.Decay) switch
        {
            ({ } order, Decay.Power) => Invariant($"it converges with order {order:0.0} in the mesh width to a limit"),
            ({ } factor, _) => Invariant($"it converges geometrically, by a factor {factor:0.00} a {unit}, to a limit"),
            _ when trend.Best.Drift is null => "the values turn round or stand still, and end",
            _ => Invariant($"its steps hardly shrink, and order {Extrapolation.LeastOrder} would take it to a limit"),
        };
        string miss = $"{Numbers.Magnitude(trend.Error)} ({Numbers.Plain(100 * trend.Error, 2)}%)";
        return $"{course} {miss} off the reference, with an uncertainty of {Numbers.Magnitude(trend.Uncertainty)}";
    }
}
