using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

/// <summary>Emitters and electrons by every method, against exact series and against each other.</summary>
public class SourceBoundTests
{
    private const string Stack = "semi_axes = [1, 1, 1.3]\nposition = [0.2, 0.1, 1.9]";

    private static readonly Complex[] Permittivities = [4, new(-2, 0.3), new(-9, 1)];
    private static readonly Particle OffCentre = Assembly(Ball(2) + At(1, -2, 3));

    public static TheoryData<Method, int> Coarse =>
        new()
        {
            { Method.Boundary, 4 },
            { Method.Boundary, 11 },
            { Method.Revolution, 3 },
            { Method.Revolution, 6 },
            { Method.Patches, 3 },
        };

    [Theory]
    [MemberData(nameof(Coarse))]
    public void The_bound_covers_the_series_of_an_emitter(Method method, int degree)
    {
        var place = new Vector3D(2.9, -0.7, 4.6);
        var sources = Emitter.SourcesOf(Emitter.AlongAxes(place), OffCentre.Arrangement);

        foreach (var (eps, found) in Permittivities.Zip(Checked(OffCentre, sources, method, degree)))
        {
            Assert.True(found.IsBound);
            Near.Relative(found.ToTensor(), new SphereSeries(OffCentre).OfEmitter(place, eps), found.RelativeError);
        }
    }

    [Theory]
    [MemberData(nameof(Coarse))]
    public void The_bound_covers_the_series_of_an_electron(Method method, int degree)
    {
        var sources = Electron.SourcesOf(3.1, -0.4, wavenumber: 0.7, OffCentre.Arrangement);

        foreach (var (eps, found) in Permittivities.Zip(Checked(OffCentre, sources, method, degree)))
        {
            Assert.True(found.IsBound);
            var exact = new SphereSeries(OffCentre).OfElectron(3.1, -0.4, 0.7, eps);
            Near.Absolute(exact, found.Values[0, 0] + found.Values[1, 1], found.Errors[0, 0] + found.Errors[1, 1]);
        }
    }

    // Near ε = 1 the bound on them is all but exact, and elsewhere it is larger.
    [Theory]
    [InlineData(1.01, 0, 1.1)]
    [InlineData(4, 0, 40)]
    [InlineData(-1.2, 0.05, 100)]
    public void The_bound_covers_the_orders_that_are_left_out(double real, double loss, double most)
    {
        var (bodies, eps) = (OffCentre.Arrangement, new Complex(real, loss));
        var sources = Electron.SourcesOf(3.1, -0.4, wavenumber: 0.7, bodies);
        var layout = new CoaxialLayout(bodies, new(Vector3D.UnitZ), [.. sources.Singular]);
        var response = new ArrangementResponse(bodies, new NystromDiscretisation(layout, 9) { UntreatedShare = 1e-2 });

        var found = new Refiner(ProblemOf(OffCentre, sources, eps)).Check(response, 0, corrects: true).Reactions[0][0];

        Complex error =
            found.Values[0, 0] + found.Values[1, 1] - new SphereSeries(OffCentre).OfElectron(3.1, -0.4, 0.7, eps);
        Assert.InRange((found.Errors[0, 0] + found.Errors[1, 1]) / error.Magnitude, 1, most);
    }

    // A conducting substrate is the mirror image of the body and of the emitter, with the opposite charges.
    [Theory]
    [InlineData(Method.Boundary, 9)]
    [InlineData(Method.Revolution, 6)]
    [InlineData(Method.Patches, 3)]
    public void A_conducting_substrate_acts_as_a_mirror(Method method, int degree)
    {
        var dipole = new PointDipole(new(2.2, 0.9, 1.1), Particles.Oblique);
        var image = new PointDipole(
            new(2.2, 0.9, -1.1),
            Particles.Oblique with
            {
                X = -Particles.Oblique.X,
                Y = -Particles.Oblique.Y,
            }
        );
        var pair = Assembly(Stack, Stack.Replace("1.9]", "-1.9]", StringComparison.Ordinal));
        var ofPair = Checked(pair, Emitter.SourcesOf([dipole, image], pair.Arrangement), Method.Revolution, 9)[
            0
        ].Values;
        var mirrored = Assembly(Stack, "[substrate]\npermittivity = 1e12");

        var found = Checked(mirrored, Emitter.SourcesOf([dipole], mirrored.Arrangement), method, degree)[0];

        Complex exact = ofPair[0, 0] + ofPair[0, 1] + dipole.Moment.Dot(image.Field(dipole.Position));
        Near.Absolute(exact, found.Values[0, 0], found.Errors[0, 0]);
        Assert.InRange(found.RelativeError, 0, 1e-2);
    }

