namespace SurfaceModes;

/// <summary>A field's error, from its change since lower degrees.</summary>
internal static class FieldChange
{
    // Empirical.
    private const double Caution = 3;

    /// <param name="coarser">The same field at each lower degree. With none, it is held against no field.</param>
    /// <param name="size">What the error is relative to.</param>
    public static double Of(ComplexVector induced, IEnumerable<ComplexVector> coarser, double size)
    {
        double change = coarser.DefaultIfEmpty().Max(other => (induced - other).Length);
        return change == 0 ? 0 : Caution * change / size;
    }
}
