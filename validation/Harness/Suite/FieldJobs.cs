namespace SurfaceModes.Harness;

/// <summary>The files that <c>field</c> leaves, and what it says of them.</summary>
internal static class FieldJobs
{
    private const int MaxPoints = 400;

    private const string OfAFit =
        "The map is of the mesh's smooth fit, about its centroid. "
        + "The fit's error is not in field.csv, and near the surface it may be large.";

    /// <summary>Refuses a number of points along a side that a map cannot have.</summary>
    public static int CheckedPoints(int points) => Require.Between(points, 2, MaxPoints, nameof(points));

    public static void WriteTable(FieldTable table, string folder) =>
        OutputFile.Write(Path.Combine(folder, "field.csv"), table.WriteCsv);

    /// <summary>Writes <c>field.csv</c> and its two pictures.</summary>
    public static void WriteMap(FieldMap map, ColourScale scale, string folder)
    {
        WriteTable(map.Table, folder);
        OutputFile.Write(Path.Combine(folder, "potential.svg"), map.PotentialPicture());
        OutputFile.Write(Path.Combine(folder, "field.svg"), map.FieldPicture(scale));
    }

    /// <summary>What no estimate says.</summary>
    /// <param name="map">Null for single points.</param>
    public static IEnumerable<string> Caveats(Particle particle, FieldMap? map)
    {
        string?[] caveats =
        [
            particle.Fit is null ? null : OfAFit,
            map is { ShowsTheInside: false }
                ? "No point of the map lies inside the particle. --centre and --width move it."
                : null,
            particle.Caveat(),
        ];
        return caveats.OfType<string>();
    }

    /// <summary>What a rough result leads with. Null unless it is rough.</summary>
    public static string? WarningOf(SolvedParticle solved, FieldTable table)
    {
        int rough = table.Samples.Count(sample =>
            !FieldTable.IsOnSurface(sample) && RoughResult.IsRough(sample.ErrorEstimate ?? 0)
        );
        string remedy =
            Invariant($"That concerns {rough} of its {table.Samples.Length} points, and the table shows which. ")
            + "Ask for a higher degree.";
        return RoughResult.WarningOf(solved)
            ?? RoughResult.WarningOf("The field's largest error estimate", table.WorstEstimate ?? 0, remedy);
    }

    /// <summary>A line on the method and the field's accuracy.</summary>
    public static string AccuracyOf(SolvedParticle solved, FieldTable table)
    {
        string accuracy =
            table.WorstEstimate is { } worst
                ? $"the field's largest estimated error is {Numbers.Magnitude(worst)}. field.csv has each point's."
            : table.Samples.All(FieldTable.IsOnSurface) ? "every point lies on a surface, where the field jumps."
            : "this method cannot estimate the error of a field, and near the surface it may be large.";
        return Invariant($"{solved.Solver.Name}, degree {solved.Response.Degree}: {accuracy}");
    }
}
