using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

/// <summary>The bound and the estimates on assemblies, against series and closed forms.</summary>
public class HardBoundTests
{
    private static readonly Complex[] Permittivities = [4, 0.3, new(-2, 0.3), new(-8, 1), new(-1.25, 1e-3)];

    public static TheoryData<string, Method, int> Rows
    {
        get
        {
            string[] texts =
            [
                TextOf("", Ball(0.6) + At(0.54, 0.72, 1.35)),
                TextOf(At(40, 0, 30), Ball(0.5) + At(40, 0, 31.55) + "permittivity = \"-5+0.5i\""),
                TextOf(At(0, 0, 1.05), "[substrate]\npermittivity = \"-10+1i\""),
                TextOf(At(1, 2, 0.3), Ball(0.5) + At(1, 2, 2), "[substrate]\nheight = -0.8\npermittivity = inf"),
                // Its flux falls on a spot that two grids can miss alike.
                TextOf("", Ball(0.0225) + At(0, 0, 1.1989)),
            ];
            (Method, int)[] degrees =
            [
                (Method.Boundary, 1),
                (Method.Boundary, 6),
                (Method.Revolution, 3),
                (Method.Revolution, 6),
            ];
            TheoryData<string, Method, int> rows = [];
            foreach (var (text, (method, degree)) in texts.SelectMany(_ => degrees, (text, how) => (text, how)))
                rows.Add(text, method, degree);
            return rows;
        }
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void The_bound_covers_the_plain_and_the_corrected_tensor(string text, Method method, int degree)
    {
        var particle = ParticleFile.From(TomlDocument.Parse(text, "bodies.toml"));
        var series = new SphereRow(particle);
        var solved = particle.Solve(Permittivities, new() { Method = method, Degree = degree });
        ComplexTensor[] plain = [.. Permittivities.Select(solved.Response.Polarizability)];

        var corrected = new Refiner(solved.Problem).Check(solved.Response, tolerance: 0, corrects: true).Tensors;

        foreach (var (k, eps) in Permittivities.Index())
        {
            Near.Relative(plain[k], series.Polarizability(eps), solved.ErrorBound(eps) ?? 0);
            Near.Relative(solved.Response.Polarizability(eps), series.Polarizability(eps), corrected[k].RelativeError);
        }
    }

    // Its core's permittivity stands in γ, and its shell's in the residual on the core.
    [Theory]
    [InlineData(Method.Boundary, 1, "\"-6+0.4i\"")]
    [InlineData(Method.Revolution, 3, "\"-6+0.4i\"")]
    [InlineData(Method.Revolution, 4, "0.2")]
    public void The_bound_covers_a_coated_ellipsoid(Method method, int degree, string core)
    {
        string turn = "axis = [1, 2, 2]\nposition = [30, -20, 10]\n";
        var particle = Assembly(
            turn + "semi_axes = [5, 5, 13]",
            $"{turn}semi_axes = [3.5, 3.5, 12.5]\npermittivity = {core}"
        );

        var solved = particle.Solve(Permittivities, new() { Method = method, Degree = degree });

        var exact = new CoatedEllipsoid(particle);
        Assert.All(Permittivities, eps =>
            Near.Relative(solved.Response.Polarizability(eps), exact.Polarizability(eps), solved.ErrorBound(eps) ?? 0)
        );
    }

    [Theory]
    [InlineData(Method.Boundary, 5, double.PositiveInfinity)]
    [InlineData(Method.Boundary, 5, -3e4)]
    [InlineData(Method.Boundary, 5, -5)]
    [InlineData(Method.Revolution, 4, double.PositiveInfinity)]
    [InlineData(Method.Revolution, 4, 1e9)]
    [InlineData(Method.Revolution, 4, -5)]
    public void Without_the_theorem_the_estimate_is_near_above_the_error(Method method, int degree, double eps)
    {
        var particle = Assembly("", Ball(0.6) + At(0, 0, 1.8) + "permittivity = 3");

        var solved = particle.Solve([eps], new() { Method = method, Degree = degree });

        var own = solved.Response.Polarizability(eps);
        double error =
            (own - new SphereRow(particle).Polarizability(double.IsFinite(eps) ? eps : 1e30)).Norm / own.Norm;
        Assert.InRange(solved.Figures.Tensors[0].RelativeError, error, 100 * error);
    }

    [Theory]
    [InlineData(Method.Boundary, 4)]
    [InlineData(Method.Revolution, 4)]
    public void The_dipoles_estimate_is_near_above_their_error(Method method, int degree)
    {
        Complex eps = new(-2.5, 0.3);
        var particle = Assembly("", Ball(0.8) + At(0, 0, 2.1), Ball(0.9) + At(0, 0, 4.2));
        var drive = new Drive(1, new(0.6, 0, 0.8));

        var solved = particle.Solve(
            [eps],
            new()
            {
                Method = method,
                Degree = degree,
                Drive = drive,
            }
        );

        static double Norm(IEnumerable<ComplexVector> all) => all.Select(each => each.Length).Aggregate(double.Hypot);
        var own = solved.Dipoles(eps);
        double error = Norm(own.Zip(new SphereRow(particle).Dipoles(eps, drive), (a, b) => a - b)) / Norm(own);
        Assert.InRange(solved.Figures.Dipoles[0].Error, error, 100 * error);
        Assert.InRange(solved.ErrorEstimate, solved.Figures.Dipoles[0].Error, double.MaxValue);
    }

    [Fact]
    public void Auto_returns_the_corrected_tensor_and_a_fixed_degree_the_plain_one()
    {
        Complex eps = new(-8, 1);
        var particle = Assembly("", At(0, 0, 2.2));
        var exact = new SphereRow(particle).Polarizability(eps);

        var auto = particle.Solve([eps], new() { Tolerance = 1e-4 });
        var plain = particle.Solve([eps], new() { Degree = auto.Response.Degree });

        double ErrorOf(SolvedParticle solved) => (solved.Response.Polarizability(eps) - exact).Norm / exact.Norm;
        Assert.Equal(
            particle.SolveAt(new(auto.Solver, auto.Response.Degree)).Polarizability(eps),
            plain.Response.Polarizability(eps)
        );
        Assert.InRange(ErrorOf(auto), 0, Math.Min(ErrorOf(plain) / 3, auto.ErrorBound(eps) ?? 0));
        Assert.InRange(plain.ErrorBound(eps) ?? 0, auto.ErrorBound(eps) ?? 1, 1);
    }

    // A shell this thin still resonates where a solid body would conduct.
    [Theory]
    [InlineData(0.9999, -15000, 100, 3)]
    [InlineData(0.9999, -15000, 100, 6)]
    [InlineData(0.999, -10001, 1, null)]
    [InlineData(0.5, 1e9, 0, null)]
    public void A_large_permittivity_is_not_taken_for_a_conductors(double core, double real, double loss, int? degree)
    {
        Complex eps = new(real, loss);
        var particle = Assembly("", Ball(core) + "permittivity = 1");

        var solved = particle.Solve([eps], new() { Degree = degree, Tolerance = 1e-4 });

        var exact = new CoatedEllipsoid(particle).Polarizability(eps);
        Near.Relative(solved.Response.Polarizability(eps), exact, solved.ErrorEstimate);
    }

    // The bump is too narrow to sample, and resonates at this permittivity.
    [Fact]
    public void An_unseen_features_own_resonance_is_covered()
    {
        Complex eps = new(-4.99, 0.02);
        var particle = Particle.Of(new ParametricShape(bumps: [new(0, 0, 0.06, 0.02)]));

        var solved = particle.Solve([eps], new() { Method = Method.Boundary, Degree = 5 });

        var truth = particle.Solve([eps], new() { Method = Method.Revolution, Degree = 12 }).Response;
        Near.Relative(solved.Response.Polarizability(eps), truth.Polarizability(eps), solved.ErrorEstimate);
    }

    // The large body is the medium's, and only sets the unit of length.
    [Fact]
    public void A_small_bodys_bound_does_not_depend_on_the_unit_of_a_large_one()
    {
        const string rod = "rod = { diameter = 1, length = 3 }\n";
        double? BoundOf(Particle particle) => particle.Solve([4], new() { Degree = 3 }).ErrorBound(4);
        string Inert(double radius) => Ball(radius) + At(0, 0, 500) + "permittivity = 1.000000001";

        Near.Relative(BoundOf(Assembly(rod, Inert(0.5))) ?? 0, BoundOf(Assembly(rod, Inert(50))) ?? 1, 0.02);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(6)]
    public void A_resonance_over_a_conductor_is_covered(int degree)
    {
        var particle = Assembly(At(0, 0, 1.2), "[substrate]\npermittivity = inf");

        var solved = particle.Solve([], new() { Method = Method.Boundary, Degree = degree });

        var truth = particle.Solve([], new() { Degree = 12 }).Response.BrightModes;
        foreach (var mode in solved.Response.BrightModes.Take(3))
        {
            double error = truth.Min(right => Math.Abs(right.Permittivity / mode.Permittivity - 1));
            Assert.InRange(solved.ErrorEstimateOf(mode) ?? 0, error, 1000 * error);
        }
    }

    [Fact]
    public void Errors_never_cancel_between_sectors_or_between_the_components_of_a_field()
    {
        var sector = new BoundedReactions(
            new Complex[,]
            {
                { 1 },
            },
            new[,]
            {
                { 0.1 },
            },
            new double[1, 1],
            true
        );
        static RealMatrix Along(double y) => RealMatrix.Of(3, 1, (axis, _) => new Vector3D(1, y, 0)[axis]);

        var sum = BoundedReactions.Zero(3).Plus(sector, Along(1), unit: 1).Plus(sector, Along(-1), unit: 1);

        Assert.Equal((0, 0.2), (sum.Values[0, 1].Real, sum.Errors[0, 1]));
        Near.Relative(0.2, DipoleErrors.InField(sum, new(1, -1, 0), _ => 1).Error, 1e-12);
    }
}
