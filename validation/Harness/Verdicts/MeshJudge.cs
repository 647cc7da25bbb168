namespace SurfaceModes.Harness;

/// <summary>Judges another solver's table: it passes if its finest error is within the tolerance, or it converges steadily to a limit that is.</summary>
internal static class MeshJudge
{
    /// <param name="errors">By rising resolution.</param>
    /// <param name="limitError">The distance of the extrapolated limit from the reference.</param>
    public static (bool Passed, Finding Finding) Judge(double[] errors, Extrapolation? trend, double limitError, double tolerance)
    {
        if (!errors.All(double.IsFinite))
            return (false, new(Convergence.Invalid, "a value is not a finite number"));
        bool within = errors[^1] <= tolerance;
        string finest = $"the finest error, {Numbers.Magnitude(errors[^1])}, is {(within ? "within" : "above")} the tolerance";
        if (errors.Length < 3)
            return (within, new(Convergence.Unjudged, $"{finest}; with fewer than three resolutions, convergence cannot be judged"));
        if (trend is null)
        {
            return within ? (true, new(Convergence.Within, $"{finest}; the values follow no steady law, so no limit is extrapolated"))
                : errors[^1] > 1.1 * errors[^3] && errors[^1] > errors[^2] ? (false, new(Convergence.Diverging, $"{finest}, and it grows with the resolution"))
                : (false, new(Convergence.Stalled, $"{finest}, and the values do not converge steadily"));
        }

        string heading = (trend.IsGeometric ? Invariant($"it converges geometrically, by a factor {trend.Rate:0.00} for each unit of √unknowns,") : Invariant($"it converges with order {trend.Rate:0.0} in the mesh width"))
            + Invariant($" to a limit {Numbers.Magnitude(limitError)} ({Numbers.Rounded(100 * limitError, 2)}%) off the reference, with an uncertainty of {Numbers.Magnitude(trend.Uncertainty)}");
        Finding Found(Convergence convergence, string more = "") => new(convergence, $"{finest}; {heading}{more}", trend.Rate);
        return within ? (true, Found(Convergence.Within, limitError - trend.Uncertainty > tolerance ? ". Beware: finer meshes would leave the tolerance" : ""))
            : limitError - trend.Uncertainty > tolerance / 2 && limitError > tolerance ? (false, Found(Convergence.AnotherValue))
            : limitError > tolerance || trend.Uncertainty > tolerance || errors[^1] > errors[^2] ? (false, Found(Convergence.TooSlow, ", which does not place it within the tolerance. Add a finer mesh"))
            : (true, Found(Convergence.Extrapolated));
    }
}
