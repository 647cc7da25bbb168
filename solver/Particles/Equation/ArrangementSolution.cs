namespace SurfaceModes;

/// <summary>
/// An arrangement in a uniform field. Over a substrate, that is the field above it with no body there.
/// </summary>
internal sealed class ArrangementSolution(ArrangementResponse response, Media media, Vector3D applied)
    : ISolution,
        IPlainField
{
    private readonly Substrate? substrate = response.Arrangement.Substrate;
    private readonly Func<Vector3D, Induced>[] fields = response.Discretisation.SingleLayers(media, applied);
    private readonly Lazy<FieldEstimate[]?> estimates = new(() =>
        EstimatesOf(response, media.AsConductors(Media.BeyondResonances), applied)
    );

    public FieldSample At(Vector3D point)
    {
        Require.That(point.IsFinite(), nameof(point), $"must be finite");
        var (potential, background) = Background(point);
        var parts = PartsAt(point);
        var total = background + Sum(parts);
        double roundOff =
            point.Z == substrate?.Height
                ? double.PositiveInfinity
                : FieldEstimate.RoundOffAt(parts.Min(part => part.Distance));
        double induced = parts.Sum(part => part.Field.Length);
        double? error =
            estimates.Value?.Sum(sector => sector.At(point, induced, substrate, media))
            + parts.Sum(part => part.QuadratureError());
        double? estimate = roundOff + (error == 0 ? 0 : error / Math.Max(total.Length, applied.Length));
        potential += parts.Aggregate(Complex.Zero, (sum, part) => sum + part.Potential);
        return new(potential, total, parts.Any(part => part.IsInside), estimate);
    }

    public ComplexVector FieldAt(Vector3D point) => Background(point).Field + Sum(PartsAt(point));

    public Residuals? Residuals() => null;

    private static ComplexVector Sum(Induced[] parts) =>
        parts.Aggregate(default(ComplexVector), (sum, part) => sum + part.Field);

    private static Induced Scaled(Induced part, Complex factor) =>
        part with
        {
            Potential = factor * part.Potential,
            Field = factor * part.Field,
        };

    // One for each sector that the field drives. Null if the method gives no residual.
    private static FieldEstimate[]? EstimatesOf(ArrangementResponse response, Media media, Vector3D applied)
    {
        FieldEstimate? Of(CoupledSector sector)
        {
            // Copies that differ by a turn add up to one of them, turned.
            double StrengthOf(int drive) =>
                sector.Shares is [var only]
                    ? applied.Dot(only.Point(drive))
                    : sector.Shares.Select(shares => applied.Dot(shares.Point(drive))).Aggregate(double.Hypot);

            Complex[] strengths =
            [
                .. Enumerable.Range(0, sector.Shares[0].Columns).Select(drive => (Complex)StrengthOf(drive)),
            ];
            if (Array.TrueForAll(strengths, strength => strength == 0))
                return null;

            var trials = sector.Trials([media]).Single();
            Complex ChargeAt(int i) =>
                trials.Zip(strengths, (trial, by) => by * trial.Charge[i]).Aggregate(Complex.Add);
            return new(sector, media, new(strengths, [.. Enumerable.Range(0, sector.Unknowns).Select(ChargeAt)]));
        }

        var sectors = response.ReactionsOf(UniformField.AlongAxes).Sectors;
        return sectors[0].Sampler is null
            ? null
            : [.. CoupledSector.AllOf(response.Arrangement, sectors, tolerance: 0).Select(Of).OfType<FieldEstimate>()];
    }

    // Inside the substrate, the field's normal part is smaller by its permittivity.
    private (Complex Potential, ComplexVector Field) Background(Vector3D point)
    {
        double depth = (substrate?.Height ?? double.NegativeInfinity) - point.Z;
        if (depth <= 0)
            return (-applied.Dot(point), ComplexVector.Of(applied));

        Complex normal = applied.Z / media.Substrate;
        return (-applied.Dot(point) - depth * (applied.Z - normal), new(applied.X, applied.Y, normal));
    }

    // Above the substrate a charge acts with its image. Inside, it acts alone, and 1 + the reflection times as
    // strongly.
    private Induced[] PartsAt(Vector3D point)
    {
        var direct = fields.Select(field => field(point));
        if (substrate is null)
            return [.. direct];
        if (point.Z < substrate.Height)
            return [.. direct.Select(part => Scaled(part, 1 + media.Reflection))];

        static Induced Mirrored(Induced part) => part with { Field = part.Field with { Z = -part.Field.Z } };
        var images = fields.Select(field => Mirrored(field(substrate.Mirror(point))));
        return [.. direct, .. images.Select(part => Scaled(part, media.Reflection))];
    }
}
