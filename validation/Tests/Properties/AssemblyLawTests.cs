using FsCheck;
using FsCheck.Fluent;

namespace SurfaceModes.Tests;

/// <summary>Laws that every assembly obeys, on random ones with no symmetry. Each is a table across N.</summary>
public class AssemblyLawTests
{
    private const int Trials = 6;
    private static readonly int[] Degrees = [3, 5, 8];
    private static readonly Complex Eps = new(-3, 1);

    // A law that holds only as N grows must converge. The others must hold at every degree.
    private static readonly Dictionary<
        string,
        (string Statement, double Tolerance, bool InTheLimit, Func<Drawn[], int, double> Defect)
    > Laws = new()
    {
        ["assembly-reciprocity"] = (
            "One body's dipole under a drive on another is that one's under a drive on it.",
            1e-5,
            true,
            Reciprocity
        ),
        ["assembly-motion"] = (
            "Moving and turning all the bodies together only turns the tensor.",
            1e-10,
            false,
            Motion
        ),
        ["assembly-order"] = ("The order of the bodies changes nothing.", 1e-10, false, Order),
        ["assembly-same-core"] = ("A core of its shell's permittivity vanishes.", 1e-10, false, SameCore),
        ["assembly-clear-substrate"] = (
            "A substrate of the medium's permittivity vanishes.",
            1e-10,
            false,
            ClearSubstrate
        ),
        ["assembly-clear-body"] = ("A body of the medium's permittivity vanishes.", 1e-10, false, ClearBody),
    };

    public static TheoryData<string> Names => [.. Laws.Keys];

    private static Arbitrary<Drawn[]> Assemblies
    {
        get
        {
            static Gen<double> Between(double least, double most) =>
                Gen.Choose(0, 1000).Select(k => double.Lerp(least, most, k / 1000.0));
            var directions =
                from theta in Between(0.1, 3)
                from phi in Between(0, 6.2)
                select Vector3D.FromAngles(theta, phi);
            var bodies =
                from size in Between(0.5, 1)
                from height in Between(0.03, 0.12)
                from axis in directions
                from jolt in directions
                select (size, height, axis, jolt);
            return bodies
                .ArrayOf(3)
                .Select(drawn =>
                    drawn
                        .Select(
                            (each, k) =>
                                new Drawn(
                                    each.size,
                                    each.height,
                                    each.axis,
                                    3.2 * k * Particles.Oblique + 0.3 * each.jolt
                                )
                        )
                        .ToArray()
                )
                .ToArbitrary();
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Holds(string name) => TestReport.Require(name, Section.Properties, () => Run(name));

    private static CaseResult Run(string name)
    {
        var (statement, tolerance, inTheLimit, defect) = Laws[name];
        var expected = inTheLimit ? Convergence.Converged : Convergence.Matches;
        return new WorstDefects<Drawn[]>("assemblies", Assemblies, Trials, Method.Boundary, Degrees).Judge(
            name,
            statement,
            new(tolerance, Expected: expected),
            defect
        );
    }

    private static ArrangementResponse Solve(IEnumerable<string> tables, int degree) =>
        (ArrangementResponse)Bodies.Assembly([.. tables]).SolveAt(new(Method.Boundary, degree));

    private static ComplexTensor Alpha(IEnumerable<string> tables, int degree) =>
        Solve(tables, degree).Polarizability(Eps);

    private static IEnumerable<string> Tables(IEnumerable<Drawn> bodies) => bodies.Select(body => body.Keys);

    private static double Distance(ComplexTensor a, ComplexTensor b) => (a - b).Norm / b.Norm;

    private static double Reciprocity(Drawn[] bodies, int degree)
    {
        var response = Solve(
            [bodies[0].Keys + "permittivity = 5", .. Tables(bodies[1..]), "[substrate]\nheight = -2\npermittivity = 3"],
            degree
        );
        var (first, second) = (bodies[0].Axis, bodies[1].Axis);
        var ofSecond = response.Dipoles(Eps, new(0, first))[1];
        return (ofSecond.Dot(second) - response.Dipoles(Eps, new(1, second))[0].Dot(first)).Magnitude / ofSecond.Length;
    }

    private static double Motion(Drawn[] bodies, int degree)
    {
        var turn = Matrix3D.Rotation(bodies[0].Axis, 1);
        var arrangement = Bodies.Assembly([.. Tables(bodies)]).Arrangement;
        var moved = arrangement.Bodies.Select(body =>
            body with
            {
                Position = turn * body.Position + new Vector3D(7, -3, 2),
                Orientation = turn * body.Orientation,
            }
        );
        var before = MethodCatalogue.Boundary.Solve(new(arrangement, []), new(degree)).Polarizability(Eps);
        return Distance(
            MethodCatalogue.Boundary.Solve(new(new([.. moved]), []), new(degree)).Polarizability(Eps),
            before.Turned(turn)
        );
    }

    private static double Order(Drawn[] bodies, int degree)
    {
        string[] tables = [bodies[0].Keys + "permittivity = 5", .. Tables(bodies[1..])];
        return Distance(Alpha([tables[2], tables[0], tables[1]], degree), Alpha(tables, degree));
    }

    // The core has its permittivity as a number, so that it is solved for and not merely left out.
    private static double SameCore(Drawn[] bodies, int degree)
    {
        string core =
            (bodies[0] with { Size = 0.4 * bodies[0].Size }).Keys + $"permittivity = \"{Numbers.Exact(Eps)}\"";
        return Distance(Alpha([.. Tables(bodies[..2]), core], degree), Alpha(Tables(bodies[..2]), degree));
    }

    private static double ClearSubstrate(Drawn[] bodies, int degree) =>
        Distance(
            Alpha([.. Tables(bodies[..2]), "[substrate]\nheight = -2\npermittivity = 1"], degree),
            Alpha(Tables(bodies[..2]), degree)
        );

    private static double ClearBody(Drawn[] bodies, int degree) =>
        Distance(
            Alpha([bodies[0].Keys, bodies[1].Keys + "permittivity = 1", bodies[2].Keys], degree),
            Alpha([bodies[0].Keys, bodies[2].Keys], degree)
        );

    private sealed record Drawn(double Size, double Height, Vector3D Axis, Vector3D Position)
    {
        public string Keys =>
            $"semi_axes = {TomlDocument.List([0.9 * Size, Size, 1.1 * Size])}\n"
            + Invariant($"bumps = [{{ theta = 1, phi = 2, height = {Height * Size}, width = 0.8 }}]\n")
            + $"axis = {TomlDocument.List(Axis.ToArray())}\n"
            + Bodies.At(Position.X, Position.Y, Position.Z);
    }
}
