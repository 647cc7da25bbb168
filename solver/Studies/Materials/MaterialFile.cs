using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace SurfaceModes.Studies;

/// <summary>Reads a material: a refractiveindex.info YAML file as downloaded, or a table.</summary>
internal static partial class MaterialFile
{
    public const int LimitInMebibytes = 16;

    private const int MaxDepth = 20, MaxCoefficients = 100;

    private static readonly string[] Types = ["tabulated nk", "tabulated n", "tabulated k", .. Enumerable.Range(1, IndexFormulas.Count).Select(number => Invariant($"formula {number}"))];

    public static Material Read(string path)
    {
        string text = InputFile.ReadText(path, LimitInMebibytes);
        var constants = new OpticalConstants(path);
        if (Path.GetExtension(path).ToLowerInvariant() is ".yml" or ".yaml" || DataKey().IsMatch(text))
            Array.ForEach(Blocks(text, path), block => AddBlock(block, path, constants));
        else
            MaterialTable.Read(TextRow.Of(text, path), constants);
        return constants.ToMaterial();
    }

    private static YamlNode[] Blocks(string text, string path)
    {
        try
        {
            // The loader recurses, so the depth is checked first.
            var parser = new Parser(new StringReader(text));
            for (int depth = 0; parser.MoveNext();)
            {
                if ((depth += parser.Current?.NestingIncrease ?? 0) > MaxDepth)
                    throw new InputException($"{path}: it is nested too deeply to be a material file.");
            }

            var stream = new YamlStream();
            stream.Load(new StringReader(text));
            return Member(stream.Documents.FirstOrDefault()?.RootNode, "DATA") is YamlSequenceNode blocks
                ? [.. blocks]
                : throw new InputException($"{path}: it has no DATA list. Download the full database record from refractiveindex.info.");
        }
        catch (YamlException error)
        {
            throw InputException.At(path, (int)error.Start.Line, $"this is not valid YAML. {error.Message.ReplaceLineEndings(" ")}");
        }
        catch (InvalidOperationException)
        {
            throw new InputException($"{path}: this is not valid YAML. Download it again.");
        }
    }

    private static YamlNode? Member(YamlNode? table, string key) =>
        (table as YamlMappingNode)?.Children.FirstOrDefault(pair => string.Equals((pair.Key as YamlScalarNode)?.Value, key, StringComparison.OrdinalIgnoreCase)).Value;

    private static void AddBlock(YamlNode block, string path, OpticalConstants constants)
    {
        TextRow Field(params string[] keys) => keys.Select(key => Member(block, key)).FirstOrDefault(node => node is not null) switch
        {
            YamlScalarNode scalar => new(path, (int)scalar.Start.Line + (scalar.Style == ScalarStyle.Literal ? 1 : 0), scalar.Value ?? ""),
            YamlSequenceNode list when list.All(item => item is YamlScalarNode) => new(path, (int)list.Start.Line, string.Join(' ', list)),
            _ => throw InputException.At(path, (int)block.Start.Line, $"this block has no '{keys[0]}'. Add it."),
        };
        static double[] Values(TextRow row) => [.. (row with { Text = row.Text.Replace('\n', ' ') }).Cells(' ').Select(cell => Numbers.TryParse(cell, out double value) && double.IsFinite(value) ? value : throw row.Error($"{InputException.Quote(cell)} is no finite number."))];

        var named = Field("type");
        string type = string.Join(' ', named.Cells(' ')).ToLowerInvariant();
        if (!Types.Contains(type))
            throw named.Error($"the type {InputException.Quote(type)} is unknown. {InputException.Suggest(type, Types)}");
        if (type.StartsWith("formula", StringComparison.Ordinal))
        {
            var (range, listed) = (Field("wavelength_range", "range"), Field("coefficients"));
            double[] coefficients = Values(listed) is { Length: > 0 and <= MaxCoefficients } given ? given : throw listed.Error(Invariant($"there must be 1 to {MaxCoefficients} coefficients."));
            var (from, to) = Values(range) is [> 0 and var low, var high] && low <= high ? (low, high) : throw range.Error("the range must be two rising wavelengths, in µm.");
            constants.AddIndex(1000 * from, 1000 * to, wavelength => IndexFormulas.Index(type[^1] - '0', coefficients, wavelength / 1000));
            return;
        }

        var (data, columns) = (Field("data"), type["tabulated ".Length..]);
        var rows = TextRow.Of(data.Text, path).Select(row => row with { Line = row.Line + data.Line - 1 }).Where(row => !row.IsComment)
            .Select(row => (Row: row, Numbers: Values(row) is var numbers && numbers.Length == columns.Length + 1 ? numbers : throw row.Error(Invariant($"a row of '{type}' needs {columns.Length + 1} numbers.")))).ToList();
        foreach (var (column, name) in columns.Index())
            constants.AddTable(name, [.. rows.Select(row => (row.Row, 1000 * row.Numbers[0], row.Numbers[column + 1]))]);
    }

    [GeneratedRegex(@"^DATA:\s*$", RegexOptions.Multiline)]
    private static partial Regex DataKey();
}
