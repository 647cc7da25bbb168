using FsCheck;
using FsCheck.Fluent;

namespace SurfaceModes.Tests;

/// <summary>Laws that every body of revolution obeys, on random profiles. Each is a table across N.</summary>
public class ProfileLawTests
{
    private const int Trials = 12;
    private static readonly int[] Degrees = [4, 6, 9];

    private static readonly Dictionary<
        string,
        (string Statement, double Tolerance, Func<Corner[], int, double> Defect)
    > Laws = new()
    {
        ["profile-sum-rule"] = ("The strengths of a body of revolution sum to 3.", 1e-5, SumRule),
        ["profile-passivity"] = ("A lossy body of revolution absorbs, along its axis and across it.", 1e-10, Passivity),
        ["profile-scale"] = ("The unit of length and the place on the axis make no difference.", 1e-10, Scale),
        ["profile-mirror"] = ("A body's mirror image has the same polarizability.", 1e-10, Mirror),
        ["profile-twofold"] = (
            "The brightest transverse mode comes twice, with its axes at right angles.",
            1e-10,
            Twofold
        ),
    };

    public static TheoryData<string> Names => [.. Laws.Keys];

    private static Arbitrary<Corner[]> Profiles
    {
        get
        {
            static Gen<double> Between(double least, double most) =>
                Gen.Choose(0, 1000).Select(k => double.Lerp(least, most, k / 1000.0));
            var steps =
                from rho in Between(0.5, 1.2)
                from rise in Between(0.5, 1)
                from fillet in Between(0.05, 0.2)
                select (rho, rise, fillet);
            var profiles =
                from count in Gen.Choose(3, 4)
                from drawn in steps.ArrayOf(count)
                select drawn
                    .Select(
                        (step, i) =>
                            new Corner(
                                i == 0 || i == count - 1 ? 0 : step.rho,
                                drawn[..i].Sum(each => each.rise),
                                step.fillet
                            )
                    )
                    .ToArray();
            return profiles.Where(corners => Record.Exception(() => CornerProfile.Of(corners)) is null).ToArbitrary();
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Holds(string name) => TestReport.Require(name, Section.Properties, () => Run(name));

    private static CaseResult Run(string name)
    {
        var (statement, tolerance, defect) = Laws[name];
        return new WorstDefects<Corner[]>("profiles", Profiles, Trials, Method.Revolution, Degrees).Judge(
            name,
            statement,
            new(tolerance, Expected: Convergence.Matches),
            defect
        );
    }

    private static IModalResponse Solve(IEnumerable<Corner> corners, int degree) =>
        MethodCatalogue.Revolution.Solve(new(new RevolvedSolid(CornerProfile.Of([.. corners])).Alone, []), new(degree));

    private static ComplexTensor Alpha(IEnumerable<Corner> corners, int degree) =>
        Solve(corners, degree).Polarizability(Particles.Lossy);

    private static double Distance(ComplexTensor a, ComplexTensor b) => (a - b).Norm / b.Norm;

    private static double SumRule(Corner[] corners, int degree)
    {
        var response = (ArrangementResponse)Solve(corners, degree);
        double volume = response.Volume / Math.Pow(response.Arrangement.Scale, 3);
        var orders = ((NystromDiscretisation)response.Discretisation).DipoleOrders;
        double StrengthOf(int order) => new RitzSearch(orders[order], volume).AllPoles().Sum(pole => pole.Strength);

        return Math.Abs(StrengthOf(0) + 2 * StrengthOf(1) - 3);
    }

    private static double Passivity(Corner[] corners, int degree)
    {
        var response = Solve(corners, degree);
        var tensors = ((Complex[])[new(-2, 0.3), new(-6, 0.05), new(-0.5, 0.05), new(4, 0.05)]).Select(
            response.Polarizability
        );
        return tensors.Max(alpha => Math.Max(0, -Math.Min(alpha[0, 0].Imaginary, alpha[2, 2].Imaginary)) / alpha.Norm);
    }

    private static double Scale(Corner[] corners, int degree)
    {
        const double unit = 3e-9;
        var moved = corners.Select(corner => new Corner(
            unit * corner.Rho,
            unit * (corner.Z + 7),
            unit * corner.Fillet
        ));
        return Distance(Math.Pow(unit, -3) * Alpha(moved, degree), Alpha(corners, degree));
    }

    private static double Mirror(Corner[] corners, int degree) =>
        Distance(Alpha(corners.Select(corner => corner with { Z = -corner.Z }), degree), Alpha(corners, degree));

    private static double Twofold(Corner[] corners, int degree)
    {
        var pair = ((ArrangementResponse)Solve(corners, degree))
            .Discretisation.SearchModes()
            .Brightest()
            .Where(mode => mode.Order == 1)
            .Take(2)
            .ToList();
        return Math.Abs(pair[0].Permittivity - pair[1].Permittivity)
            + Math.Abs(Math.Abs(pair[0].Axis.Cross(pair[1].Axis).Z) - 1);
    }
}
