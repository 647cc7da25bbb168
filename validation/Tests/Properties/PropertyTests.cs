namespace SurfaceModes.Tests;

public class PropertyTests
{
    private static readonly Law[] Laws =
    [
        new(
            "sphere-blocks",
            "On a sphere of radius r the four blocks are diagonal, with r^(2l+2), −r, l·r^(2l+1) and l + 1.",
            Specimen.Spheres,
            1e-11,
            BlockDefect
        )
        {
            Methods = [Method.Projection],
        },
        new(
            "turning",
            "Turning a particle turns its polarizability.",
            Specimen.Shapes,
            1e-6,
            (s, method) => Difference(Alpha(s, method).Turned(s.Turn), Alpha(s, method, Turned(s))),
            InTheLimit: true
        ),
        new(
            "scaling",
            "Scaling a particle scales its polarizability by the cube, and leaves its resonances alone.",
            Specimen.Shapes,
            1e-10,
            (s, method) =>
                Math.Max(
                    Difference(Math.Pow(s.Factor, 3) * Alpha(s, method), Alpha(s, method, Scaled(s))),
                    Difference(Resonances(Solve(method, s.Shape)), Resonances(Solve(method, Scaled(s))))
                )
        ),
        new(
            "reciprocity",
            "The polarizability is symmetric.",
            Specimen.Shapes,
            1e-6,
            (s, method) => Asymmetry(Alpha(s, method)),
            InTheLimit: true
        ),
        new(
            "passivity",
            "A lossy particle absorbs: Im α is positive definite. The defect is 1 where it is not.",
            Specimen.Shapes,
            1e-10,
            (s, method) => Absorbs(Alpha(s, method)) ? 0 : 1
        ),
        new(
            "sum-rule",
            "The strengths of all modes sum to 3.",
            Specimen.Shapes,
            1e-6,
            (s, method) => Math.Abs(Solve(method, s.Shape).Modes.Sum(mode => mode.Strength) - 3),
            InTheLimit: true
        ),
        new(
            "order-of-bumps",
            "The order in which bumps are listed is irrelevant.",
            Specimen.Shapes,
            1e-10,
            (s, method) => Difference(Alpha(s, method), Alpha(s, method, s.Shape.With(bumps: s.Shape.Bumps.Reverse())))
        ),
        new(
            "off-centre-sphere",
            "A sphere whose centre is moved, by a tenth of the turn's angle along its axis, is still a sphere.",
            Specimen.Spheres,
            1e-6,
            (s, method) =>
                Difference(
                    new Ellipsoid(new(1, 1, 1)).Polarizability(s.Permittivity),
                    Alpha(s, method, Particles.SphereAt(0.1 * s.Angle * s.Axis))
                ),
            InTheLimit: true
        ),
    ];

    public static TheoryData<string> LawNames => [.. Laws.Select(law => law.Name)];

    [Theory]
    [MemberData(nameof(LawNames))]
    public void Property(string name) =>
        TestReport.Require(name, Section.Properties, Laws.Single(law => law.Name == name).Run);

    [Fact]
    public void A_false_law_shrinks_to_a_small_shape_file()
    {
        var result = (
            new Law("false", "No shape has bumps.", Specimen.Shapes, 0.5, (s, _) => s.Shape.Bumps.Count)
            {
                Methods = [Method.Boundary],
            }
        ).Run();
        var shape = (ParametricShape)
            ParticleFile.From(TomlDocument.Parse(result.Details ?? "", "counterexample")).Shape!;
        Assert.Equal(
            (false, 1, 0, new Vector3D(1, 1, 1)),
            (result.Passed, shape.Bumps.Count, shape.Harmonics.Count, shape.SemiAxes)
        );
    }

    [Fact]
    public void A_law_of_the_limit_fails_if_its_defect_does_not_fall() =>
        Assert.False(
            new Law("flat", "It is small.", Specimen.Spheres, 1e-3, (_, _) => 1e-6, InTheLimit: true).Run().Passed
        );

    private static ComplexTensor Alpha(Specimen specimen, MethodAtDegree method, Shape? shape = null) =>
        Solve(method, shape ?? specimen.Shape).Polarizability(specimen.Permittivity);

    private static double[] Resonances(ModalResponse response) =>
        [.. response.Modes.Select(mode => mode.Permittivity).Order()];

    private static double Difference(ComplexTensor expected, ComplexTensor actual) =>
        (actual - expected).Norm / expected.Norm;

    private static double Difference(double[] expected, double[] actual) =>
        expected.Length == actual.Length ? BrightestQuantity.Resonances.Error(actual, expected) : double.NaN;

    private static ParametricShape Scaled(Specimen specimen) =>
        specimen.Shape.With(specimen.Factor * specimen.Shape.SemiAxes, specimen.Factor);

    private static double Asymmetry(ComplexTensor alpha) => Difference(alpha, alpha.Transposed());

    private static bool Absorbs(ComplexTensor alpha) =>
        Matrix3D.Of((i, j) => alpha[i, j].Imaginary).PrincipalAxes()[0].Value > 0;

    private static Bump AimedAt(Vector3D u, Bump bump) =>
        new(Math.Atan2(double.Hypot(u.X, u.Y), u.Z), Math.Atan2(u.Y, u.X), bump.Height, bump.Width);

    // Bumps on a sphere are aimed anew, so that the grid meets them elsewhere. A transform carries the grid along.
    private static Shape Turned(Specimen specimen) =>
        specimen.Shape is { AspectRatio: < 1 + 1e-12, Harmonics: [] } shape
            ? shape.With(bumps: shape.Bumps.Select(bump => AimedAt(specimen.Turn * bump.Centre(), bump)))
            : specimen.Shape.Transformed(specimen.Turn);

    // The blocks are in units of the base's radius, so a constant harmonic makes the sphere's own radius r differ from
    // it.
    private static double BlockDefect(Specimen specimen, MethodAtDegree method)
    {
        double r = 0.7 + specimen.Angle / 4;
        var shape = new ParametricShape(
            specimen.Factor * new Vector3D(1, 1, 1),
            scale: specimen.Factor,
            harmonics: [new(0, 0, (r - 1) * Math.Sqrt(4 * Math.PI))]
        );
        var (a, b, c, d, _) = ProjectionBlocks.Assemble(
            shape,
            method.Degree,
            TestFunctions.Inner,
            ProjectionQuadrature.For(shape, method.Degree)
        );
        (RealMatrix Block, Func<int, double> Diagonal)[] expected =
        [
            (a, l => Math.Pow(r, 2 * l + 2)),
            (b, _ => -r),
            (c, l => l * Math.Pow(r, 2 * l + 1)),
            (d, l => l + 1),
        ];
        return Quantity.Largest(
            from pair in expected
            from i in Enumerable.Range(0, a.Rows)
            from j in Enumerable.Range(0, a.Rows)
            select Math.Abs(pair.Block[i, j] - (i == j ? pair.Diagonal(Harmonics.DegreeOf(i)) : 0))
        );
    }

    private static ModalResponse Solve(MethodAtDegree method, Shape shape) =>
        (ModalResponse)Particle.Of(shape).SolveAt(method);
}
