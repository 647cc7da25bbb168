namespace SurfaceModes.Harness;

/// <summary>A case as plain text, for a terminal and for a failing test.</summary>
internal static class TextReport
{
    public static string Of(CaseResult result) =>
        $"{Table.Plain($"{result.Name}: {result.Title}")}\n" + (result.Checks.Count == 0 ? $"  FAIL: {Tables.NoChecks}\n\n" : string.Concat(result.Checks.Select(Of)) + "\n")
        + (result.Details is { } details ? details + "\n" : "");

    public static string Of(CheckResult check) =>
        $"\n  {Table.Plain(check.Name)}\n  {Tables.Basis(check)}\n{Tables.Convergence(check).ToText("    ")}  {Table.Plain(Tables.Conclusion(check))}\n";
}
