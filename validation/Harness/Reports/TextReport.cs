namespace SurfaceModes.Harness;

/// <summary>A case as plain text, for a terminal and for a failing test.</summary>
internal static class TextReport
{
    public static string Of(CaseResult result)
    {
        string heading = Table.Plain($"{result.Name}: {result.Title}");
        string checks =
            result.Checks.Count == 0 ? $"  FAIL: {Tables.NoChecks}\n" : string.Concat(result.Checks.Select(Of));
        string details = result.Details is null ? "" : result.Details + "\n";
        return $"{heading}\n{checks}\n{details}";
    }

    public static string Of(CheckResult check)
    {
        string table = check.Rows.Count == 0 ? "" : Tables.Convergence(check).ToText("    ");
        string conclusion = Table.Plain(Tables.Conclusion(check));
        return $"\n  {Table.Plain(check.Name)}\n  {Tables.Basis(check)}\n{table}  {conclusion}\n";
    }
}
