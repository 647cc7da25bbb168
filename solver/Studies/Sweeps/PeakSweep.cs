namespace SurfaceModes.Studies;

/// <summary>The peaks of the extinction along a sweep.</summary>
/// <param name="solve">Gives one shape's spectrum.</param>
internal sealed class PeakSweep(SweptShapes shapes, Func<Particle, Action<Note>, SolvedSpectrum> solve)
{
    // Empirical. Each of these counts as a distance of 1: this change in ln λ, and this in the height's logarithm.
    private const double UnitOfPlace = 0.1;
    private const double UnitOfHeight = 2;
    private const double Furthest = 4;

    private static readonly string[] Columns =
    [
        "peak",
        "wavelength_nm",
        "extinction_nm2",
        "width_nm",
        "error_estimate",
        "error_bound",
    ];

    public SweepTable Run(Action<int, int> progress, Action<Note> tell)
    {
        var steps = shapes.Solve(Solve, progress, tell);
        (int Index, Found Found)[] valid =
        [
            .. from step in steps where step.Result is not null select (step.Index, step.Result),
        ];
        SpectralPeak[][] peaks = [.. valid.Select(each => each.Found.Spectrum.Peaks())];
        int[][] branches = Nearest.Branches([.. peaks.Select(own => own.Length)], LinksOf(peaks));

        var rows =
            from k in Enumerable.Range(0, valid.Length)
            let found = valid[k].Found
            from peak in peaks[k].Index()
            let bound = found.Bounds[found.Spectrum.IndexOf(peak.Item)]
            select new SweepRow(
                valid[k].Index,
                branches[k][peak.Index],
                [peak.Item.WavelengthNm, peak.Item.ExtinctionNm2, peak.Item.WidthNm, found.ErrorEstimate, bound]
            );
        return new(shapes, Columns, SweepTable.Renumbered(rows), [.. steps.Select(step => step.Problem)])
        {
            Failed = valid.Any(each => each.Found.Failed),
            ErrorEstimate = valid.Max(each => ErrorFigure.Size(each.Found.ErrorEstimate)),
            Warnings = [.. WarningsOf(valid)],
            Spectra = [.. steps.Select(step => step.Result?.Spectrum)],
        };
    }

    // A peak is expected to move as it did in the step before.
    private static int?[][] LinksOf(SpectralPeak[][] peaks)
    {
        var links = new int?[peaks.Length - 1][];
        for (int k = 0; k < links.Length; k++)
        {
            double Distance(int a, int b)
            {
                var (own, next) = (peaks[k][a], peaks[k + 1][b]);
                int before = k == 0 ? -1 : Array.IndexOf(links[k - 1], a);
                double expected =
                    own.WavelengthNm * (before < 0 ? 1 : own.WavelengthNm / peaks[k - 1][before].WavelengthNm);
                return Math.Abs(Math.Log(next.WavelengthNm / expected)) / UnitOfPlace
                    + Math.Abs(Math.Log(next.ExtinctionNm2 / own.ExtinctionNm2)) / UnitOfHeight;
            }

            links[k] = Nearest.Pairs(peaks[k].Length, peaks[k + 1].Length, Distance, Furthest);
        }

        return links;
    }

    // Warnings that start alike differ only in their figures, so the first and the last shape speak for the rest.
    private IEnumerable<string> WarningsOf((int Index, Found Found)[] valid)
    {
        const int start = 20;
        var all = valid.SelectMany(each => each.Found.Warnings, (each, text) => (each.Index, Text: text));
        return from alike in all.GroupBy(each => each.Text[..Math.Min(start, each.Text.Length)])
            from each in new[] { alike.First(), alike.Last() }.DistinctBy(each => each.Text)
            select Invariant($"For {alike.Count()} of the shapes, as at {shapes.InWords(each.Index)}: {each.Text}");
    }

    // Only the numbers are kept, since a response holds its operator.
    private (Found, string?) Solve(Particle particle, Action<Note> tell)
    {
        var result = solve(particle, tell);
        var solved = result.Solved;
        string? none = result.Spectrum.Peaks().Length == 0 ? "There is no peak inside this range." : null;
        return (
            new(result.Spectrum, result.ErrorBounds, solved.ErrorEstimate, solved.Failed, result.Warnings),
            solved.Shortfall ?? none
        );
    }

    private sealed record Found(
        Spectrum Spectrum,
        IReadOnlyList<double?> Bounds,
        double ErrorEstimate,
        bool Failed,
        IReadOnlyList<string> Warnings
    );
}
