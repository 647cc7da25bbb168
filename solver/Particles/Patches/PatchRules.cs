namespace SurfaceModes;

/// <summary>
/// The sizes of the rules for one order and accuracy. They are empirical: the bound measures what they leave.
/// </summary>
/// <param name="Order">The polynomials along each side of a patch: those of degree 0 to one less than this.</param>
/// <param name="Gain">The logarithm of the accuracy aimed at.</param>
/// <param name="HasEdges">Whether any surface has a sharp edge.</param>
internal sealed record PatchRules(int Order, double Gain, bool HasEdges)
{
    // On a smooth surface the near rule's error falls as the eighth power of its nodes, but only once those resolve
    // every neighbour. Beside a tight rounding or a sharp edge, no more than this power can be counted on.
    private const int LeastPower = 2;

    // The finer near rule has so many times the nodes.
    private const double FinerAtEdges = 1.32;
    private const double FinerElsewhere = 1.15;

    /// <summary>The unknowns of one patch.</summary>
    public int Size => Order * Order;

    /// <summary>On a patch, for whatever is far from it.</summary>
    public SquareRule Far => SquareRule.Gauss(FarNodes);

    /// <summary>On a patch, for the flux of those beside it.</summary>
    public SquareRule Near => SquareRule.Drawn(NearNodes);

    public int FarNodes => Math.Max(Order + 1, (int)Math.Ceiling(Gain / Outline.GainOfANode)) + (IsFiner ? 1 : 0);

    /// <summary>What the crosses of a far block may leave of it.</summary>
    public double Compression => Math.Max(1e-13, Math.Exp(-Gain) / (IsFiner ? 10 : 2));

    /// <summary>Those that sample a residual. Each is finer than the one that was solved with.</summary>
    public PatchRules Finer => this with { IsFiner = true };

    /// <summary>Of the finer rules: their error over their difference from the others, by Runge's principle.</summary>
    public double ErrorPerDifference
    {
        get
        {
            double refinement = (double)Finer.NearNodes / (this with { IsFiner = false }).NearNodes;
            return Math.Max(1, 1 / (Math.Pow(refinement, LeastPower) - 1));
        }
    }

    private bool IsFiner { get; init; }

    private int NearNodes
    {
        get
        {
            int solved = Math.Max(2 * Order + 1, (int)(0.62 * Gain));
            double finer = Math.Max(solved + 2, Math.Round(solved * (HasEdges ? FinerAtEdges : FinerElsewhere)));
            return IsFiner ? (int)finer : solved;
        }
    }

    public static PatchRules For(Arrangement bodies, int order, double gain) =>
        new(order, gain, bodies.Continuum is not null);

    /// <summary>The nodes for a sinh rule whose variable has this range.</summary>
    public int NodesOver(double range) =>
        FarNodes + (int)Math.Ceiling((0.035 * Gain + 0.1 * Order + (IsFiner ? 0.1 : 0)) * range);
}
