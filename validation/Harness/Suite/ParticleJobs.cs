namespace SurfaceModes.Harness;

/// <summary>What the commands that solve a particle read, and the files that they leave.</summary>
internal static class ParticleJobs
{
    /// <summary>The particle of a shape, case or study file, or of a built-in case.</summary>
    public static Particle Read(string pathOrName, Action<Note> tell) =>
        ParticleFile.From(CaseLibrary.Document(pathOrName), tell);

    /// <summary>Warns that an option is ignored, if every body has its own permittivity or material.</summary>
    public static void WarnIfIgnored(Particle particle, string option, Action<Note> tell)
    {
        if (!particle.TakesPermittivity)
            tell(Note.Warning($"Every body has its own permittivity or material, so {option} changes nothing."));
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

    public static void WriteSpectrum(SourceSpectrum spectrum, string setting, string folder)
    {
        OutputFile.Write(Path.Combine(folder, "spectrum.csv"), spectrum.ToCsv());
        OutputFile.Write(Path.Combine(folder, "spectrum.svg"), spectrum.ToPlots()[0].ToSvg(680, 420));
        OutputFile.Write(Path.Combine(folder, "spectrum.html"), ResultPage.Of(spectrum, setting).ToHtml());
    }

    /// <summary>Writes the table, a picture for each energy, and the page.</summary>
    public static void WriteLossMap(LossMap map, ColourScale scale, string setting, string folder)
    {
        string[] pictures = [.. map.Energies.Select((_, energy) => map.LossPicture(energy, scale))];
        OutputFile.Write(Path.Combine(folder, "loss.csv"), map.WriteCsv);
        foreach (var (energy, picture) in map.Energies.Zip(pictures))
            OutputFile.Write(Path.Combine(folder, $"loss-{Numbers.Exact(energy)}eV.svg"), picture);
        OutputFile.Write(Path.Combine(folder, "loss.html"), ResultPage.Of(map, pictures, setting).ToHtml());
    }

    public static void WriteModes(SolvedModes modes, string setting, string folder)
    {
        var surface = new DrawnSurface(modes.Gallery.Grids);
        OutputFile.Write(Path.Combine(folder, "modes.csv"), modes.ToCsv());
        OutputFile.Write(Path.Combine(folder, "modes.vtu"), writer => surface.WriteVtu(writer, modes.Gallery.Modes));
        OutputFile.Write(Path.Combine(folder, "modes.html"), ModesPage.Of(modes, surface, setting));
    }

    public static void WriteSweep(SweepTable sweep, string setting, string folder)
    {
        OutputFile.Write(Path.Combine(folder, "sweep.csv"), sweep.ToCsv());
        OutputFile.Write(Path.Combine(folder, "sweep.html"), ResultPage.Of(sweep, setting).ToHtml());
    }
}
