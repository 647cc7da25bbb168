namespace SurfaceModes;

/// <summary>A mode with its surface charge.</summary>
/// <param name="ErrorEstimate">Of its permittivity, relative.</param>
/// <param name="Density">At the points of the gallery's grids. The largest size is 1.</param>
internal sealed record DrawnMode(Mode Mode, double ErrorEstimate, double[] Density)
{
    public bool IsDark => Mode.Strength < ResonanceErrors.Faintest;
}

/// <summary>The brightest modes of a response, and then the dark ones of the most negative permittivity.</summary>
internal sealed class ModeGallery
{
    /// <summary>The most of either kind.</summary>
    public const int MostModes = 20;

    /// <param name="response">Of a method that solves for a surface charge, and of bodies that have modes.</param>
    public ModeGallery(Arrangement bodies, IModalResponse response, int bright, int dark)
    {
        var discretisation = response is ArrangementResponse general
            ? general.Discretisation
            : new GalerkinDiscretisation(
                bodies,
                [new((ModalResponse)response)],
                new Resolution(response.Degree).Accuracy
            );
        var picture = discretisation.Picture(dark);
        Grids = picture.Grids;

        double volume = discretisation.Volumes.Sum() / Math.Pow(bodies.Scale, 3);
        var parts = InOrder.All(picture.Parts, part => new PartModes(bodies, part, volume, bright, withDark: dark > 0));
        Listed[] all =
        [
            .. from part in parts
            from mode in Enumerable.Range(0, part.Modes.Length)
            from copy in Enumerable.Range(0, part.Copies)
            select new Listed(part, mode, copy),
        ];
        var byKind = all.ToLookup(each => each.Mode.Strength >= ResonanceErrors.Faintest);
        Listed[] chosen =
        [
            .. byKind[true].OrderByDescending(each => Math.Round(each.Mode.Strength, 9)).Take(bright),
            .. byKind[false].OrderBy(each => each.Mode.Permittivity).Take(dark),
        ];

        // All are announced before the first is sampled.
        var checks = chosen
            .GroupBy(each => each.Part)
            .ToDictionary(own => own.Key, own => own.Key.Check(own.Select(each => each.Index)));
        var errors = checks.ToDictionary(each => each.Key, each => each.Value());
        Modes = Array.ConvertAll(chosen, each => new DrawnMode(
            each.Mode,
            errors[each.Part].Of(each.Mode),
            DensityOf(each)
        ));
    }

    /// <summary>
    /// The degree of harmonics that so many dark modes may need. On a long rod, each next one has one more node.
    /// </summary>
    public static int DegreeFor(int dark) => dark == 0 ? 0 : dark + 2;

    public SurfaceGrid[] Grids { get; }

    public DrawnMode[] Modes { get; }

    // A bright mode's dipole points along its axis. A dark one is positive where it is largest.
    private static double[] DensityOf(Listed listed)
    {
        double[] density = listed.Part.DensityOf(listed.Index, listed.Copy);
        double largest = density.MaxBy(Math.Abs);
        double unit = listed.Mode.Strength > 0 ? listed.Part.SignOf(listed.Copy) * Math.Abs(largest) : largest;
        return Array.ConvertAll(density, value => value / unit);
    }

    private sealed record Listed(PartModes Part, int Index, int Copy)
    {
        public Mode Mode { get; } = Part.InCopy(Index, Copy);
    }
}
