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

    // The highest order leaves e^(−23) of a source that falls by this, in the logarithm, with each.
    private const double LeastDecay = 0.015;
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
    private static readonly ConditionalWeakTable<Problem, CoaxialLayout> BesideSources = [];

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

    public override IModalResponse Solve(Problem problem, Resolution resolution)
    {
        var layout = LayoutOf(problem);
        Require.Between(resolution.Degree, Traits.LeastDegree, layout.HighestDegree, "degree");
        double untreated = problem.Sources.Count == 0 ? 0 : UntreatedShareFor(problem, resolution);
        return new ArrangementResponse(
            problem.Bodies,
            new NystromDiscretisation(layout, resolution.Degree) { UntreatedShare = untreated }
        );
    }

    public override ILadder LadderFor(Problem problem, double tolerance, int? maxDegree) =>
        base.LadderFor(problem, tolerance, Math.Min(maxDegree ?? int.MaxValue, LayoutOf(problem).HighestDegree));

    /// <summary>Whether it takes the bodies, and its azimuthal orders are enough for the sources.</summary>
    public bool Suits(Problem problem)
    {
        if (WhyNot(problem.Bodies) is not null)
            return false;

        // A source's share of an order falls with its distance from the body over that from the axis.
        var axis = AxisFor(problem).Direction;
        bool IsResolved(ISource source, Body body)
        {
            bool isOnAxis =
                source is PointDipole dipole
                && (dipole.Position - body.Position).Cross(axis).Length < 1e-9 * body.Solid.Size;
            double widest = CommonAxis.ProfileOf(body).Scale * CommonAxis.ProfileOf(body).Segments.Max(WidestOf);
            return isOnAxis || Clearance.Between(source, body) >= LeastDecay * widest;
        }

        static double WidestOf(ProfileSegment segment) =>
            Math.Max(segment.Point(0).Rho, segment.Point(segment.Length).Rho);
        return SourcesOf(problem).All(source => problem.Bodies.Surfaces.All(body => IsResolved(source, body)));
    }

    public override int HighestDegree(Arrangement bodies) => LayoutOf(bodies).HighestDegree;

    // Each node of a panel gains about a digit.
    public override int FirstDegree(Problem problem, double aim) =>
        Math.Max(problem.HasUniformField ? UsualFirstDegree : 0, (int)(1.01 - Math.Log10(aim)));

    protected override string LimitOf(Problem problem, RefinementLevel level)
    {
        if (problem.Sources.Count > 0)
        {
            if (level.Worst.IsAtFloor(aim: 0))
                return "round-off in the source's reaction" + level.ClauseOnLoss(problem.Media);
            if (Clearance.IsNear(problem.Sources, problem.Bodies))
                return "a source so near a surface" + level.ClauseOnLoss(problem.Media);
        }

        if (problem.Sources.Count > 0 || !problem.Bodies.IsLone)
            return base.LimitOf(problem, level);
        return level.Response.Degree < Traits.MaxDegree
            ? Invariant($"the profile's {LayoutOf(problem.Bodies).Panels} panels need a higher degree")
            : "modes that lie too close to tell apart" + level.ClauseOnLoss(problem.Media);
    }

    // At a fixed degree the orders keep ahead of the nodes, each of which gains about a digit. To a tolerance, they
    // make up for what the bound multiplies their energy by, and in a spectrum for how small Im J is.
    private static double UntreatedShareFor(Problem problem, Resolution resolution)
    {
        const int digitsAhead = 2;
        if (resolution.Accuracy == new Resolution(resolution.Degree).Accuracy)
            return Math.Pow(10, -resolution.Degree - digitsAhead);

        var gains = problem.Media.Select(media => problem.HasUniformField ? media.BoundGain : media.BoundGainInLoss);
        return resolution.Accuracy / gains.Append(1).Max();
    }

    private static ISource[] SourcesOf(Problem problem) => [.. problem.Sources.SelectMany(set => set.Singular)];

    // Every line through the middle of a sphere is an axis, and on one through an emitter only two orders are driven.
    private static CommonAxis AxisFor(Problem problem)
    {
        var bodies = problem.Bodies;
        var middle = bodies.Surfaces[0].Position;
        bool isRound =
            bodies.Substrate is null && bodies.Surfaces.All(body => body.Solid.IsSphere && body.Position == middle);
        return isRound && SourcesOf(problem) is [PointDipole emitter]
            ? new((emitter.Position - middle).Normalized())
            : CommonAxis.Of(bodies) ?? throw new RuleException("method", NoAxis);
    }

    private static CoaxialLayout LayoutOf(Problem problem) =>
        problem.Sources.Count == 0
            ? LayoutOf(problem.Bodies)
            : BesideSources.GetValue(problem, each => new(each.Bodies, AxisFor(each), SourcesOf(each)));

    private static CoaxialLayout LayoutOf(Arrangement bodies) =>
        Layouts.GetValue(bodies, each => new(each, CommonAxis.Of(each) ?? throw new RuleException("method", NoAxis)));
}
