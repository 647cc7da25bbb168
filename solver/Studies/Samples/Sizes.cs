using System.Text.Json.Serialization;

namespace SurfaceModes.Studies;

/// <summary>What each row of a table of sizes becomes. All lie along z.</summary>
public enum SampleKind
{
    /// <summary>A cylinder that is at least as long as it is wide.</summary>
    Rod,

    /// <summary>A cylinder that is at most as high as it is wide.</summary>
    Disc,

    /// <summary>It has only a diameter.</summary>
    Sphere,

    /// <summary>Its length is along its axis, and may be under its diameter.</summary>
    Spheroid,
}

/// <summary>
/// The particles of a measured sample, in nanometres. A study stores them, and so needs no other file.
/// </summary>
/// <param name="Lengths">Along the axis, from tip to tip.</param>
/// <param name="Rounding">The radius of a cylinder's edges, as a share of the greatest that fits.</param>
/// <param name="Skipped">For each row that was not used, its line and the cause.</param>
internal sealed record Sizes(SampleKind Kind, double[] Diameters, double[] Lengths, double Rounding, string[] Skipped)
{
    /// <summary>What is said beside every result if the columns may not be the sizes that they stand for.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Warning { get; init; }

    /// <summary>The particle of one row, counted from 0 among those used.</summary>
    public Particle ParticleOf(int row) => ParticleOf(Kind, Diameters[row], Lengths[row], Rounding);

    /// <summary>
    /// The row with half of the sample's volume in smaller particles. A spectrum weighs them by volume.
    /// </summary>
    public int Typical()
    {
        double half = Rows().Sum(Bulk) / 2;
        double below = 0;
        return Rows().OrderBy(Bulk).First(row => (below += Bulk(row)) >= half);
    }

    /// <summary>The row of the greatest volume.</summary>
    internal int Largest() => Rows().MaxBy(Bulk);

    /// <summary>One row's size, as in 25 × 85 nm.</summary>
    internal string InWords(int row) =>
        Kind == SampleKind.Sphere
            ? $"{Numbers.Rounded(Diameters[row], 3)} nm across"
            : $"{Numbers.Rounded(Diameters[row], 3)} × {Numbers.Rounded(Lengths[row], 3)} nm";

    /// <exception cref="ArgumentException">There is no such particle.</exception>
    internal static Particle ParticleOf(SampleKind kind, double diameter, double length, double rounding)
    {
        double radius = rounding * Math.Min(diameter, length) / 2;
        return kind switch
        {
            SampleKind.Rod => new CylinderParticle(Cylinder.Rod(diameter, length, radius)),
            SampleKind.Disc => new CylinderParticle(Cylinder.Disc(diameter, length, radius)),
            _ => Particle.Of(new ParametricShape(0.5 * new Vector3D(diameter, diameter, length))),
        };
    }

    private IEnumerable<int> Rows() => Enumerable.Range(0, Diameters.Length);

    // In proportion to the volume, nearly.
    private double Bulk(int row) => Diameters[row] * Diameters[row] * Lengths[row];
}
