namespace SurfaceModes;

/// <summary>A solution of the boundary method: the applied potential plus that of a surface charge.</summary>
internal sealed class ChargeSolution : Solution
{
    // The share of the nodes that the field to compare with gets.
    private const double CoarserFineness = 0.8;

    private readonly BoundaryResponse response;
    private readonly Complex[] charge;
    private readonly double drivingField;
    private readonly Lazy<Complex[]> interior;
    private readonly Lazy<Complex[]> exterior;
    private readonly Lazy<ChargeField> field;
    private readonly Lazy<ChargeField> coarserField;
    private readonly Lazy<FieldError> fieldError;

    public ChargeSolution(BoundaryResponse response, Complex permittivity, Excitation excitation, Complex[] charge)
        : base(response, permittivity, excitation)
    {
        this.response = response;
        this.charge = charge;
        drivingField = MeanFieldOf(Gamma);
        interior = new(() =>
            [.. Gamma.Zip(response.Multipoles.Interior.Combine(charge), (applied, induced) => applied + induced)]
        );
        exterior = new(() => response.Multipoles.Exterior.Combine(charge));
        field = new(() => new(Shape, charge, response.Quadrature, 1));
        coarserField = new(() => new(Shape, TruncatedCharge(excitation), response.Quadrature, CoarserFineness));
        fieldError = new(() => new(response, permittivity));
    }

    internal override Complex[] Interior => interior.Value;

    internal override Complex[] Exterior => exterior.Value;

    /// <summary>A charge's potential is continuous, so e₁ is 0. e₂ is taken on the targets.</summary>
    public override Residuals Residuals()
    {
        var grid = Shape.Grid(response.Quadrature.TargetRings, Degree);
        RealMatrix normals = new(3, Simd.Padded(grid.Azimuths));
        RealMatrix harmonics = new(Harmonics.Count(Degree), normals.Columns);
        RealMatrix slopes = new(harmonics.Rows, normals.Columns);
        Vector3D squares = default;
        for (int ring = 0; ring < grid.Rings; ring++)
        {
            var points = grid.Directions(ring);
            Harmonics.Tabulate(Degree, points, harmonics);
            Complex[] density = harmonics.Slice(1, charge.Length).Combine(charge);
            Complex[] induced = response.OperatorAtTargets[ring].Combine(charge);
            Shape.MapToSurface(points, normals);
            Harmonics.TabulateWithSlopes(Degree, points, normals, harmonics, slopes);
            var applied = slopes.Combine(Gamma);
            for (int k = 0; k < grid.Azimuths; k++)
            {
                Complex outside = applied[k] - induced[k] - density[k] / 2;
                Complex inside = outside + density[k];
                Vector3D sizes = new(outside.Magnitude, inside.Magnitude, (outside - Permittivity * inside).Magnitude);
                double weight = grid.Weight(ring) * grid.Shares[k] / normals.Point(k).Length;
                squares += weight * Vector3D.Of(i => sizes[i] * sizes[i]);
            }
        }

        return new(0, ProjectionResiduals.Defect(squares));
    }

    private protected override FieldSample AtScaled(Vector3D point, bool isInside)
    {
        var (foot, distance) = ChargeField.NearestTo(Shape, point);
        var applied = Series(Gamma, point, outgoing: false);
        var induced = field.Value.At(point, foot, distance);
        var coarser = coarserField.Value.At(point, foot, distance);
        var total = applied.Field + induced.Field;

        // An excitation of a higher degree fades towards the centre, but the errors that it drives do not.
        double local = Math.Max(total.Length, applied.Field.Length);
        double unit = Math.Max(local, drivingField);
        double faintness = local == 0 ? 1 : unit / local;

        double change = (induced.Field - coarser.Field).Length;
        double truncation = change == 0 ? 0 : 2 * change / unit;
        double enhancement = applied.Field.Length == 0 ? 1 : total.Length / applied.Field.Length;
        double estimate = faintness * fieldError.Value.At(distance, isInside, truncation, enhancement);
        return new(applied.Potential + induced.Potential, total, isInside, estimate);
    }

    // The root mean square on the unit sphere, where the gradient of rˡY has the squared norm l(2l + 1).
    private static double MeanFieldOf(Complex[] potential)
    {
        static double SquareOf(Complex coefficient, int l) => l * (2 * l + 1) * Math.Pow(coefficient.Magnitude, 2);
        var squares = potential.Select((coefficient, index) => SquareOf(coefficient, Harmonics.DegreeOf(index)));
        return Math.Sqrt(squares.Sum() / (4 * Math.PI));
    }

    // With no lower degree to compare with, the charge is held against none.
    private Complex[] TruncatedCharge(Excitation excitation)
    {
        if (response.Truncated is not { } lower || excitation.Terms.Any(term => term.L > lower.Degree))
            return new Complex[3];
        return ((ChargeSolution)lower.Excite(Permittivity, excitation)).charge;
    }
}
