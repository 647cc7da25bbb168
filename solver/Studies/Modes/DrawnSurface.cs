namespace SurfaceModes.Studies;

/// <summary>The grids of a gallery as one list of points and triangles. A mode has a value at each point.</summary>
internal sealed class DrawnSurface
{
    public DrawnSurface(SurfaceGrid[] grids)
    {
        Points = [.. grids.SelectMany(grid => grid.Points)];
        var firsts = Blocks.RangesOf(grids.Select(grid => grid.Points.Length));
        var all = grids.Zip(firsts).SelectMany(each => TrianglesOf(each.First, each.Second.Start.Value));
        Triangles = [.. all.Where(triangle => AreaOf(triangle) > 0)];
    }

    public Vector3D[] Points { get; }

    /// <summary>Three points each. Neighbouring grids do not share theirs, and either side may face outwards.</summary>
    public int[][] Triangles { get; }

    /// <summary>The size that a density exceeds on only this share of the surface.</summary>
    public double ExceededOn(double share, double[] density)
    {
        double SizeOn(int[] triangle) => triangle.Max(point => Math.Abs(density[point]));
        double left = share * Triangles.Sum(AreaOf);
        return SizeOn(Triangles.OrderByDescending(SizeOn).First(triangle => (left -= AreaOf(triangle)) <= 0));
    }

    /// <summary>An unstructured grid in VTK's XML format, with an array of point data for each mode.</summary>
    public void WriteVtu(TextWriter writer, IReadOnlyList<DrawnMode> modes)
    {
        const int triangleType = 5;
        void Array(string attributes, IEnumerable<string> values)
        {
            writer.WriteLine($"<DataArray {attributes} format=\"ascii\">");
            foreach (string[] line in values.Chunk(9))
                writer.WriteLine(string.Join(' ', line));
            writer.WriteLine("</DataArray>");
        }

        static string Whole(int number) => Invariant($"{number}");

        writer.WriteLine("<?xml version=\"1.0\"?>");
        writer.WriteLine("<VTKFile type=\"UnstructuredGrid\" version=\"0.1\" byte_order=\"LittleEndian\">");
        writer.WriteLine("<UnstructuredGrid>");
        writer.WriteLine(Invariant($"<Piece NumberOfPoints=\"{Points.Length}\" NumberOfCells=\"{Triangles.Length}\">"));
        writer.WriteLine(modes.Count > 0 ? "<PointData Scalars=\"mode_1\">" : "<PointData>");
        foreach (var (k, mode) in modes.Index())
        {
            Array(
                Invariant($"type=\"Float64\" Name=\"mode_{k + 1}\""),
                mode.Density.Select(value => Numbers.Rounded(value, 6))
            );
        }
        writer.WriteLine("</PointData>");
        writer.WriteLine("<Points>");
        Array(
            "type=\"Float64\" NumberOfComponents=\"3\"",
            Points.SelectMany(point => point.ToArray()).Select(Numbers.Exact)
        );
        writer.WriteLine("</Points>");
        writer.WriteLine("<Cells>");
        Array("type=\"Int32\" Name=\"connectivity\"", Triangles.SelectMany(triangle => triangle).Select(Whole));
        Array("type=\"Int32\" Name=\"offsets\"", Triangles.Select((_, k) => Whole(3 * k + 3)));
        Array("type=\"UInt8\" Name=\"types\"", Triangles.Select(_ => Whole(triangleType)));
        writer.WriteLine("</Cells>");
        writer.WriteLine("</Piece>");
        writer.WriteLine("</UnstructuredGrid>");
        writer.WriteLine("</VTKFile>");
    }

    private static IEnumerable<int[]> TrianglesOf(SurfaceGrid grid, int first) =>
        from row in Enumerable.Range(0, grid.Rows - 1)
        from column in Enumerable.Range(0, grid.Columns - 1)
        let corner = first + row * grid.Columns + column
        let above = corner + grid.Columns
        from triangle in (int[][])
            [
                [corner, above, above + 1],
                [corner, above + 1, corner + 1],
            ]
        select triangle;

    private double AreaOf(int[] triangle) =>
        (Points[triangle[1]] - Points[triangle[0]]).Cross(Points[triangle[2]] - Points[triangle[0]]).Length / 2;
}
