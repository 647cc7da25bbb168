namespace SurfaceModes.Studies;

/// <summary>What became of one chain.</summary>
internal enum ChainState : byte
{
    Solved,

    /// <summary>Solved, but short of the tolerance.</summary>
    Flagged,
    Overlapping,

    /// <summary>One of its particles is no valid shape, or the method broke down.</summary>
    LeftOut,
}

/// <summary>One chain at one scale of a sweep.</summary>
/// <param name="ToLast">For each field, the transmission to the last body over the whole range.</param>
internal sealed record ChainAtScale(ChainState State, double[] ToLast);

/// <summary>One chain with its first body driven.</summary>
/// <param name="Values">
/// The squared sizes of the dipoles: by field, then by point of the range, then by body. Empty unless it was solved.
/// </param>
internal sealed record ChainOutcome(ChainState State, double[] Values, ChainAtScale[] Sweep)
{
    public const int Fields = 2;

    /// <summary>Stands for an error that nothing is known of. Quantiles need it finite.</summary>
    public const double UnknownError = 1e9;

    /// <summary>
    /// The estimated relative errors of the transmissions: by field, then by point with the whole range last, then by
    /// later body. Null if it was not solved, or by a release that did not check transmissions.
    /// </summary>
    public double[]? ErrorEstimates { get; init; }

    public bool IsUnchecked => Values.Length > 0 && ErrorEstimates is null;

    /// <summary>The larger of two positive numbers over the smaller, less 1.</summary>
    public static double Apart(double first, double second) =>
        first == second ? 0 : Math.Min(UnknownError, Math.Max(first, second) / Math.Min(first, second) - 1);

    /// <summary>
    /// The transmissions to the later bodies: the squared size of each one's dipole over the first's. With no point
    /// given, both are summed over the range first, as a broad pulse would weigh them.
    /// </summary>
    public double[] Row(Chain chain, int field, int? point) => RowOf(Values, chain, field, point);

    /// <summary>The estimated relative error of each transmission of <see cref="Row"/>.</summary>
    public double[] Errors(Chain chain, int field, int? point)
    {
        int later = chain.Count - 1;
        int points = PointsOf(Values, chain);
        int first = (field * (points + 1) + (point ?? points)) * later;
        return ErrorEstimates?[first..(first + later)] ?? [.. Enumerable.Repeat(UnknownError, later)];
    }

    /// <summary>The largest error of a transmission over the whole range.</summary>
    public double ErrorEstimate(Chain chain) =>
        Enumerable.Range(0, Fields).SelectMany(field => Errors(chain, field, point: null)).Max();

    public ChainAtScale Condensed(Chain chain) =>
        new(
            State,
            Values.Length == 0 ? [] : [.. Enumerable.Range(0, Fields).Select(field => Row(chain, field, null)[^1])]
        );

    public static int PointsOf(double[] values, Chain chain) => values.Length / (Fields * chain.Count);

    public static double[] RowOf(double[] values, Chain chain, int field, int? point)
    {
        int points = PointsOf(values, chain);
        double At(int place, int body) => values[(field * points + place) * chain.Count + body];
        double Of(int body) =>
            point is { } place ? At(place, body) : Enumerable.Range(0, points).Sum(each => At(each, body));

        // A body of the medium's own permittivity passes nothing on.
        double first = Of(0);
        return [.. Enumerable.Range(1, chain.Count - 1).Select(body => first == 0 ? 0 : Of(body) / first)];
    }
}
