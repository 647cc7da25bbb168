namespace SurfaceModes.Studies;

/// <summary>The distribution of one number over cases. What too few cases cannot give is null.</summary>
/// <param name="StandardError">Of the mean, over particles: the cases of one particle are correlated.</param>
/// <param name="TwoThirds">The interval about the mean that holds two thirds of the values.</param>
public sealed record Statistic(
    double? Mean,
    double? StandardError,
    double? Deviation,
    double? DeviationError,
    double[]? TwoThirds
);

/// <summary>Counts in bins of one width, with those that fall on either side.</summary>
public sealed record Histogram(double From, double Width, long Below, long Above, long[] Counts)
{
    internal Histogram? Suited { get; init; }

    /// <summary>The same values, in as many bins as their number can fill.</summary>
    internal Histogram ForAPlot() => Suited ?? this;
}
