namespace SurfaceModes.Harness;

/// <summary>The arguments of <c>certify</c>.</summary>
internal sealed class SuiteOptions
{
    /// <summary>The relative error that another solver is allowed by default.</summary>
    public const double PeerTolerance = PeerGrader.DefaultTolerance;

    /// <summary>Where the reports go by default.</summary>
    public const string DefaultFolder = "surfmodes-report";

    /// <summary>Files, folders and built-in names. None means every built-in check.</summary>
    public IReadOnlyList<string> Places { get; init; } = [];

    /// <summary>Where the reports go.</summary>
    public string Folder { get; init; } = DefaultFolder;

    /// <summary>Another solver's results, to grade in place of ours.</summary>
    public string? Results { get; init; }

    /// <summary>The command of another solver, to run and grade in place of ours.</summary>
    public string? Solver { get; init; }

    /// <summary>The sizes of that solver's meshes.</summary>
    public int[]? Triangles { get; init; }

    /// <summary>The seconds that it may take on one mesh.</summary>
    public double? Timeout { get; init; }

    /// <summary>The relative error that another solver is allowed.</summary>
    public double? Tolerance { get; init; }

    /// <summary>An earlier certificate. Any loss against it fails the run.</summary>
    public string? Baseline { get; init; }

    /// <summary>The names of the cases to run and to compare. None means all.</summary>
    public IReadOnlyList<string> Only { get; init; } = [];

    /// <summary>Whether every table is printed.</summary>
    public bool Verbose { get; init; }

    /// <summary>On GitHub, the top of the repository. Each failure is then an annotation too.</summary>
    public string? GitHubWorkspace { get; init; }

    internal bool IsOfAPeer => Results is not null || Solver is not null;

    /// <summary>Where another solver's meshes and requests go.</summary>
    internal string MeshFolder => Path.Combine(Folder, "meshes");

    internal bool Includes(string caseName) => Only.Count == 0 || Only.Contains(caseName);

    /// <summary>The command that runs one case of this run alone.</summary>
    /// <param name="places">What brings the case into a run. A coded check needs nothing.</param>
    internal string RerunOf(string caseName, IReadOnlyList<string> places)
    {
        List<string> words = ["surfmodes", "certify", .. places.Select(ShellWords.AsPath)];
        if (Results is not null)
            words.AddRange(["--results", ShellWords.AsPath(Results)]);
        if (Solver is not null)
            words.AddRange(["--solver", Solver]);
        if (Triangles is not null)
            words.AddRange(["--triangles", string.Join(',', Triangles)]);
        if (Timeout is { } timeout)
            words.AddRange(["--timeout", Numbers.Exact(timeout)]);
        if (Tolerance is { } tolerance)
            words.AddRange(["--tolerance", Numbers.Exact(tolerance)]);
        if (Baseline is not null)
            words.AddRange(["--baseline", ShellWords.AsPath(Baseline)]);
        if (places.Count == 0 || Results is not null || Baseline is not null)
            words.AddRange(["--only", caseName]);
        return ShellWords.Join(words);
    }
}
