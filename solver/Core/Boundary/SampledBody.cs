namespace SurfaceModes;

/// <summary>One body's surface on a grid, in its own frame and unit. Functions on it run ring by ring.</summary>
internal sealed class SampledBody
{
    private readonly int harmonics;
    private readonly Lazy<(RealMatrix Points, RealMatrix Normals)> whole;
    private double[]? solidAngles;

    public SampledBody(Shape shape, int degree, int rings)
    {
        harmonics = Harmonics.Count(degree) - 1;
        Grid = shape.Grid(rings, degree);
        Rings = [.. Enumerable.Range(0, Grid.Rings).Select(ring => OnRing(shape, ring))];
        whole = new(() => (Joined(ring => ring.Points), Joined(ring => ring.Normals)));
    }

    public RingGrid Grid { get; }

    public int Count => Grid.Rings * Grid.Azimuths;

    /// <summary>The normals are times the area per solid angle.</summary>
    public (RealMatrix Points, RealMatrix Normals)[] Rings { get; }

    /// <summary>All rings, one after the other.</summary>
    public (RealMatrix Points, RealMatrix Normals) Whole => whole.Value;

    /// <summary>The weight of each node.</summary>
    public double[] SolidAngles() => solidAngles ??= OfEachNode((ring, k) => Grid.Weight(ring) * Grid.Shares[k]);

    /// <summary>Each node's share of the surface.</summary>
    public double[] Areas() =>
        OfEachNode((ring, k) => Grid.Weight(ring) * Grid.Shares[k] * Rings[ring].Normals.Point(k).Length);

    /// <summary>The longer side of each node's cell.</summary>
    public double[] Widths()
    {
        double WidthAt(int ring, int k)
        {
            var (above, below) = (Math.Max(0, ring - 1), Math.Min(Grid.Rings - 1, ring + 1));
            var (before, after) = ((k + Grid.Azimuths - 1) % Grid.Azimuths, (k + 1) % Grid.Azimuths);
            var across = Rings[above].Points.Point(k) - Rings[below].Points.Point(k);
            var along = Rings[ring].Points.Point(after) - Rings[ring].Points.Point(before);
            return Math.Max(across.Length / (below - above), along.Length / 2);
        }

        return OfEachNode(WidthAt);
    }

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

    /// <summary>The reverse of <see cref="Analyse"/>.</summary>
    public RealMatrix Synthesise(RealMatrix coefficients) =>
        Blocks.SideBySide(Enumerable.Range(0, Grid.Rings).Select(ring => Grid.Synthesise(ring, coefficients)));

    private double[] OfEachNode(Func<int, int, double> value)
    {
        double[] values = new double[Count];
        for (int node = 0; node < Count; node++)
            values[node] = value(node / Grid.Azimuths, node % Grid.Azimuths);
        return values;
    }

    private (RealMatrix Points, RealMatrix Normals) OnRing(Shape shape, int ring)
    {
        var points = Grid.Directions(ring);
        var normals = new RealMatrix(3, points.Columns);
        shape.MapToSurface(points, normals);
        return (points, normals);
    }

    // The padding repeats the last point, so that every lane holds a real one.
    private RealMatrix Joined(Func<(RealMatrix Points, RealMatrix Normals), RealMatrix> partOf)
    {
        var joined = new RealMatrix(3, Simd.Padded(Count));
        for (int node = 0; node < joined.Columns; node++)
        {
            var (ring, k) = Math.DivRem(Math.Min(node, Count - 1), Grid.Azimuths);
            joined.SetPoint(node, partOf(Rings[ring]).Point(k));
        }

        return joined;
    }
}
