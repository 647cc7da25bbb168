using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

/// <summary>Patches against exact series and against the other methods, with their mirrors and without.</summary>
public class PatchTests
{
    private const string Box = "box = { size = [2, 3, 4], rounding = 0.5 }\n";

    private const string Lumpy =
        "profile = [[0, 1.8695, 0.0997], [0.7836, 2.8824, 0], [0.8837, 5.0381, 0.033], [0, 5.2969, 0.0348]]";
    private const string Wedge = "profile = [[0, 0.0499, 0.27548], [0.80828, 0.51753, 0.07271], [0, 0.59676, 0.11127]]";

    private static readonly Complex Lossy = new(-3, 0.5);
    private static readonly SolveSettings Roughly = new() { Method = Method.Patches, Tolerance = 1e-3 };

    [Theory]
    [InlineData(3, Box)]
    [InlineData(2, "prism = { sides = 3, edge = 4, height = 1, rounding = 0.2 }")]
    [InlineData(3, "polyhedron = { vertices = [[1, 0, 0], [-1, 0, 0], [0, 1, 0], [0, -1, 0], [0, 0, 2], [0, 0, -2]] }")]
    [InlineData(3, Box + "axis = [1, 2, 2]\nspin = 0.3\nposition = [5, 6, 7]")]
    [InlineData(2, "profile = [[0, 0], [1, 0], [0, 1.5]]")]
    [InlineData(2, Box + "position = [0, 0, 3]", "[substrate]\npermittivity = 2")]
    [InlineData(3, "position = [-2, 0, 0]", "position = [2, 0, 0]")]
    [InlineData(2, "position = [-2, 0, 0]", "position = [2, 0, 0]\npermittivity = 3")]
    [InlineData(2, "position = [-2, 0, 0]", "position = [2, 0, 0]\nsemi_axes = [1, 1, 1.000000001]")]
    [InlineData(0, "bumps = [{ theta = 1, phi = 2, height = 1e-6, width = 0.02 }]")]
    public void A_mirror_is_used_only_if_it_is_one(int mirrors, params string[] tables) =>
        Assert.Equal(1 << mirrors, Folding.Of(Assembly(tables).Arrangement).Frame.Mirrors.Subsets.Length);

    [Theory]
    [InlineData("position = [0, 0, 1.2]", "[substrate]\npermittivity = \"12+1i\"")]
    [InlineData("position = [3, 4, 1.1]", "[substrate]\npermittivity = 2.25")]
    [InlineData("position = [0, 0, -1.1]", "position = [0, 0, 1.1]")]
    [InlineData("", "semi_axes = [0.05, 0.05, 0.05]\nposition = [0, 0, 1.1]\npermittivity = 9")]
    public void The_bound_covers_the_series_of_spheres(params string[] tables)
    {
        var particle = Assembly(tables);

        var solved = particle.Solve([4, Lossy], Roughly);

        Assert.False(solved.Failed);
        Assert.All([4, Lossy], eps =>
            Near.Relative(
                solved.Response.Polarizability(eps),
                new SphereRow(particle).Polarizability(eps),
                solved.ErrorBound(eps) ?? 0
            )
        );
    }

    [Theory]
    [InlineData(SharpCylinder)]
    [InlineData("torus = { major_radius = 2, minor_radius = 0.7 }")]
    [InlineData(
        "rod = { diameter = 2, length = 2 }\nbumps = [{ theta = 0, phi = 0, height = 0.2, width = 0.5 }]",
        "bumps = [{ theta = 0, phi = 0, height = 0.2, width = 0.5 }]"
    )]
    public void A_turned_body_has_the_tensor_of_revolution_turned(string keys, string? upright = null)
    {
        var axis = new Vector3D(1, 2, 2).Normalized();
        var own = Solve(upright ?? keys, 12).Polarizability(4);
        var exact = ComplexTensor.Of((i, j) => (own[2, 2] - own[0, 0]) * axis[i] * axis[j] + (i == j ? own[0, 0] : 0));

        var solved = Assembly(keys + "\naxis = [1, 2, 2]\nposition = [7, -8, 9]")
            .Solve([4], new() { Method = Method.Patches, Degree = 3 });

        Near.Relative(solved.Response.Polarizability(4), exact, solved.ErrorBound(4) ?? 0);
        Assert.InRange(solved.ErrorBound(4) ?? 1, 0, 0.02);
    }

