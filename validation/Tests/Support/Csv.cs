using System.Globalization;

namespace SurfaceModes.Tests;

/// <summary>A table that the tool wrote, by the titles of its columns. An empty cell is null.</summary>
internal static class Csv
{
    /// <summary>Columns of text must come last, and are left out.</summary>
    public static Dictionary<string, double?>[] Rows(string text)
    {
        string[][] lines =
        [
            .. text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.TrimEnd().Split(',')),
        ];
        static double? NumberOf(string cell) =>
            double.TryParse(cell, CultureInfo.InvariantCulture, out double value) ? value : null;
        return [.. lines[1..].Select(cells => lines[0].Zip(cells.Select(NumberOf)).ToDictionary())];
    }

    public static double Of(this Dictionary<string, double?> row, string title) =>
        row[title] ?? throw new InvalidOperationException($"{title} is empty.");
}
