namespace SurfaceModes.Harness;

/// <summary>The exact response of an ellipsoid (Bohren and Huffman, section 5.3). It calls no solver.</summary>
internal sealed class Ellipsoid
{
    public Ellipsoid(Vector3D semiAxes)
        : this(Matrix3D.Diagonal(semiAxes))
    {
    }

    /// <param name="map">Takes the unit sphere to the ellipsoid.</param>
    private Ellipsoid(Matrix3D map)
    {
        double size = Math.Cbrt(Math.Abs(map.Determinant));
        var unit = 1 / size * map;
        var principal = (unit * unit.Transpose).PrincipalAxes();
        Volume = 4 * Math.PI / 3 * Math.Pow(size, 3);
        Axes = [.. principal.Select((axis, k) =>
            (axis.Axis, size * Math.Sqrt(axis.Value), CarlsonD(principal[(k + 1) % 3].Value, principal[(k + 2) % 3].Value, axis.Value) / 3))];
    }

    public double Volume { get; }

    /// <summary>The principal axes, shortest first.</summary>
    public (Vector3D Direction, double Length, double Depolarization)[] Axes { get; }

    public Mode[] Modes => [.. Axes.Select(axis => new Mode(1 - 1 / axis.Depolarization, 1, axis.Direction))];

    /// <summary>The shape as an ellipsoid, or null if it is none.</summary>
    public static Ellipsoid? Of(Shape shape) =>
        shape is ParametricShape { IsEllipsoid: true } or TransformedShape { Original: ParametricShape { IsEllipsoid: true } } ? new(shape.Stretch) : null;

    public ComplexTensor Polarizability(Complex permittivity) => ComplexTensor.Of((i, j) => Axes.Aggregate(
        Complex.Zero,
        (sum, axis) => sum + axis.Direction[i] * axis.Direction[j] * Volume * (permittivity - 1) / (1 + axis.Depolarization * (permittivity - 1))));

    /// <summary>
    /// The field at any point. Outside, the charge's potential is that of the confocal ellipsoid through
    /// the point (Landau and Lifshitz, Electrodynamics of Continuous Media, section 8).
    /// </summary>
    public ComplexVector Field(Complex permittivity, Vector3D applied, Vector3D point)
    {
        double Level(double shift) => Axes.Sum(axis => Math.Pow(axis.Direction.Dot(point), 2) / (axis.Length * axis.Length + shift));
        double low = 0, confocal = Level(0) <= 1 ? 0 : point.Dot(point);
        for (int step = 0; step < 200 && confocal > 0; step++)
            (low, confocal) = Level((low + confocal) / 2) > 1 ? ((low + confocal) / 2, confocal) : (low, (low + confocal) / 2);

        double[] squares = [.. Axes.Select(axis => axis.Length * axis.Length + confocal)];
        var normal = Axes.Select((axis, k) => axis.Direction.Dot(point) / squares[k] * axis.Direction).Aggregate((a, b) => a + b);
        double product = 3 * Volume / (4 * Math.PI);
        var field = ComplexVector.Of(applied);
        foreach (var (k, (direction, _, depolarization)) in Axes.Index())
        {
            Complex polarization = (permittivity - 1) / (1 + depolarization * (permittivity - 1)) * direction.Dot(applied);
            var induced = -product / 3 * CarlsonD(squares[(k + 1) % 3], squares[(k + 2) % 3], squares[k]) * direction;
            if (confocal > 0)
                induced += product / Math.Sqrt(squares[0] * squares[1] * squares[2]) * direction.Dot(normal) / normal.Dot(normal) * normal;
            field += polarization * ComplexVector.Of(induced);
        }

        return field;
    }

    /// <summary>Carlson's R_D by the duplication theorem, taken until the arguments agree to round-off.</summary>
    private static double CarlsonD(double x, double y, double z)
    {
        double sum = 0, weight = 1;
        for (int step = 0; step < 40; step++, weight /= 4)
        {
            double shift = Math.Sqrt(x * y) + Math.Sqrt(y * z) + Math.Sqrt(z * x);
            sum += 3 * weight / (Math.Sqrt(z) * (z + shift));
            (x, y, z) = ((x + shift) / 4, (y + shift) / 4, (z + shift) / 4);
        }

        return sum + weight / (z * Math.Sqrt(z));
    }
}
