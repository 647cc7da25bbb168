namespace SurfaceModes.Harness;

/// <summary>
/// One of the paper's ensembles: a table across N for each statistic, on the same particles. The last row is held to
/// an independent program's figure.
/// </summary>
internal sealed class EnsembleCase(string name, PaperEnsembles ensembles)
{
    // Two sound programs differ by more in one comparison of 16,000.
    private const int Errors = 4;

    private readonly Method method = ensembles.Studies[name].Method.Method;
    private readonly (int Degree, Summary Summary)[] runs = ensembles.AcrossDegrees(name);

    // What the filter accepts changes with N, so its statistics are those of one scheme and do not converge.
    private bool IsFiltered => method == Method.Projection;

    public CaseResult Run()
    {
        var last = runs[^1].Summary;
        string particles = Invariant($"The first {last.Particles} of the paper's {name.Split('-')[0]}");
        string solved = Invariant($"in {last.Cases} cases by {last.Method}");
        string claim = Invariant(
            $"have the statistics of an independent program, within {Errors} combined standard errors"
        );
        return new(
            name,
            Section.Ensembles,
            $"{particles}, {solved}, {claim}.",
            "A separate numpy program that shares no code with this project, on 2,500 spheres × 5 fields and 4,000 "
                + "spheroids. The statistics are of each case's largest resonance, and every row is of the same "
                + $"particles. {EnsembleStatistic.OurShare}",
            [.. EnsembleStatistic.All.Select(TableOf)]
        )
        {
            Seed = last.Seed,
        };
    }

    private CheckResult TableOf(EnsembleStatistic statistic)
    {
        Measured[] ours = [.. runs.Select(run => statistic.Ours(run.Summary))];
        var independent = statistic.Independent(OutsideFigures.Rows[name], runs[^1].Summary);

        // A figure that is exact, such as that every case is accepted, leaves no room.
        double margin = independent.Error == 0 ? 0 : Errors * double.Hypot(independent.Error, ours[^1].Error);
        var band = new Band(independent.Value - margin, independent.Value + margin, BandSource.Outside);
        Row RowOf(Measured measured, int index)
        {
            var shown = new ShownEntry(Numbers.Rounded(measured.Value, Band.ShownDigits), band.Describe());
            var row = Row.Of(runs[index].Degree, shown, band.DistanceOutside(measured.Value), [measured.Value]);
            return row with { StandardError = measured.Error };
        }

        var (convergence, reason) = Judge(ours, band);
        return new(
            statistic.Name,
            Names.Of(method),
            Origin.Stated,
            IsFiltered ? Evidence.SameScheme : Evidence.Agreement,
            Tolerance: 0,
            Floor: 0,
            convergence == Convergence.Matches ? Verdict.Pass : Verdict.Fail,
            convergence,
            reason,
            Rate: null,
            Reference: [0],
            [.. ours.Select(RowOf)]
        )
        {
            Band = band,
            Independent = independent,
        };
    }

    private (Convergence, string Reason) Judge(Measured[] ours, Band band)
    {
        if (!double.IsFinite(band.Width) || !ours.All(row => double.IsFinite(row.Value + row.Error)))
            return (Convergence.Invalid, "a value or its standard error is missing or not a finite number");

        string figure = Invariant($"{Errors} combined standard errors of the independent figure");
        if (band.DistanceOutside(ours[^1].Value) > 0)
            return (Convergence.Differs, $"the last row is not within {figure}");
        if (IsFiltered)
            return (Convergence.Matches, $"the last row is within {figure}");

        // A statistic that still moves by more than its standard error has a bias that the error does not show.
        return Math.Abs(ours[^1].Value - ours[^2].Value) <= ours[^1].Error
            ? (Convergence.Matches, $"the last row is within {figure}, and within its own of the row before")
            : (Convergence.TooSlow, "the last row is more than its standard error from the row before");
    }
}
