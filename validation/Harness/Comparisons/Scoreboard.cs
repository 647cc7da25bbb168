namespace SurfaceModes.Harness;

/// <summary>A column of the scoreboard: another solver, or one of our methods.</summary>
/// <param name="File">Its certificate's path.</param>
internal sealed record Entrant(string Name, string File, Certificate Certificate);

/// <summary>How one solver fared on one case.</summary>
/// <param name="Checks">None if it declined the case.</param>
/// <param name="IsPartial">Whether something of the case was not given, not asked or not graded.</param>
internal sealed record Score(Entrant Entrant, CheckResult[] Checks, ErrorCurve[] Curves, bool IsPartial);

/// <summary>A row of the scoreboard.</summary>
internal sealed record ScoredCase(string Name, string? Shape, List<Score> Scores);

/// <summary>Several certificates, case by solver.</summary>
internal sealed class Scoreboard
{
    private readonly List<Entrant> entrants = [];
    private readonly List<ScoredCase> cases = [];

    /// <exception cref="InputException">A file is no certificate, or has no case.</exception>
    public Scoreboard(IEnumerable<string> paths)
    {
        foreach (string path in paths.DistinctBy(Path.GetFullPath))
            Add(path, Certificate.Read(path));
    }

    public IReadOnlyList<Entrant> Entrants => entrants;

    /// <summary>Those that most certificates have come first.</summary>
    public ScoredCase[] Cases =>
        [.. cases.OrderByDescending(row => row.Scores.DistinctBy(score => score.Entrant.File).Count())];

    private static bool IsOfAPeer(CheckResult check) => check.Method == PeerTable.Method;

    // Of two checks of one quantity, the longer.
    private static ErrorCurve[] CurvesOf(IEnumerable<CheckResult> checks)
    {
        var curves = checks.OrderByDescending(check => check.Rows.Count).SelectMany(ErrorCurve.Of);
        return [.. curves.DistinctBy(curve => curve.Quantity)];
    }

    private void Add(string path, Certificate certificate)
    {
        // The paper's claims and the ensembles are about no one shape.
        CaseResult[] results = [.. certificate.Cases.Where(result => result.Section == Section.Cases)];
        if (results.All(result => result.Checks.Count == 0) && certificate.Unsupported.Count == 0)
            throw new InputException($"{path}: this certificate has no checks of a case. Leave it out.");

        Dictionary<string, Entrant> known = [];
        Entrant EntrantOf(string name)
        {
            if (!known.TryGetValue(name, out var entrant))
                known[name] = entrant = NewEntrant(name, path, certificate);
            return entrant;
        }

        string peer = certificate.Solver ?? path;
        foreach (var result in results)
        {
            foreach (var checks in result.Checks.GroupBy(check => IsOfAPeer(check) ? peer : $"our {check.Method}"))
            {
                bool isPartial = checks.Any(IsOfAPeer) && result.Details is not null;
                var score = new Score(EntrantOf(checks.Key), [.. checks], CurvesOf(checks), isPartial);
                RowOf(result.Name, result.ShapeToml).Scores.Add(score);
            }
        }

        foreach (var declined in certificate.Unsupported)
            RowOf(declined.Name, shape: null).Scores.Add(new(EntrantOf(peer), [], [], IsPartial: false));
    }

    private Entrant NewEntrant(string name, string path, Certificate certificate)
    {
        bool isTaken = entrants.Exists(other => other.Name == name);
        entrants.Add(new(isTaken ? $"{name} ({path})" : name, path, certificate));
        return entrants[^1];
    }

    // Two shapes under one name are two cases. A certificate of format 1 does not have the shape.
    private ScoredCase RowOf(string name, string? shape)
    {
        string title = name;
        for (int number = 2; ; number++)
        {
            int place = cases.FindIndex(row => row.Name == title);
            if (place < 0)
            {
                cases.Add(new(title, shape, []));
                return cases[^1];
            }

            var row = cases[place];
            if (shape is null || row.Shape is null || row.Shape == shape)
                return cases[place] = row with { Shape = row.Shape ?? shape };
            title = Invariant($"{name} (shape {number})");
        }
    }
}
