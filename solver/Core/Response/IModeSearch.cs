namespace SurfaceModes;

/// <summary>Finds the surface modes of a discretised equation. Each list is in falling order of strength.</summary>
internal interface IModeSearch
{
    /// <summary>The three brightest and their rivals.</summary>
    Mode[] Brightest();

    /// <summary>For each system that a uniform field drives, the spectrum that those were found in.</summary>
    /// <param name="withFainter">Whether modes down to a strength of 1e-3 should be settled too.</param>
    RitzPair[][] Spectra(bool withFainter);

    /// <summary>Those that a uniform field excites.</summary>
    Mode[] Bright();

    /// <summary>The dark ones too. The cost grows as the cube of the unknowns.</summary>
    Mode[] All();
}
