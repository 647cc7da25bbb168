namespace SurfaceModes.Harness;

/// <summary>A solver's values at one resolution.</summary>
/// <param name="Unknowns">Anything whose inverse square root goes as the mesh width. A degree N counts as N².</param>
internal sealed record Level(int Unknowns, Complex[] Values);

/// <summary>How far values are from the reference, and how large a difference of values is in the same unit.</summary>
internal sealed record ErrorMeasure(Func<Complex[], double> Error, Func<Complex[], double> Size);

/// <summary>Where a table is heading, as <see cref="PassRule"/> needs to know it.</summary>
/// <param name="Errors">By rising resolution.</param>
/// <param name="RoundOff">The error that round-off alone can cause.</param>
internal sealed record Trend(double[] Errors, double RoundOff)
{
    /// <summary>The distances between successive rows.</summary>
    public double[] Steps { get; init; } = [];

    /// <summary>How far the reference itself may be off.</summary>
    public double Uncertainty { get; init; }

    /// <summary>The steady limit, if there is one.</summary>
    public ExtrapolatedLimit? Limit { get; init; }

    /// <summary>The error after one more step like the last, if the steps hardly shrink.</summary>
    public double? Overshoot { get; init; }

    /// <summary>Errors up to this say nothing.</summary>
    public double Floor => Math.Max(RoundOff, Uncertainty);

    public static Trend Of(Level[] levels, ErrorMeasure measure, Extrapolation? fit, double roundOff)
    {
        double[] errors = [.. levels.Select(level => measure.Error(level.Values))];
        Complex[][] moves =
        [
            .. levels.Skip(1).Zip(levels, (next, level) => Extrapolation.Minus(next.Values, level.Values)),
        ];
        var trend = new Trend(errors, roundOff) { Steps = [.. moves.Select(measure.Size)] };
        if (trend.Steps is not [.., var step] || step <= roundOff)
            return trend;
        if (fit is not null)
            return trend with { Limit = new(measure.Error(fit.Limit), fit.Uncertainty) };
        if (!Extrapolation.HardlyShrink(levels))
            return trend;

        Complex[] next = [.. levels[^1].Values.Zip(moves[^1], Complex.Add)];
        return trend with { Overshoot = measure.Error(next) };
    }
}
