namespace SurfaceModes.Harness;

/// <summary>One thing that failed or got worse, with all that a reader needs to follow it up.</summary>
/// <param name="Case">Null if the case is only in the baseline.</param>
internal sealed record Failing(CaseResult? Case, string Heading, string Cause)
{
    public CheckResult? Check { get; init; }

    /// <summary>The check as the baseline has it.</summary>
    public CheckResult? Before { get; init; }

    /// <summary>Lines to show as they are.</summary>
    public string? Details { get; init; }

    /// <summary>What the case establishes, and what this check is held to.</summary>
    public string Context
    {
        get
        {
            string?[] sentences = [Case?.Title, Check is null ? null : Tables.Basis(Check)];
            return string.Join(' ', sentences.Where(sentence => !string.IsNullOrEmpty(sentence)));
        }
    }

    public Table? Table
    {
        get
        {
            if (Check is not { Rows.Count: > 0 })
                return null;
            return Before is { Rows.Count: > 0 } ? Tables.BeforeAndAfter(Before, Check) : Tables.Convergence(Check);
        }
    }

    /// <summary>One for each check that failed. The last brings the case's details.</summary>
    public static IEnumerable<Failing> FailuresOf(CaseResult result)
    {
        if (result.Checks.Count == 0)
            return [new(result, result.Name, $"FAIL: {Tables.NoChecks}") { Details = result.Details }];

        CheckResult[] failed = [.. result.Checks.Where(check => check.Verdict == Verdict.Fail)];
        return failed.Select(
            (check, index) =>
                new Failing(result, $"{result.Name}: {check.Name}", Tables.Conclusion(check))
                {
                    Check = check,
                    Details = index == failed.Length - 1 ? result.Details : null,
                }
        );
    }

    /// <summary>What was lost since the baseline. A new check that fails is among the failures already.</summary>
    public static IEnumerable<Failing> LossesOf(Certificate certificate)
    {
        var cases = certificate.Cases.ToLookup(result => result.Name);
        var losses = certificate.Baseline?.Differences.Where(each => each.IsLoss && each.Change != Change.New) ?? [];
        foreach (var ofCase in losses.GroupBy(loss => loss.Case))
        {
            if (cases[ofCase.Key].FirstOrDefault() is not { } result)
            {
                string count = Certificate.Counted(ofCase.Count(), "check");
                yield return new(
                    null,
                    ofCase.Key,
                    $"MISSING: the baseline has {count} of this case, which was not run."
                );
                continue;
            }

            foreach (var loss in ofCase)
            {
                string cause = $"{Names.Of(loss.Change).ToUpperInvariant()}: {loss.Detail}.";
                yield return new(result, $"{loss.Case}: {loss.Check}", cause)
                {
                    Check = loss.After,
                    Before = loss.Before,
                };
            }
        }
    }
}
