namespace SurfaceModes.Studies;

/// <summary>The potential and the field on a square of points in a coordinate plane through the origin.</summary>
internal sealed class FieldMap
{
    private const double Margin = 1.6;

    private readonly string plane;
    private readonly Vector3D across, up;
    private readonly int count;
    private readonly double halfWidth;
    private readonly (double, double)[] outline;
    private readonly FieldSample[] samples;

    /// <param name="plane">Two of the letters x, y and z.</param>
    /// <param name="count">Points along each side.</param>
    public FieldMap(Shape shape, Solution solution, string plane, int count)
    {
        (this.plane, this.count, across, up) = (plane, count, Vector3D.Of(i => i == plane[0] - 'x' ? 1 : 0), Vector3D.Of(i => i == plane[1] - 'x' ? 1 : 0));
        outline = [.. Enumerable.Range(0, 721).Select(k => double.SinCosPi(k / 360.0)).Select(turn => shape.Radius(turn.CosPi * across + turn.SinPi * up) is var r ? (r * turn.CosPi, r * turn.SinPi) : default)];
        halfWidth = Margin * outline.Max(point => Math.Max(Math.Abs(point.Item1), Math.Abs(point.Item2)));
        samples = [.. Enumerable.Range(0, count * count).AsParallel().AsOrdered().Select(k => solution.At(PointAt(k)))];
    }

    /// <summary>The largest estimate off the surface. Null for the projection scheme.</summary>
    public double? WorstEstimate => samples.Where(sample => !IsOnSurface(sample)).Max(sample => sample.ErrorEstimate);

    /// <summary>The larger part of the potential: on a resonance, as in the paper's map, that is the imaginary part.</summary>
    public string PotentialPicture()
    {
        bool imaginary = samples.Max(sample => Math.Abs(sample.Potential.Imaginary)) > samples.Max(sample => Math.Abs(sample.Potential.Real));
        return Picture(imaginary ? "Im potential" : "Re potential", sample => imaginary ? sample.Potential.Imaginary : sample.Potential.Real, signed: true);
    }

    public string FieldPicture() => Picture("|E| / |applied field|", sample => IsOnSurface(sample) ? double.NaN : sample.Field.Length, signed: false);

    /// <summary>One row a point. On the surface, where the field jumps, its cells are empty.</summary>
    public void WriteCsv(TextWriter writer)
    {
        writer.WriteLine("x,y,z,inside,potential_re,potential_im,ex_re,ex_im,ey_re,ey_im,ez_re,ez_im,field_magnitude,error_estimate,format");
        foreach (var (k, sample) in samples.Index())
        {
            var (x, y, z) = sample.Field;
            double?[] field = IsOnSurface(sample) ? new double?[8] : [x.Real, x.Imaginary, y.Real, y.Imaginary, z.Real, z.Imaginary, sample.Field.Length, sample.ErrorEstimate];
            writer.WriteLine(Numbers.CsvRow([.. PointAt(k).ToArray(), sample.IsInside ? 1 : 0, sample.Potential.Real, sample.Potential.Imaginary, .. field, 1]));
        }
    }

    private static bool IsOnSurface(FieldSample sample) => sample.ErrorEstimate is double.PositiveInfinity;

    private Vector3D PointAt(int k) => halfWidth * (((2.0 * (k / count) + 1) / count - 1) * across + ((2.0 * (k % count) + 1) / count - 1) * up);

    private string Picture(string label, Func<FieldSample, double> value, bool signed)
    {
        double[,] values = new double[count, count];
        foreach (var (k, sample) in samples.Index())
            values[k / count, k % count] = value(sample);
        return new Plot(plane[..1], plane[1..]).ToMap(label, values, halfWidth, outline, signed);
    }
}
