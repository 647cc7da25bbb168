namespace SurfaceModes.Tests;

/// <summary>Each of the property's three tables catches what it is for, and nothing else.</summary>
public class SpherePropertyTests
{
    private const double Nudge = 1e-8;

    private static readonly Dictionary<string, Func<Answer, Answer>> Faults = new()
    {
        ["an entry off the diagonal"] = sound =>
            sound with
            {
                Polarizability = eps => WithCrossTerm(sound.Polarizability(eps)),
            },
        ["a NaN in the tensor"] = sound =>
            sound with
            {
                Polarizability = eps => double.NaN * sound.Polarizability(eps),
            },
        ["a field that is off outside"] = sound =>
            sound with
            {
                Field = (eps, field, point) =>
                    (point.Y < 0 && point.X > 0 ? 1 + Nudge : 1) * sound.Field(eps, field, point),
            },
        ["a mode lost"] = Modes(modes => modes.SkipLast(1)),
        ["a mode twice"] = Modes(modes => modes.Append(modes.MaxBy(mode => mode.Permittivity)!)),
        ["a dark mode that is bright"] = Modes(modes =>
            modes.Select(mode => mode with { Strength = Math.Max(mode.Strength, Nudge) })
        ),
        ["a NaN among the modes"] = Modes(modes => modes.Append(new(double.NaN, 0, default))),
        ["no modes"] = Modes(_ => []),
    };

    [Theory]
    [InlineData("an entry off the diagonal", 0)]
    [InlineData("a NaN in the tensor", 0)]
    [InlineData("a field that is off outside", 1)]
    [InlineData("a mode lost", 2)]
    [InlineData("a mode twice", 2)]
    [InlineData("a dark mode that is bright", 2)]
    [InlineData("a NaN among the modes", 2)]
    [InlineData("no modes", 2)]
    public void A_fault_fails_its_table(string fault, int table)
    {
        var tables = Tables((sphere, method) => Faults[fault](Answer.Solve(sphere, method)));
        Assert.Equal([table], Enumerable.Range(0, 3).Where(index => tables[index].Verdict == Verdict.Fail));
    }

    // No row of the tables has an even degree.
    [Fact]
    public void A_fault_at_other_degrees_than_the_tables_is_found_and_shrunk()
    {
        static Answer Faulty(Particle sphere, MethodAtDegree method)
        {
            var sound = Answer.Solve(sphere, method);
            return method.Degree >= 8 ? Faults["an entry off the diagonal"](sound) : sound;
        }

        var table = Tables(Faulty)[0];
        Assert.Equal(Verdict.Fail, table.Verdict);
        Assert.EndsWith("radius 1, eps = -2+0.3i, field (0, 0, 1), N = 8", table.Reason);
        Assert.Equal([1, 3, 5, 7, 8], table.Rows.Select(row => row.Resolution));
    }

    [Theory]
    [InlineData(0, 1e-4)]
    [InlineData(1e3, double.PositiveInfinity)]
    public void A_fault_of_tiny_or_of_huge_spheres_is_found(double from, double to)
    {
        Answer Faulty(Particle sphere, MethodAtDegree method)
        {
            var sound = Answer.Solve(sphere, method);
            return sphere.Arrangement.Scale > from && sphere.Arrangement.Scale < to
                ? Faults["an entry off the diagonal"](sound)
                : sound;
        }

        Assert.Equal(Verdict.Fail, Tables(Faulty)[0].Verdict);
    }

    [Fact]
    public void A_method_with_no_harmonics_is_held_to_the_fifth_level()
    {
        static Mode Spoiled(Mode mode) =>
            Math.Abs(mode.Permittivity + 1.2) < 1e-3 ? mode with { Permittivity = -1.2001 } : mode;

        var spoil = Modes(modes => modes.Select(Spoiled));
        var sample = new SphereSample(1, new(-3, 1), Vector3D.UnitZ, 16);
        double[] defects = SphereDefects.Of(sample, MethodCatalogue.Revolution, (sphere, by) =>
            spoil(Answer.Solve(sphere, by))
        );
        Near.Relative(1e-4, defects[2], 1e-6);
    }

    [Fact]
    public void A_solver_that_throws_has_no_answer() =>
        Assert.All(Tables((_, _) => throw new ArithmeticException("It broke.")), table =>
            Assert.Equal((Verdict.Fail, Convergence.Invalid), (table.Verdict, table.Convergence))
        );

    private static CheckResult[] Tables(Solver solver) =>
        [.. new SphereProperty(MethodCatalogue.Projection, solver).Tables()];

    private static Func<Answer, Answer> Modes(Func<IEnumerable<Mode>, IEnumerable<Mode>> spoil) =>
        sound => sound with { Modes = () => [.. spoil(sound.Modes())] };

    private static ComplexTensor WithCrossTerm(ComplexTensor alpha) =>
        ComplexTensor.Of((i, j) => (i, j) == (0, 2) ? Nudge * alpha[0, 0] : alpha[i, j]);
}
