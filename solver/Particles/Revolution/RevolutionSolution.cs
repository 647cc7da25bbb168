namespace SurfaceModes;

/// <summary>A body of revolution in a uniform field: the applied potential plus that of its charge.</summary>
internal sealed class RevolutionSolution(RevolutionResponse response, Complex permittivity, Vector3D applied)
    : ISolution
{
    private readonly double gain = UnplacedModes.Gain([permittivity], response.UnresolvedBand);
    private readonly RingField field = RingField.Of(response, permittivity);
    private readonly Lazy<RingField[]> coarserFields = new(() =>
        [.. response.Coarser.Select(coarser => RingField.Of(coarser, permittivity))]
    );

    public FieldSample At(Vector3D point)
    {
        Require.That(point.IsFinite(), nameof(point), $"must be finite");
        var induced = field.At(point, applied);
        var total = ComplexVector.Of(applied) + induced.Field;

        var coarser = coarserFields.Value.Select(other => other.At(point, applied).Field);
        double truncation = gain * FieldChange.Of(induced.Field, coarser, Math.Max(total.Length, applied.Length));
        return new(induced.Potential - applied.Dot(point), total, induced.IsInside, truncation + induced.RoundOff);
    }

    /// <summary>The equation is held at the nodes, so there is no defect there to measure.</summary>
    public Residuals? Residuals() => null;
}
