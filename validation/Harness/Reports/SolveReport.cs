using System.Text;
using System.Text.Json;

namespace SurfaceModes.Harness;

/// <summary>What <c>solve</c> prints.</summary>
internal sealed class SolveReport(SolvedParticle solved, Complex[] asked)
{
    private const int Format = 1;

    private const double FaintestInText = 1e-3;
    private const int DigitsNotCovered = 4;
    private const int Width = 100;

    private static readonly string[] Axes = ["x", "y", "z"];

    private readonly IModalResponse response = solved.Response;
    private readonly Complex[] permittivities = Reported(solved.Particle, asked);

    /// <summary>
    /// The permittivities to solve at. Bodies that all have their own need none, so for them any one stands in.
    /// </summary>
    public static Complex[] Reported(Particle particle, Complex[] asked) =>
        asked.Length == 0 && !particle.TakesPermittivity ? [1] : asked;

    /// <summary>For a person: only the digits that the estimate supports.</summary>
    public string ToText()
    {
        string resonances = solved.Particle.WhyNoModes is null ? " the three brightest resonances," : "";
        string covered =
            $"relative: the volume,{resonances} each tensor{(solved.Drive is null ? "" : ", the dipoles together")}";
        List<string> lines =
        [
            Invariant($"method          {solved.Solver.Name}, degree {response.Degree}"),
            $"error estimate  {Numbers.MagnitudeAbove(solved.ErrorEstimate)} ({covered})",
        ];
        if (solved.Particle.Fit is { } fit)
        {
            lines.Add($"  of the solver {Numbers.Magnitude(solved.SolverError)}");
            lines.Add($"  of the fit    {Numbers.Magnitude(solved.FitError)} ({fit.Describe()})");
        }

        lines.Add($"volume          {Numbers.Rounded(response.Volume, DigitsFor(solved.Figures.Volume))}\n");
        if (solved.Particle.Caveat() is { } caveat)
            lines.Add(string.Join('\n', Prose.Wrapped(caveat, Width)) + "\n");
        if (solved.Particle.WhyNoModes is { } cause)
            lines.Add(cause + (permittivities.Length == 0 ? " Give --eps for the polarizability.\n" : "\n"));
        else if (response.BrightModes.Count == 0 && solved.Solver.OwnTolerance(solved.Particle.Arrangement) is not null)
            lines.Add("No modes are listed. With --method patches --degree 4, any outside that range are.\n");
        else
            lines.Add(Invariant($"modes of strength {FaintestInText} or more\n") + Modes().ToText("  "));
        foreach (var (k, permittivity) in permittivities.Index())
        {
            string at = asked.Length == 0 ? "" : $" at eps = {Numbers.Exact(permittivity)}";
            lines.Add($"polarizability{at}\n{Matrix(solved.Figures.Tensors[k], Axes)}");
            if (solved.Drive is { } drive)
            {
                lines.Add(
                    Invariant($"dipoles{at}, with the field {Numbers.Rounded(drive.Field)} on body {drive.Body}\n")
                        + Dipoles(permittivity, solved.Figures.Dipoles[k].Error)
                );
            }
        }

        lines.AddRange(solved.Problem.Sources.SelectMany(Reactions));
        return string.Join('\n', lines);
    }

