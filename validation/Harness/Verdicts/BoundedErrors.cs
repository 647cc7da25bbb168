using System.Text.Json.Serialization;

namespace SurfaceModes.Harness;

/// <summary>A tensor's true error and its bound: as the method gives it, and with the correction.</summary>
internal sealed record BoundedErrors(double Error, double Bound, double CorrectedError, double CorrectedBound)
{
    /// <summary>The larger error over its bound. It is no number unless both bounds are finite.</summary>
    [JsonIgnore]
    public double Share =>
        double.IsFinite(Bound + CorrectedBound) ? Math.Max(Error / Bound, CorrectedError / CorrectedBound) : double.NaN;
}
