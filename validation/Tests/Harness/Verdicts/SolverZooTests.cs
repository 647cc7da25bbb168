namespace SurfaceModes.Tests;

/// <summary>How often the judge is mistaken. docs/verification.md states these rates.</summary>
public class SolverZooTests
{
    private const int OfEachKind = 1000;

    private static readonly int[] Wide = [320, 720, 1280, 2880, 5120];
    private static readonly int[] Narrow = [320, 500, 720, 980, 1280];

    [Fact]
    public void At_most_one_wrong_solver_in_a_hundred_passes() =>
        Assert.All([Wide, Narrow], meshes => Assert.InRange(Share(meshes, zoo => zoo.Wrong, Passes), 0, 0.01));

    [Fact]
    public void At_least_95_right_solvers_in_a_hundred_pass() =>
        Assert.InRange(Share(Wide, zoo => zoo.Right, Passes), 0.95, 1);

    // In tolerances, with h = 1 on the coarsest mesh. The two terms cancel near the finest.
    [Theory]
    [InlineData(5, -35, 60, false)]
    [InlineData(3, -18, 30, false)]
    [InlineData(0, -30, 200, true)]
    [InlineData(0, -100, 200, true)]
    public void Two_orders_of_opposite_sign_are_judged_by_their_limit(
        double bias,
        double first,
        double second,
        bool passes
    )
    {
        double ErrorAt(double width) => bias + first * width + second * width * width;
        Level[] levels = [.. Wide.Select(unknowns => new Level(unknowns, [ErrorAt(Math.Sqrt(320.0 / unknowns))]))];

        var finding = SequenceJudge.OfMeshes(levels, new(ComplexList.Norm, ComplexList.Norm), tolerance: 1);

        Assert.Equal(passes, Passes(finding.Convergence));
    }

    // A sphere whose depolarization factor is off by 2/unknowns, as with flat triangles, and by a bias.
    [Theory]
    [InlineData(0, 1e-3, "too-coarse")]
    [InlineData(0, 1e-6, "too-coarse")]
    [InlineData(0, 2e-2, "extrapolated")]
    [InlineData(1e-3, 1e-3, "another-value")]
    public void A_right_code_near_a_resonance_is_not_shown_wrong(double bias, double tolerance, string expected)
    {
        static Complex Alpha(double shift) => 1 / (1.0 / 3 + shift + 1 / new Complex(-3, 0.3));
        Level LevelAt(int unknowns) => new(unknowns, [Alpha(bias + 2.0 / unknowns) / Alpha(0) - 1]);

        var measure = new ErrorMeasure(ComplexList.Norm, ComplexList.Norm);
        var finding = SequenceJudge.OfMeshes([.. Wide[..3].Select(LevelAt)], measure, tolerance);

        Assert.Equal(expected, Names.Of(finding.Convergence));
    }

    // The first three are those of a right flat-triangle code: beside a rod, and where two modes change their ranks.
    [Theory]
    [InlineData(0.429, 0.24, 0.149, "too-coarse")]
    [InlineData(0.471, 0.116, 0.048, "too-coarse")]
    [InlineData(-0.098, -0.06, 0.121, "too-coarse")]
    [InlineData(0.06, 0.098, 0.15, "diverging")]
    [InlineData(0.16, 0.14, 0.13, "another-value")]
    public void Three_rows_that_have_not_settled_show_nothing(
        double coarse,
        double middle,
        double fine,
        string expected
    )
    {
        Level[] levels = [new(320, [coarse]), new(720, [middle]), new(1280, [fine])];
        var finding = SequenceJudge.OfMeshes(levels, new(ComplexList.Norm, ComplexList.Norm), tolerance: 1e-2);

        Assert.Equal(expected, Names.Of(finding.Convergence));
    }

    [Fact]
    public void The_lowest_degrees_do_not_decide_a_table_across_the_degree()
    {
        static Finding? ObjectionTo(params double[] errors)
        {
            Level[] levels = [.. errors.Select((error, k) => new Level((k + 1) * (k + 1), [error]))];
            return SequenceJudge.ObjectionTo(levels, new(ComplexList.Norm, ComplexList.Norm), tolerance: 1);
        }

        Assert.Null(ObjectionTo(90, 80, 70, 7, 0.7));
        Assert.NotNull(ObjectionTo(900, 90, 9, 4.5, 0.1));
    }

    [Fact]
    public void The_manual_states_the_rates()
    {
        static bool IsShownWrong(Convergence outcome) => !Passes(outcome) && outcome != Convergence.TooCoarse;

        static string Row(int[] meshes)
        {
            double[] shares =
            [
                Share(meshes, zoo => zoo.Right, Passes),
                Share(meshes, zoo => zoo.Right, IsShownWrong),
                Share(meshes, zoo => zoo.Wrong, Passes),
                Share(meshes, zoo => zoo.Wrong, IsShownWrong),
            ];
            var cells = shares.Select(share => Invariant($"{100 * share:0.0}%"));
            return $"| {string.Join(", ", meshes)} | {string.Join(" | ", cells)} |";
        }

        string rows = string.Join('\n', ((int[][])[Wide, Narrow, Wide[1..], Wide[2..], Wide[..3]]).Select(Row));
        string manual = File.ReadAllText(Repository.PathTo("docs/verification.md"));
        Assert.True(manual.Contains(rows, StringComparison.Ordinal), rows);
    }

    private static bool Passes(Convergence outcome) => outcome is Convergence.Within or Convergence.Extrapolated;

    private static double Share(int[] meshes, Func<SolverZoo, Func<double[]>[]> kinds, Func<Convergence, bool> counts)
    {
        var measure = new ErrorMeasure(ComplexList.Norm, ComplexList.Norm);
        Convergence Judge(double[] errors)
        {
            Level[] levels = [.. meshes.Zip(errors, (unknowns, error) => new Level(unknowns, [error]))];
            return SequenceJudge.OfMeshes(levels, measure, tolerance: 1).Convergence;
        }

        var solvers = kinds(new(meshes, seed: 1)).SelectMany(kind => Enumerable.Repeat(kind, OfEachKind));
        return solvers.Average(solver => counts(Judge(solver())) ? 1 : 0);
    }
}
