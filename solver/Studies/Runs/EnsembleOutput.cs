using System.Globalization;
using System.Text;

namespace SurfaceModes.Studies;

/// <summary>The files that a finished study leaves for its reader.</summary>
internal static class EnsembleOutput
{
    private const string Resonances = "resonances.csv", Report = "report.html", SummaryName = "summary.json";

    public static IReadOnlyList<string> FileNames { get; } = [Resonances, Report, SummaryName];

    public static Summary Write(string folder, Study study, Shard shard, IEnumerable<ParticleResult> results)
    {
        var summary = Summary.Of(study, shard, results);
        OutputFile.Write(Path.Combine(folder, Resonances), writer => WriteResonances(writer, study, results));
        OutputFile.Write(Path.Combine(folder, Report), EnsembleReport.ToHtml(study, summary));
        OutputFile.Write(Path.Combine(folder, SummaryName), Json.Write(summary));
        return summary;
    }

    private static void WriteResonances(TextWriter writer, Study study, IEnumerable<ParticleResult> results)
    {
        writer.WriteLine("particle,field,eps,polarizability,angle,largest,accepted,flagged,e1,e2,degree,error_estimate,field_x,field_y,field_z,format");
        static double? Known(double value) => double.IsNaN(value) ? null : value;
        var rows = new StringBuilder();
        foreach (var result in results)
        {
            var fields = study.FieldsOf(result.Index);
            foreach (var (k, outcome) in result.Cases.Index())
            {
                var largest = outcome.Largest;
                string ofCase = Invariant($"{result.Degree},{Known(result.ErrorEstimate)},{fields[k].X},{fields[k].Y},{fields[k].Z},{ResultFolder.Format}\n");
                foreach (var peak in outcome.Resonances)
                {
                    rows.Append(CultureInfo.InvariantCulture, $"{result.Index},{k},{peak.Eps},{peak.Polarizability},{peak.Angle},")
                        .Append(CultureInfo.InvariantCulture, $"{(peak.Eps == largest.Eps ? 1 : 0)},{(outcome.Accepted ? 1 : 0)},{(result.Flagged ? 1 : 0)},{Known(peak.E1)},{Known(peak.E2)},{ofCase}");
                }
            }

            writer.Write(rows);
            rows.Clear();
        }
    }
}
