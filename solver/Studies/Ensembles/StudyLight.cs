namespace SurfaceModes.Studies;

/// <summary>The keys <c>material</c>, <c>medium</c> and <c>wavelengths</c> of a study file.</summary>
internal static class StudyLight
{
    // In nanometres.
    private const double DefaultFrom = 400;
    private const double DefaultTo = 900;
    private const double DefaultStep = 2;

    // Values are rounded, so that shards on different processors agree on their study.
    private const int StableDigits = 11;

    /// <summary>Null if the study has no material.</summary>
    public static (Light Light, MaterialNames Names)? From(TomlValue ensemble, Action<Note> tell)
    {
        if (ensemble["material"] is not { } named)
        {
            if ((ensemble["medium"] ?? ensemble["wavelengths"]) is { } stray)
                throw stray.Error("needs a 'material'. Add one");
            return null;
        }

        double[] wavelengths = ReadWavelengths(ensemble["wavelengths"]);
        var material = MaterialKey.Read(named);
        var medium = ensemble["medium"] is { } given ? MaterialKey.ReadMedium(given) : Material.OfIndex(1);
        var light = Light.Of(material, medium, wavelengths, tell);
        var stable = new Light(wavelengths, Stable(light.MediumIndex), Stable(light.Real), Stable(light.Imaginary));
        return (stable, new(material.InWords(), medium.InWords()));
    }

    private static double[] Stable(double[] values) =>
        [.. values.Select(value => Numbers.Significant(value, StableDigits))];

    private static double[] ReadWavelengths(TomlValue? range)
    {
        if (range is null)
            return Light.Grid(DefaultFrom, DefaultTo, DefaultStep);

        double from = range.Only("from", "to", "step").Required("from").Number();
        double to = range.Required("to").Number();
        return range.Build(() => Light.Grid(from, to, range["step"]?.Number() ?? DefaultStep));
    }
}
