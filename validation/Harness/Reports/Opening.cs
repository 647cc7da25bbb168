namespace SurfaceModes.Harness;

/// <summary>One thing that decided a result, such as its material.</summary>
internal sealed record SettingEntry(string Term, string Text);

/// <summary>How a result's page starts: what to doubt, what was found, and what was computed.</summary>
internal sealed record Opening(string[] Warnings, string[] Lines, SettingEntry[] Setting)
{
    public string ToText()
    {
        string[] lines =
        [
            .. Lines,
            .. Setting.Select(entry => $"{entry.Term}: {Table.Plain(entry.Text)}"),
            .. Warnings.Select(warning => "Warning: " + warning),
        ];
        return string.Concat(lines.Select(line => line + "\n"));
    }
}
