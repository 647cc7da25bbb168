namespace SurfaceModes.Harness;

/// <summary>A text that may start with a verdict, and the class that marks it.</summary>
internal sealed record StyledText(string Text, string? Style)
{
    public static StyledText Of(string text) => new(text, StyleOf(text.Split(' ', ':', ',')[0]));

    private static string? StyleOf(string word) =>
        word switch
        {
            "PASS" or "FAIL" or "LIMIT" or "FINDING" => word.ToLowerInvariant(),
            "WORSE" or "MISSING" or "CHANGED" => "worse",
            _ => null,
        };
}

/// <param name="Anchor">The id that its first cell links to, if any.</param>
/// <param name="IsMarked">Whether it is a row that got worse.</param>
internal sealed record RowView(StyledText[] Cells, string? Anchor, bool IsMarked);

/// <summary>A table, for <c>table.liquid</c>.</summary>
/// <param name="Anchor">Its id on the page, which a link can name.</param>
internal sealed record TableView(string Anchor, StyledText[] Header, RowView[] Rows)
{
    // A longer cell is wrapped.
    private const int ShortCell = 32;

    // On a narrow screen these columns come first, so that they are in sight.
    private static readonly string[] Leading =
    [
        "N",
        "unknowns",
        "error",
        "error before",
        "error now",
        "change",
        "family",
        "verdict",
    ];

    /// <summary>Its heading, if it has one of its own.</summary>
    public string? Title { get; init; }

    /// <summary>What to know before reading it.</summary>
    public string? Note { get; init; }

    /// <param name="links">For each row, the id that its first cell links to.</param>
    public static TableView Of(string anchor, Table table, IReadOnlyList<string>? links = null)
    {
        StyledText Cell(string text, int column)
        {
            string?[] styles =
            [
                StyledText.Of(text).Style,
                Leading.Contains(table.Header[column]) ? "lead" : null,
                text.Length > ShortCell ? "long" : null,
            ];
            return new(text, styles.Any(style => style is not null) ? string.Join(' ', styles.OfType<string>()) : null);
        }

        RowView Row(string[] texts, int index) => new([.. texts.Select(Cell)], links?[index], texts[^1] == "WORSE");
        return new(anchor, [.. table.Header.Select(Cell)], [.. table.Rows.Select(Row)]);
    }
}

/// <summary>A figure, for <c>figure.liquid</c>.</summary>
internal sealed record FigureView(string Caption, Markup Picture, IReadOnlyList<LegendEntry> Legend)
{
    public static FigureView Of(Figure figure) => new(figure.Caption, InlineSvg.Of(figure), figure.Legend);

    public static FigureView[] Of(IEnumerable<Figure> figures) => [.. figures.Select(Of)];
}

/// <param name="Anchor">Null if there is nothing to link to.</param>
internal sealed record LinkView(string Name, string? Anchor);

/// <summary>A remark on some cases, for <c>item.liquid</c>.</summary>
internal sealed record ItemView(LinkView[] Subjects, string Text);
