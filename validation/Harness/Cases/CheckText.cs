namespace SurfaceModes.Harness;

/// <summary>Writes a proposed check, of the resonances or the tensor, as a case file has it.</summary>
internal static class CheckText
{
    private const int TensorEntries = 9;

    public static string Of(Check check)
    {
        string[] lines =
        [
            "[[checks]]",
            .. QuantityLines(check.Quantity),
            .. ReferenceLines(check),
            $"method = {TomlDocument.Quote(check.Method.Name)}",
            $"degrees = {TomlDocument.List(check.Degrees.Select(degree => (double)degree))}",
            .. RequirementLines(check.Requirement),
        ];
        return string.Join("\n", lines) + "\n";
    }

    private static string[] QuantityLines(Quantity quantity)
    {
        if (quantity is not PolarizabilityQuantity tensor)
            return ["quantity = \"resonances\""];

        var permittivities = tensor.Permittivities.Select(eps => TomlDocument.Quote(Numbers.Exact(eps)));
        return ["quantity = \"polarizability\"", $"eps = [{string.Join(", ", permittivities)}]"];
    }

    private static string[] ReferenceLines(Check check)
    {
        var (values, origin, uncertainty) = check.Reference;
        if (origin == Origin.Exact)
            return ["reference = \"ellipsoid\""];

        string written =
            check.Quantity is PolarizabilityQuantity
                ? $"[\n{string.Concat(values.Chunk(2 * TensorEntries).Select(TensorLine))}]"
                : TomlDocument.List(values);
        return
        [
            $"reference = {written}",
            $"origin = {TomlDocument.Quote(Names.Of(origin))}",
            $"uncertainty = {Numbers.Exact(uncertainty)}",
        ];
    }

    private static string TensorLine(double[] parts)
    {
        string Rows(int first) => TomlDocument.List(Matrix3D.Of((i, j) => parts[first + 3 * i + j]));
        return $"  {{ re = {Rows(0)}, im = {Rows(TensorEntries)} }},\n";
    }

    private static IEnumerable<string> RequirementLines(Requirement requirement)
    {
        yield return $"tolerance = {Numbers.Magnitude(requirement.Tolerance)}";
        if (requirement.Limit is null)
            yield break;

        yield return $"expect = {TomlDocument.Quote(Names.Of(requirement.Expected))}";
        yield return $"limit = {TomlDocument.Quote(requirement.Limit)}";
        if (requirement.LimitError is { } pin)
            yield return $"limit_error = {Numbers.Magnitude(pin)}";
    }
}
