namespace SurfaceModes;

/// <summary>A piece of a surface as rows of points, each joined to its neighbours.</summary>
/// <param name="Points">In space, row by row.</param>
internal sealed record SurfaceGrid(int Columns, Vector3D[] Points)
{
    public int Rows => Points.Length / Columns;
}

/// <summary>One of the copies of a sector that differ by a turn.</summary>
/// <param name="Shares">As <see cref="Sector.Shares"/> of uniform fields. They are 0 if none drives it.</param>
/// <param name="Density">Gives a charge's density, but for a factor, at the points of all the grids.</param>
internal sealed record SectorCopy(RealMatrix Shares, Func<double[], double[]> Density);

/// <summary>A part of the equation that has modes of its own.</summary>
internal sealed record ModalPart(Sector Sector, SectorCopy[] Copies)
{
    /// <summary>As <see cref="Mode.Order"/>.</summary>
    public int? Order { get; init; }
}

/// <summary>A discretisation's surfaces, with what it takes to draw its modes on them.</summary>
internal sealed record ChargePicture(SurfaceGrid[] Grids, ModalPart[] Parts)
{
    /// <summary>About how many points a picture should have.</summary>
    public const int UsualPoints = 9000;
}
