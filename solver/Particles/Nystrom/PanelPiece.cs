namespace SurfaceModes;

/// <summary>A panel, or a half of a piece of one. Every target that comes near shares its rings.</summary>
internal sealed class PanelPiece
{
    private readonly Panel panel;
    private readonly PanelRules rules;
    private readonly Interval interval;
    private readonly Spot middle;
    private readonly double reach;

    public PanelPiece(Panel panel, PanelRules rules, Interval interval)
    {
        this.panel = panel;
        this.rules = rules;
        this.interval = interval;
        (middle, reach) = interval.ExtentOn(panel);
    }

    public PanelPiece[] Halves => field ??= [.. interval.Halves().Select(half => new PanelPiece(panel, rules, half))];

    public SampledRule Rule => field ??= rules.On(interval);

    public Rings Rings => field ??= Rings.Of([.. Rule.Places.Select(RingAt)]);

    public bool IsClearOf(Target target) => interval.IsClear(target.Beside(middle).Length, reach);

    private (Spot, double) RingAt((double U, double Weight) place)
    {
        var spot = panel.At(place.U);
        return (spot, place.Weight * panel.Envelope(spot));
    }
}
