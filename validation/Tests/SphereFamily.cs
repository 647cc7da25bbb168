namespace SurfaceModes.Tests;

/// <summary>
/// The sphere: the cases of validation/cases/sphere, and the FsCheck property that its response is diagonal, which is
/// <see cref="SphereProperty"/>. Both are for every method.
/// </summary>
[Trait("Family", "sphere")]
public class SphereFamily
{
    public static TheoryData<string> Cases => [.. BuiltInResults.NamesOf(CaseFamily.Sphere)];

    public static TheoryData<string> Methods =>
        [.. MethodCatalogue.Taking(Particle.Of(new ParametricShape()).Arrangement).Select(method => method.Name)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Case(string name) => TestReport.RequireBuiltIn(name);

    [Fact]
    public void Every_method_has_a_table_across_N() => BuiltInResults.RequireEveryMethodIn(CaseFamily.Sphere);

    // A millionth of the radius, about an axis so that every method takes it.
    [Theory]
    [MemberData(nameof(Methods))]
    public void A_slightly_deformed_sphere_is_not_diagonal(string method)
    {
        static Answer Deformed(Particle sphere, MethodAtDegree discretisation)
        {
            var round = (ParametricShape)sphere.Shape!;
            var bump = new Bump(theta: 0.7, phi: 1.1, height: 1e-6 * round.SemiAxes.X, width: 0.8);
            return Answer.Solve(round.With(bumps: [bump]), discretisation);
        }

        var tables = new SphereProperty(MethodCatalogue.Named(method), Deformed).Tables();
        Assert.Equal([Verdict.Fail, Verdict.Fail, Verdict.Fail], tables.Select(table => table.Verdict));
    }
}