    // Near ε = 1 the remainder vanishes, and the bound is all the quadrature's. Beside the wedge's tight rim, that
    // converges only as the square of its nodes.
    [Theory]
    [InlineData(Lumpy, 2, 0.9582, 0)]
    [InlineData(Lumpy, 3, 0.9582, 0)]
    [InlineData(Wedge, 4, -1.3964, 0.6427)]
    public void The_bound_covers_the_quadrature_of_a_corrected_tensor(
        string shape,
        int degree,
        double real,
        double loss
    )
    {
        Complex[] asked = [new(real, loss), 1.001];
        var particle = Of(shape);
        var problem = new Problem(particle.Arrangement, asked) { Modes = ReportedModes.None };
        var exact = particle.SolveAt(new(Method.Revolution, 16));

        var tensors = new Refiner(problem)
            .Check(particle.SolveAt(new(Method.Patches, degree)), 0, corrects: true)
            .Tensors;

        foreach (var (eps, tensor) in asked.Zip(tensors))
            Near.Relative(tensor.ToTensor(), exact.Polarizability(eps), tensor.RelativeError);
    }

    // The mirror between them must not drive both.
    [Fact]
    public void One_of_two_equal_bodies_is_driven_alone()
    {
        var pair = Assembly(At(0, 0, -1.3), At(0, 0, 1.3));
        var drive = new Drive(0, Particles.Oblique);
        var exact = pair.Solve([Lossy], new() { Drive = drive }).Dipoles(Lossy);

        var folded = ((ArrangementResponse)pair.SolveAt(new(Method.Patches, 4))).Dipoles(Lossy, drive);

        Assert.All(exact.Zip(folded), each => Near.Relative(each.First, each.Second, 1e-4));
    }

    [Fact]
    public void The_field_over_a_substrate_is_that_of_revolution_within_its_estimate()
    {
        var particle = Assembly(
            At(1, 2, 1.3) + "spin = 0.7\nsemi_axes = [1, 1, 1]",
            "[substrate]\nheight = -0.02\npermittivity = 4"
        );
        var exact = particle.SolveAt(new(Method.Revolution, 12)).InField(Lossy, Particles.Oblique);

        var solution = particle.SolveAt(new(Method.Patches, 5)).InField(Lossy, Particles.Oblique);

        Vector3D[] points = [new(1.1, 1.9, 0.1), new(0.5, 1.7, 1.5), new(0.4, 2.8, 1.32), new(3, 0, -1)];
        foreach (var (found, right) in points.Select(point => (solution.At(point), exact.At(point))))
        {
            double error = (found.Field - right.Field).Length / Math.Max(1, found.Field.Length);
            Assert.InRange(found.ErrorEstimate ?? 0, error, 0.05);
            Near.Absolute(right.Potential, found.Potential, 1e-4);
            Assert.Equal(right.IsInside, found.IsInside);
        }
    }

    // A sphere's D is 4a²/15.
    [Fact]
    public void Retardation_has_the_spheres_closed_form()
    {
        var modes = new RetardedModes(Of(Ball(3)).SolveAt(new(Method.Patches, 5)));

        Assert.Equal(3, modes.All.Count);
        Assert.All(modes.All, mode => Near.Relative(2.4, mode.Retardation, 1e-4));
    }

    // With more unknowns than a dense matrix may have.
    [Fact]
    public void Compressed_blocks_give_the_tensor_and_the_modes_of_the_series()
    {
        var particle = Assembly(At(0, 0, 1.5), "[substrate]\npermittivity = 2.25");
        var layout = Folding
            .Of(particle.Arrangement)
            .Refined(patch =>
                patch.U.Width > 0.2 ? patch.Cut(acrossU: true)
                : patch.V.Width > 0.1 ? patch.Cut(acrossU: false)
                : null
            );
        var discretisation = new PatchDiscretisation(layout, PatchRules.For(particle.Arrangement, order: 2, gain: 12));
        var response = new ArrangementResponse(particle.Arrangement, discretisation);

        Assert.InRange(discretisation.Unknowns, 3001, 4000);
        Near.Relative(new SphereRow(particle).Polarizability(Lossy), response.Polarizability(Lossy), 1e-4);
        var exact = particle.SolveAt(new(Method.Revolution, 8)).BrightModes[0];
        Near.Relative(exact.Permittivity, response.BrightModes[0].Permittivity, 1e-4);
    }

