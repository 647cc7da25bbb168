namespace SurfaceModes.Harness;

/// <summary>How one check differs from its earlier self. Accuracy can be lost inside the tolerance.</summary>
internal sealed record CheckChange(Change Change, string Detail)
{
    // Another processor moves an ill-conditioned row's error by far less than this.
    private const double Margin = 1.05;

    /// <summary>Null if it differs by round-off at most.</summary>
    public static CheckChange? Between(CheckInCase before, CheckInCase after)
    {
        var old = before.Check;
        var now = after.Check;
        if (old.IsVerdictOnly || now.IsVerdictOnly)
            return BetweenVerdicts(before, after);

        string states = $"was {State(old)}, is {State(now)}";
        string basis = string.Join("; ", Basis.Changes(before, after));
        if (now.Verdict > old.Verdict)
            return new(Change.Worse, $"the verdict: {states}" + (basis == "" ? "" : $"; changed: {basis}"));
        if (now.Reference.Length < old.Reference.Length)
        {
            return new(
                Change.Missing,
                Invariant($"values: there were {old.ValueCount}, and there are {now.ValueCount}")
            );
        }

        if (basis != "")
            return new(Change.Changed, basis);
        if (Loss(old, now) is { } loss)
            return new(Change.Worse, loss.Describe(old, now));
        if (now.Rows.Count < old.Rows.Count)
            return new(Change.Missing, Invariant($"rows: there were {old.Rows.Count}, and there are {now.Rows.Count}"));

        if (old.Rows.Count > 0 && !Resolutions(old).Intersect(Resolutions(now)).Any())
            return new(Change.Changed, $"the resolutions, of which none is the same: {states}");

        if (now.Verdict < old.Verdict)
            return new(Change.Better, $"the verdict: {states}");
        return Loss(now, old) is { } gain ? new(Change.Better, gain.Describe(old, now)) : null;
    }

    /// <summary>The resolutions at which the error has grown.</summary>
    public static IEnumerable<int> WorseRows(CheckResult old, CheckResult now) =>
        from was in old.Rows
        join row in now.Rows on was.Resolution equals row.Resolution
        where Grew(was.Error, row.Error, LowerFloor(old, now))
        select row.Resolution;

    private static CheckChange? BetweenVerdicts(CheckInCase before, CheckInCase after)
    {
        string verdicts = $"the verdict: was {before.Check.Verdict.Word()}, is {after.Check.Verdict.Word()}";
        if (after.Check.Verdict > before.Check.Verdict)
            return new(Change.Worse, verdicts);
        if (Basis.RoughChanges(before, after).ToArray() is [_, ..] changes)
            return new(Change.Changed, string.Join("; ", changes));
        return after.Check.Verdict < before.Check.Verdict ? new(Change.Better, verdicts) : null;
    }

    private static IEnumerable<int> Resolutions(CheckResult check) => check.Rows.Select(row => row.Resolution);

    private static double FinestError(CheckResult check) => check.Finest?.Error ?? double.NaN;

    private static string State(CheckResult check)
    {
        string error = $"{Numbers.Magnitude(FinestError(check))} of {Numbers.Magnitude(check.Tolerance)}";
        string limit = check.Limit is null ? "" : $" and a limit {Numbers.Magnitude(check.Limit.Error)} off";
        return $"{check.Verdict.Word()} with {error}{limit}";
    }

    // A raised floor must not hide a loss.
    private static double LowerFloor(CheckResult old, CheckResult now) => Math.Min(old.Floor, now.Floor);

    private static Place? Loss(CheckResult old, CheckResult now)
    {
        double floor = LowerFloor(old, now);
        if (!IsAsGoodOnEveryRow(old, now, floor) && LimitGrew(old, now, floor))
            return new("the extrapolated limit", State);
        if (Grew(FinestError(old), FinestError(now), floor))
            return new("the finest error", State);
        if (WorseRows(old, now).ToArray() is not [int resolution, ..])
            return null;

        string ErrorThere(CheckResult check) =>
            Numbers.Magnitude(check.Rows.First(row => row.Resolution == resolution).Error);
        return new(Invariant($"the error at {resolution}"), ErrorThere);
    }

    // A limit is only fitted, so it cannot outweigh the rows that it was fitted to.
    private static bool IsAsGoodOnEveryRow(CheckResult old, CheckResult now, double floor)
    {
        bool IsAsGood(Row was) =>
            now.Rows.Any(row => row.Resolution == was.Resolution && row.Error <= was.Error + floor);

        return old.Rows.All(IsAsGood);
    }

    // A bias can cancel the error of the meshes, so that only the limit shows it. On other meshes the limit may
    // move by its uncertainty. Values with no limit are as good as their finest row.
    private static bool LimitGrew(CheckResult old, CheckResult now, double floor)
    {
        if (old.Limit is not { } was)
            return now.Limit is { } found && Grew(FinestError(old), found.Error, floor + found.Uncertainty);
        if (now.Limit is not { } limit)
            return Grew(was.Error, FinestError(now), floor + was.Uncertainty);

        bool sameMeshes = Resolutions(old).SequenceEqual(Resolutions(now));
        return Grew(was.Error, limit.Error, sameMeshes ? floor : floor + limit.Uncertainty);
    }

    private static bool Grew(double old, double now, double floor) =>
        double.IsFinite(old) && !(now <= Margin * old + floor);

    /// <summary>Where two tables differ, and what a table has there.</summary>
    private sealed record Place(string Name, Func<CheckResult, string> ValueIn)
    {
        public string Describe(CheckResult old, CheckResult now) => $"{Name}: was {ValueIn(old)}, is {ValueIn(now)}";
    }
}
