namespace SurfaceModes.Harness;

/// <summary>What <c>solve</c>, <c>field</c> and <c>spectrum</c> read, and the files that they leave.</summary>
internal static class ParticleJobs
{
    private const int MaxPoints = 400;

    /// <summary>The particle of a shape, case or study file, or of a built-in case.</summary>
    public static Particle Read(string pathOrName, Action<Note> tell) =>
        ParticleFile.From(CaseLibrary.Document(pathOrName), tell);

    /// <summary>Warns that an option is ignored, if every body has its own permittivity or material.</summary>
    public static void WarnIfIgnored(Particle particle, string option, Action<Note> tell)
    {
        if (!particle.TakesPermittivity)
            tell(Note.Warning($"Every body has its own permittivity or material, so {option} changes nothing."));
    }

    /// <summary>Refuses a number of points along a side that a map cannot have.</summary>
    public static int CheckedPoints(int points) => Require.Between(points, 2, MaxPoints, nameof(points));

    /// <summary>Writes <c>field.csv</c> and its two pictures.</summary>
    /// <returns>What a rough map leads with, and a line on the method and the field's accuracy.</returns>
    public static (string? Warning, string Accuracy) WriteMap(
        SolvedParticle solved,
        ISolution solution,
        MapWindow window,
        int points,
        string folder,
        Action<Note> tell
    )
    {
        var map = new FieldMap(solved.Particle, solution, window, CheckedPoints(points));
        OutputFile.Write(Path.Combine(folder, "field.csv"), map.WriteCsv);
        OutputFile.Write(Path.Combine(folder, "potential.svg"), map.PotentialPicture());
        OutputFile.Write(Path.Combine(folder, "field.svg"), map.FieldPicture());
        if (solved.Particle.Fit is not null)
        {
            const string ofFit =
                "The map is of the mesh's smooth fit, about its centroid. "
                + "The fit's error is not in field.csv, and near the surface it may be large.";
            tell(Note.Warning(ofFit));
        }

        if (!map.ShowsTheInside)
            tell(Note.Warning("No point of the map lies inside the particle. --centre and --width move it."));
        if (solved.Particle.Caveat() is { } caveat)
            tell(Note.Warning(caveat));
        string accuracy = Invariant($"{solved.Solver.Name}, degree {solved.Response.Degree}: {Accuracy(map)}");
        return (RoughResult.WarningOf(solved) ?? WarningOf(map), accuracy);
    }

    /// <summary>Writes the spectrum, its peaks, its picture and its page.</summary>
    /// <param name="setting">The particle, its material, the medium and the field, in words.</param>
    public static void WriteSpectrum(SolvedSpectrum solved, string setting, string folder)
    {
        OutputFile.Write(Path.Combine(folder, "spectrum.csv"), solved.ToCsv());
        OutputFile.Write(Path.Combine(folder, "peaks.csv"), solved.Spectrum.PeaksAsCsv());
        OutputFile.Write(Path.Combine(folder, "spectrum.svg"), solved.Spectrum.ToSvg());
        OutputFile.Write(Path.Combine(folder, "spectrum.html"), SpectrumPage.Of(solved, setting));
    }

    /// <summary>A spectrum's peaks and its estimate, a sentence each.</summary>
    public static IEnumerable<string> Describe(SolvedSpectrum solved)
    {
        string?[] accuracy = [SpectrumPage.AccuracyOf(solved), solved.ModelAccuracy];
        return [.. solved.Spectrum.PeaksInWords(solved.Solved.ErrorEstimate), .. accuracy.OfType<string>()];
    }

    private static string? WarningOf(FieldMap map)
    {
        double[,] estimates = map.Grid(sample => FieldMap.IsOnSurface(sample) ? 0 : sample.ErrorEstimate ?? 0);
        int rough = estimates.Cast<double>().Count(RoughResult.IsRough);
        string remedy =
            Invariant($"That concerns {rough} of its {estimates.Length} points, and field.csv shows which. ")
            + "Ask for a higher degree.";
        return RoughResult.WarningOf("The field's largest error estimate", map.WorstEstimate ?? 0, remedy);
    }

    private static string Accuracy(FieldMap map) =>
        map.WorstEstimate is { } worst
            ? $"the field's largest estimated error is {Numbers.Magnitude(worst)}. field.csv has each point's."
            : "this method cannot estimate the error of a field, and near the surface it may be large.";
}