    // What a second emitter reads is the field that the bodies and the substrate send there.
    [Theory]
    [InlineData(Method.Boundary, 13, 1e-4)]
    [InlineData(Method.Revolution, 8, 1e-6)]
    [InlineData(Method.Patches, 4, 3e-3)]
    public void The_field_of_an_emitter_is_its_reaction_on_another(Method method, int degree, double tolerance)
    {
        var particle = Assembly(
            Stack,
            "semi_axes = [0.5, 0.5, 0.7]\naxis = [0, 0, -1]\nposition = [0.2, 0.1, 4.6]",
            "[substrate]\npermittivity = \"5+2i\""
        );
        var dipole = new PointDipole(new(2.2, 0.9, 2.1), Particles.Oblique);
        Vector3D[] points = [new(-0.9, 1.6, 3.4), new(0.2, 0.1, 6.3)];
        var all = Emitter.SourcesOf([dipole, .. points.SelectMany(Emitter.AlongAxes)], particle.Arrangement);
        var reactions = Checked(particle, all, Method.Revolution, 9)[2].Values;
        var source = DrivingSource.OfEmitter(dipole.Position, dipole.Moment, particle.Arrangement);

        var solution = SolvedField
            .Of(particle, Permittivities[2], null, source, new() { Method = method, Degree = degree })
            .Solution;

        foreach (var (k, point) in points.Index())
        {
            var sample = solution.At(point);
            var exact =
                new ComplexVector(reactions[3 * k + 1, 0], reactions[3 * k + 2, 0], reactions[3 * k + 3, 0])
                + ComplexVector.Of(dipole.Field(point));
            Near.Relative(exact, sample.Field, Math.Min(tolerance, sample.ErrorEstimate ?? 0));
            Complex Potential(double step) => solution.At(point + step * Vector3D.UnitX).Potential;
            Near.Absolute(sample.Field.X, (Potential(-1e-3) - Potential(1e-3)) / 2e-3, 1e-4 * exact.Length);
        }
    }

    // Where patches meet, two orders may have nearly the same error, which their difference does not show.
    [Fact]
    public void The_estimate_covers_the_field_on_the_far_side_of_coarse_patches()
    {
        var ball = Of(Ball(10));
        var source = DrivingSource.OfEmitter(new(0, 0, 12), Vector3D.UnitZ, ball.Arrangement);
        ISolution By(SolveSettings settings) => SolvedField.Of(ball, new(-3, 0.3), null, source, settings).Solution;
        var (exact, coarse) = (By(new()), By(new() { Method = Method.Patches, Tolerance = 1e-2 }));

        foreach (double z in (double[])[-11, -10.01, 10.01])
        {
            var sample = coarse.At(new(0, 0, z));
            Near.Relative(sample.Field, exact.At(new(0, 0, z)).Field, sample.ErrorEstimate ?? 0);
        }
    }

    // Across the substrate's surface, the potential and the normal displacement are continuous.
    [Fact]
    public void The_field_of_an_emitter_meets_the_conditions_at_the_substrate()
    {
        var particle = Assembly(Stack, "[substrate]\nheight = 0.1\npermittivity = \"5+2i\"");
        var source = DrivingSource.OfEmitter(new(2.2, 0.9, 1.1), Particles.Oblique, particle.Arrangement);
        var solution = SolvedField
            .Of(particle, 4, null, source, new() { Method = Method.Revolution, Degree = 5 })
            .Solution;

        var (above, below) = (solution.At(new(1, 1, 0.1 + 1e-8)), solution.At(new(1, 1, 0.1 - 1e-8)));

        Near.Relative(above.Potential, below.Potential, 1e-6);
        Near.Relative(above.Field.Z, new Complex(5, 2) * below.Field.Z, 1e-6);
    }

    [Theory]
    [InlineData("semi_axes = [1, 1, 1.5]", 1.3, "revolution")]
    [InlineData("semi_axes = [1, 1, 1.5]", 1.005, "patches")]
    [InlineData("semi_axes = [1, 1, 1]", 1.005, "revolution")]
    [InlineData("semi_axes = [1, 1.2, 1.5]", 1.3, "patches")]
    [InlineData("semi_axes = [1, 1.2, 1.5]", 2, "boundary")]
    public void Auto_takes_the_method_that_can_follow_the_source(string shape, double x, string method)
    {
        var particle = Of(shape);
        var sources = Emitter.SourcesOf(Emitter.AlongAxes(new(x, 0, 0)), particle.Arrangement);
        Assert.Equal(method, MethodCatalogue.AttemptsOn(ProblemOf(particle, sources, 4), null)[0].Method.Name);
    }

    private static Problem ProblemOf(Particle particle, SourceSet sources, params Complex[] permittivities) =>
        new(particle.Arrangement, permittivities)
        {
            Sources = [sources],
            Modes = ReportedModes.None,
            HasUniformField = false,
        };

    private static BoundedReactions[] Checked(Particle particle, SourceSet sources, Method method, int degree) =>
        new Refiner(ProblemOf(particle, sources, Permittivities))
            .Check(particle.SolveAt(new(method, degree), sources), 0, corrects: true)
            .Reactions[0];
}
