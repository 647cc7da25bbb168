namespace SurfaceModes.Harness;

/// <summary>Spectra and field maps as SVG.</summary>
internal static class Pictures
{
    private const string LengthUnit = " (in the shape's unit)";

    public static string ToSvg(this Spectrum spectrum) => spectrum.ToPlot().ToSvg(680, 420);

    public static Plot ToPlot(this Spectrum spectrum)
    {
        var peaks = spectrum.Peaks().Select(peak => (peak.WavelengthNm, peak.ExtinctionNm2));
        return new Plot("wavelength in vacuum (nm)", "cross-section (nm²)")
            .Add("extinction", spectrum.Wavelengths.Zip(spectrum.Extinction()))
            .Add("absorption", spectrum.Wavelengths.Zip(spectrum.Absorption), Stroke.Dashes)
            .Add("scattering", spectrum.Wavelengths.Zip(spectrum.Scattering))
            .Add("peaks", peaks, Stroke.Dots);
    }

    /// <summary>The potential's larger part: on a resonance, as in the paper's map, the imaginary one.</summary>
    public static string PotentialPicture(this FieldMap map)
    {
        static double Largest(double[,] values) => values.Cast<double>().Where(double.IsFinite).Append(0).Max(Math.Abs);
        double[,] real = map.Grid(sample => sample.Potential.Real);
        double[,] imaginary = map.Grid(sample => sample.Potential.Imaginary);
        if (Largest(imaginary) > Largest(real))
            return Draw(map, "Im potential", imaginary, ColourScale.Signed);
        return Draw(map, "Re potential", real, ColourScale.Signed);
    }

    public static string FieldPicture(this FieldMap map, ColourScale scale = ColourScale.FromZero) =>
        Draw(
            map,
            map.Table.IsUniform ? "|E| / |applied field|" : "|E| / |field of the source alone|",
            map.Enhancements(),
            scale
        );

    public static string LossPicture(this LossMap map, int energy, ColourScale scale)
    {
        var points = map.Points;
        MapSide Side(string axis, double middle) =>
            new($"{axis} (nm)", middle - points.HalfWidth, middle + points.HalfWidth);
        string label = $"loss per eV, at {Numbers.Rounded(map.Energies[energy], 6)} eV";
        return new ColourMap(Side("x", points.Centre.X), Side("y", points.Centre.Y), label, map.Grid(energy), scale)
        {
            IsSmooth = false,
        }.ToSvg();
    }

    /// <summary>The rates share a plot with a logarithmic axis, and the quantum yield has its own.</summary>
    public static Plot[] ToPlots(this SourceSpectrum spectrum)
    {
        const string wavelength = "wavelength in vacuum (nm)";
        IEnumerable<(double, double)> Curve(int column) =>
            spectrum.Wavelengths.Zip(spectrum.Readings.Select(row => row[column].Value ?? double.NaN));
        if (spectrum.Source is not EmitterRates)
        {
            var byEnergy = spectrum.Wavelengths.Zip(spectrum.Readings, (at, row) =>
                (Material.PhotonEnergyAtOneNanometre / at, row[0].Value ?? 0)
            );
            return [new Plot("energy lost (eV)", "chance of a loss, per eV").Add("loss", byEnergy)];
        }

        var rates = new Plot(wavelength, "rate / rate in the medium", logY: true)
            .Add("radiative", Curve(0))
            .Add("non-radiative", Curve(1));
        return spectrum.Readings[0][2].Value is null
            ? [rates]
            : [rates, new Plot(wavelength, "quantum yield").Add("quantum yield", Curve(2))];
    }

    private static string Draw(FieldMap map, string label, double[,] values, ColourScale scale)
    {
        MapSide Side(int axis, double middle) =>
            new(map.Plane[axis] + LengthUnit, middle - map.HalfWidth, middle + map.HalfWidth);
        return new ColourMap(Side(0, map.Middle.X), Side(1, map.Middle.Y), label, values, scale)
        {
            Outlines = map.Outlines,
            Cuts = map.Cuts,
        }.ToSvg();
    }
}
