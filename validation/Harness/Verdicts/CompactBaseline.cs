using System.Text.Json;

namespace SurfaceModes.Harness;

/// <summary>
/// A certificate cut down to what a comparison needs, with one check on each line so that its diff can be reviewed.
/// </summary>
internal static class CompactBaseline
{
    private const int Format = 1;
    private const string Kind = "baseline";

    // A comparison allows an error 5%.
    private const int ErrorDigits = 3;

    public static bool IsOne(JsonElement root) =>
        root.TryGetProperty("kind", out var kind) && kind.ValueKind == JsonValueKind.String && kind.GetString() == Kind;

    public static string Write(Certificate certificate)
    {
        var cases = certificate.Cases.OrderBy(result => result.Name, StringComparer.Ordinal).Select(Lines);
        return Invariant($"{{\"format\":{Format},\"kind\":\"{Kind}\",\"cases\":[\n{string.Join(",\n", cases)}\n]}}\n");
    }

    public static Certificate Read(JsonElement root, string path)
    {
        var stored = Json.Convert<StoredRun>(root, path, "a baseline");
        if (stored.Format != Format)
        {
            throw new InputException(
                Invariant($"{path}: this release reads baselines of format {Format}. Use a newer surfmodes.")
            );
        }

        if (!stored.Cases.All(IsWhole))
            throw new InputException($"{path}: this is not a baseline, or it is damaged. A list is incomplete.");
        return Certificate.Of(stored.Cases.Select(Restored));
    }

    private static bool IsWhole(StoredCase? stored) =>
        stored is not null && stored.Checks.All(check => check is not null && check.IsWhole());

    private static string Lines(CaseResult result)
    {
        var heading = new Heading(result.Name, result.Section, result.Seed, result.Claim?.Status, result.ShapeToml);
        var checks = result.Checks.Select(check => "  " + Json.Line(Stored(check, result)));
        return $"{{\"case\":{Json.Line(heading)},\"checks\":[\n{string.Join(",\n", checks)}]}}";
    }

    private static StoredCheck Stored(CheckResult check, CaseResult result)
    {
        var named = new StoredCheck(check.Quantity, check.Method, check.Origin, check.Verdict, check.Tolerance)
        {
            PairedBy = check.PairedBy,
        };

        // On another processor one particle of an ensemble can cross a threshold. The goldens allow for that.
        bool isRange = check.Origin == Origin.Stated;
        if (isRange && result.Seed is not null)
            return named with { Band = check.Band };

        return named with
        {
            Degrees = [.. check.Rows.Select(row => row.Resolution)],
            Errors = [.. check.Rows.Select(row => Numbers.Significant(row.Error, ErrorDigits))],
            Floor = check.Floor,
            Band = check.Band,
            Values = isRange ? [.. check.Rows.Select(row => row.Values.FirstOrDefault(double.NaN))] : null,
            Rate = check.Requirement?.Rate,
            Expected = check.Requirement?.Expected,
            LimitError = check.Requirement?.LimitError,
            Uncertainty = check.Uncertainty,
            Settings = check.Settings,
            Reference = check.Reference,
        };
    }

    private static CaseResult Restored(StoredCase stored) =>
        new(stored.Case.Name, stored.Case.Section, "", "", [.. stored.Checks.Select(Restored)])
        {
            Seed = stored.Case.Seed,
            Claim = stored.Case.Status is { } status ? new(status, "") : null,
            ShapeToml = stored.Case.Shape,
        };

    private static CheckResult Restored(StoredCheck stored)
    {
        Row RowAt(int degree, int index)
        {
            double[] values = stored.Values is { } all ? [all[index]] : [];
            string shown = values is [var value] ? Numbers.Rounded(value, Band.ShownDigits) : "-";
            return new(
                degree,
                shown,
                stored.Band?.Describe() ?? "-",
                stored.Errors?[index] ?? double.NaN,
                null,
                null,
                null,
                values
            );
        }

        var expected = stored.Expected ?? Convergence.Converged;
        return CheckResult.Unrun(stored.Quantity, stored.Method, expected, "") with
        {
            PairedBy = stored.PairedBy,
            Origin = stored.Origin,
            Verdict = stored.Verdict,
            Tolerance = stored.Tolerance,
            IsVerdictOnly = stored.Degrees is null,
            Rows = [.. (stored.Degrees ?? []).Select(RowAt)],
            Floor = stored.Floor ?? 0,
            Band = stored.Band,
            Requirement = stored.Rate is { } rate
                ? new(stored.Tolerance, rate, expected, null, stored.LimitError)
                : null,
            Uncertainty = stored.Uncertainty,
            Settings = stored.Settings,
            Reference = stored.Reference ?? [],
        };
    }

    private sealed record StoredRun(int Format, StoredCase[] Cases);

    private sealed record StoredCase(Heading Case, StoredCheck[] Checks);

    private sealed record Heading(
        string Name,
        Section Section,
        long? Seed = null,
        ClaimStatus? Status = null,
        string? Shape = null
    );

    /// <summary>With no degrees, only its verdict and its range are held.</summary>
    private sealed record StoredCheck(string Quantity, string Method, Origin Origin, Verdict Verdict, double Tolerance)
    {
        public string? PairedBy { get; init; }

        public int[]? Degrees { get; init; }

        public double[]? Errors { get; init; }

        public double? Floor { get; init; }

        public Band? Band { get; init; }

        /// <summary>The value at each degree, for a check that holds it to a range.</summary>
        public double[]? Values { get; init; }

        public double? Rate { get; init; }

        public Convergence? Expected { get; init; }

        public double? LimitError { get; init; }

        public double? Uncertainty { get; init; }

        public string? Settings { get; init; }

        public double[]? Reference { get; init; }

        public bool IsWhole()
        {
            if (Degrees is null)
                return Origin == Origin.Stated && Errors is null;
            return Errors?.Length == Degrees.Length && (Values is null || Values.Length == Degrees.Length);
        }
    }
}
