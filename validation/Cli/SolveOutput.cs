using System.Text;
using System.Text.Json;

namespace SurfaceModes.Cli;

/// <summary>What <c>solve</c> prints.</summary>
internal sealed class SolveOutput(Solved solved, Complex[] permittivities)
{
    /// <summary>Above this degree the whole eigen-problem takes far longer than the solution.</summary>
    public const int AllModesUpTo = 24;

    private const int Format = 1;

    private const double FaintestInText = 1e-3;

    private readonly ModalResponse response = solved.Response;
    private readonly ComplexTensor[] tensors = [.. permittivities.Select(solved.Response.Polarizability)];

    // No more digits are printed than the estimate supports; the last may be off.
    private readonly int digits = Numbers.DigitsFor(solved.ErrorEstimate);

    public string ToText()
    {
        var text = new StringBuilder(Invariant($"method          {Names.Of(solved.Method)}, degree {response.Degree}\n"));
        text.Append("error estimate  " + Numbers.Magnitude(solved.ErrorEstimate) + " (relative: the volume, the three brightest resonances, each tensor)\n");
        if (solved.Mesh is var (fit, fitError))
            text.Append("  of the solver " + Numbers.Magnitude(solved.SolverError) + "\n  of the fit    " + Numbers.Magnitude(fitError) + " (" + fit.Describe() + ")\n");
        text.Append("volume          " + Numbers.Rounded(response.Volume, digits) + "\n");
        text.Append(Invariant($"\nmodes of strength {FaintestInText} or more\n")).Append(new Table(
            ["eps", "strength", "axis"],
            [
                .. response.BrightModes.Where(mode => mode.Strength >= FaintestInText).Select((mode, rank) => new[]
                {
                    Numbers.Rounded(new Complex(mode.Permittivity, mode.ImaginaryPart), rank < 3 ? digits : Math.Min(digits, 4)),
                    Numbers.Rounded(mode.Strength, Math.Min(digits, 4)),
                    Numbers.Rounded(Vector3D.Of(i => Math.Round(mode.Axis[i], Math.Min(digits, 4)))),
                }),
            ]).ToText("  "));
        foreach (var (permittivity, tensor) in permittivities.Zip(tensors))
        {
            double Clean(double part) => Numbers.RoundTo(part, Math.Pow(10, -digits) * tensor.Norm);
            string Entry(int i, int j) => Numbers.Rounded(new Complex(Clean(tensor[i, j].Real), Clean(tensor[i, j].Imaginary)), digits);
            text.Append("\npolarizability at eps = " + Numbers.Exact(permittivity) + "\n")
                .Append(new Table(["", "x", "y", "z"], [.. Enumerable.Range(0, 3).Select(i => new[] { "xyz"[i..(i + 1)], Entry(i, 0), Entry(i, 1), Entry(i, 2) })]).ToText("  "));
        }

        return text.ToString();
    }

    // Written by hand: the reflecting serializer would add a tenth of a second to every start.
    public string ToJson(bool allModes)
    {
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream))
        {
            json.WriteStartObject();
            json.WriteNumber("format", Format);
            json.WriteString("method", Names.Of(solved.Method));
            json.WriteNumber("degree", response.Degree);
            json.WriteNumber("volume", response.Volume);
            json.WriteNumber("error_estimate", solved.ErrorEstimate);
            if (solved.Mesh is var (fit, fitError))
            {
                json.WriteStartObject("mesh");
                json.WriteNumber("triangles", fit.Triangles);
                json.WriteBoolean("sharp", fit.IsSharp);
                json.WriteNumber("fit_error", fitError);
                json.WriteNumber("solver_error", solved.SolverError);
                json.WriteEndObject();
            }

            allModes |= response.Degree <= AllModesUpTo;
            json.WriteString("modes_listed", allModes ? "all" : "bright");
            WriteObjects(json, "modes", allModes ? response.Modes : response.BrightModes, mode =>
            {
                json.WriteNumber("eps", mode.Permittivity);
                if (mode.ImaginaryPart != 0)
                    json.WriteNumber("eps_im", mode.ImaginaryPart);
                json.WriteNumber("strength", mode.Strength);
                WriteRaw(json, "axis", TomlDocument.List(mode.Axis.ToArray()));
            });
            WriteObjects(json, "polarizability", permittivities.Zip(tensors), pair =>
            {
                WriteRaw(json, "eps", TomlDocument.List([pair.First.Real, pair.First.Imaginary]));
                WriteRaw(json, "re", TomlDocument.List(Matrix3D.Of((i, j) => pair.Second[i, j].Real)));
                WriteRaw(json, "im", TomlDocument.List(Matrix3D.Of((i, j) => pair.Second[i, j].Imaginary)));
            });
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(stream.ToArray()) + "\n";
    }

    private static void WriteObjects<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteRaw(Utf8JsonWriter json, string name, string list)
    {
        json.WritePropertyName(name);
        json.WriteRawValue(list);
    }
}
