using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// High-order curved patches, for any bodies in any place. The degree N is the number of polynomials along each side of
/// a patch. To a tolerance, the patches are cut where the bound says. At a fixed N they follow from the shapes alone.
/// </summary>
internal sealed class PatchMethod() : BoundaryIntegralMethod("patches", OwnTraits)
{
    /// <summary>The logarithm of the best accuracy that the rules aim at.</summary>
    public const double MostGain = 30;

    /// <summary>The most triangles of all meshes together.</summary>
    public const int MaxFacets = 40_000;

    // These bound the memory, at about 4 GB, and the time: the nodes of a residual, and the unknowns of a refinement.
    private const int MostNodes = 2_000_000;
    private const int MostRefined = 40_000;

    // The order, and at a fixed order the grading, are lowered until there are about so many unknowns.
    private const int UsualUnknowns = 12_000;

    // A refinement starts from the grading of this order.
    private const int FirstGrading = 3;

    private const double OfRoundedBodies = 1e-5;
    private const double OfSharpBodies = 1e-3;

    private static readonly MethodTraits OwnTraits = new(
        "patch method",
        LeastDegree: 2,
        MaxDegree: 12,
        DefaultDegree: 9,
        Ladder: [3, 5, 7, 9]
    );

    private static readonly ConditionalWeakTable<Arrangement, PatchLayout> Folded = [];

    /// <summary>The most patches that a refinement may reach.</summary>
    public static int MostPatches(PatchRules rules, PatchLayout first) =>
        Math.Min(MostNodes / rules.Finer.Near.Stride, Math.Max(MostRefined / rules.Size, 2 * first.Patches.Length));

    public override string? WhyNot(Arrangement bodies)
    {
        int facets = bodies.Surfaces.Sum(body => (body.Solid as FacetSolid)?.Surface.Facets.Length ?? 0);
        return facets > MaxFacets ? Invariant($"there are {facets} triangles, and it takes at most {MaxFacets}") : null;
    }

    public override double? OwnTolerance(Arrangement bodies) =>
        bodies.Continuum is null ? OfRoundedBodies : OfSharpBodies;

    public override IDiscretisation Discretise(Arrangement bodies, Resolution resolution) =>
        AtOrder(new(bodies, []), resolution.Degree);

    public override IModalResponse Solve(Problem problem, Resolution resolution)
    {
        Require.Between(resolution.Degree, Traits.LeastDegree, Traits.MaxDegree, "degree");
        return new ArrangementResponse(problem.Bodies, AtOrder(problem, resolution.Degree));
    }

    public override IModalResponse Coarser(IModalResponse response)
    {
        var own = (PatchDiscretisation)((ArrangementResponse)response).Discretisation;
        var rules = own.Rules with { Order = own.Degree > Traits.LeastDegree ? own.Degree - 1 : own.Degree + 1 };
        return new ArrangementResponse(own.Layout.Frame.Bodies, new PatchDiscretisation(own.Layout, rules));
    }

    public override ILadder LadderFor(Problem problem, double tolerance, int? maxDegree)
    {
        var coarsest = FirstPatchesOf(problem);
        int wanted = OrderFor(problem, tolerance, coarsest.Patches.Length);
        int affordable = (int)Math.Sqrt((double)UsualUnknowns / coarsest.Patches.Length);
        int order = Math.Clamp(
            Math.Min(wanted, affordable),
            Traits.LeastDegree,
            Math.Min(maxDegree ?? int.MaxValue, Traits.MaxDegree)
        );
        RequireWithinLimit(coarsest, PatchRules.For(problem.Bodies, order, -Math.Log(tolerance)), "tolerance");
        return new PatchLadder(Graded(coarsest, Math.Min(order, FirstGrading), order), order);
    }

    protected override string LimitOf(Problem problem, RefinementLevel level)
    {
        int unknowns = ((ArrangementResponse)level.Response).Discretisation.Unknowns;
        return Invariant($"more patches than those of {unknowns} unknowns did not help, or were too many")
            + level.ClauseOnLoss(problem.Media);
    }

    // Each order gains about a digit, but less from the sixth on, and a spectrum needs more of them than its tensor.
    // On few patches one more order then costs less than the second level that it saves, which a gap needs anyway.
    private static int OrderFor(Problem problem, double tolerance, int patches)
    {
        const double sixDigits = 2e-6;
        const int leastOfSpectrum = 16;
        const int leastBesideSources = 4;
        const int fewUnknowns = 2000;
        int order = Math.Max(problem.Sources.Count > 0 ? leastBesideSources : 0, (int)(1.2 - Math.Log10(tolerance)));
        bool isAlone = problem.Bodies is { Surfaces.Length: 1, Substrate: null };
        bool isDemanding = (tolerance < sixDigits && isAlone) || problem.Media.Count >= leastOfSpectrum;
        return isDemanding && patches * (order + 1) * (order + 1) <= fewUnknowns ? order + 1 : order;
    }

    // One body cannot be driven alone while a mirror ties it to another.
    private static PatchLayout FirstPatchesOf(Problem problem)
    {
        bool isDriven = problem is { Drive: not null, Bodies.IsLone: false };
        var charts = isDriven ? PatchLayout.Plain(problem.Bodies) : Folded.GetValue(problem.Bodies, Folding.Of);
        return new FirstPatches(charts, problem.Sources).Layout();
    }

    private static PatchDiscretisation AtOrder(Problem problem, int order)
    {
        // The rules gain about as much with each order as the charge does.
        var rules = PatchRules.For(problem.Bodies, order, Math.Min(MostGain, 3 + 2.8 * order));
        var coarsest = FirstPatchesOf(problem);
        RequireWithinLimit(coarsest, rules, "degree");
        return new(Graded(coarsest, order, order), rules);
    }

    private static PatchLayout Graded(PatchLayout coarsest, int depth, int order)
    {
        bool IsUsual(PatchLayout layout) => layout.Patches.Length * order * order <= UsualUnknowns;
        var ever = Enumerable.Range(1, depth).Select(each => Grading.For(each).Of(coarsest));
        return IsUsual(coarsest) ? ever.TakeWhile(IsUsual).LastOrDefault() ?? coarsest : coarsest;
    }

    private static void RequireWithinLimit(PatchLayout layout, PatchRules rules, string name)
    {
        long nodes = (long)layout.Patches.Length * rules.Finer.Near.Stride;
        Require.That(
            nodes <= MostNodes,
            name,
            $"needs {nodes} nodes on {layout.Patches.Length} patches, and the limit is {MostNodes}; ask for less"
        );
    }
}
