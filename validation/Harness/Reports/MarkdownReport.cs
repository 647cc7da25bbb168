using System.Net;
using System.Text;

namespace SurfaceModes.Harness;

/// <summary>
/// The report for a pull request: the overview, and a table of each main family. A small run has every table.
/// </summary>
internal static class MarkdownReport
{
    /// <summary>What is read in a minute.</summary>
    public const int LongestPass = 8_000;

    /// <summary>GitHub takes 65,536 characters in a comment.</summary>
    public const int MaxLength = 60_000;

    // The parts' rooms leave enough for the headings, the families and the footer.
    private const int RoomForProblems = 25_000;
    private const int RoomForCaveats = 3_900;
    private const int LeastForCaveats = 1_000;
    private const int MostProblems = 20;

    // Enough for a kind's heading, and for the count of what does not fit.
    private const int AroundAKind = 130;

    // Of one long text or table, this much is shown.
    private const int LongestText = 600;
    private const int LongestBlock = 5_000;

    public static string Of(Certificate certificate)
    {
        var overview = new Overview(certificate);
        string opening =
            $"# {Table.Markdown(overview.Headline)}\n"
            + Paragraph(overview.Baseline)
            + Problems(Overview.FailuresHeading, overview.Failures)
            + Problems(Overview.LossesHeading, overview.Losses)
            + Families(overview);
        string footer = "\n`report.html` has every table and plot.\n" + Paragraph(Tables.Provenance(certificate));

        // What has failed may take the report past the length of a pass, and leaves the rest its usual room.
        int room = LongestPass - opening.Length - footer.Length;
        int forTheRest = overview.Failures.Length + overview.Losses.Length > 0 ? LongestPass : room;
        string examples = Examples(overview, forTheRest - LeastForCaveats);
        string caveats = Caveats(overview.Caveats, Math.Min(RoomForCaveats, forTheRest - examples.Length));
        string tables = AllTables(certificate, room - caveats.Length) ?? examples;
        return opening + caveats + tables + footer;
    }

    // The cut comes last, since escapes make a text longer. It must not leave half of one.
    private static string Text(string text) => text.Length == 0 ? "" : CutEscaped(Table.Markdown(text), LongestText);

    private static string CutEscaped(string text, int longest) =>
        text.Length <= longest ? text : Prose.Shortened(text, longest)[..^1] + " …";

    private static string Paragraph(string? text) => string.IsNullOrEmpty(text) ? "" : $"\n{Text(text)}\n";

    // Inside a tag, Markdown's own escapes do not hold.
    private static string InTag(string text) => WebUtility.HtmlEncode(Table.Plain(text));

    private static string Preformatted(string? text)
    {
        if (text is null)
            return "";
        string lines = string.Join('\n', text.TrimEnd('\n').Split('\n').Select(InTag));
        return $"\n<pre>{CutEscaped(lines, LongestBlock)}</pre>\n";
    }

    private static string Block(Table? table) =>
        table is null ? "" : $"\n{CutEscaped(table.ToMarkdown(), LongestBlock)}";

    /// <summary>As many of the parts as fit, and then a count of the rest.</summary>
    private static string AsManyAsFit(IEnumerable<string> parts, int count, int room)
    {
        var text = new StringBuilder();
        int shown = 0;
        foreach (string part in parts.TakeWhile(part => text.Length + part.Length <= room))
        {
            text.Append(part);
            shown++;
        }

        if (shown < count)
            text.Append(Invariant($"\n**And {count - shown} more.** `report.html` has them all.\n"));
        return text.ToString();
    }

    private static string Problems(string heading, Failing[] problems)
    {
        string shown = AsManyAsFit(problems.Take(MostProblems).Select(Of), problems.Length, RoomForProblems);
        return problems.Length == 0 ? "" : $"\n## {heading}\n{shown}";
    }

    private static string Of(Failing problem) =>
        $"\n### {Text(problem.Heading)}\n"
        + Paragraph(problem.Cause)
        + Paragraph(problem.Context)
        + Block(problem.Table)
        + Preformatted(problem.Details)
        + (problem.Case?.Rerun is { } rerun ? $"\nRerun it alone:\n{Preformatted(rerun)}" : "");

    private static string Families(Overview overview)
    {
        if (overview.Families.Length == 0)
            return "";
        string nearest = Paragraph(overview.NearestInWords);
        return $"\n## {Overview.FamiliesHeading}\n\n{overview.FamilyTable.ToMarkdown()}\n{FamilyRow.Key}\n{nearest}";
    }

    private static string Examples(Overview overview, int room)
    {
        var examples =
            from row in overview.Families
            where CaseFamilies.Main.Contains(row.Family)
            let example = row.Example()
            where example is not null
            select TableOf(example.Check, $"{Names.Of(row.Family)}, {example.Case.Name}: ");
        string text = "";
        foreach (string table in examples.Where(table => text.Length + table.Length <= room))
            text += table;
        return text == "" ? "" : $"\n## One table of each family\n{text}";
    }

    private static string Caveats(Caveats[] kinds, int roomForAll)
    {
        static string Item(Caveat caveat) => $"- {Text(caveat.ToString())}\n";

        // What one kind does not need of its share goes to those after it.
        string text = "";
        foreach (var (index, kind) in kinds.Index())
        {
            int room = (roomForAll - text.Length) / (kinds.Length - index) - AroundAKind;
            text += $"\n**{kind.Heading}**\n\n{AsManyAsFit(kind.Items.Select(Item), kind.Items.Length, room)}";
        }

        return text == "" ? "" : $"\n## {Overview.CaveatsHeading}\n{text}";
    }

    // Null if they do not all fit.
    private static string? AllTables(Certificate certificate, int room)
    {
        var text = new StringBuilder("\n## Convergence tables\n");
        foreach (var result in certificate.Cases)
        {
            text.Append("\n<details><summary>" + InTag(result.Name) + "</summary>\n");
            text.Append(Paragraph(result.Title) + Paragraph("Source: " + result.Source));
            text.AppendJoin("", result.Checks.TakeWhile(_ => text.Length <= room).Select(check => TableOf(check)));
            text.Append(Preformatted(result.Details) + "\n</details>\n");
            if (text.Length > room)
                return null;
        }

        return certificate.Cases.Count == 0 ? "" : text.ToString();
    }

    private static string TableOf(CheckResult check, string place = "") =>
        $"\n**{Text(place + check.Name)}**. {Tables.Basis(check)}\n"
        + Block(check.Rows.Count == 0 ? null : Tables.Convergence(check))
        + Paragraph(Tables.Conclusion(check));
}
