using System.Text.RegularExpressions;

namespace SurfaceModes.Studies;

/// <summary>A row of a table of sizes that has a number for a size: a particle, or a statistic of particles.</summary>
/// <param name="Values">The sizes, and then the table's other measurements. A cell with no number is null.</param>
/// <param name="Labels">Its cells in the columns of names, remarks and row numbers.</param>
/// <param name="Number">Its cell in the column that numbers the rows, if there is one.</param>
/// <param name="FollowsGap">Whether a line with no size stands over it.</param>
internal sealed partial record SizeRow(
    TextRow Text,
    PrintedNumber?[] Values,
    string[] Labels,
    string? Number,
    bool FollowsGap
)
{
    /// <summary>The labels without what counts up in them, so that "rod 9" and "rod 10" are alike.</summary>
    public string[] Forms { get; } = [.. Labels.Select(FormOf)];

    /// <summary>Whether it has a row's number, as "7", "#7" and "rod 7" are, and as "75%" is not.</summary>
    public bool IsNumbered => Number is not null && SerialOf(Number) is not null;

    public static string FormOf(string label) => label.Contains('%') ? label : Counter().Replace(label, "0");

    /// <summary>The whole number in a label such as "7", "rod 7" or "7b".</summary>
    public static int? SerialOf(string label) =>
        Serial().Match(label) is { Success: true } found && int.TryParse(found.Groups[1].Value, out int serial)
            ? serial
            : null;

    [GeneratedRegex(@"\d+|^\p{Lu}$")]
    private static partial Regex Counter();

    [GeneratedRegex(@"(?<![\d.,])(\d+)[^\d%]*$")]
    private static partial Regex Serial();
}
