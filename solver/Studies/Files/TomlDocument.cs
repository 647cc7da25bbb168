using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace SurfaceModes.Studies;

/// <summary>
/// Reads TOML into <see cref="TomlValue"/>s. It goes through Tomlyn's syntax tree, which alone knows each key's line.
/// </summary>
internal static class TomlDocument
{
    /// <summary>The format that TOML files are written in.</summary>
    public const int Format = 1;

    public const int LimitInMebibytes = 1;

    /// <summary>A case or study file is also a shape file, so all three kinds share their top-level keys.</summary>
    private static readonly string[] TopLevelKeys =
    [
        "format",
        "title",
        "source",
        "shape",
        "bodies",
        "substrate",
        "checks",
        "ensemble",
    ];

    /// <summary>Reads a shape, case or study file.</summary>
    public static TomlValue Read(string path) => Parse(InputFile.ReadText(path, LimitInMebibytes), path);

    /// <summary>Reads the text of such a file. Messages use the file's name.</summary>
    public static TomlValue Parse(string text, string file)
    {
        var syntax = ParseSyntax(text, file);
        var root = NewTable(new(file, 1, "", new object()));
        AddAll(root, syntax.KeyValues);
        foreach (var table in syntax.Tables)
        {
            string[] path = PathOf(table.Name);
            var parent = Descend(root, path[..^1], LineOf(table));
            if (table is TableArraySyntax)
            {
                var list = Child(parent, path[^1], LineOf(table), () => new List<TomlValue>());
                ((List<TomlValue>)list.Content).Add(NewTable(list with { Line = LineOf(table) }));
            }

            AddAll(Descend(parent, path[^1..], LineOf(table)), table.Items);
        }

        if (root["format"] is { } format && format.WholeNumber() != Format)
        {
            string problem = Invariant($"is {format.WholeNumber()}, and this release reads format {Format}");
            throw format.Error($"{problem}. Use a newer surfmodes");
        }

        return root.Only(TopLevelKeys);
    }

    public static string Quote(string text)
    {
        static string Escaped(char letter)
        {
            if (letter is '"' or '\\')
                return $"\\{letter}";
            return char.IsControl(letter) ? Invariant($"\\u{(int)letter:X4}") : letter.ToString();
        }

        return $"\"{string.Concat(text.Select(Escaped))}\"";
    }

    /// <summary>A TOML list, with every digit.</summary>
    public static string List(IEnumerable<double> values) => $"[{string.Join(", ", values.Select(Numbers.Exact))}]";

    /// <summary>A TOML list of three rows, with every digit.</summary>
    public static string List(Matrix3D matrix) =>
        $"[{List(matrix.X.ToArray())}, {List(matrix.Y.ToArray())}, {List(matrix.Z.ToArray())}]";

    private static DocumentSyntax ParseSyntax(string text, string file)
    {
        try
        {
            var syntax = SyntaxParser.Parse(text, file, validate: true);
            var error = syntax.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error);
            if (error is null)
                return syntax;

            const string advice = "Write key = value once for each key, numbers like 0.5, and text in straight quotes.";
            int line = error.Span.Start.Line;
            string shown = InputException.Quote(text.Split('\n').ElementAtOrDefault(line)?.Trim() ?? "");
            string cause = error.Message.ReplaceLineEndings(" ").TrimEnd('.');
            throw InputException.At(file, line + 1, $"{shown} is not valid TOML: {cause}. {advice}");
        }
        catch (Tomlyn.TomlException error)
        {
            throw new InputException($"{file}: this is not valid TOML. {error.Message}");
        }
    }

    private static TomlValue NewTable(TomlValue place) => place with { Content = new Dictionary<string, TomlValue>() };

    private static int LineOf(SyntaxNode node) => node.Span.Start.Line + 1;

    private static string[] PathOf(KeySyntax? key) =>
        key is null ? [""] : [NameOf(key.Key), .. key.DotKeys.Select(part => NameOf(part.Key))];

    private static string NameOf(BareKeyOrStringValueSyntax? part) =>
        (part as BareKeySyntax)?.Key?.Text ?? (part as StringValueSyntax)?.Value ?? "";

    private static TomlValue Child(TomlValue parent, string key, int line, Func<object> create)
    {
        var entries = parent.Entries();
        return entries.TryGetValue(key, out var child) ? child : entries[key] = new(parent.File, line, key, create());
    }

    // A key that names a list of tables stands for its last one.
    private static TomlValue Descend(TomlValue table, string[] path, int line)
    {
        foreach (string key in path)
        {
            var child = Child(table, key, line, () => new Dictionary<string, TomlValue>());
            table = child.Content is List<TomlValue> and [.., var last] ? last : child;
        }

        return table;
    }

    private static void AddAll(TomlValue table, IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (var pair in pairs)
        {
            string[] path = PathOf(pair.Key);
            var value = Convert(pair.Value, new(table.File, LineOf(pair), path[^1], ""));
            if (!Descend(table, path[..^1], value.Line).Entries().TryAdd(path[^1], value))
                throw value.Error("is given twice. Remove one");
        }
    }

    private static TomlValue Convert(ValueSyntax? syntax, TomlValue place)
    {
        if (syntax is InlineTableSyntax inline)
        {
            var table = NewTable(place with { Line = LineOf(inline) });
            AddAll(table, inline.Items.Select(item => item.KeyValue).OfType<KeyValueSyntax>());
            return table;
        }

        return place with
        {
            Content = syntax switch
            {
                IntegerValueSyntax integer => integer.Value,
                FloatValueSyntax number => number.Value,
                BooleanValueSyntax flag => flag.Value,
                StringValueSyntax text => text.Value ?? "",
                ArraySyntax array => array.Items.Select(item => Convert(item.Value, place)).ToList(),
                _ => throw place.Error("is a date or a time. Give a number, or text in quotes"),
            },
        };
    }
}
