using System.Text;
using System.Text.Json;

namespace SurfaceModes.Cli;

/// <summary>What <c>solve</c> prints.</summary>
internal sealed class SolveOutput(Method method, ModalResponse response, Complex[] permittivities)
{
    private const int Format = 1;

    private const double FaintestInText = 1e-3;

    private readonly ComplexTensor[] tensors = [.. permittivities.Select(response.Polarizability)];

    public string ToText()
    {
        var text = new StringBuilder(Invariant($"method          {Names.Of(method)}, degree {response.Degree}\nvolume          {Numbers.Rounded(response.Volume)}\n"));
        text.Append(Invariant($"\nmodes of strength {FaintestInText} or more\n")).Append(new Table(
            ["eps", "strength", "axis"],
            [
                .. response.BrightModes.Where(mode => mode.Strength >= FaintestInText).Select(mode => new[]
                {
                    Numbers.Rounded(new Complex(mode.Permittivity, mode.ImaginaryPart)),
                    Numbers.Rounded(mode.Strength, 6),
                    Numbers.Rounded(Vector3D.Of(i => Math.Round(mode.Axis[i], 4))),
                }),
            ]).ToText("  "));
        foreach (var (permittivity, tensor) in permittivities.Zip(tensors))
        {
            double Clean(double part) => Math.Abs(part) < 1e-13 * tensor.Norm ? 0 : part;
            string Entry(int i, int j) => Numbers.Rounded(new Complex(Clean(tensor[i, j].Real), Clean(tensor[i, j].Imaginary)));
            text.Append("\npolarizability at eps = " + Numbers.Exact(permittivity) + "\n")
                .Append(new Table(["", "x", "y", "z"], [.. Enumerable.Range(0, 3).Select(i => new[] { "xyz"[i..(i + 1)], Entry(i, 0), Entry(i, 1), Entry(i, 2) })]).ToText("  "));
        }

        return text.ToString();
    }

    // Written by hand: the reflecting serializer would add a tenth of a second to every start.
    public string ToJson()
    {
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream))
        {
            json.WriteStartObject();
            json.WriteNumber("format", Format);
            json.WriteString("method", Names.Of(method));
            json.WriteNumber("degree", response.Degree);
            json.WriteNumber("volume", response.Volume);
            WriteObjects(json, "modes", response.Modes, mode =>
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
