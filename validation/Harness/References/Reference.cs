namespace SurfaceModes.Harness;

/// <summary>Where a reference value came from.</summary>
internal enum Origin
{
    /// <summary>A closed form, evaluated without any solver.</summary>
    Exact,

    /// <summary>A published table or formula.</summary>
    Published,

    /// <summary>A numerical result of a program that shares no code with this one.</summary>
    Independent,

    /// <summary>A converged result of one of this project's own methods.</summary>
    Numerical,

    /// <summary>A range that puts a claim into numbers.</summary>
    Stated,
}

/// <summary>The values that a check is held to.</summary>
/// <param name="Uncertainty">
/// In the measure of the check's error. Errors below it say nothing about convergence.
/// </param>
internal sealed record Reference(double[] Values, Origin Origin, double Uncertainty)
{
    /// <summary>How far its printed digits may be off, in the same measure. Null if it has all its digits.</summary>
    public double? Rounding { get; init; }

    /// <summary>The larger of its uncertainty and its rounding.</summary>
    public double Doubt => Math.Max(Uncertainty, Rounding ?? 0);
}
