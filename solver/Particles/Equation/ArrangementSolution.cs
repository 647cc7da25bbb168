namespace SurfaceModes;

/// <summary>
/// An arrangement in a uniform field. Over a substrate, that is the field above it with no body there.
/// </summary>
internal sealed class ArrangementSolution(ArrangementResponse response, Media media, Vector3D applied) : ISolution
{
    private readonly Substrate? substrate = response.Arrangement.Substrate;
    private readonly Lazy<double> gainOnChange = new(() => GainOnChange(response, media));
    private readonly Func<Vector3D, Induced>[] fields = response.Discretisation.SingleLayers(media, applied);
    private readonly Lazy<Func<Vector3D, Induced>[][]> coarserFields = new(() =>
        [.. response.Coarser.Select(coarser => coarser.SingleLayers(media, applied))]
    );

    public FieldSample At(Vector3D point)
    {
        Require.That(point.IsFinite(), nameof(point), $"must be finite");
        var (potential, background) = Background(point);
        var parts = PartsAt(point, fields);
        var induced = Sum(parts);
        var total = background + induced;

        var coarser = coarserFields.Value.Select(others => Sum(PartsAt(point, others)));
        double change = FieldChange.Of(induced, coarser, Math.Max(total.Length, applied.Length));
        double truncation = Math.Max(gainOnChange.Value * change, parts.Max(part => part.OfNeighbours));
        double estimate =
            point.Z == substrate?.Height
                ? double.PositiveInfinity
                : truncation + parts.Max(part => part.Missed + part.RoundOff);

        potential += parts.Aggregate(Complex.Zero, (sum, part) => sum + part.Potential);
        return new(potential, total, parts.Any(part => part.IsInside), estimate);
    }

    public Residuals? Residuals() => null;

    private static ComplexVector Sum(Induced[] parts) =>
        parts.Aggregate(default(ComplexVector), (sum, part) => sum + part.Field);

    private static Induced Scaled(Induced part, Complex factor) =>
        part with
        {
            Potential = factor * part.Potential,
            Field = factor * part.Field,
        };

    // A neighbour drives and shifts every mode of a body, so even a sphere has weak ones that the degree misplaces.
    private static double GainOnChange(ArrangementResponse response, Media media)
    {
        var known = response.Discretisation.Qualified(new(response.Degree, new(response.Volume, [], [])), []);
        double remainder = response.Coarser.Select(coarser => known.LeastRemainder(coarser.Degree)).Append(1).Max();
        bool isAmongModes = !response.Arrangement.IsLone && UnplacedModes.MayLieOn(media.Contrasts);
        double caution = isAmongModes ? UnplacedModes.Caution : 1;
        return caution * remainder * UnplacedModes.Gain(media.Contrasts, known.UnresolvedBand);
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
    private Induced[] PartsAt(Vector3D point, Func<Vector3D, Induced>[] of)
    {
        var direct = of.Select(field => field(point));
        if (substrate is null)
            return [.. direct];
        if (point.Z < substrate.Height)
            return [.. direct.Select(part => Scaled(part, 1 + media.Reflection))];

        static Induced Mirrored(Induced part) => part with { Field = part.Field with { Z = -part.Field.Z } };
        var images = of.Select(field => Mirrored(field(substrate.Mirror(point))));
        return [.. direct, .. images.Select(part => Scaled(part, media.Reflection))];
    }
}
