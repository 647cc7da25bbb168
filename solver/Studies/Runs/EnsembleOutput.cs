using System.Globalization;
using System.Text;

namespace SurfaceModes.Studies;

/// <summary>The files that a finished study leaves for its reader.</summary>
internal static class EnsembleOutput
{
    private const string Resonances = "resonances.csv", Report = "report.html", SummaryName = "summary.json", SpectrumName = "spectrum.csv";

    private const int CasesAtOnce = 2000;

    public static IReadOnlyList<string> FileNames { get; } = [Resonances, Report, SummaryName];

    /// <summary>The files that a study would write, and that must therefore not be someone else's.</summary>
    public static IEnumerable<string> FileNamesOf(Study study) => study.Light is null ? FileNames : FileNames.Append(SpectrumName);

    public static Summary Write(string folder, Study study, Shard shard, IEnumerable<ParticleResult> results)
    {
        var table = Task.Factory.StartNew(() => OutputFile.Write(Path.Combine(folder, Resonances), writer => WriteResonances(writer, study, results)), TaskCreationOptions.LongRunning);
        var summary = Summary.Of(study, shard, results);
        string page = EnsembleReport.ToHtml(study, summary), json = Json.Write(summary);
        table.GetAwaiter().GetResult();
        OutputFile.Write(Path.Combine(folder, Report), page);
        if (summary.Spectrum is { } spectrum)
            OutputFile.Write(Path.Combine(folder, SpectrumName), spectrum.Mean.ToCsv("standard_error_nm2", i => spectrum.StandardError[i]));
        OutputFile.Write(Path.Combine(folder, SummaryName), json);
        return summary;
    }

    private static void WriteResonances(TextWriter writer, Study study, IEnumerable<ParticleResult> results)
    {
        writer.WriteLine("particle,field,eps,polarizability,angle,largest,accepted,flagged,e1,e2,degree,error_estimate,field_x,field_y,field_z,format");

        // Writing numbers out is a good part of a study with many fields, so every core does it.
        foreach (var chunk in results.Chunk(1 + CasesAtOnce / study.Fields))
        {
            foreach (var rows in chunk.AsParallel().AsOrdered().Select(result => Rows(result, study.FieldsOf(result.Index))))
                writer.Write(rows);
        }
    }

    private static StringBuilder Rows(ParticleResult result, Vector3D[] fields)
    {
        static string Known(double value) => double.IsNaN(value) ? "" : value.ToString("G7", CultureInfo.InvariantCulture);
        var rows = new StringBuilder();
        foreach (var (k, outcome) in result.Cases.Index())
        {
            var largest = outcome.Largest;
            string ofCase = string.Create(CultureInfo.InvariantCulture, $"{result.Degree},{Known(result.ErrorEstimate)},{fields[k].X},{fields[k].Y},{fields[k].Z},{ResultFolder.Format}\n");
            foreach (var peak in outcome.Resonances)
            {
                rows.Append(CultureInfo.InvariantCulture, $"{result.Index},{k},{peak.Eps},{peak.Polarizability},{peak.Angle},")
                    .Append(CultureInfo.InvariantCulture, $"{(peak.Eps == largest.Eps ? 1 : 0)},{(outcome.Accepted ? 1 : 0)},{(result.Flagged ? 1 : 0)},{Known(peak.E1)},{Known(peak.E2)},{ofCase}");
            }
        }

        return rows;
    }
}
