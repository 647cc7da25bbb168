namespace SurfaceModes;

/// <summary>Patches that shrink geometrically towards a joint, where the charge is not smooth.</summary>
/// <param name="AtBends">The width of the last, as a share of its chart's detail.</param>
/// <param name="AtCorners">The same beside a sharp edge.</param>
internal sealed record Grading(double AtBends, double AtCorners)
{
    /// <summary>The share of a patch that a cut leaves beside the joint.</summary>
    public const double Ratio = 0.22;

    /// <summary>Round-off takes the digits of a patch that is narrower than this share of its chart.</summary>
    public const double LeastBand = 1e-7;

    // A patch that is this little too wide is left.
    private const double Slack = 1.6;

    /// <summary>What keeps the joints' error in step with that of a polynomial order. Empirical.</summary>
    public static Grading For(int order) => new(Math.Pow(0.55, order - 3), Math.Pow(0.2, order - 1.5));

    /// <summary>Cuts a patch nearer to its joint if it has just one, and otherwise in the middle.</summary>
    public static Patch[] Cut(Patch patch, bool acrossU) =>
        patch.EndsOf(acrossU) switch
        {
            (not Joint.Smooth, Joint.Smooth) => patch.Cut(acrossU, Ratio),
            (Joint.Smooth, not Joint.Smooth) => patch.Cut(acrossU, 1 - Ratio),
            _ => patch.Cut(acrossU),
        };

    public PatchLayout Of(PatchLayout layout)
    {
        var details = layout
            .Patches.Select(patch => patch.Chart)
            .Distinct<Chart>(ReferenceEqualityComparer.Instance)
            .ToDictionary<Chart, Chart, double>(chart => chart, DetailOf, ReferenceEqualityComparer.Instance);
        Patch[]? Along(Patch patch, bool u)
        {
            var ends = patch.EndsOf(u);
            var joint = ends.Low > ends.High ? ends.Low : ends.High;
            if (joint == Joint.Smooth || patch.BandOf(u).Width < LeastBand)
                return null;

            double wanted = details[patch.Chart] * (joint == Joint.Bend ? AtBends : AtCorners);
            return new Outline(patch).LengthOf(u) > Slack * wanted ? Cut(patch, u) : null;
        }

        return layout.Refined(patch => Along(patch, u: true) ?? Along(patch, u: false));
    }

    private static double DetailOf(Chart chart)
    {
        var outline = new Outline(Patch.Whole(chart, 0));
        return double.IsFinite(chart.Detail) ? chart.Detail : Math.Min(outline.LengthU, outline.LengthV);
    }
}
