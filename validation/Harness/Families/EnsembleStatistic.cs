namespace SurfaceModes.Harness;

/// <summary>One statistic of the cases' largest resonances, from our results and from outside.</summary>
/// <param name="Ours">With its standard error. What too few cases cannot give is NaN.</param>
/// <param name="Independent">Given our own results at the same degree.</param>
internal sealed record EnsembleStatistic(
    string Name,
    Func<Summary, Measured> Ours,
    Func<OutsideFigures, Summary, Measured> Independent
)
{
    /// <summary>What of the references is ours, and not the other program's.</summary>
    public const string OurShare =
        "That program gives no standard error for a deviation or for the ends of an interval, so those are ours, "
        + "scaled to its sample. With no filter, every case is accepted by definition.";

    public static IReadOnlyList<EnsembleStatistic> All { get; } =
    [
        new("share accepted", Accepted, (outside, _) => outside.Accepted ?? new(1, 0)),
        new("mean eps", ours => MeanOf(ours.Largest.Eps), (outside, _) => outside.Eps),
        new("deviation of eps", Deviation, OutsideDeviation),
        new("mean polarizability", ours => MeanOf(ours.Largest.Polarizability), (outside, _) => outside.Polarizability),
        new("mean angle", ours => MeanOf(ours.Largest.Angle), (outside, _) => outside.Angle),
        new("two thirds of the angles, from", ours => End(ours, 0), (outside, ours) => OutsideEnd(outside, ours, 0)),
        new("two thirds of the angles, to", ours => End(ours, 1), (outside, ours) => OutsideEnd(outside, ours, 1)),
    ];

    private static Measured Known(double? value, double? error) => new(value ?? double.NaN, error ?? double.NaN);

    private static Measured Accepted(Summary ours) => Known((double)ours.Accepted / ours.Cases, ours.AcceptanceError);

    private static Measured MeanOf(Statistic statistic) => Known(statistic.Mean, statistic.StandardError);

    private static Measured Deviation(Summary ours) =>
        Known(ours.Largest.Eps.Deviation, ours.Largest.Eps.DeviationError);

    // An interval's end has the errors of the mean and of the half-width.
    private static Measured End(Summary ours, int end)
    {
        var angle = ours.Largest.Angle;
        return Known(angle.TwoThirds?[end], angle.StandardError + angle.DeviationError);
    }

    // The program gives no error for a spread, so ours is scaled as that of the mean is.
    private static Measured OutsideDeviation(OutsideFigures outside, Summary ours) =>
        new(outside.Deviation, Deviation(ours).Error * outside.Eps.Error / MeanOf(ours.Largest.Eps).Error);

    private static Measured OutsideEnd(OutsideFigures outside, Summary ours, int end)
    {
        double error = End(ours, end).Error * outside.Angle.Error / MeanOf(ours.Largest.Angle).Error;
        return new(end == 0 ? outside.Low : outside.High, error);
    }
}
