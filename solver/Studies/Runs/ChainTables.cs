namespace SurfaceModes.Studies;

/// <summary>The tables that a study of chains leaves.</summary>
internal static class ChainTables
{
    private const string TransmissionName = "transmission.csv";
    private const string DecayName = "decay.csv";
    private const string ChainsName = "chains.csv";

    public static IReadOnlyList<string> FileNames { get; } = [TransmissionName, DecayName, ChainsName];

    public static void Write(string folder, Study study, ChainSummary summary, IEnumerable<ParticleResult> results)
    {
        void Save(string name, string titles, IEnumerable<string> rows) =>
            OutputFile.Write(Path.Combine(folder, name), writer => WriteLines(writer, rows.Prepend(titles)));

        string axis = study.Light is null ? "eps" : "wavelength_nm";
        var profiles = summary.Fields.SelectMany(field =>
            summary.Points.Zip(field.Profiles, (point, profile) => (field.Name, Point: point, Profile: profile))
        );
        Save(
            TransmissionName,
            $"field,{axis},body,ideal,median,median_error,low,high,spread_decades,spread_error,format,"
                + "ideal_error_estimate,error_estimate,resolved",
            profiles.SelectMany(each =>
                each.Profile.Bodies.Select((to, k) => $"{each.Name},{Cells(each.Point, k + 1, to)}")
            )
        );
        Save(
            DecayName,
            $"field,{axis},ideal_decay_length,decay_length,decay_length_error,format,resolved",
            profiles.Select(each => $"{each.Name},{Cells(each.Point, each.Profile)}")
        );
        Save(
            ChainsName,
            "chain,state,degree,error_estimate,to_last_along,to_last_across,format",
            results.Select(result => RowOf(result, study))
        );
    }

    private static void WriteLines(TextWriter writer, IEnumerable<string> lines)
    {
        foreach (string line in lines)
            writer.WriteLine(line);
    }

    private static int Flag(bool? isSet) => isSet == true ? 1 : 0;

    private static string Cells(double point, int body, Transmission to) =>
        Numbers.CsvRow(
            point,
            body,
            to.Ideal,
            to.Median.Value,
            to.Median.StandardError,
            to.Low,
            to.High,
            to.Spread.Value,
            to.Spread.StandardError,
            Summary.NewestFormat,
            to.IdealErrorEstimate,
            to.ErrorEstimate,
            Flag(to.Resolved)
        );

    private static string Cells(double point, ChainProfile profile) =>
        Numbers.CsvRow(
            point,
            profile.IdealDecayLength,
            profile.DecayLength.Value,
            profile.DecayLength.StandardError,
            Summary.NewestFormat,
            Flag(profile.Bodies.All(to => to.Resolved == true))
        );

    private static string RowOf(ParticleResult result, Study study)
    {
        var brief =
            study.Chain is { } chain && result.Chain is { } outcome
                ? outcome.Condensed(chain)
                : new(ChainState.LeftOut, []);

        // An unchecked chain's state and estimate are only those of its particles' resonances.
        bool isUnchecked = result.Chain?.IsUnchecked == true;
        string state = isUnchecked ? "unchecked" : Names.Of(brief.State);
        double? estimate = isUnchecked || double.IsNaN(result.ErrorEstimate) ? null : result.ErrorEstimate;
        double?[] numbers = brief.ToLast is [var along, var across]
            ? [result.Degree, estimate, along, across]
            : new double?[4];
        return Invariant($"{result.Index},{state},{Numbers.CsvRow(numbers)},{Summary.NewestFormat}");
    }
}
