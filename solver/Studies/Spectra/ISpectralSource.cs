namespace SurfaceModes.Studies;

/// <summary>One printed value, with its absolute error. The value is null if it is withheld.</summary>
internal readonly record struct Reading(double? Value, double Error)
{
    /// <summary>No number counts as an infinite error.</summary>
    public double RelativeError => Value is not { } value || Error == 0 ? 0 : ErrorFigure.Size(Error / Math.Abs(value));
}

/// <summary>A source other than a plane wave, with the columns that its spectrum has.</summary>
internal interface ISpectralSource
{
    /// <summary>As the table spells them.</summary>
    string[] Columns { get; }

    /// <summary>What it is and where, as a sentence.</summary>
    string Setting { get; }

    /// <exception cref="ArgumentException">It is inside something, or too near.</exception>
    SourceSet SourcesIn(Light light);

    /// <summary>One for each column.</summary>
    Reading[] ReadingsOf(BoundedReactions reactions, Light light, int row, Media media);

    /// <summary>What no error figure says about its spectrum, in whole sentences.</summary>
    IEnumerable<string> Caveats(Light light);
}
