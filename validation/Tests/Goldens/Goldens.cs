namespace SurfaceModes.Tests;

/// <summary>Every golden in golden/, by name, with what compares it.</summary>
internal static class Goldens
{
    private const string FullSuffix = "-full";
    private const int SmoothParticles = 10;

    public static Dictionary<string, Func<Task<CaseResult>>> All { get; } =
        new(PaperEnsembles.Small.Studies.Keys.Select(EntryOf))
        {
            [SpheroidsAcrossDegrees.Name] = SpheroidsAcrossDegrees.Compare,
            [ChainsAcrossDegrees.Name] = ChainsAcrossDegrees.Compare,
        };

    public static IEnumerable<string> Unused() =>
        Golden.Unused(
            Golden.Folder,
            All.Keys.Concat(PaperEnsembles.Full.Studies.Keys.Select(name => name + FullSuffix))
        );

    private static KeyValuePair<string, Func<Task<CaseResult>>> EntryOf(string name) => new(name, () => Compare(name));

    private static async Task<CaseResult> Compare(string name)
    {
        var sizes = BuiltInResults.Sizes;
        var study = sizes.Studies[name];
        var summary = sizes[name];
        var runs = sizes.AcrossDegrees(name);
        var method = study.Method.Method == Method.Auto ? Method.Boundary : study.Method.Method;

        // These pass no threshold, so they are held tightly and catch what the allowance for a flipped case would hide.
        double Smooth(int index) => study.Draw(index).SolveAt(new(method, 7)).Polarizability(Particles.Lossy).Norm;

        var stored = new
        {
            summary.Format,
            Smooth = Enumerable.Range(0, SmoothParticles).Select(Smooth).ToArray(),
            Summary = summary,
            AcrossDegrees = runs.Select(run => new
            {
                run.Degree,
                run.Summary.Accepted,
                run.Summary.AcceptanceError,
                run.Summary.Largest,
            }),
        };

        // The fewer cases a row has, the more one of them can move it.
        long AcceptedAt(string field) =>
            runs.Where((_, row) => field.StartsWith(Invariant($"across_degrees[{row}]"), StringComparison.Ordinal))
                .Select(run => run.Summary.Accepted)
                .FirstOrDefault(summary.Accepted);

        string file = name + (sizes == PaperEnsembles.Full ? FullSuffix : "");
        string title = $"The statistics of {name}, their tables across N and their histograms are unchanged.";
        var result = await Golden.Compare(Golden.Folder, file, title, stored, field =>
            EnsembleTolerance.Of(field, AcceptedAt(field))
        );
        return result with { Name = "golden-" + file };
    }
}
