namespace SurfaceModes.Harness;

/// <summary>The pictures of a study of chains, for one field.</summary>
internal static class ChainPlots
{
    /// <param name="axis">What the points of the range are.</param>
    /// <param name="unit">That of a length.</param>
    public static IEnumerable<Figure> Of(ChainField field, IReadOnlyList<double> points, string axis, string unit)
    {
        double[] bodies = [.. field.WholeRange.Bodies.Select((_, k) => k + 1.0)];
        yield return Transmissions(
                new(axis, "transmission to the last body", logY: true),
                points.Zip(field.Profiles.Select(profile => profile.Bodies[^1]))
            )
            .ToFigure("What reaches the last body.");
        yield return Transmissions(
                new Plot("body", "transmission", logY: true).WithWholeX(),
                bodies.Zip(field.WholeRange.Bodies)
            )
            .ToFigure("What reaches each body, over the whole range.");

        if (bodies.Length > 1)
        {
            // Dots, since a line would bridge the stretches where nothing falls.
            IEnumerable<(double Point, double Length)> Lengths(Func<ChainProfile, double?> pick) =>
                points.Zip(field.Profiles, (point, profile) => (point, pick(profile) ?? double.NaN));
            static double? Unresolved(ChainProfile profile) =>
                profile.Bodies.All(to => to.Resolved == true)
                    ? null
                    : profile.DecayLength.Value ?? profile.IdealDecayLength;

            var plot = new Plot(axis, $"decay length ({unit})", logY: true)
                .Add("median chain", Lengths(profile => profile.DecayLength.Value), Stroke.Dots)
                .Add("ideal chain", Lengths(profile => profile.IdealDecayLength), Stroke.Dots);
            yield return Marked(plot, [.. Lengths(Unresolved).Where(point => !double.IsNaN(point.Length))])
                .ToFigure("The length over which the transmission falls by a factor e, where it falls.");
        }

        if (field.Sweep is { } sweep)
        {
            yield return new Plot("scale of the roughness", "share of the ideal transmission", logY: true)
                .Add(
                    "median chain",
                    sweep.Steps.Select(step => (step.Scale, step.Kept.Value ?? double.NaN)),
                    Stroke.LineAndDots
                )
                .AddLevels("asked for", [sweep.Share], sweep.Steps[0].Scale, sweep.Steps[^1].Scale)
                .ToFigure("The same chains at each scale.");
        }
    }

    private static Plot Transmissions(Plot plot, IEnumerable<(double X, Transmission To)> curve)
    {
        IEnumerable<(double, double)> Of(Func<Transmission, double?> pick) =>
            curve.Select(each => (each.X, pick(each.To) ?? double.NaN));

        plot.Add("median chain", Of(to => to.Median.Value))
            .AddBeside("two thirds of the chains lie between", Of(to => to.Low), Of(to => to.High))
            .Add("ideal chain", Of(to => to.Ideal));
        var unresolved = curve.Where(each => each.To.Resolved != true);
        return Marked(plot, [.. unresolved.Select(each => (each.X, each.To.Median.Value ?? each.To.Ideal))]);
    }

    private static Plot Marked(Plot plot, (double, double)[] unresolved) =>
        unresolved.Length == 0 ? plot : plot.Add("not resolved to the tolerance", unresolved, Stroke.Dots);
}
