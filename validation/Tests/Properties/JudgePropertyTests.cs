using FsCheck;
using FsCheck.Fluent;

namespace SurfaceModes.Tests;

/// <summary>Laws of the judge itself: make a solver worse, and its verdict never improves.</summary>
public class JudgePropertyTests
{
    private const double Tolerance = 1e-3;

    private static readonly int[] Meshes = [320, 720, 1280, 2880];

    // A solver's error is bias + size·(h/h_finest)^order.
    private static readonly Gen<MadeUpSolver> Solvers =
        from bias in Signed(-7, -1)
        from size in Signed(-6, -1)
        from order in Gen.Elements(1.0, 1.5, 2, 3)
        from levels in Gen.Choose(3, Meshes.Length)
        select new MadeUpSolver(bias, size, order, levels);

    [Fact]
    public void A_solver_that_fails_with_a_bias_over_the_tolerance_fails_with_a_larger_one() =>
        Holds(solver =>
        {
            bool biased = Math.Abs(solver.Bias) > Tolerance && !Passes(solver.Levels());
            return !biased || !Passes((solver with { Bias = 3 * solver.Bias }).Levels());
        });

    [Fact]
    public void A_bias_of_twice_the_tolerance_fails_even_where_the_finest_mesh_cancels_it() =>
        Holds(solver =>
        {
            var cancelling = solver with { Size = -solver.Bias, Order = Math.Round(solver.Order) };
            return Math.Abs(solver.Bias) < 2 * Tolerance || !Passes(cancelling.Levels());
        });

    [Fact]
    public void A_solver_with_no_bias_and_a_whole_order_passes() =>
        Holds(solver => Passes((solver with { Bias = 0, Order = Math.Round(solver.Order) }).Levels()));

    [Fact]
    public void A_solver_that_loses_one_answer_fails() =>
        Holds(solver =>
        {
            Level[] levels = solver.Levels();
            return levels.All(lost =>
                !Passes([.. levels.Select(level => level == lost ? level with { Values = [double.NaN] } : level)])
            );
        });

    [Fact]
    public void A_solver_whose_meshes_come_in_the_wrong_order_fails_unless_its_errors_are_tiny() =>
        Holds(solver =>
        {
            bool isTiny = Math.Abs(solver.Size) < Tolerance / 2;
            return isTiny || !Passes((solver with { Bias = 0, Order = -solver.Order }).Levels());
        });

    [Fact]
    public void Across_the_degree_a_table_that_fails_still_fails_with_larger_errors() =>
        Holds(solver =>
        {
            double[] errors =
            [
                .. Enumerable
                    .Range(0, solver.Count)
                    .Select(row => solver.Bias + solver.Size * Math.Pow(0.1, solver.Order * row)),
            ];
            var larger = VerdictTests.Judge(new(Tolerance), [.. errors.Select(error => 7 * error)]);
            return larger.Verdict >= VerdictTests.Judge(new(Tolerance), errors).Verdict;
        });

    private static Gen<double> Signed(int leastPower, int mostPower) =>
        from sign in Gen.Elements(-1, 1)
        from hundredths in Gen.Choose(100 * leastPower, 100 * mostPower)
        select sign * Math.Pow(10, hundredths / 100.0);

    private static void Holds(Func<MadeUpSolver, bool> law)
    {
        var config = Config.QuickThrowOnFailure.WithMaxTest(300).WithReplay(Law.Seed, 1).WithQuietOnSuccess(true);
        FsCheck.Check.One(config, Prop.ForAll(Solvers.ToArbitrary(), law));
    }

    private static bool Passes(Level[] levels)
    {
        var measure = new ErrorMeasure(
            values => (values[0] - Math.PI).Magnitude / Math.PI,
            values => values[0].Magnitude / Math.PI
        );
        var table = new PeerTable("q", levels, [Math.PI], measure, new([Math.PI], Origin.Exact, 0));
        return table.Judge(Tolerance).Verdict == Verdict.Pass;
    }

    private sealed record MadeUpSolver(double Bias, double Size, double Order, int Count)
    {
        public Level[] Levels() =>
            [.. Meshes.TakeLast(Count).Select(unknowns => new Level(unknowns, [ValueAt(unknowns)]))];

        private double ValueAt(int unknowns) =>
            Math.PI * (1 + Bias + Size * Math.Pow((double)Meshes[^1] / unknowns, Order / 2));
    }
}
