namespace SurfaceModes.Tests;

/// <summary>
/// First-order theory: the cases of validation/cases/perturbation, by every method that takes each shape.
/// </summary>
[Trait("Family", "perturbation")]
public class PerturbationFamily
{
    public static TheoryData<string> Cases => [.. BuiltInResults.NamesOf(CaseFamily.Perturbation)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Case(string name) => TestReport.RequireBuiltIn(name);

    [Fact]
    public void Every_method_has_a_table_across_N() => BuiltInResults.RequireEveryMethodIn(CaseFamily.Perturbation);
}
