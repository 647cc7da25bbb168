namespace SurfaceModes;

/// <summary>One degree's readings, with what the method knows of their errors beforehand.</summary>
internal sealed record Findings(int Degree, Observables Observables)
{
    /// <summary>The error in L that the search for the brightest modes may have left.</summary>
    public double RitzResidual { get; init; }

    /// <summary>The permittivities inside a surface over those outside it. All are finite, and none is 1.</summary>
    public Complex[] Contrasts { get; init; } = [];

    /// <summary>The modes nearer than this to L = ½ wave too quickly for this degree.</summary>
    public double UnresolvedBand { get; init; }

    /// <summary>With sharp edges, each degree lowers the logarithm of the error by at most this.</summary>
    public double? DecayAtEdges { get; init; }

    /// <summary>What this degree and the one before may both have missed, away from any resonance.</summary>
    public double Missed { get; init; }

    /// <summary>The changes still to come add up to at least this many times the one since a given degree.</summary>
    public Func<int, double> LeastRemainder { get; init; } = _ => 0;

    /// <summary>How many times more round-off there is than on one compact body.</summary>
    public double RoundOffGain { get; init; } = 1;
}
