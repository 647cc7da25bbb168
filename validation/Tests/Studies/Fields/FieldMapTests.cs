namespace SurfaceModes.Tests;

public class FieldMapTests
{
    // The plane y = 0.6 cuts the unit sphere off its centre, and the map ends before the sphere's top.
    [Fact]
    public void A_bodys_cut_holds_its_distance_where_the_map_and_the_body_meet()
    {
        var body = Bodies.Assembly(Bodies.At(1, 0, 2), Bodies.At(9, 0, 0)).Arrangement.Surfaces[0];
        var cut = BodyCut.Of(body, new(0.5, 0.6, 0), Vector3D.UnitX, Vector3D.UnitZ, halfWidth: 2.5)!;
        double reach = 1.05 * body.Solid.Reach;
        Near.Each(
            [1 - reach, 1 + reach, 2 - reach, 2.5],
            [cut.Across[0], cut.Across[^1], cut.Up[0], cut.Up[^1]],
            1e-12
        );

        var fromCentre = new Vector3D(cut.Across[30] - 1, 0.6, cut.Up[100] - 2);
        Near.Absolute((fromCentre.Length - 1) / reach, cut.Distances[30, 100], 1e-9);
        Assert.Null(BodyCut.Of(body, default, Vector3D.UnitX, Vector3D.UnitZ, halfWidth: 0.5));
    }

    // On the resonance the sphere's potential is mostly imaginary. In this field it is odd in z.
    [Theory]
    [InlineData(4, 0.1, "Re potential")]
    [InlineData(-2, 0.1, "Im potential")]
    public void The_picture_of_the_potential_has_its_larger_part_with_both_signs(double real, double loss, string label)
    {
        var sphere = new ParametricShape();
        var solution = ProjectionMethod.Solve(sphere, 1).Excite(new(real, loss), Excitation.Uniform(Vector3D.UnitZ));
        var map = new FieldMap(sphere, solution, new("xz"), 4);
        var values = map.Grid(sample => real > 0 ? sample.Potential.Real : sample.Potential.Imaginary);
        Assert.Equal(Drawn(label, values, map.HalfWidth, map.Outlines, ColourScale.Signed), map.PotentialPicture());
    }

    // The map is drawn again from the solution's own values, and from a circle whose centre is off both axes.
    [Fact]
    public void The_picture_of_the_field_has_its_values_and_the_particles_outline()
    {
        var centre = new Vector3D(0.1, 0, 0.3);
        var shape = Particles.SphereAt(centre);
        var solution = ProjectionMethod.Solve(shape, 3).Excite(4, Excitation.Uniform(Particles.Oblique));
        (double X, double Y) OnOutline(int step)
        {
            var (sin, cos) = double.SinCosPi(step / 360.0);
            double radius = shape.Radius(new(cos, 0, sin));
            return (radius * cos, radius * sin);
        }

        (double X, double Y)[] outline = [.. Enumerable.Range(0, 721).Select(OnOutline)];
        double half = 1.6 * outline.Max(point => point.Y);
        double At(int x, int z) => solution.At(half / 2 * new Vector3D(x, 0, z)).Field.Length;
        double[,] values =
        {
            { At(-1, -1), At(-1, 1) },
            { At(1, -1), At(1, 1) },
        };
        string drawn = Drawn("|E| / |applied field|", values, half, [outline], ColourScale.FromZero);
        Assert.Equal(drawn, new FieldMap(shape, solution, new("xz"), 2).FieldPicture());
    }

    private static string Drawn(
        string label,
        double[,] values,
        double half,
        IEnumerable<(double, double)[]> outlines,
        ColourScale scale
    )
    {
        MapSide Side(string axis) => new($"{axis} (in the shape's unit)", -half, half);
        return new ColourMap(Side("x"), Side("z"), label, values, scale) { Outlines = outlines }.ToSvg();
    }
}
