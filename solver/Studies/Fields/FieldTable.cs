namespace SurfaceModes.Studies;

/// <summary>The potential and the field at some points.</summary>
internal sealed class FieldTable
{
    private const int Format = 1;

    private const string Titles =
        "x,y,z,inside,potential_re,potential_im,ex_re,ex_im,ey_re,ey_im,ez_re,ez_im,"
        + "field_magnitude,error_estimate,format";

    private readonly Vector3D[] points;
    private readonly double?[] backgrounds;

    public FieldTable(ISolution solution, Vector3D[] points)
    {
        this.points = points;
        Samples = [.. points.AsParallel().AsOrdered().Select(solution.At)];
        backgrounds = Array.ConvertAll(points, point => (solution as SourceSolution)?.BackgroundAt(point));
    }

    public FieldSample[] Samples { get; }

    /// <summary>False if the source is not a uniform field.</summary>
    public bool IsUniform => backgrounds[0] is null;

    /// <summary>The largest estimate off the surface. Null for the projection scheme.</summary>
    public double? WorstEstimate => Samples.Where(sample => !IsOnSurface(sample)).Max(sample => sample.ErrorEstimate);

    /// <summary>Whether the point lies on a surface or on the source, where the field has no value.</summary>
    public static bool IsOnSurface(FieldSample sample) => sample.ErrorEstimate is double.PositiveInfinity;

    /// <summary>|E| over that of the source alone. Null where the field has no value.</summary>
    public double? EnhancementAt(int point) =>
        IsOnSurface(Samples[point]) ? null : Samples[point].Field.Length / (backgrounds[point] ?? 1);

    /// <summary>One row a point. Where the field has no value, its cells are empty.</summary>
    public void WriteCsv(TextWriter writer)
    {
        writer.WriteLine(IsUniform ? Titles : Titles + ",enhancement");
        foreach (var (index, sample) in Samples.Index())
        {
            double?[] place = [.. points[index].ToArray(), sample.IsInside ? 1 : 0];
            double?[] potential = Complex.IsNaN(sample.Potential)
                ? [null, null]
                : [sample.Potential.Real, sample.Potential.Imaginary];
            double?[] enhancement = IsUniform ? [] : [EnhancementAt(index)];
            writer.WriteLine(Numbers.CsvRow([.. place, .. potential, .. FieldCells(sample), Format, .. enhancement]));
        }
    }

    private static double?[] FieldCells(FieldSample sample)
    {
        var (x, y, z) = sample.Field;
        double?[] parts = [x.Real, x.Imaginary, y.Real, y.Imaginary, z.Real, z.Imaginary];
        double?[] cells = [.. parts, sample.Field.Length, sample.ErrorEstimate];
        return IsOnSurface(sample) ? new double?[cells.Length] : cells;
    }
}
