namespace SurfaceModes;

/// <summary>A point or a direction in a half-plane through the axis: ρ from the axis, and z along it.</summary>
internal readonly record struct Planar(double Rho, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public static Planar operator +(Planar a, Planar b) => new(a.Rho + b.Rho, a.Z + b.Z);

    public static Planar operator -(Planar a, Planar b) => new(a.Rho - b.Rho, a.Z - b.Z);

    public static Planar operator *(double factor, Planar a) => new(factor * a.Rho, factor * a.Z);

    public double Dot(Planar other) => Rho * other.Rho + Z * other.Z;

    /// <summary>Positive if the other points to the left of this one, with ρ to the right and z up.</summary>
    public double Cross(Planar other) => Rho * other.Z - Z * other.Rho;

    public Planar Left() => new(-Z, Rho);

    public Planar Mirrored() => new(-Rho, Z);

    public Planar Unit() => 1 / Length * this;

    /// <summary>The angle from this direction to the other, from −π to π.</summary>
    public double TurnTo(Planar other) => Math.Atan2(Cross(other), Dot(other));
}
