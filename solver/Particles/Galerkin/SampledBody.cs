namespace SurfaceModes;

/// <summary>One body's surface on a grid, in its own frame and unit.</summary>
internal sealed class SampledBody
{
    private readonly int harmonics;
    private readonly Lazy<(RealMatrix Points, RealMatrix Normals)> whole;

    public SampledBody(BoundaryBody body, int rings)
    {
        harmonics = body.Operator.Rows;
        Grid = body.Grid(rings);
        Rings = [.. Enumerable.Range(0, Grid.Rings).Select(ring => body.OnRing(Grid, ring))];
        whole = new(() => (Joined(ring => ring.Points), Joined(ring => ring.Normals)));
    }

    public RingGrid Grid { get; }

    /// <summary>The normals are times the area per solid angle.</summary>
    public (RealMatrix Points, RealMatrix Normals)[] Rings { get; }

    /// <summary>All rings, one after the other.</summary>
    public (RealMatrix Points, RealMatrix Normals) Whole => whole.Value;

    /// <summary>∫ Y f, with a row for each harmonic and a column for each function.</summary>
    /// <param name="functions">A row for each, with its values on <see cref="Whole"/>.</param>
    public RealMatrix Analyse(RealMatrix functions)
    {
        var coefficients = new RealMatrix(harmonics, functions.Rows);
        using var onRing = RealMatrix.Rent(functions.Rows, Grid.Azimuths);
        for (int ring = 0; ring < Grid.Rings; ring++)
        {
            for (int k = 0; k < functions.Rows; k++)
                functions[k].Slice(ring * Grid.Azimuths, Grid.Azimuths).CopyTo(onRing[k]);
            Grid.Analyse(ring, onRing, coefficients);
        }

        return coefficients;
    }

    // The padding repeats the last point, so that every lane holds a real one.
    private RealMatrix Joined(Func<(RealMatrix Points, RealMatrix Normals), RealMatrix> partOf) =>
        Points.Of([.. from ring in Rings from k in Enumerable.Range(0, Grid.Azimuths) select partOf(ring).Point(k)]);
}
