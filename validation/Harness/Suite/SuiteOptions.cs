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

    /// <summary>The relative error that those results are allowed.</summary>
    public double? Tolerance { get; init; }

    /// <summary>An earlier certificate. Any loss against it fails the run.</summary>
    public string? Baseline { get; init; }

    /// <summary>The names of the cases to run and to compare. None means all.</summary>
    public IReadOnlyList<string> Only { get; init; } = [];

    /// <summary>Whether every table is printed.</summary>
    public bool Verbose { get; init; }

    internal bool Includes(string caseName) => Only.Count == 0 || Only.Contains(caseName);

    /// <summary>The command that runs one case of this run alone.</summary>
    /// <param name="places">What brings the case into a run. A coded check needs nothing.</param>
    internal string RerunOf(string caseName, IReadOnlyList<string> places)
    {
        List<string> words = ["surfmodes", "certify", .. places.Select(AsPath)];
        if (Results is not null)
            words.AddRange(["--results", AsPath(Results)]);
        if (Tolerance is { } tolerance)
            words.AddRange(["--tolerance", Numbers.Exact(tolerance)]);
        if (Baseline is not null)
            words.AddRange(["--baseline", AsPath(Baseline)]);
        if (places.Count == 0 || Results is not null || Baseline is not null)
            words.AddRange(["--only", caseName]);
        return string.Join(' ', words.Select(Quoted));
    }

    private static string AsPath(string path) => path.StartsWith('-') ? "./" + path : path;

    // For a POSIX shell, to which nothing between single quotes is special.
    private static string Quoted(string word)
    {
        bool isPlain =
            word != ""
            && word.All(letter =>
                char.IsAsciiLetterOrDigit(letter) || "-_./+".Contains(letter, StringComparison.Ordinal)
            );
        return isPlain ? word : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
    }
}
