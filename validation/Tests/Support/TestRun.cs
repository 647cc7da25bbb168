namespace SurfaceModes.Tests;

/// <summary>What one <c>dotnet test</c> ran, as far as its report must say.</summary>
/// <param name="Classes">The class of each test that was chosen.</param>
/// <param name="IsWhole">Whether no filter left any test out.</param>
internal sealed record TestRun(string[] Classes, bool IsWhole)
{
    private const int MostNamed = 12;

    public int Passed { get; init; }

    public int Failed { get; init; }

    /// <summary>A filtered run must not replace the report of a whole one.</summary>
    public string Folder => Repository.PathTo("artifacts", IsWhole ? "report" : "report-filtered");

    /// <summary>The run's tables, with what it must say of the tests that have none.</summary>
    public Certificate Completed(Certificate tables)
    {
        // The report never says PASS for a run in which some test failed.
        bool hidesAFailure =
            Failed > 0 && tables.Cases.All(result => result.Passed) && tables.Baseline?.Passed != false;
        bool hasNoTables = tables.Cases.Count == 0;
        return tables with
        {
            Cases = hidesAFailure || hasNoTables ? [OtherTests(), .. tables.Cases] : tables.Cases,
            Baseline = hasNoTables ? null : tables.Baseline,
            Note = IsWhole ? null : $"A filter chose {Chosen()}. No other test was run.",
        };
    }

    private string Chosen()
    {
        string[] names = [.. Classes.Distinct().Order(StringComparer.Ordinal)];
        string rest = names.Length > MostNamed ? Invariant($" and {names.Length - MostNamed} more classes") : "";
        return $"{Certificate.Counted(Classes.Length, "test")}, of {string.Join(", ", names.Take(MostNamed))}{rest}";
    }

    private CaseResult OtherTests()
    {
        var failures = ClaimChecks.AtMost("tests that failed", 0, [0], _ => Passed + Failed > 0 ? Failed : double.NaN);
        string counts = Invariant($"{Passed} passed and {Failed} failed");
        return new(
            "other-tests",
            Section.Cases,
            $"Of the tests that were run, {counts}. See the output of dotnet test.",
            "The test run.",
            [failures with { Method = "dotnet test", Evidence = Evidence.Regression }]
        );
    }
}