    // On the unit sphere a charge Y of degree l has the energy 1/(2l + 1).
    [Theory]
    [InlineData(1, 100, 1)]
    [InlineData(8, 2, 1)]
    [InlineData(8, 2, 0.003)]
    public void The_energy_of_a_charge_errs_upwards_on_square_and_on_thin_patches(int l, double most, double thinnest)
    {
        var sphere = Of(Ball(1)).Arrangement;
        var layout = Folding
            .Of(sphere)
            .Refined(patch => patch.U.From == 0 && patch.U.Width > thinnest ? patch.Cut(acrossU: true, 0.2) : null);
        var rules = PatchRules.For(sphere, order: l == 1 ? 3 : 2, gain: 14);
        var sector = new PatchDiscretisation(layout, rules).Project(UniformField.AlongAxes)[2];
        var sampling = sector.Sampler!(new(1, sector.System.Operator.Rows), 0);
        var nodes = new PatchGrid(new(layout, rules), rules.Finer).Near;

        // The sector is odd in z and even in x and y, as the zonal harmonic of an odd degree is.
        int degree = l | 1;
        double Density(double z) => Math.Sqrt((2 * degree + 1) / (4 * Math.PI)) * Legendre(degree, z);
        var charge = RealMatrix.Of(1, nodes.Count, (_, k) =>
            Math.Sqrt(8) * nodes.Weights[k] * nodes.AreaNormals.Point(k).Length * Density(nodes.Points[2, k])
        );

        double energy = charge.TimesTransposed(sampling.Nodes.PotentialsOf(charge))[0, 0];
        Assert.InRange(energy * (2 * degree + 1), 1, 10 * most);
    }

    // Beside a mirror, a charge that is odd in it is cancelled by its image, and an even one is doubled.
    [Fact]
    public void The_energy_of_an_odd_charge_is_under_that_of_the_even_one()
    {
        var layout = Folding.Of(Of(Ball(1)).Arrangement).Refined(patch => patch.U.Width == 1 ? patch.Cut(true) : null);
        var rules = PatchRules.For(layout.Frame.Bodies, order: 2, gain: 8);
        var grid = new PatchGrid(new(layout, rules), rules);
        var cells = new PatchCells(grid, new double[grid.Near.Count]);
        var charge = RealMatrix.Of(1, grid.Near.Count, (_, k) =>
            grid.Near.Points[2, k] < 0.05 ? grid.Near.Weights[k] : 0
        );
        double EnergyIn(Flip parity) =>
            charge.TimesTransposed(new PatchNodes(cells, parity).PotentialsOf(charge))[0, 0];

        Assert.InRange(EnergyIn(Flip.OfAxis(2)), 0, 0.7 * EnergyIn(default));
    }

    [Fact]
    public void A_wires_potential_is_that_of_a_line_of_charge()
    {
        var layout = Folding.Of(Of("box = { size = [2, 3, 4] }").Arrangement);
        var rules = PatchRules.For(layout.Frame.Bodies, order: 2, gain: 8);
        var grid = new PatchGrid(new(layout, rules), rules);
        var cells = new PatchCells(grid, new double[grid.Near.Count]);

        // That node's cell is far longer along v than along u.
        var (node, along) = (
            grid.Near.Points.Point(2),
            (grid.Near.Points.Point(3) - grid.Near.Points.Point(1)).Normalized()
        );
        double length = cells.LengthOf(2);
        double[] potentials = new double[grid.Near.Rule.Stride];
        cells.PotentialsAt(node + length * along, patch: 0, potentials);

        Near.Relative(Math.Log(1.4 / 0.6) / (0.8 * length), potentials[2], 1e-3);
    }

