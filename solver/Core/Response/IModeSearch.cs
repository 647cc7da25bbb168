namespace SurfaceModes;

/// <summary>Finds the surface modes of a discretised equation. Each list is in falling order of strength.</summary>
internal interface IModeSearch
{
    /// <summary>The three brightest and their rivals, and the error in L that the search may have left.</summary>
    (Mode[] Modes, double RitzResidual) Brightest();

    /// <summary>Those that a uniform field excites.</summary>
    Mode[] Bright();

    /// <summary>The dark ones too. The cost grows as the cube of the unknowns.</summary>
    Mode[] All();
}
