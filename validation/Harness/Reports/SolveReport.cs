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
    private readonly ComplexTensor[] tensors =
    [
        .. Reported(solved.Particle, asked).Select(solved.Response.Polarizability),
    ];

    // No more digits are printed than the estimate supports; the last may be off.
    private readonly int digits = Numbers.DigitsFor(solved.ErrorEstimate);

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
            $"error estimate  {Numbers.Magnitude(solved.ErrorEstimate)} ({covered})",
        ];
        if (solved.Particle.Fit is { } fit)
        {
            lines.Add($"  of the solver {Numbers.Magnitude(solved.SolverError)}");
            lines.Add($"  of the fit    {Numbers.Magnitude(solved.FitError)} ({fit.Describe()})");
        }

        lines.Add($"volume          {Numbers.Rounded(response.Volume, digits)}\n");
        if (solved.Particle.Caveat() is { } caveat)
            lines.Add(string.Join('\n', Prose.Wrapped(caveat, Width)) + "\n");
        if (solved.Particle.WhyNoModes is { } cause)
            lines.Add(cause + (tensors.Length == 0 ? " Give --eps for the polarizability.\n" : "\n"));
        else
            lines.Add(Invariant($"modes of strength {FaintestInText} or more\n") + Modes().ToText("  "));
        foreach (var (permittivity, tensor) in permittivities.Zip(tensors))
        {
            string at = asked.Length == 0 ? "" : $" at eps = {Numbers.Exact(permittivity)}";
            lines.Add($"polarizability{at}\n{Entries(["", .. Axes], Axes, RowsOf([tensor.X, tensor.Y, tensor.Z]))}");
            if (solved.Drive is { } drive)
            {
                lines.Add(
                    Invariant($"dipoles{at}, with the field {Numbers.Rounded(drive.Field)} on body {drive.Body}\n")
                        + Dipoles(permittivity)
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
            json.WriteNumber("error_estimate", solved.ErrorEstimate);
            WriteMesh(json);
            if (solved.Particle.Arrangement.Continuum is { } continuum)
                WriteRaw(json, "continuous_spectrum", TomlDocument.List([continuum.From, continuum.To]));

            WriteModes(json, allModes);
            WriteObjects(json, "polarizability", permittivities.Zip(tensors), (_, each) =>
                WriteRows(json, each.First, RowsOf([each.Second.X, each.Second.Y, each.Second.Z]))
            );
            if (solved.Drive is not null)
            {
                WriteObjects(json, "dipoles", permittivities, (_, eps) =>
                    WriteRows(json, eps, RowsOf(solved.Dipoles(eps)))
                );
            }

            foreach (var sources in solved.Problem.Sources)
            {
                var matrices = permittivities.Zip(solved.Reactions(sources));
                WriteObjects(json, sources.Name, matrices, (_, each) =>
                    WriteRows(json, each.First, RowsOf(each.Second))
                );
            }

            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(stream.ToArray()) + "\n";
    }

    private static Complex[][] RowsOf(IEnumerable<ComplexVector> rows) =>
        [.. rows.Select(row => new[] { row.X, row.Y, row.Z })];

    private static Complex[][] RowsOf(Complex[,] matrix) => [.. matrix.Cast<Complex>().Chunk(matrix.GetLength(1))];

    private static void WriteMode(Utf8JsonWriter json, Mode mode)
    {
        json.WriteNumber("eps", mode.Permittivity);
        if (mode.ImaginaryPart != 0)
            json.WriteNumber("eps_im", mode.ImaginaryPart);
        json.WriteNumber("strength", mode.Strength);
        WriteRaw(json, "axis", TomlDocument.List(mode.Axis.ToArray()));
        if (mode.Order is { } order)
            json.WriteNumber("order", order);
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
        // The estimate covers only the three brightest resonances.
        int few = Math.Min(digits, DigitsNotCovered);
        string[] Row(Mode mode, int rank) =>
            [
                Numbers.Rounded(new Complex(mode.Permittivity, mode.ImaginaryPart), rank < 3 ? digits : few),
                Numbers.Rounded(mode.Strength, few),
                Numbers.Rounded(Vector3D.Of(axis => Math.Round(mode.Axis[axis], few))),
                mode.Order is { } order ? Invariant($"{order}") : "",
            ];
        var shown = response.BrightModes.Where(mode => mode.Strength >= FaintestInText);
        var table = new Table(["eps", "strength", "axis", "order"], [.. shown.Select(Row)]);
        return table.Rows.Count == 0 ? new(["none"], []) : table.WithoutEmptyColumns();
    }

    private string Dipoles(Complex permittivity)
    {
        var dipoles = solved.Dipoles(permittivity);
        return Entries(["body", .. Axes], dipoles.Select((_, number) => Invariant($"{number}")), RowsOf(dipoles));
    }

    private IEnumerable<string> Reactions(SourceSet sources)
    {
        string[] numbers = [.. sources.Sources.Select((_, k) => Invariant($"{k + 1}"))];
        foreach (var (permittivity, matrix) in permittivities.Zip(solved.Reactions(sources)))
        {
            string at = asked.Length == 0 ? "" : $" at eps = {Numbers.Exact(permittivity)}";
            yield return $"reaction of {sources.Name}{at}\n{Entries(["", .. numbers], numbers, RowsOf(matrix))}";
        }
    }

    // Digits under the error of the whole are left out.
    private string Entries(string[] titles, IEnumerable<string> labels, Complex[][] rows)
    {
        double norm = rows.SelectMany(row => row).Select(entry => entry.Magnitude).Aggregate(double.Hypot);
        double Clean(double part) => Numbers.RoundTo(part, Math.Pow(10, -digits) * norm);
        string Shown(Complex entry) => Numbers.Rounded(new Complex(Clean(entry.Real), Clean(entry.Imaginary)), digits);
        string[] Row(string label, Complex[] row) => [label, .. row.Select(Shown)];
        return new Table(titles, [.. labels.Zip(rows, Row)]).ToText("  ");
    }
}