    [Fact]
    public void Rules_that_aim_beyond_single_precision_are_stored_in_double()
    {
        var tensor = Of(Ball(1)).SolveAt(new(Method.Patches, 9)).Polarizability(4);
        Near.Relative(2 * Math.PI, tensor[0, 0], 2e-10);
    }

    // Schur's test holds only with the greatest potential.
    [Fact]
    public void No_node_has_more_of_an_even_charges_potential_than_its_patch_is_given()
    {
        var layout = Folding.Of(Of(Box).Arrangement);
        var rules = PatchRules.For(layout.Frame.Bodies, order: 2, gain: 8);
        var grid = new PatchGrid(new(layout, rules), rules);
        double[] potentials = [.. Enumerable.Range(0, grid.Near.Count).Select(node => 2 + Math.Sin(node))];

        double[] greatest = new PatchCells(grid, potentials).GreatestEven;

        Assert.All(potentials.Index(), node => Assert.True(node.Item <= greatest[node.Index / grid.Near.Rule.Stride]));
    }

    [Fact]
    public void Two_moves_of_a_chart_are_one_after_the_other()
    {
        var chart = new QuadChart(new(0, 0, 0), new(1, 0, 0), new(1, 2, 1), new(0, 1, 0));
        var first = new Matrix3D(new(0, 2, 0), new(-2, 0, 0), new(0, 0, 2));
        var second = new Matrix3D(new(3, 0, 0), new(0, 0, 3), new(0, -3, 0));
        var (shift, further) = (new Vector3D(1, 2, 3), new Vector3D(-4, 5, 6));

        var twice = MovedChart.Of(MovedChart.Of(chart, first, shift), second, further);

        foreach (var (point, moved) in chart.Grid(2).Zip(twice.Grid(2)))
            Near.Relative(second * (first * point + shift) + further, moved, 1e-14);
    }

    [Fact]
    public void The_rough_retardation_of_a_warning_has_three_digits()
    {
        var response = Of(Box).SolveAt(new(Method.Patches, 4));

        var rough = new RetardedModes(response, faintest: 0.3, isRough: true).All;

        var fine = new RetardedModes(response, faintest: 0.3).All;
        Assert.NotEmpty(fine);
        Assert.Equal(fine.Count, rough.Count);
        Assert.All(fine.Zip(rough), each => Near.Relative(each.First.Retardation, each.Second.Retardation, 3e-3));
    }

    [Theory]
    [InlineData(
        Method.Patches,
        1e-5,
        "rod = { diameter = 2, length = 4 }\naxis = [1, 0, 0]\nposition = [0, 0, 1.5]",
        "[substrate]\npermittivity = 2"
    )]
    [InlineData(Method.Patches, 1e-3, "box = { size = [1, 1, 1] }")]
    [InlineData(Method.Revolution, 1e-8, "rod = { diameter = 2, length = 4 }")]
    public void Auto_takes_patches_with_their_own_tolerance_where_the_others_fall_short(
        Method method,
        double tolerance,
        params string[] tables
    )
    {
        var solved = Assembly(tables).Solve([4]);

        Assert.Equal((method, false), (solved.Method, solved.Failed));
        Assert.InRange(solved.ErrorEstimate, tolerance / 1000, tolerance);
    }

    [Fact]
    public void A_bare_degree_and_a_cap_keep_to_the_harmonics()
    {
        var lying = Assembly(
            "rod = { diameter = 2, length = 4 }\naxis = [1, 0, 0]\n" + At(0, 0, 3),
            "[substrate]\npermittivity = 2"
        );

        Assert.Equal(Method.Boundary, lying.Solve([], new() { Degree = 2 }).Method);
        Assert.Equal(Method.Boundary, lying.Solve([], new() { Method = Method.Auto, Degree = 4 }).Method);
    }

    private static double Legendre(int degree, double x)
    {
        var (value, before) = (1.0, 0.0);
        for (int l = 1; l <= degree; l++)
            (value, before) = (((2 * l - 1) * x * value - (l - 1) * before) / l, value);
        return value;
    }
}
