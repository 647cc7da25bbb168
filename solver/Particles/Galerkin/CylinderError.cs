using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// The error of spherical harmonics on a rod or a disc. Their own estimate assumes a smooth surface, and here the
/// curvature jumps.
/// </summary>
internal static class CylinderError
{
    /// <summary>Harmonics never reach this here, so finer grids would only cost time.</summary>
    public const double AccuracyOfGrids = 1e-6;

    /// <summary>The error falls so slowly that higher degrees cost minutes for less than a digit.</summary>
    public const int UsualCap = 22;

    // Empirical: the factor on the plain body's error, and on the change since a lower degree.
    private const double Caution = 2;

    private static readonly int[] Ladder = [7, 10, 13, 17, 22, 28, 36];

    // Every particle of an ensemble asks for the same few.
    private static readonly ConditionalWeakTable<CylinderSolid, ConcurrentDictionary<int, Lazy<double>>> OfResonances =
    [];

    public static ModalResponse Solve(Solid solid, int degree) =>
        BoundaryMethod.SolveRoughly(GalerkinDiscretisation.ShapeOf(solid), degree, AccuracyOfGrids);

    /// <summary>The error on a plain one at one degree, measured by the Nyström method.</summary>
    public static double OfPlain(CylinderSolid plain, int degree, Complex[] permittivities)
    {
        double Measure()
        {
            var exact = new NystromMethod().Levels(new(plain.Alone, permittivities), new(AccuracyOfGrids)).Last();
            return ResponseDistance.Between(Solve(plain, degree), exact.Response, permittivities) + exact.Estimate;
        }

        if (permittivities.Length > 0)
            return Measure();
        return OfResonances.GetOrCreateValue(plain).GetOrAdd(degree, _ => new(Measure)).Value;
    }

    /// <summary>
    /// The sum of three measurements: the error on the plain body, that of the same bumps on a spheroid, and the change
    /// since a lower degree.
    /// </summary>
    public static double OfBumpy(BumpyCylinderSolid bumpy, IModalResponse response, Complex[] permittivities)
    {
        int degree = response.Degree;
        if (degree < AutoMethod.LeastCap)
            return 1;

        var lower = Solve(bumpy, degree - Math.Max(3, degree / 4));
        double change = ResponseDistance.Between(lower, response, permittivities);
        double ofPlain = OfPlain(bumpy.PlainCylinder, degree, permittivities);
        return Caution * (ofPlain + change) + OfBumps(bumpy, degree, permittivities);
    }

    /// <inheritdoc cref="BoundaryIntegralMethod.Levels"/>
    public static IEnumerable<RefinementLevel> Levels(
        BumpyCylinderSolid bumpy,
        Complex[] permittivities,
        RefinementGoal goal
    )
    {
        const string obstacle = "bumps on a rod or a disc need the boundary method, which gets only a few digits there";

        // A degree at which even the plain body falls short is not worth trying.
        int cap = goal.MaxDegree ?? UsualCap;
        bool IsHopeful(int degree) =>
            degree < cap && Caution * OfPlain(bumpy.PlainCylinder, degree, permittivities) < goal.Aim;

        foreach (int degree in Ladder.Where(IsHopeful).Append(cap))
        {
            var response = Solve(bumpy, degree);
            double estimate = OfBumpy(bumpy, response, permittivities);
            yield return new(response, estimate, () => obstacle);
            if (estimate <= goal.Aim)
                yield break;
        }
    }

    // Two degrees can agree because both miss a narrow bump. On a smooth base the method's own estimate sees that.
    private static double OfBumps(BumpyCylinderSolid bumpy, int degree, Complex[] permittivities)
    {
        const double closeEnough = 1e-4;
        var cylinder = bumpy.PlainCylinder.Cylinder;
        var semiAxes = 0.5 * new Vector3D(cylinder.Diameter, cylinder.Diameter, cylinder.Height);

        // A dent that the cylinder has room for could go through the spheroid, so it is turned outwards.
        Bump Outwards(Bump bump) => new(bump.Theta, bump.Phi, Math.Abs(bumpy.Scale * bump.Height), bump.Width);

        var spheroid = new ParametricShape(semiAxes, bumps: bumpy.Bumps.Select(Outwards));
        return AutoMethod.Solve(spheroid, closeEnough, permittivities, degree).ErrorEstimate;
    }
}
