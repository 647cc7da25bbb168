namespace SurfaceModes;

/// <summary>A solution of the boundary method: the applied potential plus that of a surface charge.</summary>
internal sealed class ChargeSolution : Solution, IPlainField
{
    private readonly BoundaryResponse response;
    private readonly Complex[] charge;
    private readonly Lazy<Complex[]> interior;
    private readonly Lazy<Complex[]> exterior;
    private readonly ChargeField field;
    private readonly Lazy<FieldEstimate> estimate;
    private readonly Lazy<double> inducedOnSurface;

    public ChargeSolution(BoundaryResponse response, Complex permittivity, Excitation excitation, Complex[] charge)
        : base(response, permittivity, excitation)
    {
        this.response = response;
        this.charge = charge;
        interior = new(() =>
            [.. Gamma.Zip(response.Multipoles.Interior.Combine(charge), (applied, induced) => applied + induced)]
        );
        exterior = new(() => response.Multipoles.Exterior.Combine(charge));
        field = new(Shape, charge, response.Quadrature);
        estimate = new(() => EstimateOf(excitation));
        inducedOnSurface = new(() => Math.Sqrt(charge.Sum(each => Math.Pow(each.Magnitude, 2)) / (4 * Math.PI)));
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

    public ComplexVector FieldAt(Vector3D point)
    {
        var scaled = 1 / Shape.Size * point;
        var (foot, distance) = ChargeField.NearestTo(Shape, scaled);
        return 1 / Shape.Size * (Series(Gamma, scaled, outgoing: false).Field + field.At(scaled, foot, distance).Field);
    }

    private protected override FieldSample AtScaled(Vector3D point, bool isInside)
    {
        var (foot, distance) = ChargeField.NearestTo(Shape, point);
        var applied = Series(Gamma, point, outgoing: false);
        var induced = field.At(point, foot, distance);
        var total = applied.Field + induced.Field;

        // An excitation of a higher degree fades towards the centre, but the dipole that its error drives does not.
        double ofDipole = inducedOnSurface.Value / Math.Pow(isInside ? 1 : 1 + distance, 3);
        double ofModes = estimate.Value.OfModes * Math.Max(induced.Field.Length, ofDipole);
        double ofQuadrature = field.ErrorOf(induced.Field, point, foot, distance);
        double error = estimate.Value.DirectAt(Shape.Size * point) + ofModes + ofQuadrature;
        double relative = error == 0 ? 0 : error / Math.Max(total.Length, applied.Field.Length);
        return new(
            applied.Potential + induced.Potential,
            total,
            isInside,
            relative + FieldEstimate.RoundOffAt(distance)
        );
    }

    private FieldEstimate EstimateOf(Excitation excitation)
    {
        var media = Media.OfOneBody(Permittivity).AsConductors(Media.BeyondResonances);
        var solved =
            media.Inside[0] == Permittivity ? this : (ChargeSolution)response.Excite(media.Inside[0], excitation);
        return new(new StarSector(response, Gamma), media, new([1, Complex.ImaginaryOne], solved.charge));
    }
}
