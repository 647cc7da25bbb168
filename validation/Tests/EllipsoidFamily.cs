namespace SurfaceModes.Tests;

/// <summary>
/// Exact ellipsoids: the cases of validation/cases/ellipsoids, by every method that takes each shape.
/// </summary>
[Trait("Family", "ellipsoids")]
public class EllipsoidFamily
{
    public static TheoryData<string> Cases => [.. BuiltInResults.NamesOf(CaseFamily.Ellipsoids)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Case(string name) => TestReport.RequireBuiltIn(name);

    [Fact]
    public void Every_method_has_a_table_across_N() => BuiltInResults.RequireEveryMethodIn(CaseFamily.Ellipsoids);
}
