namespace SurfaceModes.Harness;

/// <summary>
/// A pass needs evidence. A table passes only if every row has an answer, and a run only if nothing fails and
/// something passes.
/// </summary>
internal static class PassRule
{
    public static Finding NoAnswer { get; } = new(Convergence.Invalid, "a value is missing or not a finite number");

    public static bool HasAnswers(IReadOnlyCollection<double> errors) =>
        errors.Count > 0 && errors.All(double.IsFinite);

    public static bool ShowsAnything(IEnumerable<CaseResult> run) =>
        run.SelectMany(result => result.Checks).Any(check => check.Verdict == Verdict.Pass);

    public static bool Passes(IReadOnlyList<CaseResult> run) => ShowsAnything(run) && run.All(result => result.Passed);
}
