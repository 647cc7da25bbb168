namespace SurfaceModes.Tests;

/// <summary>
/// What each field of an ensemble's golden may move by. Math differs between processors, so one case may cross a
/// threshold. That moves a count by one, and a statistic by up to a value's range, about 1, over the number of
/// cases. A quantile moves by the gap to its neighbour.
/// </summary>
internal static class EnsembleTolerance
{
    public static Tolerance Of(string field, long accepted) =>
        field.Split('.')[^1].Split('[')[0] switch
        {
            "smooth" or "from" or "width" => new(0, 1e-9),
            "accepted" or "flagged" or "counts" or "below" or "above" => new(1, 0),
            "mean" or "deviation" => new(1.0 / accepted, 0),
            "two_thirds" => new(4.0 / accepted, 0),
            "standard_error" or "deviation_error" or "acceptance_error" => new(0, 0.05),
            _ => new(0, 0),
        };
}