    // Written by hand: the reflecting serializer would add a tenth of a second to every start.
    /// <summary>For a program: every digit.</summary>
    public string ToJson(bool allModes)
    {
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream))
        {
            json.WriteStartObject();
            json.WriteNumber("format", Format);
            json.WriteString("method", solved.Solver.Name);
            json.WriteNumber("degree", response.Degree);
            json.WriteNumber("volume", response.Volume);
            WriteError(json, "error_estimate", solved.ErrorEstimate);
            WriteMesh(json);
            if (solved.Particle.HasFacets || solved.Particle.Fit is not null)
            {
                json.WriteString(
                    "mesh_surface",
                    Names.Of(solved.Particle.HasFacets ? MeshSurface.Facets : MeshSurface.Smooth)
                );
            }
            if (solved.Particle.Arrangement.Continuum is { } continuum)
                WriteRaw(json, "continuous_spectrum", TomlDocument.List([continuum.From, continuum.To]));

            WriteModes(json, allModes);
            WriteMatrices(json, "polarizability", solved.Figures.Tensors);
            if (solved.Drive is not null)
            {
                WriteObjects(json, "dipoles", permittivities.Zip(solved.Figures.Dipoles), (_, each) =>
                {
                    WriteRows(json, each.First, RowsOf(solved.Dipoles(each.First)));
                    WriteError(json, "error_estimate", each.Second.Error + solved.FitError);
                });
            }

            foreach (var (sources, matrices) in solved.Problem.Sources.Zip(solved.Figures.Reactions))
                WriteMatrices(json, sources.Name, matrices);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(stream.ToArray()) + "\n";
    }

    private static Complex[][] RowsOf(IEnumerable<ComplexVector> rows) =>
        [.. rows.Select(row => new[] { row.X, row.Y, row.Z })];

    private static Complex[][] RowsOf(Complex[,] matrix) => [.. matrix.Cast<Complex>().Chunk(matrix.GetLength(1))];

    // JSON has no infinity, and an error that large says nothing more than the largest number does.
    private static void WriteError(Utf8JsonWriter json, string name, double? error)
    {
        if (error is { } known)
            json.WriteNumber(name, double.IsFinite(known) ? known : double.MaxValue);
        else
            json.WriteNull(name);
    }

    private void WriteMatrices(Utf8JsonWriter json, string name, BoundedReactions[] matrices) =>
        WriteObjects(json, name, permittivities.Zip(matrices), (_, each) =>
        {
            var (permittivity, matrix) = each;
            WriteRows(json, permittivity, RowsOf(matrix.Values));
            WriteError(json, "error_bound", matrix.IsBound ? matrix.RelativeError : null);
            WriteError(json, "error_estimate", matrix.RelativeError + solved.FitError);
        });

    private void WriteMode(Utf8JsonWriter json, Mode mode)
    {
        json.WriteNumber("eps", mode.Permittivity);
        if (mode.ImaginaryPart != 0)
            json.WriteNumber("eps_im", mode.ImaginaryPart);
        json.WriteNumber("strength", mode.Strength);
        WriteRaw(json, "axis", TomlDocument.List(mode.Axis.ToArray()));
        if (mode.Order is { } order)
            json.WriteNumber("order", order);
        if (solved.ErrorEstimateOf(mode) is { } estimate)
            WriteError(json, "error_estimate", estimate);
    }

    private static void WriteObjects<T>(
        Utf8JsonWriter json,
        string name,
        IEnumerable<T> items,
        Action<Utf8JsonWriter, T> writeMembers
    )
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(json, item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteRaw(Utf8JsonWriter json, string name, string list)
    {
        json.WritePropertyName(name);
        json.WriteRawValue(list);
    }

    private void WriteModes(Utf8JsonWriter json, bool allModes)
    {
        bool isCheap = solved.Particle.Arrangement.IsLone && response.Degree <= solved.Solver.Traits.AllModesUpTo;
        if (solved.Particle.WhyNoModes is { } cause)
        {
            json.WriteString("modes_listed", "none");
            json.WriteString("no_modes", cause);
        }
        else
        {
            json.WriteString("modes_listed", allModes || isCheap ? "all" : "bright");
        }

        WriteObjects(json, "modes", allModes || isCheap ? response.Modes : response.BrightModes, WriteMode);
    }

    private void WriteRows(Utf8JsonWriter json, Complex permittivity, Complex[][] rows)
    {
        string Parts(Func<Complex, double> part) =>
            $"[{string.Join(", ", rows.Select(row => TomlDocument.List(row.Select(part))))}]";

        if (asked.Length == 0)
            json.WriteNull("eps");
        else if (permittivity == Conductor.Permittivity)
            json.WriteString("eps", Numbers.Exact(permittivity));
        else
            WriteRaw(json, "eps", TomlDocument.List([permittivity.Real, permittivity.Imaginary]));
        WriteRaw(json, "re", Parts(entry => entry.Real));
        WriteRaw(json, "im", Parts(entry => entry.Imaginary));
    }

    private void WriteMesh(Utf8JsonWriter json)
    {
        if (solved.Particle.Fit is not { } fit)
            return;

        json.WriteStartObject("mesh");
        json.WriteNumber("triangles", fit.Triangles);
        json.WriteBoolean("sharp", fit.IsSharp);
        json.WriteNumber("fit_error", solved.FitError);
        json.WriteNumber("solver_error", solved.SolverError);
        json.WriteEndObject();
    }

    private Table Modes()
    {
        string[] Row(Mode mode)
        {
            double estimate = solved.ErrorEstimateOf(mode) ?? 1;
            int digits = Numbers.DigitsFor(estimate);

            // No estimate covers a strength or an axis.
            int few = Math.Min(digits, DigitsNotCovered);
            return
            [
                Numbers.Rounded(new Complex(mode.Permittivity, mode.ImaginaryPart), digits),
                Numbers.Rounded(mode.Strength, few),
                Numbers.Rounded(Vector3D.Of(axis => Math.Round(mode.Axis[axis], few))),
                mode.Order is { } order ? Invariant($"{order}") : "",
                Numbers.Magnitude(estimate),
            ];
        }

        var shown = response.BrightModes.Where(mode => mode.Strength >= FaintestInText);
        var table = new Table(["eps", "strength", "axis", "order", "error estimate"], [.. shown.Select(Row)]);
        return table.Rows.Count == 0 ? new(["none"], []) : table.WithoutEmptyColumns();
    }

    // No more digits are printed than the error supports; the last may be off.
    private int DigitsFor(double error) => Numbers.DigitsFor(error + solved.FitError);

    private string Dipoles(Complex permittivity, double error)
    {
        var dipoles = solved.Dipoles(permittivity);
        var numbers = dipoles.Select((_, number) => Invariant($"{number}"));
        return Entries(["body", .. Axes], numbers, RowsOf(dipoles), DigitsFor(error))
            + ErrorLine(error, isBound: false);
    }

    private IEnumerable<string> Reactions(SourceSet sources, int set)
    {
        string[] numbers =
            sources.Name == Emitter.Name ? Axes : [.. sources.Sources.Select((_, k) => Invariant($"{k + 1}"))];
        foreach (var (permittivity, matrix) in permittivities.Zip(solved.Figures.Reactions[set]))
        {
            string at = asked.Length == 0 ? "" : $" at eps = {Numbers.Exact(permittivity)}";
            yield return $"reaction of {sources.Name}{at}\n{Matrix(matrix, numbers)}";
        }
    }

    private string Matrix(BoundedReactions matrix, string[] labels) =>
        Entries(["", .. labels], labels, RowsOf(matrix.Values), DigitsFor(matrix.RelativeError))
        + ErrorLine(matrix.RelativeError, matrix.IsBound);

    private string ErrorLine(double error, bool isBound) =>
        isBound
            ? $"  error bound {Numbers.MagnitudeAbove(error)}\n"
            : $"  error estimate {Numbers.Magnitude(error + solved.FitError)}\n";

    // Digits under the error of the whole are left out.
    private static string Entries(string[] titles, IEnumerable<string> labels, Complex[][] rows, int digits)
    {
        double norm = rows.SelectMany(row => row).Select(entry => entry.Magnitude).Aggregate(double.Hypot);
        double Clean(double part) => Numbers.RoundTo(part, Math.Pow(10, -digits) * norm);
        string Shown(Complex entry) => Numbers.Rounded(new Complex(Clean(entry.Real), Clean(entry.Imaginary)), digits);
        string[] Row(string label, Complex[] row) => [label, .. row.Select(Shown)];
        return new Table(titles, [.. labels.Zip(rows, Row)]).ToText("  ");
    }
}
