using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// A Fourier–Nyström method for bodies of revolution on one axis. The charge splits into azimuthal orders, each with an
/// equation on the profiles alone. The degree N is the number of nodes on each panel, and the error falls geometrically
/// with it.
/// </summary>
internal sealed class NystromMethod() : BoundaryIntegralMethod("revolution", OwnTraits)
{
    private const int UsualFirstDegree = 6;
    private const string NoAxis = "no axis of symmetry was found that it can follow";

    private static readonly MethodTraits OwnTraits = new(
        "method for bodies of revolution",
        NystromDiscretisation.LeastDegree,
        CoaxialLayout.MaxDegree,
        DefaultDegree: 16,
        Ladder: [4, 6, 9, 12, 16, 20, 25]
    )
    {
        TellsOrders = true,
    };

    // The panels do not depend on the degree.
    private static readonly ConditionalWeakTable<Arrangement, CoaxialLayout> Layouts = [];

    public override string? WhyNot(Arrangement bodies)
    {
        if (bodies.LoneSolid is not { } solid)
        {
            const string apart = "the bodies do not share an axis that is upright on any substrate";
            return CommonAxis.Of(bodies) is null ? apart : null;
        }

        if (solid.Profile is null)
            return solid.PlainCylinder is null ? NoAxis : "it takes no bumps on a rod or a disc";
        try
        {
            LayoutOf(bodies);
            return null;
        }
        catch (RuleException tooFine)
        {
            return solid is StarSolid ? NoAxis : $"the profile {tooFine.Rule}";
        }
    }

    public override IDiscretisation Discretise(Arrangement bodies, Resolution resolution) =>
        new NystromDiscretisation(LayoutOf(bodies), resolution.Degree);

    public override int HighestDegree(Arrangement bodies) => LayoutOf(bodies).HighestDegree;

    // Each node of a panel gains about a digit.
    public override int FirstDegree(double aim) => Math.Max(UsualFirstDegree, (int)(1.01 - Math.Log10(aim)));

    protected override string LimitOf(Problem problem, RefinementLevel level)
    {
        if (!problem.Bodies.IsLone)
            return base.LimitOf(problem, level);
        return level.Response.Degree < Traits.MaxDegree
            ? Invariant($"the profile's {LayoutOf(problem.Bodies).Panels} panels need a higher degree")
            : "modes that lie too close to tell apart" + level.ClauseOnLoss(problem.Media);
    }

    private static CoaxialLayout LayoutOf(Arrangement bodies) =>
        Layouts.GetValue(bodies, each => new(each, CommonAxis.Of(each) ?? throw new RuleException("method", NoAxis)));
}
